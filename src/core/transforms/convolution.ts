// Circular convolution and correlation of two real sequences, through their transforms.
//
// By the convolution theorem the spectra multiply term by term, with that of x conjugated to correlate. That is three
// real transforms, O(n log n), and serves every length.

import { type Values, runIn, runOut } from "../runtime/copy";
import { heap, scratch } from "../runtime/memory";
import { inCore } from "../runtime/plans";
import { planTransform } from "./kinds";
import { run } from "./plan";

/** x ← Σ x[j]·y[k − j], or Σ x[j]·y[k + j] to correlate; y ← the half-complex transform of that, over √n. */
export function convolve(n: number, correlate: boolean, x: Values, y: Values): void {
  return inCore(() => {
    const root = Math.sqrt(n);
    const forward = planTransform("realMinus", n, 1);
    const backward = planTransform("hermitianPlus", n, 1 / root);
    const at = scratch(2 * n);
    runIn(x, 0, 1, n, at);
    runIn(y, 0, 1, n, at + n);
    for (const start of [at, at + n]) run(forward, start, 0, 1, 1);

    const cells = heap();
    for (let k = 0; 2 * k <= n; k++) {
      const re = at + k;
      const im = at + ((n - k) % n);
      const a = cells[re] / root;
      const b = im === re ? 0 : (correlate ? -cells[im] : cells[im]) / root;
      cells[im] = a * cells[im + n] + b * cells[re + n];
      if (im !== re) cells[re] = a * cells[re + n] - b * cells[im + n];
    }
    runOut(y, 0, 1, n, at);
    run(backward, at, 0, 1, 1);
    runOut(x, 0, 1, n, at);
  });
}
