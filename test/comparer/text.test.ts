import { Buffer } from "node:buffer";
import { InputError, format } from "fishpak/fortran";
import { diff, toMatchGolden } from "fishpak/golden";
import { describe, expect, test } from "vitest";
import { thrownBy } from "../support/calls.js";
import { seeded } from "../support/random.js";
import { SAVED, jumble } from "../support/saved.js";

// prettier-ignore
test.each([
  ["X = 1.234", "X=1.235"], ["1.234", "1.2330"], ["0.1234D+01", "1.2349"], ["0.1234-100", "1.235e-101"], ["0.1234+100", "1.234E+99"],
  [".5", "0.6"], ["-0.0000", "0.0001"], ["-0.0000", "0"], ["12", "12.0"], ["007", "+7"], ["1.0E-07", "1e-7"],
  ["1.0000000000000001", "1.0000000000000002"], ["-1.25-2.50", "-1.26 -2.49"], ["100.250200.750", "100.251 200.749"],
  ["0.12E+010.34E-02", "1.3 0.0035"], [".12E+01.34E-02", "1.3 .0035"], ["0.12-1000.34-100", "0.13E-100 0.33E-100"],
  ["1.5-100.5", "1.5 -100.5"], ["12.50-123", "12.51 -123"], ["1.5-10", "1.5 -10"], ["1.5*****2.5", "1.6 *** 2.4"],
  ["NaN -Infinity", "nan -Inf"], ["NaNNaN", "NaN NaN"], ["A B\n\nC", "\tA\nB   C\r\n"], ["1 2 3\n", "1\n2\n3\n"],
  ["1TITLE\n0  1.5\n+OVER\n 2\n", "\fTITLE\n\n 1.5\nOVER\n2\n"], ["1\n X\n0  0  2\n", "X\n0 2\n"], ["TITLE\nX\n", "1TITLE\n X\n"],
])("%j agrees with %j", (expected, actual) => expect(diff(expected, actual).message).toMatch(/^The same/));

// prettier-ignore
test.each([
  ["X = 1.234", "Y = 1.234"], ["X", "x"], ["1.234", "1.2351"], ["1.234", "-1.234"], ["1.2340", "1.235"], ["12", "13"], ["12", "12.1"],
  ["12345678901234567890", "12345678901234567891"], ["1.0000000000000001", "1.0000000000000003"], ["0.1234-100", "0.1234-101"],
  ["0.1234-100", "0.1234"], ["100.250200.750", "100.252200.750"], ["V 1.2.3", "V 1.2.4"], ["21.12.26", "21.12.27"], ["2D1", "3D1"],
  ["1.0", "NaN"], ["NaN", "1.0"], ["Inf", "-Inf"], ["*****", "1.0"], ["1.0", "*****"], ["1.0", "1.0E+999"], ["INFO", "INF"],
  ["1 2", "1"], ["1", "1 2"], ["1", ""], ["1", " \n"], ["0.5000E+00\n", "0.5"], ["1 2.5\n", "2.5\n"], ["1 2.5\n 3\n2 1\n", "2.5\n 3\n2 1\n"],
  [" 9 X\n10 X\n", " 9 X\n 0 X\n"], [" A\n1 2.5\n", " A\n0 2.5\n"],
])("%j differs from %j", (expected, actual) => expect(diff(expected, actual).same).toBe(false));

test("rel and abs widen the test for reals, and not for integers", () => {
  const same = (expected, actual, options) => diff(expected, actual, options).same;
  expect([same("100.00", "100.9", { rel: 0.01 }), same("100.00", "101.1", { rel: 0.01 })]).toEqual([true, false]);
  expect([same("1.0E-15", "-3E-15", { abs: 1e-14 }), same("100", "101", { abs: 5, rel: 1 })]).toEqual([true, false]);
  expect(() => diff("1", "1", { rel: -1 })).toThrow(RangeError);
  expect(() => diff("1", "1", { tolerance: 1 })).toThrow(/no option "tolerance"/);
});

test("the first differences and the worst are placed by line and column", () => {
  expect(diff("A 1.00\n\nB 2.00 3.00\n", "A 1.05\nB 2.00  3.50\n", { show: 1 }).message.split("\n")).toEqual([
    "2 differences.",
    "  line 1, column 3: expected 1.00, got 1.05 (off by 0.05, where 0.01 is allowed)",
    "  and 1 more",
    "Worst: line 3, column 8: expected 3.00, got 3.50 at line 2, column 9 (off by 0.5, where 0.01 is allowed)",
    "It would pass with --rel 1.7e-1, or with --scale 1.7e-1.",
    "Beside the values around it, the difference starts as 5e-2 at line 1.",
  ]);
});

test("ignored lines are skipped in both files, but something must be left", () => {
  expect(diff("CPU 1.0\nX\nCPU 2.0\n", "X\nwall 9\n", { ignore: [/CPU/g, "^wall"] }).same).toBe(true);
  for (const expected of ["", " \n", "CPU\n"])
    expect(() => diff(expected, expected, { ignore: "CPU" })).toThrow(InputError);
});

