// CHARACTER values, which are strings. Positions count from 1, and 0 means that there is none.

const BLANK = 32;

/**
 * Cuts characters, or pads them with blanks, as assignment does.
 *
 * @param text The characters.
 * @param length The length of the result.
 */
export const fit = (text: string, length: number): string =>
  text.length > length ? text.slice(0, Math.max(length, 0)) : text.padEnd(length);

/**
 * Compares as Fortran does, with the shorter padded with blanks. The result is negative, zero or positive.
 *
 * @param a The left operand.
 * @param b The right operand.
 */
export function compareText(a: string, b: string): number {
  for (let k = 0; k < a.length || k < b.length; k++) {
    const difference = (k < a.length ? a.charCodeAt(k) : BLANK) - (k < b.length ? b.charCodeAt(k) : BLANK);
    if (difference) return difference;
  }
  return 0;
}

/**
 * LEN_TRIM: the length without trailing blanks.
 *
 * @param text The characters.
 */
export function lenTrim(text: string): number {
  let length = text.length;
  while (length > 0 && text.charCodeAt(length - 1) === BLANK) length--;
  return length;
}

/**
 * TRIM: drops trailing blanks, but no other white space.
 *
 * @param text The characters.
 */
export const trim = (text: string): string => text.slice(0, lenTrim(text));

/**
 * ADJUSTL: moves leading blanks to the end.
 *
 * @param text The characters.
 */
export const adjustl = (text: string): string => text.replace(/^ +/, "").padEnd(text.length);

/**
 * ADJUSTR: moves trailing blanks to the front.
 *
 * @param text The characters.
 */
export const adjustr = (text: string): string => trim(text).padStart(text.length);

/**
 * REPEAT: copies of the characters, joined.
 *
 * @param text The characters.
 * @param copies How many, which must not be negative.
 */
export function repeat(text: string, copies: number): string {
  if (copies < 0) throw new RangeError(`REPEAT cannot make ${copies} copies`);
  return text.repeat(copies);
}

/**
 * INDEX: where a substring starts.
 *
 * @param text The characters.
 * @param part The substring to look for.
 * @param back Whether to take the last such place, and not the first.
 */
export const index = (text: string, part: string, back = false): number =>
  (back ? text.lastIndexOf(part) : text.indexOf(part)) + 1;

function search(text: string, set: string, isMember: boolean, back: boolean): number {
  for (let k = back ? text.length - 1 : 0; k >= 0 && k < text.length; k += back ? -1 : 1)
    if (set.includes(text[k]) === isMember) return k + 1;
  return 0;
}

/**
 * SCAN: where a character of a set is.
 *
 * @param text The characters.
 * @param set The characters to look for.
 * @param back Whether to take the last such place, and not the first.
 */
export const scan = (text: string, set: string, back = false): number => search(text, set, true, back);

/**
 * VERIFY: where a character outside a set is.
 *
 * @param text The characters.
 * @param set The characters to pass over.
 * @param back Whether to take the last such place, and not the first.
 */
export const verify = (text: string, set: string, back = false): number => search(text, set, false, back);

const paddedToLongest = (text: string, texts: string[]): string =>
  text.padEnd(Math.max(...texts.map(({ length }) => length)));

/**
 * MAX of strings. The result is as long as the longest of them.
 *
 * @param texts The strings.
 */
export const maxText = (...texts: string[]): string =>
  paddedToLongest(
    texts.reduce((a, b) => (compareText(b, a) > 0 ? b : a)),
    texts,
  );

/**
 * MIN of strings. The result is as long as the longest of them.
 *
 * @param texts The strings.
 */
export const minText = (...texts: string[]): string =>
  paddedToLongest(
    texts.reduce((a, b) => (compareText(b, a) < 0 ? b : a)),
    texts,
  );
