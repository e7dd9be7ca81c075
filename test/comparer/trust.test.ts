// No false pass, no false alarm, and advice that works.
import { Buffer } from "node:buffer";
import { InputError, format, unformattedWriter } from "fishpak/fortran";
import { diff } from "fishpak/golden";
import { expect, test } from "vitest";
import { seeded } from "../support/random.js";

const MARGIN = `${" X".repeat(38)} CON`;

// prettier-ignore
test.each([
  ["4.0E-09 0.0E+00", "4.0E-09 2E-24"], ["R = 0.000D+00", "R = -4.4E-16"], ["0.00 1.5E-09\n0.25 2.5E-09", "0.01 1.5E-09\n0.25 2.5E-09"],
  ["1.0E+00\n1.2E-16\n0.0E+00", "1.0E+00\n1.2E-16\n3.0E-16"], ["7.-210.-120.", "7. -211. -120."], ["0.00-200", "0.01 -200"],
  ["0.4321-120", "0.4322-120"], ["0.7500D 03", "750.01"], ["V = 2*0.5, 2*T", "V = 0.5 0.5 T T"], ["2*(1.0,2.0)", "(1.0, 2.0) (1.0, 2.0)"],
  ["3*7", "7, 7, 7"], ["GRID 64*64", "GRID 64 * 64"], ["-1.#INF000E+000 1.#QNAN0", "-Inf NaN"], [`${MARGIN}\n VERGED 2`, `${MARGIN}VERGED 2`],
  ["\0\0\0\0\0 1.5\n", "1.5"], ["1\nWarning: ieee_inexact is signaling\nFORTRAN STOP\n", "1\nSTOP 0"],
])("%j agrees with %j", (expected, actual) => expect(diff(expected, actual).message).toMatch(/^The same/));

// prettier-ignore
test.each([
  ["4.0E-09 0.0E+00", "4.0E-09 1E-11"], ["R = 0.000D+00", "R = 1E-9"], ["3.0E-05\n0.0\n", "3.0E-05\n1.0E-06\n"], ["0.50 0.0E+00", "0.50 1.0E-02"],
  ["7.-210.", "7.-310.", { abs: 1 }], ["0.00-200", "0.00-201"], ["2.50-110", "2.50-120", { abs: 1e-9 }], ["1.25E 10", "1.25E 11", { rel: 10 }],
  ["2*1.5", "1.5"], ["1,,2", "1,2,"], ["1.#INF", "-Inf"], ["1", "1\nSTOP 2"], ["1", "1\nSTOP DIVERGED"],
  ["2. 0.5", "2.9 0.5", { exact: true }], ["1.0E+00 2.0E+00", "5.0E+09 5.0E+09", { upToConstant: true }], ["1.0 2.0", "1.0E+30 1.0E+30", { upToConstant: true }],
  ["U\n9.0E+05\nV\n1.000E+00", "U\n9.0E+05\nV\n1.100E+00", { scale: 1e-6 }], ["9.0E+05\n\n1.000E+00", "9.0E+05\n\n1.100E+00", { scale: 1e-6 }],
  ["U 1.0\n9.0E+05\nV 1.0\n1.000E+00", "U 1.0\n9.0E+05\nV 1.0\n1.100E+00", { scale: 1e-6 }],
])("%j differs from %j", (expected, actual, options = {}) => expect(diff(expected, actual, options).count).toBe(1));

test("a word is wrapped only at a margin", () => expect(diff(" CON\n VERGED", " CONVERGED").same).toBe(false));

test("binary data is not taken for padded text", () => {
  const file = unformattedWriter();
  file.write([2, 0, 0, 0]);
  expect(() => diff(file.bytes(), file.bytes())).toThrow(InputError);
});

test("the advised tolerances pass, and slightly smaller ones fail", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 100; trial++) {
    const values = random.array(60).map((x, k) => x * 1000 ** (k % 3));
    const noisy = values.map((x, k) => x + random.real() * 1e-4 * 1000 ** (k % 3));
    const [expected, actual] = [values, noisy].map((all) => format("(' ROW',3E16.8)", all));
    const { advice } = diff(expected, actual);
    expect(advice.scale).toBeLessThan(2e-4);
    for (const name of ["rel", "scale"])
      expect([1, 0.9].map((part) => diff(expected, actual, { [name]: part * advice[name] }).same)).toEqual([
        true,
        false,
      ]);
  }
  expect(diff("A 1.0", "B 1.0").advice).toEqual({ growth: [] });
});

test("a failure says where the difference grows, and a pass what it proved", () => {
  const { growth } = diff("1.0000\n".repeat(5), "1.0000\n1.0001\n1.0010\n1.0020\n1.5000\n").advice;
  expect(growth.map(({ line }) => line)).toEqual([3, 5]);
  expect(diff("7 1.2345 1.2345 2.0E-09", "7 1.2345 1.2340 5.0E-09", { abs: 1e-3 }).message.split("\n")).toEqual([
    "The same.",
    "4 numbers agreed: 1 integer, and 3 reals, typically to 3 digits and at worst to 0.",
    "1 agreed only because the tolerance is larger than it is.",
  ]);
});

