// The usual encodings of text. They are decoded here because not every engine has a TextDecoder.

import { InputError } from "./errors";

/** Gives the text of the next bytes of a file. `last` says that no more follow. */
export type Decoder = (bytes: Uint8Array, last: boolean) => string;

/** Characters are converted in batches of this size, because engines limit the number of arguments in a call. */
const BATCH = 1 << 13;

/** Makes one character of each code. */
export function latin1(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += BATCH)
    text += String.fromCharCode.apply(null, units.subarray(at, at + BATCH) as unknown as number[]);
  return text;
}

/** The least code point that needs a given number of continuation bytes. UTF-8 forbids a longer form than is needed. */
const LEAST = [0, 0x80, 0x800, 0x10000];

/** Decodes UTF-8. The result is undefined if the bytes are not well formed. */
export function utf8(bytes: Uint8Array): string | undefined {
  let at = 0;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  if (at === bytes.length) return latin1(bytes);
  const units = new Uint16Array(bytes.length);
  units.set(bytes.subarray(0, at));
  let count = at;
  while (at < bytes.length) {
    let point = bytes[at++];
    if (point >= 0x80) {
      const following = Math.clz32(~point << 24) - 1;
      if (following < 1 || following > 3) return undefined;
      point &= 0x3f >> following;
      for (let k = 0; k < following; k++) {
        if ((bytes[at] & 0xc0) !== 0x80) return undefined;
        point = (point << 6) | (bytes[at++] & 0x3f);
      }
      if (point < LEAST[following] || point > 0x10ffff || (point >= 0xd800 && point < 0xe000)) return undefined;
    }
    if (point > 0xffff) units[count++] = 0xd800 + ((point - 0x10000) >> 10);
    units[count++] = point > 0xffff ? 0xdc00 + (point & 0x3ff) : point;
  }
  return latin1(units.subarray(0, count));
}

const LEADS = [0, 0xc0, 0xe0, 0xf0];

/** Encodes text as UTF-8, except that each character in `raw` is one byte. Not every engine has a TextEncoder. */
export function encodeUtf8(text: string, raw?: ReadonlySet<string>): Uint8Array {
  const bytes = new Uint8Array(/[^\0-\x7f]/.test(text) ? 3 * text.length : text.length);
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    let point = text.charCodeAt(at);
    if (point < 0x80 || raw?.has(text[at])) bytes[count++] = point;
    else {
      point = text.codePointAt(at) ?? point;
      if (point > 0xffff) at++;
      else if (point >= 0xd800 && point < 0xe000) point = 0xfffd;
      let following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      bytes[count++] = LEADS[following] | (point >> (6 * following));
      while (following-- > 0) bytes[count++] = 0x80 | ((point >> (6 * following)) & 0x3f);
    }
  }
  return bytes.subarray(0, count);
}

/** Bytes 0x80 to 0x9F, the only ones where Windows-1252 is not Latin-1. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export const windows1252 = (bytes: Uint8Array): string =>
  latin1(bytes).replace(/[\x80-\x9f]/g, (character) => WINDOWS[character.charCodeAt(0) - 0x80]);

function utf16(little: boolean): Decoder {
  let half: number | undefined;
  return (bytes, last) => {
    const units = new Uint16Array((bytes.length + 1) >> 1);
    let count = 0;
    for (const byte of bytes)
      if (half === undefined) half = byte;
      else {
        units[count++] = little ? half | (byte << 8) : (half << 8) | byte;
        half = undefined;
      }
    return latin1(units.subarray(0, count)) + (last && half !== undefined ? "\ufffd" : "");
  };
}

/** Makes a decoder for any encoding but UTF-8. The names are those of the WHATWG Encoding Standard. */
export function decoderFor(name: string): Decoder {
  if (/^utf-16(le|be)?$/i.test(name)) return utf16(!/be$/i.test(name));
  if (/^(windows-1252|cp1252|latin1|iso-8859-1|(us-)?ascii)$/i.test(name)) return windows1252;
  if (typeof TextDecoder === "undefined")
    throw new InputError(`The encoding ${name} needs a TextDecoder, and there is none here. Save the file as UTF-8`);
  const decoder = new TextDecoder(name);
  return (bytes, last) => decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : "");
}
