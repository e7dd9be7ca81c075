import { runInNewContext } from "node:vm";
import { dimension } from "fishpak/fortran";
import { describe, expect, test } from "vitest";
import { offsets, product } from "../support/arrays.js";
import { ROUTINES, ROUTINE_NAMES, after, argumentsOf, arraysOf, call } from "../support/calls.js";

const PADDING = 777;

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

const KINDS = {
  Float32Array: [(values) => Float32Array.from(values), Math.fround],
  "number[]": [(values) => Array.from(values), Number],
  "another realm's Float64Array": [runInNewContext("(values) => Float64Array.from(values)"), Number],
  "another realm's Float32Array": [runInNewContext("(values) => Float32Array.from(values)"), Math.fround],
  "another realm's number[]": [runInNewContext("(values) => Array.from(values)"), Number],
};

describe.each(ROUTINE_NAMES)("%s", (name) => {
  const { outputs, work } = ROUTINES[name];

  test("writes its outputs and no other array", () => {
    const [before, result] = [arraysOf(name), after(name)];
    for (const key of Object.keys(before))
      if (outputs.includes(key)) expect(result[key], key).not.toEqual(before[key]);
      else expect(result[key], key).toEqual(before[key]);
  });

  test.each(Object.keys(KINDS))("takes %s, computing in double precision and rounding once", (kind) => {
    const [convert, round] = KINDS[kind];
    const [expected, result] = [after(name), after(name, mapValues(arraysOf(name), convert))];
    for (const key of Object.keys(arraysOf(name)))
      expect(Array.from(result[key]), key).toEqual(Array.from(expected[key], round));
    expect(result.pertrb).toEqual(expected.pertrb);
  });

  test.each([
    ["REAL*8", dimension, Number],
    ["REAL*4", dimension.real4, Math.fround],
  ])("takes %s dimension() arrays", (_, declare, round) => {
    const arrays = mapValues(arraysOf(name), (values) => declare([0, values.length - 1]));
    for (const [key, values] of Object.entries(arraysOf(name))) arrays[key].data.set(values);
    after(name, arrays);
    for (const key of outputs) expect([...arrays[key].data], key).toEqual(Array.from(after(name)[key], round));
  });

  test("takes a different kind of array for each argument", () => {
    const expected = after(name);
    for (const [key, values] of Object.entries(arraysOf(name))) {
      const result = after(name, { [key]: Array.from(values) });
      for (const output of outputs) expect([...result[output]], `${key} as number[]`).toEqual([...expected[output]]);
    }
  });

  test.each([Float64Array, Float32Array])("takes longer views into a %o, and writes nothing around them", (Type) => {
    const surround = (values) => Type.of(PADDING, ...values, PADDING, PADDING, PADDING);
    const storage = mapValues(arraysOf(name), surround);
    after(
      name,
      mapValues(storage, (whole) => whole.subarray(1, -1)),
    );
    expect(storage).toEqual(mapValues(arraysOf(name, after(name)), surround));
  });

  if (work)
    test("neither needs nor trusts its work array", () => {
      const expected = arraysOf(name, after(name));
      const choices = [() => null, () => 0, () => [], () => new Float64Array(999).fill(NaN)];
      for (const key of Object.keys(expected)) choices.push((args) => args[key]);
      for (const choose of choices) {
        const args = argumentsOf(name);
        args[work] = choose(args);
        call(name, args);
        expect(arraysOf(name, args)).toEqual(expected);
      }
    });
});

describe("leading dimensions", () => {
  // For each array: its extents, then its declared dimensions.
  // prettier-ignore
  const LAYOUTS = {
    pwscrt: [{ idimf: 10 }, { f: [[7, 9], [10, 9]] }],
    pois: [{ idimy: 9 }, { y: [[6, 8], [9, 8]] }],
    blktri: [{ idimy: 9 }, { y: [[6, 8], [9, 8]] }],
    d03faf: [{ ldimf: 9, mdimf: 11 }, {
      f: [[6, 7, 8], [9, 11, 8]],
      bdxs: [[7, 8], [11, 8]], bdxf: [[7, 8], [11, 8]],
      bdys: [[6, 8], [9, 8]], bdyf: [[6, 8], [9, 8]],
      bdzs: [[6, 7], [9, 7]], bdzf: [[6, 7], [9, 7]],
    }],
  };

  describe.each(Object.keys(LAYOUTS))("%s", (name) => {
    const [dimensions, shapes] = LAYOUTS[name];

    function padded(args, Type, padding) {
      const arrays = {};
      for (const [key, [extents, declared]] of Object.entries(shapes)) {
        arrays[key] = new Type(product(declared)).fill(padding);
        offsets(extents, declared).forEach((at, k) => (arrays[key][at] = args[key][k]));
      }
      return arrays;
    }

    test.each([Float64Array, Float32Array, Array])("padding in a %o is neither read nor written", (Type) => {
      for (const padding of [PADDING, NaN]) {
        const arrays = padded(argumentsOf(name), Type, padding);
        after(name, { ...dimensions, ...arrays });
        expect(arrays).toEqual(padded(after(name), Type, padding));
      }
    });
  });
});

describe("dummy arguments may be anything", () => {
  const JUNK = [null, undefined, 0, "unused", [], Float64Array.of(NaN)];

  test.each([
    ["pwscrt", "mbdcnd", "bda", "bdb"],
    ["pwscrt", "nbdcnd", "bdc", "bdd"],
    ["d03faf", "lbdcnd", "bdxs", "bdxf"],
    ["d03faf", "mbdcnd", "bdys", "bdyf"],
    ["d03faf", "nbdcnd", "bdzs", "bdzf"],
  ])("%s, as %s leaves %s or %s unreferenced", (name, code, lower, upper) => {
    for (const [value, ...dummies] of [
      [0, lower, upper],
      [1, lower, upper],
      [2, lower],
      [4, upper],
    ]) {
      const expected = after(name, { [code]: value }).f;
      for (const junk of JUNK) {
        const changes = Object.fromEntries(dummies.map((key) => [key, junk]));
        expect(after(name, { [code]: value, ...changes }).f).toEqual(expected);
      }
    }
  });
});
