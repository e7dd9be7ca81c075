// Boisvert's HFFT (ACM TOMS Algorithm 651), with the data given by functions.

import { type List, tabulate } from "../core/math/lists";
import type { Block } from "../core/grids/grid";
import type { IntegerArray, RealArray, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import type { Output } from "../convention/ref";
import { HfftCall, workFor3 } from "./hfft-call";

type Field = (x: number, y: number, z: number) => number;
type SideField = (k: number, x: number, y: number, z: number) => number;
type Range = [from: number, to: number];

/** Spacings are equal if they agree to this fraction, once the rounding of the bounds is allowed for. */
const SAME_SPACING = 1e-12;

/** The faults of the ranges, in the order of their codes. */
function rangeFaults({ check, lines }: HfftCall, ranges: Range[]): boolean[] {
  ranges.forEach((range, d) => range.forEach((bound, end) => check.real("AB"[end] + "XYZ"[d], bound)));
  const [x, ...others] = ranges.map(([from, to], d) => ({
    h: (to - from) / (lines[d] - 1),
    rounding: (Number.EPSILON * (Math.abs(from) + Math.abs(to))) / (lines[d] - 1),
  }));
  const unequal = others.map(({ h, rounding }) => Math.abs(h - x.h) > SAME_SPACING * x.h + x.rounding + rounding);
  return [...ranges.map(([from, to]) => to <= from), ...unequal];
}

function sample(field: Field, [xs, ys, zs = [0]]: List[]): Block {
  const values = new Float64Array(xs.length * ys.length * zs.length);
  let at = 0;
  for (const z of zs) for (const y of ys) for (const x of xs) values[at++] = field(x, y, z);
  return { values, start: 0, strides: [1, xs.length, xs.length * ys.length] };
}

function solveFunctions(
  call: HfftCall,
  prhs: Field,
  brhs: SideField,
  ranges: Range[],
  u: unknown,
  leading: number[],
  work: unknown,
): number {
  const { check, lines } = call;
  const result = call.block("U", u, leading);
  const h = (ranges[0][1] - ranges[0][0]) / (lines[0] - 1);
  const coordinates = (half: number): List[] =>
    lines.map((count, d) => tabulate(count - half, (i) => ranges[d][0] + (i + half / 2) * h));
  const source = check.function("PRHS", prhs);
  call.reserve();
  const [points, cells] = [
    sample(source, coordinates(0)),
    call.iorder === 4 ? sample(source, coordinates(1)) : undefined,
  ];
  const dataOn = (k: number, d: number, end: number) => {
    const data = check.function("BRHS", brhs);
    const { values } = sample((x, y, z) => data(k, x, y, z), coordinates(0).with(d, [ranges[d][end]]));
    return { values, leading: lines[d === 0 ? 1 : 0] };
  };
  return call.solve(h, result, { points, cells }, dataOn, work);
}

/**
 * HFFT2: Δu + λu = g in a rectangle, by nine points, to second or fourth order.
 *
 * @param coefu λ.
 * @param prhs g(x, y).
 * @param brhs (k, x, y): u on side k, or its derivative along the increasing coordinate. Not called for a periodic
 * side.
 * @param ax The lower end of the range of x, AX < BX.
 * @param bx The upper end of the range of x, BX > AX.
 * @param ay The lower end of the range of y, AY < BY.
 * @param by The upper end of the range of y, BY > AY.
 * @param nx The number of grid lines along x, both ends included, at least 4.
 * @param ny The number of grid lines along y, both ends included, at least 4. It must give the same spacing as NX does
 * along x.
 * @param bcty BCTY(4): 1 Dirichlet, 2 Neumann or 3 periodic, for the sides 1 high x, 2 low y, 3 low x, 4 high y.
 * @param iorder The order of accuracy, 2 or 4.
 * @param u U(LDXU, NY+2). Receives u.
 * @param ldxu The declared first dimension of U, at least NX + 2.
 * @param work WORK(1) receives 0; or, if INFO = 2, the constant p for which g + p/(6h²) was solved instead.
 * @param nwork At least (NX+1)(NY+1)(IORDER−2)/2 + 7·NX + 7·NY + NX/2 + 15.
 * @param info Receives the code that is returned.
 * @returns INFO: 0 done; 1 done, with λ > 0; 2 done, and the problem is singular, so the solution has zero mean; −1,
 * −2 NX, NY < 4; −3 LDXU < NX + 2; −4 IORDER is not 2 or 4; −5 a BCTY is not 1..3; −6 a periodic side faces one that
 * is not; −7 NWORK is too small; −8 BX ≤ AX; −9 BY ≤ AY; −10 the spacings differ.
 */
// prettier-ignore
export function hfft2(
  coefu: number, prhs: (x: number, y: number) => number, brhs: (k: number, x: number, y: number) => number,
  ax: number, bx: number, ay: number, by: number, nx: number, ny: number, bcty: IntegerArray,
  iorder: number, u: RealArray, ldxu: number, work: WorkArray, nwork: number, info: Output,
): number {
  const call = new HfftCall(new Checks("HFFT2", arguments.length, 16), coefu, [nx, ny], bcty, iorder, [ldxu], nwork, info);
  const ranges: Range[] = [[ax, bx], [ay, by]];
  const needed = ((nx + 1) * (ny + 1) * (iorder - 2)) / 2 + 7 * nx + 7 * ny + Math.trunc(nx / 2) + 15;
  return call.code([nwork < needed, ...rangeFaults(call, ranges)]) || solveFunctions(call, prhs, brhs, ranges, u, [ldxu], work);
}

/**
 * HFFT3: Δu + λu = g in a box, by nineteen points, to second or fourth order.
 *
 * @param coefu λ.
 * @param prhs g(x, y, z).
 * @param brhs (k, x, y, z): u on side k, or its derivative along the increasing coordinate. Not called for a periodic
 * side.
 * @param ax The lower end of the range of x, AX < BX.
 * @param bx The upper end of the range of x, BX > AX.
 * @param ay The lower end of the range of y, AY < BY.
 * @param by The upper end of the range of y, BY > AY.
 * @param az The lower end of the range of z, AZ < BZ.
 * @param bz The upper end of the range of z, BZ > AZ.
 * @param nx The number of grid lines along x, both ends included, at least 4.
 * @param ny The number of grid lines along y, both ends included, at least 4. It must give the same spacing as NX does
 * along x.
 * @param nz The number of grid lines along z, both ends included, at least 4. It must give the same spacing as NX does
 * along x.
 * @param bcty BCTY(6): 1 Dirichlet, 2 Neumann or 3 periodic, for the sides 1 high x, 2 low y, 3 low x, 4 high y, 5
 * high z, 6 low z.
 * @param iorder The order of accuracy, 2 or 4.
 * @param u U(LDXU, LDYU, NZ+2). Receives u.
 * @param ldxu The declared first dimension of U, at least NX + 2.
 * @param ldyu The declared second dimension of U, at least NY + 2.
 * @param work WORK(1) receives 0; or, if INFO = 2, the constant p for which g + p/(6h²) was solved instead.
 * @param nwork At least (NX+1)(NY+1)(NZ+1)(IORDER−2)/2 + 2(NX·NY + NX·NZ + NY·NZ), plus the largest of HFFT3A's least,
 * (NX+1)²(IORDER−2) and (NX+3)(NY+5) + 5·NY + (NX+NZ)/2 + 15.
 * @param info Receives the code that is returned.
 * @returns INFO: 0 done; 1 done, with λ > 0; 2 done, and the problem is singular, so the solution has zero mean; −1,
 * −2, −3 NX, NY, NZ < 4; −4 LDXU < NX + 2; −5 LDYU < NY + 2; −6 IORDER is not 2 or 4; −7 a BCTY is not 1..3; −8 a
 * periodic side faces one that is not; −9 NWORK is too small; −10, −11, −12 BX ≤ AX, BY ≤ AY, BZ ≤ AZ; −13, −14 the
 * spacing in y, z is not that in x.
 */
// prettier-ignore
export function hfft3(
  coefu: number, prhs: Field, brhs: SideField, ax: number, bx: number, ay: number, by: number, az: number, bz: number,
  nx: number, ny: number, nz: number, bcty: IntegerArray,
  iorder: number, u: RealArray, ldxu: number, ldyu: number, work: WorkArray, nwork: number, info: Output,
): number {
  const call = new HfftCall(new Checks("HFFT3", arguments.length, 20), coefu, [nx, ny, nz], bcty, iorder, [ldxu, ldyu], nwork, info);
  const ranges: Range[] = [[ax, bx], [ay, by], [az, bz]];
  const needed = ((nx + 1) * (ny + 1) * (nz + 1) * (iorder - 2)) / 2 + 2 * (nx * ny + nx * nz + ny * nz) +
    Math.max(workFor3(nx, ny, nz, iorder), workFor3(nx, ny, nz, iorder, nx, ny));
  return call.code([nwork < needed, ...rangeFaults(call, ranges)]) || solveFunctions(call, prhs, brhs, ranges, u, [ldxu, ldyu], work);
}
