// The eigenvalues of a cyclic (periodic) axis, from those of its symmetric counterpart.
//
// Derivation (our own). Let A be minus the axis's operator, U = Π above and D = Π below. In det(A − θ), the two terms
// that go right round the cycle add up to −(U + D). Every other term has the couplings only in products
// above[j]·below[j + 1], which the symmetric counterpart S shares. For S those two terms are ∓2√(UD), so
//
//   det(A − θ) = det(S − θ) ∓ K,   K = (√|U| − √|D|)² = max(|U|, |D|)·(1 − exp(−drift))²,   drift = ½·|log(U/D)|,
//
// with the upper sign if U and D are positive. Without drift A has the eigenvalues of S. With it, as under convection,
// lemniscate.ts finds them. U and D may overflow, so K is kept as a logarithm.
//
// Cost. O(n) without drift, and O(n²) with it. Used by schedule.ts for the last row of a cyclic axis.

import type { Complex } from "../math/complex";
import { log } from "../math/logarithm";
import type { Line } from "../grids/line";
import { lemniscateRoots } from "./lemniscate";

/**
 * 1 − exp(−x) for x ≥ 0, by halving x until its series is short. Above 40, exp(−x) is lost in rounding; below 1e-5, so is
 * the series' fourth term.
 */
function oneMinusExp(x: number): number {
  if (!(x < 40)) return 1;
  if (x < 1e-5) return x * (1 - (x / 2) * (1 - x / 3));
  const half = oneMinusExp(x / 2);
  return half * (2 - half);
}

/** `symmetric` holds the eigenvalues of S, ascending. The result ascends in its real parts, and is absent if the search fails. */
export function cyclicEigenvalues(line: Line, symmetric: number[]): Complex[] | undefined {
  const { below, above, size } = line;
  const scale = Math.max(Math.abs(symmetric[0]), Math.abs(symmetric[size - 1])) || 1;
  const [logDown, logUp] = [below, above].map((couplings) =>
    couplings.reduce((sum, c) => sum + log(Math.abs(c) / scale), 0),
  );
  // Half the logarithm of the ratio of the two products, summed term by term so that equal ones cancel.
  const drift = Math.abs(above.reduce((sum, c, j) => sum + log(Math.abs(c / below[(j + 1) % size])), 0)) / 2;
  if (Math.max(logDown, logUp) === -Infinity || drift < size * Number.EPSILON)
    return symmetric.map((value) => [value, 0]);
  const sign = (logDown > logUp ? below : above).reduce((product, c) => product * Math.sign(c), 1);
  const logConstant = Math.max(logDown, logUp) + 2 * log(oneMinusExp(drift));
  const roots = lemniscateRoots(
    symmetric.map((value) => value / scale),
    sign,
    logConstant,
  );
  return roots?.map(([re, im]): Complex => [re * scale, im * scale]).sort((p, q) => p[0] - q[0]);
}
