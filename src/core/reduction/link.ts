// The entries of a segment's inverse that tie its middle row to a row that bounds it, and the choice between their two forms.
//
// Derivation (our own). On a segment the system is L − A, where A has eigenvalues θ[k] and, made symmetric, unit
// eigenvectors v[k]. The entry of the inverse between the middle row and an end row is a rational function of L:
//
//   as partial fractions,   ratio^±1 · Σ v[k][middle]·v[k][end] / (L − θ[k]),     from the eigenvectors;
//   as a product,           Π couplings · Π(L − zeros) / Π(L − θ[k]),             from Cramer's rule.
//
// `ratio` undoes the symmetric scaling between the two rows. The zeros are the eigenvalues of the half that lies on the
// other side of the middle. One more coupling leads from the end row to the bounding row.
//
// Cost. Either form takes one tridiagonal solve for each θ[k]. The fractions are independent, so they fill SIMD lanes, and
// they share their solves with the segment's other entries. They are chosen unless they cancel: under convection `ratio`
// grows exponentially with the segment's length, while their sum does not. Then product.ts takes over.

import type { Line } from "../grids/line";
import { type Segment, valuesOf } from "./dissection";

/**
 * Partial fractions are given up when they would magnify rounding errors by more than this: a loss of 8 bits. The
 * figure is not tuned.
 */
const MOST_CANCELLATION = 256;

/**
 * An allowance for the residues of modes that were deflated as negligible. It caps `ratio` at 2²⁰, and is not tuned.
 */
const LEAST_RESIDUE = 1 / 4096;

/** How a segment's middle row and one of its bounding rows act on each other. */
export interface Link {
  row: number;
  /** The couplings along the way, from the middle outwards, and inwards. */
  outward: number[];
  inward: number[];
  /** The eigenvalues of the far half. */
  zeros: number[];
  /** For each mode, the weights of the partial fractions; or none, if they would cancel. */
  weights?: { outward: number[]; inward: number[] };
}

/** The link to the row below (side −1) or above (side 1), if there is such a row. */
export function linkOf(line: Line, segment: Segment, side: number): Link | undefined {
  const { below, above, size, cyclic } = line;
  const beyond = side < 0 ? segment.low - 1 : segment.high + 1;
  if (!cyclic && (beyond < 0 || beyond === size)) return undefined;
  const [ahead, behind] = side < 0 ? [below, above] : [above, below];
  const outward: number[] = [];
  const inward: number[] = [];
  // The scaling that made the matrix symmetric, from the middle to the segment's end.
  let [ratio, sign] = [1, 1];
  for (let j = segment.middle; j !== beyond; j += side) {
    const [out, back] = [behind[(j + side + size) % size], ahead[j]];
    outward.push(-out);
    inward.push(-back);
    if (j + side !== beyond) [ratio, sign] = [ratio * Math.sqrt(out / back), sign * Math.sign(out)];
  }
  const link = {
    row: (beyond + size) % size,
    outward,
    inward,
    zeros: valuesOf(side < 0 ? segment.right : segment.left),
  };
  const residues = segment.modes.map(({ first, last, middle }) => sign * middle * (side < 0 ? first : last));
  const magnification = Math.max(ratio, 1 / ratio);
  const total = residues.reduce((sum, residue) => sum + Math.abs(residue), LEAST_RESIDUE);
  if (!(magnification * total <= MOST_CANCELLATION)) return link;
  const [lastOut, lastBack] = [outward[outward.length - 1] * ratio, inward[inward.length - 1] / ratio];
  return { ...link, weights: { outward: residues.map((r) => r * lastOut), inward: residues.map((r) => r * lastBack) } };
}
