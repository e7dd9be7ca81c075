// Mistakes that Fortran could not see: each throws, says what is wrong, and writes nothing.
import { describe, expect, test } from "vitest";
import { ROUTINES, ROUTINE_NAMES, after, argumentsOf, arraysOf, call, thrownBy } from "../support/calls.js";

const word = (text) => new RegExp(`(?<![\\w.])${String(text).replace(".", "\\.")}(?!\\w)`, "i");

function expectComplaint(name, args, mentions) {
  const error = thrownBy(() => call(name, args));
  expect(error instanceof TypeError || error instanceof RangeError, `${mentions} gave ${error}`).toBe(true);
  for (const text of [name.split("/").at(-1), ...mentions]) expect(error.message).toMatch(word(text));
  return error;
}

function expectRefusal(name, args, ...mentions) {
  const before = snapshot(args);
  const error = expectComplaint(name, args, mentions);
  expect(args).toEqual(before);
  return error;
}

describe.each(ROUTINE_NAMES)("%s refuses", (name) => {
  const { integers, reals = [], status } = ROUTINES[name];
  const valid = argumentsOf(name);
  const refuse = (key, value, ...mentions) =>
    expectRefusal(name, argumentsOf(name, { [key]: value }), key, ...mentions);

  test("one argument too few or too many", () => {
    const entries = Object.entries(argumentsOf(name));
    const missing = name.startsWith("v4/") ? 2 : 1; // W is optional there.
    for (const given of [entries.slice(0, -missing), entries.slice(missing), [...entries, ["extra", 0]]])
      expect(expectRefusal(name, Object.fromEntries(given), entries.length, given.length)).toBeInstanceOf(TypeError);
  });

  test.each(Object.keys(arraysOf(name)))("a short %s", (key) => {
    const short = valid[key].slice(1);
    for (const given of [short, Float32Array.from(short), Array.from(short)])
      expect(refuse(key, given, short.length + 1, short.length)).toBeInstanceOf(RangeError);
  });

  test.each(Object.keys(arraysOf(name)))("something other than a real array for %s", (key) => {
    const { length } = valid[key];
    for (const given of [null, undefined, 0, "1".repeat(length), {}, new Int32Array(length)])
      expect(refuse(key, given)).toBeInstanceOf(TypeError);
  });

  test.each(integers)("something other than a whole number for %s", (key) => {
    for (const given of [valid[key] + 0.5, NaN, Infinity]) refuse(key, given, given);
    for (const given of [undefined, null, String(valid[key])]) refuse(key, given);
  });

  test.each(reals)("something other than a finite number for %s", (key) => {
    for (const given of [NaN, Infinity, -Infinity]) refuse(key, given, given);
    for (const given of [undefined, null, "1"]) refuse(key, given);
  });

  const scalarOutputs = [status, "pertrb"].filter((key) => key in valid);
  test.each(scalarOutputs)("something other than a Ref or a number for %s", (key) => {
    for (const given of [undefined, "0", [0]]) expect(refuse(key, given)).toBeInstanceOf(TypeError);
  });

  test.each(["init", "direct"].filter((key) => key in valid))("something other than a string for %s", (key) => {
    for (const given of [undefined, null, 73]) expect(refuse(key, given)).toBeInstanceOf(TypeError);
  });
});

test.each([
  ["pwscrt", { m: 0 }, "m"],
  ["pwscrt", { m: -1 }, "m"],
  ["pwscrt", { idimf: 8 }, "f"],
  ["pois", { idimy: 7 }, "y"],
  ["blktri", { idimy: 7 }, "y"],
  ["fft", { nspan: 15 }, "nspan"],
  ["fft", { nspan: 0 }, "nspan"],
  ["fft", { ntot: 50 }, "ntot"],
  ["fft", { ntot: 1, nspan: 1 }, "nspan"],
  ["fft", { isn: 0 }, "isn"],
  ["fft", { isn: 2 }, "a"],
  ["realtr", { isn: 0 }, "isn"],
  ["realtr", { isn: -2 }, "a"],
])("%s refuses %j, naming %s", (name, changes, key) => {
  expect(expectRefusal(name, argumentsOf(name, changes), key)).toBeInstanceOf(RangeError);
});

describe("a problem past the size limit is refused at once", () => {
  const [LENGTH, VALUES] = [2 ** 24, 2 ** 28];
  const side = 2 ** 14;
  // Long enough for every call below, so that only the limit can be the reason. Its pages are never touched.
  const huge = new Float32Array(VALUES + 2 ** 22);

  // prettier-ignore
  const CALLS = [
    ...["c06fpf", "c06fqf", "c06hcf"].flatMap((name) => [
      [name, LENGTH, { m: 1, n: LENGTH + 1, x: huge, trig: huge }],
      [name, VALUES, { m: side + 1, n: side, x: huge, trig: huge }],
    ]),
    ["fft", LENGTH, { a: huge, b: huge, ntot: LENGTH + 1, n: LENGTH + 1, nspan: LENGTH + 1 }],
    ["fft", VALUES, { a: huge, b: huge, ntot: VALUES + 2, n: 2, nspan: 2 }],
    ["pwscrt", VALUES, { m: side + 2, n: side, mbdcnd: 0, nbdcnd: 0, idimf: side + 3, f: huge }],
    ["pois", VALUES, { m: side + 1, n: side, a: huge, b: huge, c: huge, idimy: side + 1, y: huge }],
    ["blktri", VALUES, {
      n: side, an: huge, bn: huge, cn: huge, m: side + 1, am: huge, bm: huge, cm: huge, idimy: side + 1, y: huge,
    }],
    ["d03faf", VALUES, {
      l: 646, m: 646, n: 646, lbdcnd: 0, mbdcnd: 0, nbdcnd: 0, ldimf: 647, mdimf: 647, f: huge, lwrk: 1e6,
    }],
  ];

  for (const [name, limit, changes] of CALLS)
    test(`${name}, past ${limit}`, () => {
      const expected = after(name);
      const error = expectComplaint(name, argumentsOf(name, changes), []);
      expect(error).toBeInstanceOf(RangeError);
      expect(error.message.replaceAll(",", "")).toMatch(new RegExp(`${limit}|2\\^${Math.log2(limit)}`));
      expect(huge.subarray(0, 100)).toEqual(new Float32Array(100));
      expect(after(name)).toEqual(expected);
    });
});

/** A deep copy of some arguments, in which functions stay themselves. */
function snapshot(args) {
  const copy = (value) => (typeof value === "function" ? value : structuredClone(value));
  return Object.fromEntries(Object.entries(args).map(([name, value]) => [name, copy(value)]));
}