describe("up to a constant", () => {
  const listing = (first, second, energy = 7.5, last = 3) =>
    format(
      "('U'/2(I2,2F6.2/),'ENERGY',F5.1/'U'/2(I2,2F6.2/))",
      1,
      0.5,
      1 + first,
      2,
      0.75,
      2 + first,
      energy,
      1,
      0.5,
      1 + second,
      2,
      0.75,
      last + second,
    );
  const upToConstant = { from: /^U/, to: /ENERGY/, column: 3 };
  const same = (actual) => diff(listing(0, 0), actual, { upToConstant }).same;

  test("each field has its own", () => expect(same(listing(4, -9))).toBe(true));
  test("nothing else may move", () =>
    expect([same(listing(4, 4, 11.5)), same(listing(4, 4, 7.5, 3.05))]).toEqual([false, false]));
  test("the whole file may be the field", () => {
    expect(
      ["3 1.50 2.50", "3 1.00 2.50", "4 1.50 2.50"].map(
        (actual) => diff("3 1.00 2.00", actual, { upToConstant: true }).same,
      ),
    ).toEqual([true, false, false]);
  });
  test("a field that is not there is an error", () => {
    expect(() => diff("1.0", "1.0", { upToConstant })).toThrow(/No real/);
  });
});

const LISTING = "1Océan\n T = 0.125D+01 -3\n  1.50-2.25\n";

test.each(Object.keys(SAVED))("either file may be saved as %s", (way) => {
  expect(diff(SAVED[way](LISTING), LISTING).same && diff(LISTING, SAVED[way](LISTING)).same).toBe(true);
  expect(diff(SAVED[way](LISTING), LISTING.replace("-3", "-4")).differences[0].expected).toMatchObject({
    line: 2,
    column: 16,
  });
});

test("or in Latin-1", () => expect(diff(Buffer.from(LISTING, "latin1"), LISTING).same).toBe(true));

test("another code page is named as a cause", () => {
  expect(diff(Uint8Array.of(0xc2, 0xe5, 0xf0, 0xe0), "Вера").message).toMatch(/EXPECTED is not UTF-8/);
});

test("an extra word at the end of a line is one difference, and does not put the files out of step", () => {
  expect(diff("A B\nC 1.0\nD 2.0\n", "A\nC 1.0\nD 2.0\n").count).toBe(1);
  expect(diff("A\nC 1.0\nD 2.0\n", "A B\nC 1.0\nD 2.0\n").count).toBe(1);
});

test("abs does not excuse a real that only looks tiny because an integer touches it", () => {
  expect(diff("1.50-100", "9.50-100", { abs: 1e-12 }).same).toBe(false);
  expect(diff("1.50-100", "0.0", { abs: 1e-12 }).same).toBe(true);
});

test("a path in place of a file's contents is pointed out", () => {
  expect(diff("out/model.out", "X = 1").message).toMatch(/looks like a path/);
});

test("no truncation of a listing passes, however loose the tolerance", () => {
  for (let length = 0; length < LISTING.length - 1; length++)
    expect(diff(LISTING, LISTING.slice(0, length), { rel: 1 }).same, `${length}`).toBe(false);
});

test("a line too long to hold is compared in parts", () => {
  const line = (field, last) => Buffer.from(field.repeat(200_000) + last);
  expect(diff(line(" 1.25", " 7"), line("   1.26", " 8")).differences).toMatchObject([
    { expected: { line: 1, column: 1_000_002 } },
  ]);
});

test("printed numbers agree with their values, and not with values three units away", () => {
  const random = seeded(1);
  for (const [edits, unit] of [
    ["(4F8.3)", () => 1e-3],
    ["(4E10.4)", (x) => 1e-4 * 10 ** Math.ceil(Math.log10(x))],
    ["(1P,4D9.3)", (x) => 1e-3 * 10 ** Math.floor(Math.log10(x))],
  ])
    for (let trial = 0; trial < 300; trial++) {
      const values = [...random.array(8, 500, 9000)];
      const k = random.integer(0, 7);
      const printed = format(edits, values);
      expect(diff(printed, values.join(" ")).message, printed).toMatch(/^The same/);
      expect(diff(printed, values.with(k, values[k] + 3 * unit(values[k])).join(" ")).count).toBe(1);
    }
});

test("jumbled files get a verdict or an InputError, and agree with themselves respaced", () => {
  const random = seeded(2);
  const text = () => `X ${jumble(random, [..."0011259..+-EDe**  \n\tAé😀", "NaN", "Inf", "100", "E+999"], 16)}`;
  for (let trial = 0; trial < 20000; trial++) {
    const [first, second] = [text(), text()];
    expect(thrownBy(() => diff(first, second, { upToConstant: trial % 2 === 0 })) ?? new InputError("")).toBeInstanceOf(
      InputError,
    );
    // One blank after E may be an exponent's sign.
    if (/[ED] \d/.test(first)) continue;
    expect(diff(first, first.replaceAll(" ", "  ")).same, first).toBe(true);
  }
});

test("the matcher", () => {
  expect.extend({ toMatchGolden });
  expect("1.01").toMatchGolden("1.00");
  expect("1.05").not.toMatchGolden("1.00");
  expect(() => expect("1.05").toMatchGolden("1.00")).toThrow(/line 1, column 1/);
});
