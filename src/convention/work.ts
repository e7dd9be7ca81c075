// Some routines return a number in the first element of their work array. fishpak writes nothing else there.

import type { Values } from "../core/runtime/copy";
import { asReals } from "./arrays";

function startsWithin(w: Values, others: readonly unknown[]): boolean {
  if (Array.isArray(w)) return others.some((other) => asReals(other) === w);
  const { buffer, byteOffset } = w;
  return others.some((other) => {
    const array = asReals(other);
    if (!array || Array.isArray(array) || array.buffer !== buffer) return false;
    return byteOffset >= array.byteOffset && byteOffset < array.byteOffset + array.byteLength;
  });
}

/** Sets W(1), if there is one and it is not an element of one of the call's other arrays. */
export function returnInWork(w: unknown, value: number, others: readonly unknown[]): void {
  const work = asReals(w);
  if (work && work.length > 0 && !startsWithin(work, others)) work[0] = value;
}
