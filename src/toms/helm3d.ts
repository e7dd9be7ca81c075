import { DipoleProblem } from "../core/irregular/dipoles";
import { classify } from "../core/irregular/solid";
import { isPowerOfTwo } from "../core/math/factors";
import type { Block } from "../core/grids/grid";
import type { IntegerArray, RealArray, RealArrayOrDummy } from "../convention/arrays";
import { Checks } from "../convention/checks";
import { outside } from "../convention/codes";
import { type Output, assign } from "../convention/ref";
import { PointLists } from "./helm3d-lists";

const isMeshSize = (n: number): boolean => isPowerOfTwo(n) && !outside(n, 8, 256);

/**
 * HELM3D (O'Leary and Widlund, ACM TOMS Algorithm 572): −Δw + CC·w = g in a region of the unit cube, with w = f on its
 * boundary. `helm3dRegion` builds the lists of points from a function.
 *
 * Point (I,J,K) is at ((I−1)/NNX, (J−1)/NNY, (K−1)·hz), with hz = 1/(NNZ−1). A point inside is irregular if a
 * neighbour is outside, and of the second kind if both neighbours along some axis are. IP = IPP1 + IPP2.
 *
 * @param mode 1, 2 a new region. 3, 4 the same region with new data, starting from S. 5, 6 go on with the last
 * iteration. In the odd modes g = 0.
 * @param w W(NXDIM, NYDIM, NZDIM). Receives the solution, which means nothing outside the region.
 * @param gg GG(NXDIM, NYDIM, NZDIM): hz²·g, finite everywhere. Modes 2 and 4 overwrite it with the solution on the
 * whole mesh, which mode 6 needs. Not referenced in the odd modes, unless IP = 0.
 * @param nxdim The declared first dimension of W and GG, at least NNX.
 * @param nydim The declared second dimension of W and GG, at least NNY.
 * @param nzdim The declared third dimension of W and GG, at least NNZ.
 * @param ipp1 The number of irregular points of the first kind.
 * @param ipp2 The number of irregular points of the second kind.
 * @param delta DELTA(3, NIPDIM): signed distances to the boundary along each axis, in mesh units. A point of the first
 * kind has one column, with the nearer crossings. One of the second kind has two, which modes 1 and 2 reorder.
 * @param nnx The number of mesh points along x, a power of two from 8 to 256.
 * @param nny The number of mesh points along y, a power of two from 8 to 256.
 * @param nnz The number of mesh planes.
 * @param nipdim The declared number of columns of DELTA and ICOORD, at least IPP1 + 2·IPP2.
 * @param napdim The declared length of AP, at least IPP1 + 2·IPP2, NNX·NNZ and NNY·NNZ.
 * @param icoord ICOORD(3, NIPDIM): (I,J,K) of the irregular points, the first kind first.
 * @param indord INDORD(NIPDIM). Receives the order of each dipole's axes.
 * @param cc The constant CC.
 * @param nit The most iterations to make.
 * @param eps The root mean square of R at which to stop.
 * @param s S(NIPDIM). Receives the strengths of the dipoles.
 * @param r R(NIPDIM): f at the crossings along x, by column of DELTA. Receives the residual.
 * @param p P(NIPDIM): f at the crossings along y, by column of DELTA.
 * @param ap AP(NAPDIM): f at the crossings along z, by column of DELTA.
 * @param ier Receives the code that is returned.
 * @returns IER: 0 done; 1 a bad mode, size or dimension; 2 the lists do not describe a usable region; 3 no convergence
 * in NIT iterations, or −CC is an eigenvalue, and W is from the last iteration.
 */
// prettier-ignore
export function helm3d(
  mode: number, w: RealArray, gg: RealArrayOrDummy, nxdim: number, nydim: number, nzdim: number, ipp1: number, ipp2: number,
  delta: RealArray, nnx: number, nny: number, nnz: number, nipdim: number, napdim: number, icoord: IntegerArray, indord: IntegerArray,
  cc: number, nit: number, eps: number, s: RealArray, r: RealArray, p: RealArrayOrDummy, ap: RealArrayOrDummy, ier: Output,
): number {
  const check = new Checks("HELM3D", arguments.length, 24);
  check.integers({ MODE: mode, NXDIM: nxdim, NYDIM: nydim, NZDIM: nzdim, IPP1: ipp1, IPP2: ipp2, NNX: nnx, NNY: nny, NNZ: nnz, NIPDIM: nipdim, NAPDIM: napdim, NIT: nit });
  check.real("CC", cc);
  check.real("EPS", eps);
  check.output("IER", ier);
  const [count, columns] = [ipp1 + ipp2, ipp1 + 2 * ipp2];
  const badSize = !isMeshSize(nnx) || !isMeshSize(nny) || nipdim < columns || napdim < Math.max(columns, nnx * nnz, nny * nnz) ||
    nxdim < nnx || nydim < nny || nzdim < nnz;
  if (outside(mode, 1, 6) || (mode <= 2 && count !== 0 && badSize)) return assign(ier, 1);

  const leasts = [["IPP1", ipp1, 0], ["IPP2", ipp2, 0], ["NNX", nnx, 1], ["NNY", nny, 1], ["NNZ", nnz, 2], ["NXDIM", nxdim, nnx], ["NYDIM", nydim, nny]] as const;
  for (const [name, value, least] of leasts) check.atLeast(name, value, least);
  check.total("the number of mesh points", nnx * nny * nnz);
  const block = (name: string, array: unknown): Block =>
    ({ values: check.reals(name, array, nnx + nxdim * (nny - 1 + nydim * (nnz - 1))), start: 0, strides: [1, nxdim, nxdim * nydim] });
  const lists = new PointLists(check, [nnx, nny, nnz], ipp1, ipp2, count ? icoord : [], count ? delta : []);
  const status = classify(lists.solid);
  if ("reason" in status) return assign(ier, 2);
  return DipoleProblem.during(lists.solid, status, cc, (problem) => {
  if (count === 0) {
    if (mode <= 4) problem.solveForSource(block("GG", gg));
    return assign(ier, 0);
  }

  const [result, source] = [block("W", w), mode % 2 === 0 ? block("GG", gg) : undefined];
  const kept = [check.reals("S", s, count), check.reals("R", r, count)];
  const values = mode <= 4 ? [check.reals("R", r, columns), check.reals("P", p, columns), check.reals("AP", ap, columns)] : [];
  const orders = mode <= 2 ? check.integerArray("INDORD", indord, count) : undefined;
  const strengths = mode <= 2 ? new Float64Array(count) : Float64Array.from(kept[0].slice(0, count));
  const residual = mode >= 5 ? Float64Array.from(kept[1].slice(0, count))
    : problem.residualOf(strengths, (point, axis, crossing) => values[axis][lists.columnOf(point, axis, crossing)], source);
  const converged = problem.iterate(strengths, residual, nit, eps);
  problem.storeSolution(strengths, result, source);
  if (orders) lists.record(values, orders);
  for (let k = 0; k < count; k++) [kept[0][k], kept[1][k]] = [strengths[k], residual[k]];
  return assign(ier, converged ? 0 : 3);
});
}
