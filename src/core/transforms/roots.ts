// The table of cosines and sines that callers are shown.

import { cosTurn, sinTurn } from "../math/turn";
import { type Values, copyOut } from "../runtime/copy";
import { heap, keep } from "../runtime/memory";
import { beginCall, planFor } from "../runtime/plans";

/** Stores the cosines of 2πk/n for k = 1..n, and then the sines. */
export function storeRoots(n: number, values: Values): void {
  beginCall();
  const table = planFor("roots", [n], () => {
    const at = keep(2 * n);
    const cells = heap();
    for (let k = 1; k <= n; k++) {
      cells[at + k - 1] = cosTurn(k, n);
      cells[at + n + k - 1] = sinTurn(k, n);
    }
    return at;
  });
  copyOut(values, 0, { columns: 1, rows: 2 * n, across: 1, down: 1, pitch: 1 }, table);
}
