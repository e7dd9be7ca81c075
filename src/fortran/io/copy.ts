// Copies a few bytes without allocating, for code that runs once for each record.

/** Up to this many bytes, a loop is faster than making the view that `set` needs. */
const SHORT_COPY = 48;

export function copyBytes(source: Uint8Array, from: number, to: number, target: Uint8Array, at: number): void {
  if (to - from > SHORT_COPY) target.set(new Uint8Array(source.buffer, source.byteOffset + from, to - from), at);
  else for (let k = from; k < to; k++) target[at++] = source[k];
}

/** Up to this many bytes, copying four at a time through views that already exist is faster than `set`. */
const WORD_COPY = 256;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Does what `copyBytes` does, but faster for a caller that mostly copies between the same two arrays. */
export class Copier {
  private source: Uint8Array = new Uint8Array(0);
  private target = this.source;
  private sourceView = viewOf(this.source);
  private targetView = this.sourceView;

  copy(source: Uint8Array, from: number, to: number, target: Uint8Array, at: number): void {
    if (to - from <= 8 || to - from > WORD_COPY) return copyBytes(source, from, to, target, at);
    if (source !== this.source) this.sourceView = viewOf((this.source = source));
    if (target !== this.target) this.targetView = viewOf((this.target = target));
    const { sourceView, targetView } = this;
    let k = from;
    for (; k + 4 <= to; k += 4, at += 4) targetView.setInt32(at, sourceView.getInt32(k, true), true);
    for (; k < to; k++) target[at++] = source[k];
  }
}

/** Puts text at the start of `target`, a byte to a character. Gives false if it does not fit or is not all ASCII. */
export function copyAscii(text: string, target: Uint8Array): boolean {
  const { length } = text;
  if (length > target.length) return false;
  let bits = 0;
  for (let k = 0; k < length; k++) bits |= target[k] = text.charCodeAt(k);
  return bits < 0x80;
}
