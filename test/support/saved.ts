import { Buffer } from "node:buffer";

const utf16 = (text) => Buffer.from(text, "utf16le");

/** The ways in which the same text gets saved. */
export const SAVED = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "a string with a BOM": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE without a BOM": utf16,
  "UTF-16BE without a BOM": (text) => utf16(text).swap16(),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "CRLF and Ctrl-Z": (text) => Buffer.from(`${text.replaceAll("\n", "\r\n")}\x1a`),
  "no last line end": (text) => text.replace(/\n$/, ""),
  "decomposed accents": (text) => text.normalize("NFD"),
  "one byte at a time": (text) => Array.from(Buffer.from(text.replaceAll("\n", "\r\n")), (byte) => Uint8Array.of(byte)),
};

/** Up to `most` pieces, picked at random and joined. */
export const jumble = (random, pieces, most) =>
  Array.from({ length: random.integer(0, most) }, () => pieces[random.integer(0, pieces.length - 1)]).join("");
