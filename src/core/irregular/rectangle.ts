// The rectangle in which a plane region is embedded, with zero on its edges, and its Green's function.
//
// The Green's function is tabulated by two cosine transforms, in O(mn log mn). An entry then costs four look-ups, so
// forming a capacitance matrix takes no solves.

import { isSmooth } from "../math/factors";
import { sinTurn } from "../math/turn";
import { transformSequences, middleIndex } from "../transforms/sequences";

/** The operator is cx·δx² + cy·δy² + λ, on `width` × `height` unknowns. */
export interface Rectangle {
  width: number;
  height: number;
  cx: number;
  cy: number;
  lambda: number;
}

/** The eigenvalues of minus the second difference over n intervals, for wavenumbers 0 to n. */
const eigenvalues = (n: number): Float64Array =>
  new Float64Array(n + 1).map((_, k) => 4 * sinTurn(k, 4 * n) * sinTurn(k, 4 * n));

/** How far λ is from the nearest eigenvalue, relative to λ. */
function detuning({ width, height, cx, cy, lambda }: Rectangle): number {
  if (lambda <= 0) return Infinity;
  const [across, along] = [eigenvalues(width + 1).subarray(1, -1), eigenvalues(height + 1).subarray(1, -1)];
  let least = Infinity;
  for (const x of across) for (const y of along) least = Math.min(least, Math.abs(lambda - cx * x - cy * y));
  return least / lambda;
}

/**
 * A rectangle at least as large, whose height suits the transform, and whose eigenvalues keep clear of λ. The clearance
 * shrinks as the eigenvalues crowd. Neither the clearance nor the number of tries is tuned.
 */
export function enlarged(least: Rectangle): Rectangle {
  const rectangle = { ...least };
  let best = { rectangle, distance: -1 };
  for (let tries = 0; tries <= 12; tries++) {
    while (rectangle.height % 2 === 0 || !isSmooth(rectangle.height + 1)) rectangle.height++;
    const distance = detuning(rectangle);
    if (distance >= Math.min(1e-4, 0.01 / (rectangle.width * rectangle.height))) return rectangle;
    if (distance > best.distance) best = { rectangle: { ...rectangle }, distance };
    rectangle[tries % 4 === 3 ? "height" : "width"]++;
  }
  return best.rectangle;
}

/**
 * The solution at (i, j) for a unit right side at (k, l), all counted from 0. A product of sines is a sum of cosines, so
 * it is the sum of four images of one function, which is a cosine transform of the inverse eigenvalues.
 */
export function greensFunction({ width, height, cx, cy, lambda }: Rectangle) {
  const [m, n] = [width + 1, height + 1];
  const [across, along] = [eigenvalues(m), eigenvalues(n)];
  const table = new Float64Array((m + 1) * (n + 1));
  for (let l = 1; l < n; l++)
    for (let k = 1; k < m; k++) table[k + (m + 1) * l] = 1 / (lambda - cx * across[k] - cy * along[l]);
  transformSequences("cosineI", m, 1 / m, table, null, middleIndex(1, m + 1, n + 1));
  transformSequences("cosineI", n, 1 / n, table, null, middleIndex(m + 1, n + 1, 1));
  return (i: number, j: number, k: number, l: number): number => {
    const near = Math.abs(i - k);
    const far = Math.min(i + k + 2, 2 * m - i - k - 2);
    const nearRow = (m + 1) * Math.abs(j - l);
    const farRow = (m + 1) * Math.min(j + l + 2, 2 * n - j - l - 2);
    return table[near + nearRow] - table[far + nearRow] - (table[near + farRow] - table[far + farRow]);
  };
}
