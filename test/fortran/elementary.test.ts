import { expect, test } from "vitest";
import * as fortran from "../../src/fortran/index.js";
import { seeded } from "../support/random.js";

const { abs, PI } = Math;
const ulp = (x) => Math.max(2 ** (Math.floor(Math.log2(abs(x))) - 52), Number.MIN_VALUE);
const SPECIAL = [0, -0, 1, -1, 2, -2, 0.5, -3, Infinity, -Infinity, NaN, Number.MIN_VALUE, Number.MAX_VALUE];

function argumentsOf(seed) {
  const { real, integer } = seeded(seed);
  const kinds = [
    () => real(),
    () => real(-30, 30),
    () => real(-750, 750),
    () => real() * 10 ** real(-320, 308),
    () => 1 + real() * 10 ** real(-16, 0),
    () => (integer(-1e5, 1e5) * PI) / 2,
  ];
  return Array.from({ length: 3000 }, () => kinds[integer(0, kinds.length - 1)]());
}

/** The engine's functions are themselves up to two places out. Zeros, infinities and NaN must be the same. */
const agree = (ours, theirs) =>
  Object.is(ours, theirs) || (ours !== theirs && Number.isFinite(theirs) && abs(ours - theirs) <= 2 * ulp(theirs));

test.each("sin cos tan asin acos atan exp log log10 sinh cosh tanh asinh acosh atanh".split(" "))(
  "%s agrees with Math",
  (name) => {
    expect([...SPECIAL, ...argumentsOf(1)].filter((x) => !agree(fortran[name](x), Math[name](x)))).toEqual([]);
  },
);

test.each(["pow", "atan2", "hypot"])("%s agrees with Math", (name) => {
  const others = argumentsOf(3);
  const pairs = [
    ...SPECIAL.flatMap((x) => SPECIAL.map((y) => [x, y])),
    ...argumentsOf(2).map((x, k) => [x, others[k]]),
  ];
  // C gives 1 for these, where JavaScript gives NaN.
  const isOne = (x, y) => name === "pow" && (x === 1 || (x === -1 && abs(y) === Infinity));
  expect(pairs.filter(([x, y]) => !agree(fortran[name](x, y), isOne(x, y) ? 1 : Math[name](x, y)))).toEqual([]);
});

test("a result that a number can hold is exact", () => {
  const { pow, log10, hypot, gamma, atan, acos } = fortran;
  for (let k = 0; k <= 22; k++) expect([pow(10, k), log10(Number(`1e${k}`))]).toEqual([Number(`1e${k}`), k]);
  for (let k = -1074, power = Number.MIN_VALUE; k < 1024; k++, power *= 2) expect(pow(2, k)).toBe(power);
  for (let k = 1, factorial = 1; k < 23; factorial *= k++) expect(gamma(k)).toBe(factorial);
  expect([pow(-3, 5), pow(81, 0.25), hypot(5, 12), 4 * atan(1), acos(-1)]).toEqual([-243, 3, 13, PI, PI]);
});

test("the special functions have their known values and identities", () => {
  const { erf, erfc, gamma, logGamma } = fortran;
  expect([erf(1), erfc(5), gamma(0.5)]).toEqual([0.8427007929497149, 1.537459794428035e-12, 1.772453850905516]);
  expect([erf(-Infinity), erfc(-30), gamma(-1), logGamma(1), logGamma(2)]).toEqual([-1, 2, NaN, 0, 0]);
  for (const x of seeded(4).array(200, -40, 40)) {
    expect(erf(x / 8) + erfc(x / 8)).toBeCloseTo(1, 14);
    expect((gamma(x) * gamma(-x) * x * Math.sin(PI * (x % 2))) / PI).toBeCloseTo(-1, 11);
    expect(logGamma(x)).toBeCloseTo(Math.log(abs(gamma(x))), 12);
  }
});
