// Fills the tables of cosines and sines that callers pass, such as NAG's TRIG. The transforms do not compute with them.

import { cosTurn, sinTurn } from "../math/turn";
import { type Values, runOut } from "../runtime/copy";
import { heap, persistent } from "../runtime/memory";
import { inCore, planFor } from "../runtime/plans";

/** Stores the cosine and the sine of 2πk/n in turn, for k from 0, in `length` elements. */
export function storeRootPairs(n: number, values: Values, length = n): void {
  for (let at = 0; at < length; at++) values[at] = at & 1 ? sinTurn(at >> 1, n) : cosTurn(at >> 1, n);
}

/** Stores the cosines of 2πk/n for k = 1..n, and then the sines. */
export function storeRoots(n: number, values: Values): void {
  return inCore(() => {
    const table = planFor("roots", [n], () => {
      const at = persistent(2 * n);
      const cells = heap();
      for (let k = 1; k <= n; k++) {
        cells[at + k - 1] = cosTurn(k, n);
        cells[at + n + k - 1] = sinTurn(k, n);
      }
      return at;
    });
    runOut(values, 0, 1, 2 * n, table);
  });
}
