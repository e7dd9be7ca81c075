import { c06fjf, c06gcf } from "fishpak";
import { dimension, idiv, modulo, nint, sign } from "fishpak/fortran";
import { describe, expect, test } from "vitest";
import { range } from "../support/arrays.js";
import { seeded } from "../support/random.js";

describe.each(range(1, 7))("rank %i", (rank) => {
  const random = seeded(rank);
  const bounds = range(1, rank).map(() => [random.integer(-3, 3)].flatMap((low) => [low, low + random.integer(0, 2)]));
  // The first subscript varies fastest.
  const elements = bounds.reduce(
    (lists, [low, high]) => range(low, high).flatMap((at) => lists.map((list) => [...list, at])),
    [[]],
  );

  test("is column-major", () => {
    const a = dimension(...bounds);
    elements.forEach((subscripts, k) => a.set(...subscripts, k));
    expect([...a.data]).toEqual([...elements.keys()]);
    elements.forEach((subscripts, k) => expect([a.get(...subscripts), a.from(...subscripts)[0]]).toEqual([k, k]));
  });

  test("names a bad subscript and the bounds", () => {
    const a = dimension(...bounds);
    bounds.forEach(([low, high], d) => {
      for (const bad of [low - 1, high + 1, low + 0.5, NaN, undefined, `${low}`, low + 2 ** 32]) {
        const subscripts = elements[0].with(d, bad);
        const message = new RegExp(`Subscript ${d + 1} of .*${bad}.* the bounds .*${low}:${high}`);
        for (const use of [() => a.get(...subscripts), () => a.set(...subscripts, 1), () => a.from(...subscripts)])
          expect(use).toThrow(message);
      }
    });
    for (const subscripts of [elements[0].slice(1), [...elements[0], 1]]) {
      expect(() => a.get(...subscripts)).toThrow(`needs ${rank} subscripts`);
      expect(() => a.set(...subscripts, 1)).toThrow(`needs ${rank} subscripts`);
    }
    expect(() => a.set(...elements[0], undefined)).toThrow(TypeError);
    expect(a.data.every((value) => value === 0)).toBe(true);
  });
});

test("REAL*4 rounds and INTEGER truncates", () => {
  const [x, k] = [dimension.real4(1), dimension.integer(1)];
  x.set(1, 0.1);
  k.set(1, -2.7);
  expect([x.get(1), k.get(1)]).toEqual([Math.fround(0.1), -2]);
  k.set(1, 2);
  expect(c06fjf(1, k, 2, [1, 2], [0, 0], null, 6, 0)).toBe(0);
});

test("views share their elements", () => {
  const f = dimension(3, 4);
  const column = dimension.over(f.from(1, 3), [0, 1], "*");
  column.set(1, 2, 5);
  expect([column.bounds[1], f.get(1, 4)]).toEqual([[1, 3], 5]);
  c06gcf(f.from(1, 4), 3, 0);
  expect(f.get(1, 4)).toBe(-5);
  expect(() => dimension.over(f, 4, 4)).toThrow(/need 16 elements, but the storage has 12/);
});

test.each([[[]], [[1.5]], [["*"]], [[[1, 2, 3]]], [new Array(16).fill(1)], [[1e5, 1e5]]])(
  "the bounds %j are refused",
  (bounds) => {
    expect(() => dimension(...bounds)).toThrow(RangeError);
  },
);

test("an array may have 15 dimensions, and no more", () => {
  const ones = new Array(14).fill(1);
  const a = dimension(...ones, 2);
  a.set(...ones, 2, 5);
  expect([...a.data]).toEqual([0, 5]);
  expect(a.get(...ones, 2)).toBe(5);
  expect(() => dimension(...ones, 2, 1)).toThrow("dimension takes from 1 to 15 bounds, but got 16");
});

test("the intrinsics", () => {
  expect([idiv(7, 2), idiv(-7, 2), idiv(-1, 2), idiv(2 ** 40 + 1, -2)]).toEqual([3, -3, 0, -(2 ** 39)]);
  expect([2.5, -2.5, -0.2, 0.49999999999999994].map(nint)).toEqual([3, -3, 0, 0]);
  expect([sign(3, -1), sign(-3, 0), sign(3, -0)]).toEqual([-3, 3, -3]);
  expect([modulo(-1, 4), modulo(1, -4), modulo(-4, 4), modulo(5.5, 2)]).toEqual([3, -3, 0, 1.5]);
  for (const bad of [() => idiv(1, 0), () => idiv(1.5, 1), () => modulo(1, 0)]) expect(bad).toThrow(RangeError);
  expect(() => idiv(7, 0)).toThrow("Integer division by zero: 7/0");
});

test.each([1, 2, 3, 4, 7])("an open bound of rank %i reaches every stored element, and no other", (rank) => {
  const column = 2 ** (rank - 1);
  const subscripts = (k) => [
    ...Array.from({ length: rank - 1 }, (_, d) => 1 + ((k >> d) & 1)),
    Math.floor(k / column) - 3,
  ];
  for (const length of [0, 1, column, 2 * column + 1, 3 * column - 1]) {
    const storage = new Float64Array(length + 5);
    const a = dimension.over(storage.subarray(0, length), ...new Array(rank - 1).fill(2), [-3, "*"]);
    for (let k = 0; k < length; k++) {
      a.set(...subscripts(k), k + 1);
      expect([storage[k], a.get(...subscripts(k)), a.from(...subscripts(k)).length]).toEqual([
        k + 1,
        k + 1,
        length - k,
      ]);
    }
    for (const beyond of [subscripts(length), subscripts(-1)])
      for (const access of [() => a.get(...beyond), () => a.set(...beyond, 1), () => a.from(...beyond)])
        expect(access).toThrow(/beyond the storage|outside the bounds/);
  }
});

test("a COMPLEX array has its parts in turn, and checks its subscripts", () => {
  const z = dimension.complex([0, 1], 2);
  z.set(1, 1, { re: 3, im: 4 });
  expect([[...z.data], z.get(1, 1), z.from(0, 2).length]).toEqual([[0, 0, 3, 4, 0, 0, 0, 0], { re: 3, im: 4 }, 4]);
  expect(() => z.get(2, 1)).toThrow("Subscript 1 of (2, 1) is outside the bounds (0:1, 1:2)");
  expect(() => z.set(1, 1, 5)).toThrow(TypeError);
});
