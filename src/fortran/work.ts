// The one thing that a work array is used for: returning a number in its first element.

import type { Values } from "../core/runtime/copy";
import { asReals } from "./arrays";

function startsWithin(w: Values, other: unknown): boolean {
  const array = typeof other === "object" ? asReals(other) : undefined;
  if (!array || Array.isArray(w) || Array.isArray(array)) return w === array;
  return (
    w.buffer === array.buffer && w.byteOffset >= array.byteOffset && w.byteOffset < array.byteOffset + array.byteLength
  );
}

/** Sets W(1), if there is one and it is not an element of one of the call's other arrays. */
export function returnInWork(w: unknown, value: number, others: readonly unknown[]): void {
  const work = asReals(w);
  if (work && work.length > 0 && !others.some((other) => startsWithin(work, other))) work[0] = value;
}
