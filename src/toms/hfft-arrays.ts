// Boisvert's HFFT (ACM TOMS Algorithm 651), with the data in arrays.

import type { IntegerArray, RealArray, RealArrayOrDummy, WorkArray } from "../convention/arrays";
import { Checks } from "../convention/checks";
import type { Output } from "../convention/ref";
import { HfftCall, workFor3 } from "./hfft-call";

/** `leadingBd` holds LDXBD and LDYBD, in three dimensions. */
// prettier-ignore
function solveArrays(
  call: HfftCall, h: number, gh: unknown, leadingGh: number[], bd: unknown[], leadingBd: number[], u: unknown, leadingU: number[], work: unknown,
): number {
  const { check, lines } = call;
  check.positive("H", h);
  const points = call.block("U", u, leadingU);
  const cells = call.iorder === 4 ? call.block("GH", gh, leadingGh, 1) : undefined;
  const dataOn = (k: number, d: number) => {
    const [first, second = 1] = lines.filter((_, other) => other !== d);
    const leading = leadingBd[d === 0 ? 1 : 0] ?? first;
    check.atLeast(d === 0 ? "LDYBD" : "LDXBD", leading, first);
    return { values: check.reals(`BD${k}`, bd[k - 1], first + leading * (second - 1)), leading };
  };
  return call.solve(h, points, { points, cells }, dataOn, work);
}

/**
 * HFFT2A: Δu + λu = g in a rectangle, by nine points, to second or fourth order.
 *
 * @param coefu λ.
 * @param nx The number of grid lines along x, both ends included, at least 4.
 * @param ny The number of grid lines along y, both ends included, at least 4.
 * @param h The spacing, the same in x and y.
 * @param gh GH(LDXGH, NY+1). GH(I+1,J+1) is g at the middle of the cell whose lowest corner is (I,J). Not read at
 * order 2.
 * @param ldxgh The declared first dimension of GH, at least NX + 1.
 * @param bcty BCTY(4): 1 Dirichlet, 2 Neumann or 3 periodic, for the sides 1 high x, 2 low y, 3 low x, 4 high y.
 * @param bd1 BD1(NY): u on the side of high x, or ∂u/∂x if BCTY(1) = 2. Not read if the side is periodic.
 * @param bd2 BD2(NX): u on the side of low y, or ∂u/∂y if BCTY(2) = 2. Not read if the side is periodic.
 * @param bd3 BD3(NY): u on the side of low x, or ∂u/∂x if BCTY(3) = 2. Not read if the side is periodic.
 * @param bd4 BD4(NX): u on the side of high y, or ∂u/∂y if BCTY(4) = 2. Not read if the side is periodic.
 * @param iorder The order of accuracy, 2 or 4.
 * @param u U(LDXU, NY+2). On entry g at every grid point, on return u.
 * @param ldxu The declared first dimension of U, at least NX + 2.
 * @param work WORK(1) receives 0; or, if INFO = 2, the constant p for which g + p/(6h²) was solved instead.
 * @param nwork At least 5·NX + 5·NY + NX/2 + 15.
 * @param info Receives the code that is returned.
 * @returns INFO: 0 done; 1 done, with λ > 0; 2 done, and the problem is singular, so the solution has zero mean; −1,
 * −2 NX, NY < 4; −3 LDXU < NX + 2; −4 IORDER is not 2 or 4; −5 a BCTY is not 1..3; −6 a periodic side faces one that
 * is not; −7 NWORK is too small; −8 LDXGH < NX + 1.
 */
// prettier-ignore
export function hfft2a(
  coefu: number, nx: number, ny: number, h: number, gh: RealArrayOrDummy, ldxgh: number, bcty: IntegerArray,
  bd1: RealArrayOrDummy, bd2: RealArrayOrDummy, bd3: RealArrayOrDummy, bd4: RealArrayOrDummy,
  iorder: number, u: RealArray, ldxu: number, work: WorkArray, nwork: number, info: Output,
): number {
  const check = new Checks("HFFT2A", arguments.length, 17);
  const call = new HfftCall(check, coefu, [nx, ny], bcty, iorder, [ldxu], nwork, info);
  check.real("H", h);
  check.integer("LDXGH", ldxgh);
  const code = call.code([nwork < 5 * nx + 5 * ny + Math.trunc(nx / 2) + 15, ldxgh < nx + 1]);
  return code || solveArrays(call, h, gh, [ldxgh], [bd1, bd2, bd3, bd4], [], u, [ldxu], work);
}

