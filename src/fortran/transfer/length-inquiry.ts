// INQUIRE (IOLENGTH=), which measures an output list and writes nothing.

import type { ItemWriter, Scalar } from "../io/items";
import { KINDS, type Kind } from "../io/kinds";

export class LengthInquiry implements ItemWriter {
  /** The bytes that the items so far would take in an unformatted record. */
  size = 0;

  item(value: Scalar, type = typeof value === "boolean" ? KINDS.integer : KINDS.real): void {
    this.size += typeof value === "string" ? value.length : type.size;
  }

  complex(_re: number, _im: number, type: Kind): void {
    this.size += 2 * type.size;
  }

  block(bytes: Uint8Array): void {
    this.size += bytes.length;
  }

  end(): void {
    // There is no record to finish.
  }
}
