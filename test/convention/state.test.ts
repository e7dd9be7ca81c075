// Plans and scratch memory outlive a call. Nothing that a call returns may depend on them.
import { c06fpf, ref, releaseMemory } from "fishpak";
import { describe, expect, test } from "vitest";
import { maxDifference } from "../support/arrays.js";
import { ROUTINES, ROUTINE_NAMES, after, argumentsOf, arraysOf, call } from "../support/calls.js";
import { solveSeparableDensely } from "../support/separable.js";

function fromCold(name, changes = {}) {
  releaseMemory();
  return after(name, changes);
}

const transform = (m, n, value) =>
  c06fpf(m, n, new Float64Array(m * n).fill(value), "I", new Float64Array(2 * n), null, ref(0));

describe.each(ROUTINE_NAMES)("%s gives the same bits", (name) => {
  const { outputs } = ROUTINES[name];

  test("with its plan cached, after other routines, and after releaseMemory", () => {
    const expected = fromCold(name);
    expect(after(name)).toEqual(expected);
    for (const other of ROUTINE_NAMES) after(other);
    expect(after(name)).toEqual(expected);
    releaseMemory();
    expect(fromCold(name)).toEqual(expected);
  });

  // The initialisers take no data.
  test.each(["wsave", "wa", "trigs"].includes(outputs[0]) ? [] : [NaN, Infinity])(
    "after a call whose data held %d, which propagates",
    (poison) => {
      const expected = fromCold(name);
      const input = ROUTINES[name].input ?? ["x", "f", "y", "a"].find((key) => key in arraysOf(name));
      const poisoned = after(name, { [input]: argumentsOf(name)[input].fill(poison) });
      expect(poisoned[outputs[0]].filter(Number.isFinite)).toEqual(new Float64Array(ROUTINES[name].zeros ?? 0));
      expect(after(name)).toEqual(expected);
    },
  );

  test("after the scratch memory has grown and filled with NaN", () => {
    const expected = fromCold(name);
    transform(16, 8192, NaN);
    expect(after(name)).toEqual(expected);
  });
});

test.each([
  ["pwscrt", "f"],
  ["d03faf", "f"],
  ["pois", "y"],
  ["blktri", "y"],
])("one NaN reaches the whole solution of %s", (name, key) => {
  expect(after(name, { [key]: argumentsOf(name)[key].with(17, NaN) })[key].every(Number.isNaN)).toBe(true);
});

describe("INTL and IFLG", () => {
  test.each([
    ["pwscrt", "f", { intl: 1 }, { n: 6, nbdcnd: 2 }],
    ["pois", "y", { iflg: 1 }, { n: 5, nperod: 1 }],
  ])("%s solves the problem it is given, whatever the flag claims", (name, key, flag, other) => {
    const expected = fromCold(name)[key];
    expect(after(name, flag)[key]).toEqual(expected);
    expect(fromCold(name, flag)[key]).toEqual(expected);
    expect(after(name, { ...flag, w: fromCold(name, other).w })[key]).toEqual(expected);
  });

  test("BLKTRI with IFLG = 0 leaves Y alone, and changes nothing in the solution that follows", () => {
    const expected = fromCold("blktri").y;
    const { y, w, ierror } = fromCold("blktri", { iflg: 0 });
    expect(ierror.value).toBe(0);
    expect(y).toEqual(argumentsOf("blktri").y);
    expect(after("blktri", { y, w }).y).toEqual(expected);
  });

  test.each(["an", "bn", "cn", "am", "bm", "cm"])("BLKTRI notices a change in place to %s", (key) => {
    const args = fromCold("blktri");
    args[key][3] *= 1 + 2 ** -20;
    const alongI = { a: args.am, b: args.bm, c: args.cm, periodic: true };
    const alongJ = { a: args.an, b: args.bn, c: args.cn, periodic: true };
    const expected = solveSeparableDensely(alongI, alongJ, args.y);
    call("blktri", args);
    expect(maxDifference(args.y, expected)).toBeLessThan(1e-13);
  });

  test.each(["a", "b", "c"])("POIS notices a change in place to %s", (key) => {
    const args = fromCold("pois");
    args[key][3] *= 1 + 2 ** -20;
    const { a, b, c, y } = structuredClone(args);
    call("pois", { ...args, iflg: 1 });
    expect(args.y).toEqual(fromCold("pois", { a, b, c, y }).y);
  });
});
