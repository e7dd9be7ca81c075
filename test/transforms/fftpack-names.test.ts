// FFTPACK's further names, and the inner routines of its real transform.
import * as fftpack from "fishpak/fftpack";
import { expect, test } from "vitest";

const sample = (length) => Float64Array.from({ length }, (_, k) => Math.sin(k * k + 1));

function transformed(prefix, direction, n, length) {
  const [values, wsave] = [sample(length), new Float64Array(4 * n + 15)];
  fftpack[`${prefix}i`](n, wsave);
  fftpack[prefix + direction](n, values, wsave);
  return values;
}

test.each(["f", "b"].flatMap((direction) => [1, 2, 7, 24].map((n) => [direction, n])))(
  "each name of direction %s gives the same result for N = %i",
  (direction, n: number) => {
    expect(transformed("dcfft", direction, n, 2 * n)).toEqual(transformed("cfft", direction, n, 2 * n));
    const expected = transformed("rfft", direction, n, n);
    expect(transformed("drfft", direction, n, n)).toEqual(expected);
    const [values, wa, ifac] = [sample(n), new Float64Array(n), new Int32Array(15)];
    fftpack.rffti1(n, wa, ifac);
    fftpack[`rfft${direction}1`](n, values, null, wa, ifac);
    expect(values).toEqual(expected);
  },
);

test("RFFTI1 fills the original's table", () => {
  const [wa, ifac] = [new Float64Array(24), new Int32Array(5)];
  fftpack.rffti1(24, wa, ifac);
  expect([...ifac]).toEqual([24, 3, 2, 4, 3]);
  const root = (k) => [Math.cos((Math.PI * k) / 12), Math.sin((Math.PI * k) / 12)];
  const expected = [...[1, 2, 3, 4, 5].flatMap(root), 0, 0, ...[2, 4, 6].flatMap((k) => [...root(k), 0])];
  expected.forEach((value, k) => expect(wa[k]).toBeCloseTo(value, 14));
});
