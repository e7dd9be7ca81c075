// The arithmetic behind the lesson on Hermitian storage, against the defining sums and the documented orders.
import { expect, test } from "vitest";
import {
  ECMWF,
  FFTPACK,
  NAG,
  nameOf,
  pulse,
  termsOf,
  toHermitian,
  waves,
} from "../../site/src/lessons/hermitian/spectrum";

const LENGTHS = Array.from({ length: 16 }, (_, k) => k + 1);

const sum = (x, part, k) =>
  x.reduce((total, value, j) => {
    const angle = (2 * Math.PI * j * k) / x.length;
    return total + value * (part === "a" ? Math.cos(angle) : -Math.sin(angle));
  }, 0);

test.each([
  [NAG, 6, "a(0) a(1) a(2) a(3) b(2) b(1)"],
  [NAG, 7, "a(0) a(1) a(2) a(3) b(3) b(2) b(1)"],
  [FFTPACK, 6, "a(0) a(1) b(1) a(2) b(2) a(3)"],
  [ECMWF, 6, "a(0) . a(1) b(1) a(2) b(2) a(3)"],
  [ECMWF, 5, "a(0) . a(1) b(1) a(2) b(2)"],
])("probing finds the documented order (%#)", (order, n, expected) => {
  expect(Array.from(termsOf(order, n), (term) => (term ? nameOf(term) : ".")).join(" ")).toBe(expected);
});

test.each([
  [NAG, "divided by √N", Math.sqrt, []],
  [FFTPACK, "not scaled", () => 1, []],
  [ECMWF, "divided by N", (n) => n, [1, 7, 11, 13, 14]],
])("each element is the term that it is labelled as, at the stated scale (%#)", (order, scale, divisor, refused) => {
  expect(order.scale).toBe(scale);
  expect(LENGTHS.filter((n) => !order.transform(pulse(n, 0.3)))).toEqual(refused);
  for (const n of LENGTHS.filter((length) => !refused.includes(length))) {
    const data = pulse(n, 0.3);
    const [values, terms] = [order.transform(data), termsOf(order, n)];
    expect(terms.filter(Boolean)).toHaveLength(n);
    terms.forEach(({ part, k }, place) => expect(values[place]).toBeCloseTo(sum(data, part, k) / divisor(n), 12));
  }
});

test.each([1, 2, 7, 8])("each wave of %i values is the story's formula, between the samples too", (n) => {
  const data = pulse(n, 0.05);
  for (const density of [1, 3])
    for (let k = 0; 2 * k <= n; k++)
      waves(toHermitian(data), k, k, density).forEach((value, j) => {
        const angle = (2 * Math.PI * j * k) / (n * density);
        const wave = sum(data, "a", k) * Math.cos(angle) - sum(data, "b", k) * Math.sin(angle);
        expect(value).toBeCloseTo((((2 * k) % n === 0 ? 1 : 2) * wave) / n, 12);
      });
});