/**
 * HFFT3A: Δu + λu = g in a box, by nineteen points, to second or fourth order.
 *
 * @param coefu λ.
 * @param nx The number of grid lines along x, both ends included, at least 4.
 * @param ny The number of grid lines along y, both ends included, at least 4.
 * @param nz The number of grid lines along z, both ends included, at least 4.
 * @param h The spacing, the same along all axes.
 * @param gh GH(LDXGH, LDYGH, NZ+1). GH(I+1,J+1,K+1) is g at the middle of the cell whose lowest corner is (I,J,K). Not
 * read at order 2.
 * @param ldxgh The declared first dimension of GH, at least NX + 1.
 * @param ldygh The declared second dimension of GH, at least NY + 1.
 * @param bcty BCTY(6): 1 Dirichlet, 2 Neumann or 3 periodic, for the sides 1 high x, 2 low y, 3 low x, 4 high y, 5
 * high z, 6 low z.
 * @param bd1 BD1(LDYBD, NZ): u on the side of high x, or ∂u/∂x if BCTY(1) = 2. Not read if the side is periodic.
 * @param bd2 BD2(LDXBD, NZ): u on the side of low y, or ∂u/∂y if BCTY(2) = 2. Not read if the side is periodic.
 * @param bd3 BD3(LDYBD, NZ): u on the side of low x, or ∂u/∂x if BCTY(3) = 2. Not read if the side is periodic.
 * @param bd4 BD4(LDXBD, NZ): u on the side of high y, or ∂u/∂y if BCTY(4) = 2. Not read if the side is periodic.
 * @param bd5 BD5(LDXBD, NY): u on the side of high z, or ∂u/∂z if BCTY(5) = 2. Not read if the side is periodic.
 * @param bd6 BD6(LDXBD, NY): u on the side of low z, or ∂u/∂z if BCTY(6) = 2. Not read if the side is periodic.
 * @param ldxbd The declared first dimension of BD2, BD4, BD5 and BD6, at least NX.
 * @param ldybd The declared first dimension of BD1 and BD3, at least NY.
 * @param iorder The order of accuracy, 2 or 4.
 * @param u U(LDXU, LDYU, NZ+2). On entry g at every grid point, on return u.
 * @param ldxu The declared first dimension of U, at least NX + 2.
 * @param ldyu The declared second dimension of U, at least NY + 2.
 * @param work WORK(1) receives 0; or, if INFO = 2, the constant p for which g + p/(6h²) was solved instead.
 * @param nwork At least max((NX+1)(NY+1)(IORDER−2), (NX+3)(NZ+5) + 5·NY + (NX+NZ)/2 + 15).
 * @param info Receives the code that is returned.
 * @returns INFO: 0 done; 1 done, with λ > 0; 2 done, and the problem is singular, so the solution has zero mean; −1,
 * −2, −3 NX, NY, NZ < 4; −4 LDXU < NX + 2; −5 LDYU < NY + 2; −6 IORDER is not 2 or 4; −7 a BCTY is not 1..3; −8 a
 * periodic side faces one that is not; −9 NWORK is too small; −10 LDXGH < NX + 1; −11 LDYGH < NY + 1.
 */
// prettier-ignore
export function hfft3a(
  coefu: number, nx: number, ny: number, nz: number, h: number, gh: RealArrayOrDummy, ldxgh: number, ldygh: number, bcty: IntegerArray,
  bd1: RealArrayOrDummy, bd2: RealArrayOrDummy, bd3: RealArrayOrDummy, bd4: RealArrayOrDummy, bd5: RealArrayOrDummy, bd6: RealArrayOrDummy,
  ldxbd: number, ldybd: number, iorder: number, u: RealArray, ldxu: number, ldyu: number, work: WorkArray, nwork: number, info: Output,
): number {
  const check = new Checks("HFFT3A", arguments.length, 24);
  const call = new HfftCall(check, coefu, [nx, ny, nz], bcty, iorder, [ldxu, ldyu], nwork, info);
  check.real("H", h);
  check.integers({ LDXGH: ldxgh, LDYGH: ldygh, LDXBD: ldxbd, LDYBD: ldybd });
  const code = call.code([nwork < workFor3(nx, ny, nz, iorder), ldxgh < nx + 1, ldygh < ny + 1]);
  return code || solveArrays(call, h, gh, [ldxgh, ldygh], [bd1, bd2, bd3, bd4, bd5, bd6], [ldxbd, ldybd], u, [ldxu, ldyu], work);
}
