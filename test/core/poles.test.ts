import { describe, expect, it } from "vitest";
import { lineOf } from "../../src/core/grids/line";
import { fewerPoles, isNearlySymmetric } from "../../src/core/grids/poles";

const list = (n, valueAt) => Array.from({ length: n }, (_, k) => valueAt(k));
const sumAt = (x, poles, weights) => poles.reduce((sum, pole, k) => sum + weights[k] / (x + pole), 0);

const SPECTRA = {
  "a second difference": list(1023, (k) => 4 * Math.sin((Math.PI * (k + 1)) / 2048) ** 2),
  "pairs of equal poles, and a zero": list(509, (k) => 4 * Math.sin((Math.PI * k) / 509) ** 2),
  "tiny units": list(300, (k) => 1e-200 * (k + 1) ** 2),
  "huge units": list(300, (k) => 1e200 * (k + 1) ** 2),
  "one pole, repeated": list(40, () => 3),
};

describe("a shortened sum of partial fractions", () => {
  it.each(Object.entries(SPECTRA))("has the value of the long one for %s", (_, poles) => {
    const fewer = fewerPoles(poles, poles.length);
    expect(fewer.poles.length).toBeLessThanOrEqual(64);
    const weights = poles.map((_, k) => Math.sin(k * k + 1));
    const [short, sizes] = [fewer.reweigh(weights), weights.map(Math.abs)];
    const least = poles.includes(0) ? 0 : -fewer.reach;
    for (let x = 1e-7 * fewer.reach; x < 1e14 * fewer.reach; x *= 1.37) {
      const error = sumAt(least + x, fewer.poles, short) - sumAt(least + x, poles, weights);
      expect(Math.abs(error) / sumAt(least + x, poles, sizes)).toBeLessThan(4e-15);
    }
  });

  it("is not offered unless it is shorter", () => {
    expect(fewerPoles([1, 2, 3, 4], 4)).toBeUndefined();
    expect(
      fewerPoles(
        list(100, (k) => -k),
        100,
      ),
    ).toBeUndefined();
  });

  it("is only for a line whose eigenvalues are real and well conditioned", () => {
    const line = (a, c, cyclic = false) =>
      lineOf({ size: 100, cyclic, a: list(100, () => a), b: list(100, () => -3), c: list(100, () => c) });
    const lines = [
      line(1, 1),
      line(1, 1, true),
      line(1, 1.01),
      line(1, 1.01, true),
      line(1, 1.5),
      line(1, -1),
      line(0, 1),
    ];
    expect(lines.map(isNearlySymmetric)).toEqual([true, true, true, false, false, false, false]);
  });
});