const REALS = [
  "F9.4",
  "F7.4",
  "E12.4",
  "E11.4",
  "D13.5",
  "1P,E12.4",
  "ES12.3",
  "EN14.2",
  "E14.4E3",
  "G13.5",
  "SP,F9.4",
  "*",
];
const OTHERS = ["I7", "I7.6", "Z7", "O8", "B18", "L2", "A4"];

test.each([...REALS, ...OTHERS])("one fault under %s is found, and reported once", (edit) => {
  const random = seeded([...REALS, ...OTHERS].indexOf(edit));
  const real = REALS.includes(edit);
  const size = /F/.test(edit) ? 1 : 1e-6;
  const draw = () => {
    if (edit === "L2") return random.real() > 0;
    if (edit === "A4") return ["ICE", "SEA", "AIR"][random.integer(0, 2)];
    return real ? Math.sign(random.real()) * size * random.real(0.2, 0.9) : random.integer(1000, 9999);
  };
  const changed = (value) => (edit === "L2" ? !value : edit === "A4" ? "SKY" : value + (real ? 0.003 * size : 1));
  const print = (rows) =>
    rows.map((row) => format(edit === "*" ? edit : `(${edit.replace(/[^,]*$/, "8$&")})`, ...row)).join("\n") + "\n";
  for (let trial = 0; trial < 40; trial++) {
    const rows = Array.from({ length: 25 }, () => Array.from({ length: 8 }, draw));
    const [i, j] = [random.integer(0, 24), random.integer(0, 7)];
    const at = (value) => rows.with(i, rows[i].with(j, value));
    // A right port is seldom the same text, so the last place of the other rows moves too.
    const port = (all) => all.map((row) => row.map((x) => (real && edit !== "*" ? x * (1 + 2e-6) : x)));
    const faults = [
      [rows, at(changed(rows[i][j]))],
      [rows, rows.toSpliced(i, 1)],
      [rows, rows.toSpliced(i, 0, rows[i])],
      [rows, rows.toSpliced(i, 4)],
      ...(real
        ? [
            [rows, at(-rows[i][j])],
            [rows, at(0)],
            [at(0), at(0.003 * size)],
          ]
        : []),
    ];
    expect(diff(print(rows), print(port(rows))).count).toBe(0);
    faults.forEach(([expected, actual], k) =>
      expect(diff(print(expected), print(port(actual))).count, `fault ${k} at ${i}, ${j}`).toBe(1),
    );
  }
});

test("a missing line is one difference among rows of zeros, or where every real is off", () => {
  expect(diff(`A\n${"0.0 0.0\n".repeat(9)}B\n`, `A\n${"0.0 0.0\n".repeat(8)}B\n`).count).toBe(1);
  const steps = (x) => Array.from({ length: 20 }, (_, k) => `STEP ${k} ${x}`);
  expect(diff(steps("1.00").toSpliced(5, 0, "RESTART").join("\n"), steps("1.50").join("\n")).count).toBe(21);
});

test("stream and direct-access files are compared record by record, in either byte order", () => {
  const file = (...values) => Buffer.from(Float32Array.from(values).buffer);
  const [expected, actual] = [file(1e4, 2, 1, 2), file(1e4, 2.001, 1, 2.001)];
  const count = (options) => diff(Buffer.from(expected).swap32(), actual, { scale: 1e-6, ...options }).count;
  expect([{ stream: "r4" }, { stream: "2r4" }, { stream: "r4", recordLength: 8 }].map(count)).toEqual([0, 1, 1]);
  expect(count({ stream: "r4", byteOrder: "little" })).toBe(4);
  expect(diff(expected, expected.subarray(0, 12), { stream: "2r4" }).same).toBe(false);
  expect(() => diff(expected.subarray(0, 6), expected.subarray(0, 6), { stream: "r4" })).toThrow(/does not fit/);
});

test("folders hold listings, binary files and empty files", () => {
  const folder = (x, last) => ({ "a.out": `X ${x}`, "b.dat": Uint8Array.of(1, 0, 0, last), empty: "" });
  expect(diff(folder("1.0", 0), new Map(Object.entries(folder("1.1", 0)))).proof.reals).toBe(1);
  expect(diff(folder("1.0", 0), folder("1.3", 1)).differences.map(({ file }) => file)).toEqual(["a.out", "b.dat"]);
  expect(diff(folder("1.0", 0), folder("1.0", 0), { stream: "i4", ignore: "CPU" }).proof.numbers).toBe(2);
  expect(diff({ a: [Uint8Array.of(1, 0, 0, 0)].values() }, { a: [Uint8Array.of(2, 0, 0, 0)].values() }).same).toBe(
    false,
  );
  expect(diff({ a: "" }, { a: "X" }).same).toBe(false);
  expect(() => diff({}, {})).toThrow(InputError);
});
