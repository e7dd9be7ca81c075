// Tells bytes over 127 from accented letters. In a string both have the codes 128 to 255, so that they compare and
// share storage alike, but a byte is written as itself and a letter as UTF-8. So each run notes where its codes came
// from.

import { sharedByCopies } from "../../convention/copies";
import { latin1, utf8, windows1252 } from "../io/encodings";
import { type Session, running } from "./session";

interface Origins {
  /** The codes that CHAR has made, or that were read from binary data. */
  made: Set<string>;
  /** The codes that were read as text. */
  read: Set<string>;
  /** The codes that have been written as bytes. */
  written: Set<string>;
}

const HIGH = /[\x80-\xff]/g;
/** No text has these control characters. */
const CONTROL = /[\x80-\x9f]/;
/** Nor does text in Windows-1252 have these, or a run of its rarer signs. */
// eslint-disable-next-line no-control-regex -- Ctrl-Z and Escape are found in text.
const BINARY = /[^\0\t-\r\x1a\x1b -\xff]|[\x81\x8d\x8f\x90\x9d]|([\x80-\x9f])(?!\1)([\x80-\x9f])(?!\1|\2)[\x80-\x9f]/;
/** Once CHAR has made this many codes, the program is making bytes of every value, and may have accented text too. */
const WHOLESALE = 32;

let shared: WeakMap<Session, Origins> | undefined;

function currentOrigins(): Origins {
  const { session } = running();
  shared ??= sharedByCopies("high bytes", new WeakMap<Session, Origins>());
  const origins = (session && shared.get(session)) ?? { made: new Set(), read: new Set(), written: new Set() };
  if (session) shared.set(session, origins);
  return origins;
}

const highCodesOf = (text: string): string[] => text.match(HIGH) ?? [];

function note(codes: Set<string>, text: string): string {
  for (const code of highCodesOf(text)) codes.add(code);
  return text;
}

/**
 * CHAR: the character with a code. One over 127 is written to a file as a single byte.
 *
 * @param code The code, of which the low 8 bits count.
 */
export function char(code: number): string {
  const character = String.fromCharCode(code & 255);
  if (code & 128) currentOrigins().made.add(character);
  return character;
}

/** Whether some text is mostly ASCII, with no control character, and with each other character beside a letter. */
const isProse = (text: string): boolean =>
  !/[^\t-\r -~\xa0-\uffff]|(?<![a-z][\xa0-\xff]?)[\xa0-\xff](?![\xa0-\xff]?[a-z])/i.test(text) &&
  /[a-z]{3}/i.test(text) &&
  text.includes(" ");

/** The codes over 127 in some output that stand for bytes. */
export function bytesAmong(text: string): ReadonlySet<string> {
  const { made, read, written } = currentOrigins();
  const codes = [...new Set(highCodesOf(text))];
  const isBinary = codes.some((code) => CONTROL.test(code) && !read.has(code));
  if (!isBinary && made.size >= WHOLESALE && isProse(text)) return new Set();
  // A routine that changes the case of a title passes its accented letters through CHAR, and they are still letters.
  if (!isBinary && !codes.some((code) => made.has(code) && !read.has(code))) return new Set();
  const bytes = new Set(isBinary ? codes : codes.filter((code) => made.has(code)));
  for (const code of bytes) written.add(code);
  return bytes;
}

/** Whether the run has written all of these as bytes. */
export function wereWritten(codes: readonly string[]): boolean {
  const { written } = currentOrigins();
  return codes.every((code) => written.has(code));
}

/** Decodes a line. It has a character for each byte if the run wrote those bytes, or if they cannot be text. */
export function decodeLine(bytes: Uint8Array): string {
  const text = utf8(bytes);
  if (text?.length === bytes.length) return text;
  const raw = latin1(bytes);
  const { made, read } = currentOrigins();
  if (wereWritten(highCodesOf(raw)) || (text === undefined && BINARY.test(raw))) return note(made, raw);
  return note(read, text ?? windows1252(bytes));
}
