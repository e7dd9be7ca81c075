// The eigenvalues of a cyclic axis, from those of its symmetric counterpart.

import type { Complex } from "../math/complex";
import { log } from "../math/logarithm";
import type { Line } from "../grids/line";
import { lemniscateRoots } from "./lemniscate";

/** 1 − exp(−x) for x ≥ 0, by halving x until its series is short. */
function oneLessExp(x: number): number {
  if (!(x < 40)) return 1;
  if (x < 1e-5) return x * (1 - (x / 2) * (1 - x / 3));
  const half = oneLessExp(x / 2);
  return half * (2 - half);
}

/**
 * The two characteristic polynomials differ by ±(√|Π below| − √|Π above|)². The result ascends in its real parts, and
 * is absent if the search fails.
 */
export function cyclicEigenvalues(line: Line, symmetric: number[]): Complex[] | undefined {
  const { below, above, size } = line;
  const scale = Math.max(Math.abs(symmetric[0]), Math.abs(symmetric[size - 1])) || 1;
  const [down, up] = [below, above].map((couplings) => couplings.reduce((sum, c) => sum + log(Math.abs(c) / scale), 0));
  // Half the logarithm of the ratio of the two products, summed term by term so that equal ones cancel.
  const drift = Math.abs(above.reduce((sum, c, j) => sum + log(Math.abs(c / below[(j + 1) % size])), 0)) / 2;
  if (Math.max(down, up) === -Infinity || drift < size * Number.EPSILON) return symmetric.map((value) => [value, 0]);
  const sign = (down > up ? below : above).reduce((product, c) => product * Math.sign(c), 1);
  const level = Math.max(down, up) + 2 * log(oneLessExp(drift));
  const roots = lemniscateRoots(
    symmetric.map((value) => value / scale),
    sign,
    level,
  );
  return roots?.map(([re, im]): Complex => [re * scale, im * scale]).sort((p, q) => p[0] - q[0]);
}
