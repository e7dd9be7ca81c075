// Formats that are neither a FORMAT statement nor a string.

import { bytesOf } from "../io/decode";
import { IOSTAT, IoError } from "../units/errors";

/**
 * The format that a numeric array holds as Hollerith data.
 *
 * @param array A typed array whose bytes spell the format, as after a READ under A4.
 */
export function formatIn(array: ArrayBufferView): string {
  return Array.from(bytesOf(array) ?? [], (byte) => String.fromCharCode(byte)).join("");
}

/**
 * The FORMAT whose label an ASSIGN statement has put in a variable.
 *
 * @param label The value of the variable.
 * @param formats The formats that it may stand for, by their labels.
 * @throws IoError if it stands for none of them.
 */
export function assignedFormat(label: number, formats: Record<number, string>): string {
  if (Object.hasOwn(formats, label)) return formats[label];
  throw new IoError(IOSTAT.format, `The variable holds ${label}, which is not the label of an assigned FORMAT`);
}
