// Copies a few bytes without allocating, for code that runs once for each record.

/** Up to this many bytes, a loop is faster than making the view that `set` needs. */
const SHORT_COPY = 48;

export function copyBytes(source: Uint8Array, from: number, to: number, target: Uint8Array, at: number): void {
  if (to - from > SHORT_COPY) target.set(new Uint8Array(source.buffer, source.byteOffset + from, to - from), at);
  else for (let k = from; k < to; k++) target[at++] = source[k];
}

/** Puts text at the start of `target`, a byte to a character. Gives false if it does not fit or is not all ASCII. */
export function copyAscii(text: string, target: Uint8Array): boolean {
  const { length } = text;
  if (length > target.length) return false;
  let bits = 0;
  for (let k = 0; k < length; k++) bits |= target[k] = text.charCodeAt(k);
  return bits < 0x80;
}
