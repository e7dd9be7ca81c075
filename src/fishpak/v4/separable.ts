// What SEPELI and SEPX4 share: their first error codes, the length in W(1), and the call into the core.

import { asReals } from "../../convention/arrays";
import type { Checks } from "../../convention/checks";
import { firstCode, outside } from "../../convention/codes";
import { type Output, type Ref, assign, ref } from "../../convention/ref";
import { returnInWork } from "../../convention/work";
import type { Direction } from "../../core/separable/direction";
import { solveVariable } from "../../core/separable/variable";

/** COFX or COFY: sets the coefficients of u″, u′ and u at a point. */
export type CoefficientRoutine = (x: number, afun: Ref, bfun: Ref, cfun: Ref) => void;

/** The arguments for one direction, in the Fortran's order. */
// prettier-ignore
export type Span = [from: number, to: number, panels: number, code: number, lower: unknown, alpha: number, upper: unknown, beta: number, routine: CoefficientRoutine];

const X_NAMES = ["A", "B", "M", "MBDCND", "BDA", "ALPHA", "BDB", "BETA", "COFX"];
const Y_NAMES = ["C", "D", "N", "NBDCND", "BDC", "GAMA", "BDD", "XNU", "COFY"];

const hasMixedLower = (code: number) => code === 3 || code === 4;
const hasMixedUpper = (code: number) => code === 2 || code === 3;

function sample(check: Checks, [from, to, panels, code, , , , , routine]: Span, names: string[]): Direction {
  check.side(names[2], panels);
  if (typeof routine !== "function") throw check.wrongType(names[8], "a function", routine);
  const spacing = (to - from) / panels;
  const [first, last] = [code === 1 || code === 2 ? 1 : 0, hasMixedUpper(code) ? panels : panels - 1];
  const [a, b, c] = [0, 0, 0].map(() => new Float64Array(panels + 1));
  const [afun, bfun, cfun] = [ref(), ref(), ref()];
  for (let i = first; i <= last; i++) {
    routine(from + i * spacing, afun, bfun, cfun);
    [a[i], b[i], c[i]] = [afun.value, bfun.value, cfun.value];
  }
  return { spacing, panels, periodic: code === 0, first, last, a, b, c };
}

function withEnds(check: Checks, direction: Direction, span: Span, names: string[], length: number): Direction {
  const end = (at: 4 | 6) => {
    const factor = span[at + 1] as number;
    check.real(names[at + 1], factor);
    return { factor, data: check.reals(names[at], span[at], length) };
  };
  const code = span[3];
  return {
    ...direction,
    lower: hasMixedLower(code) ? end(4) : undefined,
    upper: hasMixedUpper(code) ? end(6) : undefined,
  };
}

function isElliptic(x: Direction, y: Direction): boolean {
  const sign = Math.sign(y.a[1]);
  return [x, y].every(({ a }) => !a.subarray(1, -1).some((value) => value * sign <= 0));
}

const isUniform = ({ a, b, c, last }: Direction): boolean =>
  a.every((_, i) => i > last || (a[i] === a[0] && b[i] === 0 && c[i] === c[0]));

// prettier-ignore
export function solveGeneral(
  check: Checks, intl: number, iorder: number, inX: Span, inY: Span, grhs: unknown, usol: unknown, idmn: number,
  w: unknown, needed: () => number, pertrb: Output, ierror: Output,
): number {
  const [[a, b, m, mbdcnd], [c, d, n, nbdcnd]] = [inX, inY];
  check.integers({ INTL: intl, IORDER: iorder, M: m, MBDCND: mbdcnd, N: n, NBDCND: nbdcnd, IDMN: idmn });
  for (const [name, value] of Object.entries({ A: a, B: b, C: c, D: d })) check.real(name, value);
  check.output("PERTRB", pertrb);
  check.output("IERROR", ierror);
  const code = firstCode([
    [1, a >= b || c >= d],
    [2, outside(mbdcnd, 0, 4)],
    [3, outside(nbdcnd, 0, 4)],
    [5, idmn < 7],
    [6, outside(m, 6, idmn - 1)],
    [7, n < 5],
    [8, iorder !== 2 && iorder !== 4],
    [9, outside(intl, 0, 1)],
  ]);
  if (code) return assign(ierror, code);
  check.total("M·N", m * n);
  const [x, y] = [sample(check, inX, X_NAMES), sample(check, inY, Y_NAMES)];
  if (!isElliptic(x, y)) return assign(ierror, 10);

  const plainInY = check.routine === "SEPX4";
  const finish = (status: number) => (returnInWork(w, needed(), [grhs, usol, ...inX, ...inY]), assign(ierror, status));
  if (Math.round(asReals(w)?.[0] ?? Infinity) < needed()) return finish(11);
  if (plainInY && x.periodic && !isUniform(x)) return finish(12);
  const perturbation = solveVariable({
    x: withEnds(check, x, inX, X_NAMES, n + 1),
    y: withEnds(check, y, inY, Y_NAMES, m + 1),
    plainInY,
    order: iorder === 4 ? 4 : 2,
    source: check.reals("GRHS", grhs, idmn * n + m + 1),
    solution: check.reals("USOL", usol, idmn * n + m + 1),
    pitch: idmn,
  });
  if (perturbation !== undefined) assign(pertrb, perturbation);
  return finish(perturbation === undefined ? 4 : 0);
}
