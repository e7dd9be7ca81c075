import { expect, test } from "vitest";
import * as fortran from "../../src/fortran/index.js";
import { twoTo } from "../../src/fortran/math/binary.js";
import { translate } from "../../src/translate/index.js";
import { seeded } from "../support/random.js";

const { fround, PI } = Math;
const SPECIAL = [
  ...[
    0,
    1e-45,
    1e-40,
    2 ** -126,
    1e-9,
    0.5,
    0.75,
    1 - 2 ** -24,
    1,
    1 + 2 ** -23,
    1.5,
    2,
    3,
    10,
    87.3,
    87.4,
    88.7,
    88.8,
  ],
  ...[103.9, 104, 127, 128, 149, 150, 693, 694, 750, 1000, 4097, 32767.998, 32768, 2 ** 53, 1e20, 3.4028234e38],
  ...[PI / 4, PI / 2, PI, 161 * (PI / 2), Infinity, NaN],
].flatMap((x) => [fround(x), -fround(x)]);

function argumentsOf(seed, count) {
  const { real } = seeded(seed);
  const kinds = [
    () => real(-110, 110),
    () => real(-40_000, 40_000),
    () => 2 ** real(-151, 129),
    () => 1 + real() * 2 ** real(-24, 0),
    () => (Math.round(real(-20_000, 20_000)) * PI) / 2,
  ];
  return Array.from({ length: count }, (_, k) => fround(kinds[k % kinds.length]()));
}

test.each([
  ["exp4", "exp"],
  ["log4", "log"],
  ["alog10", "log10"],
  ["sin4", "sin"],
  ["cos4", "cos"],
])("%s gives the bits of %s, rounded", (single, double) => {
  const [fast, slow] = [fortran[single], fortran[double]];
  const wrong = [...SPECIAL, ...argumentsOf(1, 200_000)].filter((x) => !Object.is(fast(x), fround(slow(x))));
  expect(wrong.slice(0, 5)).toEqual([]);
});

test("pow4 gives the bits of pow, rounded", () => {
  const { pow, pow4 } = fortran;
  const { real } = seeded(2);
  const pairs = [
    ...SPECIAL.flatMap((x) => SPECIAL.map((y) => [x, y])),
    ...argumentsOf(3, 100_000).map((x) => [Math.abs(x), fround(real(-152, 130) / Math.log2(Math.abs(x)))]),
    ...argumentsOf(4, 20_000).map((x) => [x, Math.round(real(-8, 8))]),
    // These squares are exactly half-way between two REAL*4 values.
    ...Array.from({ length: 500 }, (_, k) => [4097 + 2 * k, 2]),
  ];
  expect(pairs.filter(([x, y]) => !Object.is(pow4(x, y), fround(pow(x, y)))).slice(0, 5)).toEqual([]);
});

test("powi4 gives the same bits for an exponent of either kind", () => {
  for (const x of [...SPECIAL, ...argumentsOf(5, 1000)])
    for (const n of [3, 4]) expect(fortran.powi4(x, n)).toBe(fortran.powi4(x, BigInt(n)));
});

test("every power of two in the table is exact", () => {
  for (let e = 0; e <= 1023; e++) expect(twoTo(e)).toBe(Number(1n << BigInt(e)));
  for (let e = 1; e <= 1022; e++) expect(twoTo(-e)).toBe(1 / twoTo(e));
});

test("a port calls these functions for REAL*4 arguments only", () => {
  const content = `subroutine s(x, y, d, a)
  real x, y, a(4)
  double precision d
  a(1) = exp(x) + log(y) * x**y
  a(2) = log10(x) - sin(x) / cos(y)
  a(3) = exp(d)
  a(4) = x**d
end
`;
  const [{ text: port }] = translate([{ name: "s.f90", content }]).files;
  expect(port).toContain("a[0] = exp4(x) + fround(log4(y) * pow4(x, y));");
  expect(port).toContain("a[1] = alog10(x) - fround(sin4(x) / cos4(y));");
  expect(port).toContain("a[2] = exp(d);");
  expect(port).toContain("a[3] = pow(x, d);");
});
