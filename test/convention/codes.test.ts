// Every documented error code, and which one is returned when several apply.
import { describe, expect, test } from "vitest";
import { range } from "../support/arrays.js";
import { ROUTINES, argumentsOf, arraysOf, call, requiredLwrk } from "../support/calls.js";

const SIZES = [
  [1, { m: 0 }],
  [1, { m: -2 }],
  [2, { n: 0 }],
  [2, { n: -1 }],
  [1, { m: 0, n: 0 }],
];
// prettier-ignore
const MULTIPLE = [
  ...SIZES,
  [3, { init: "X" }], [3, { init: "" }], [3, { init: " I" }], [5, { init: "S" }], [5, { init: "R" }],
  [1, { m: 0, init: "X" }], [2, { n: 0, init: "X" }], [1, { m: 0, init: "S" }], [2, { n: 0, init: "S" }],
];
const oneNegative = (at) => new Float64Array(8).fill(1).with(at, -1);

// Each routine has its single faults first, then several at once.
// prettier-ignore
const ERRORS = {
  c06gqf: SIZES,
  c06gsf: SIZES,
  c06fpf: MULTIPLE,
  c06fqf: MULTIPLE,
  c06hcf: [
    ...MULTIPLE,
    [6, { direct: "X" }], [6, { direct: "" }],
    [1, { direct: "X", m: 0 }], [2, { direct: "X", n: 0 }], [3, { direct: "X", init: "X" }],
    [5, { direct: "X", init: "S" }],
  ],
  d03faf: [
    [1, { xs: 1 }], [1, { xs: 2 }], [1, { l: 4 }], [1, { lbdcnd: -1 }], [1, { lbdcnd: 5 }],
    [1, { ys: 1 }], [1, { ys: 2 }], [1, { m: 4 }], [1, { mbdcnd: -1 }], [1, { mbdcnd: 5 }],
    [1, { zs: 2.5 }], [1, { zs: 3 }], [1, { n: 4 }], [1, { nbdcnd: -1 }], [1, { nbdcnd: 5 }],
    [1, { ldimf: 5 }], [1, { mdimf: 6 }], [2, { lwrk: Math.ceil(requiredLwrk(5, 6, 7) / 2) - 1 }], [2, { lwrk: 0 }],
    [1, { l: 4, lwrk: 0 }], [1, { l: 4, lambda: 1 }], [2, { lwrk: 0, lambda: 1 }],
  ],
  pwscrt: [
    [1, { a: 1 }], [1, { a: 2 }], [2, { mbdcnd: -1 }], [2, { mbdcnd: 5 }], [3, { c: 1 }], [3, { c: 2 }],
    [4, { n: 2 }], [4, { n: 0 }], [4, { n: -4 }], [4, { n: 7 }], [5, { nbdcnd: -1 }], [5, { nbdcnd: 5 }],
    [7, { idimf: 6 }],
    [2, { a: 1, mbdcnd: 5 }], [3, { mbdcnd: 5, c: 1 }], [4, { c: 1, n: 7 }], [5, { n: 7, nbdcnd: 5 }],
    [7, { nbdcnd: 5, idimf: 6 }], [1, { a: 1, elmbda: 1 }], [5, { nbdcnd: 5, elmbda: 1 }], [7, { idimf: 6, elmbda: 1 }],
  ],
  pois: [
    [1, { m: 2 }], [1, { m: 0 }], [2, { n: 2 }], [2, { n: 0 }], [2, { n: 7 }], [3, { idimy: 5 }],
    [4, { nperod: -1 }], [4, { nperod: 4 }],
    [2, { m: 2, n: 7 }], [3, { n: 7, idimy: 5 }], [4, { idimy: 5, nperod: 4 }], [4, { n: 2, nperod: 4 }],
  ],
  blktri: [0, 1].flatMap((iflg) => [
    [1, { iflg, m: 4 }], [2, { iflg, np: 1 }], [2, { iflg, np: 1, n: 1 }], [2, { iflg, np: 1, n: 0 }],
    [3, { iflg, n: 7 }], [3, { iflg, n: 6 }], [3, { iflg, n: 0 }], [5, { iflg, idimy: 5 }],
    [4, { iflg, an: oneNegative(3) }], [4, { iflg, an: oneNegative(0) }], [4, { iflg, np: 1, n: 7, cn: oneNegative(2) }],
    [1, { iflg, m: 4, n: 7 }], [5, { iflg, idimy: 5, an: oneNegative(3) }],
  ]),
};

describe.each(Object.keys(ERRORS))("%s", (name) => {
  const { status, outputs } = ROUTINES[name];

  test.each(ERRORS[name])("gives %i for %j, and leaves the arrays alone", (code, changes) => {
    const args = argumentsOf(name, changes);
    expect(call(name, args)).toBe(code);
    expect(args[status].value).toBe(code);
    expect(arraysOf(name, args)).toEqual(arraysOf(name, argumentsOf(name, changes)));
  });

  test("tests its codes before the lengths of its arrays", () => {
    for (const [code, changes] of ERRORS[name])
      expect.soft(call(name, argumentsOf(name, { ...changes, [outputs[0]]: [] })), JSON.stringify(changes)).toBe(code);
  });
});

describe("the rules on N", () => {
  const SMOOTH = [2, 3, 4, 5, 6, 8, 9, 10, 12, 15, 16, 18, 20, 24, 25, 27, 30, 32, 36, 40];

  /** The N up to 38 that give status 0. Every other N must give `code`. */
  function accepted(name, code, changes) {
    return range(-1, 38).filter((n) => {
      const status = call(name, argumentsOf(name, { n, ...changes() }));
      expect([0, code], `N = ${n}`).toContain(status);
      return status === 0;
    });
  }
  const smooth = (offset) => SMOOTH.map((n) => n + offset).filter((n) => n > 2 && n <= 38);
  const filled = (value) => new Float64Array(300).fill(value);

  test.each(range(0, 4))("PWSCRT, NBDCND = %i", (nbdcnd) => {
    expect(accepted("pwscrt", 4, () => ({ nbdcnd, mbdcnd: 1, f: filled(1) }))).toEqual(smooth(0));
  });

  test.each([
    [0, 0],
    [1, -1],
    [2, 0],
    [3, 1],
  ])("POIS, NPEROD = %i", (nperod, offset) => {
    expect(accepted("pois", 2, () => ({ nperod, y: filled(1) }))).toEqual(smooth(offset));
  });

  test("BLKTRI", () => {
    const arrays = () => ({ an: filled(1), bn: filled(-2), cn: filled(1), y: filled(1) });
    expect(accepted("blktri", 2, () => ({ np: 1, ...arrays() }))).toEqual([3, 7, 15, 31]);
    // The report gives no lower limit for NP = 0.
    expect(accepted("blktri", 3, () => ({ np: 0, ...arrays() })).filter((n) => n > 2)).toEqual([4, 8, 16, 32]);
  });
});
