// HFFT and HELM3D over units, scale, aspect ratio and singularity, on solutions for which their schemes are exact.
import { helm3d, helm3dRegion, hfft2, hfft2a, hfft3, hfft3a } from "fishpak";
import { expect, test } from "vitest";
import { maxDifference, maxDifferenceUpToConstant, offsets, product, range } from "../support/arrays.js";
import { seeded } from "../support/random.js";

const decades = (random, most) => 10 ** random.real(-most, most);
/** The axis that each side lies across. */
const ACROSS = [0, 1, 0, 1, 2, 2];

function hfft(lambda, prhs, brhs, bounds, lines, bcty, order) {
  const leading = lines.map((count) => count + 2);
  const u = new Float64Array(product(leading));
  const routine = lines.length === 2 ? hfft2 : hfft3;
  const info = routine(
    lambda,
    prhs,
    brhs,
    ...bounds.flat(),
    ...lines,
    bcty,
    order,
    u,
    ...leading.slice(0, -1),
    null,
    1e9,
    0,
  );
  return { info, u: Float64Array.from(offsets(lines, leading), (at) => u[at]) };
}

test("HFFT2 and HFFT3 recover a quadratic in any units", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 300; trial++) {
    const [h, scale, order] = [decades(random, 9), decades(random, 9), 2 * random.integer(1, 2)];
    const lines = range(0, random.integer(1, 2)).map((d) => random.integer(4, d === trial % 3 ? 40 : 7));
    const bounds = lines.map((count) => [random.real(-9, 9) * h].flatMap((from) => [from, from + (count - 1) * h]));
    const bcty = range(1, 2 * lines.length).map(() => (trial % 4 ? random.integer(1, 2) : 2));
    const length = h * Math.max(...lines);
    const lambda = [0, -decades(random, 3), random.real(0.001, 1)][random.integer(0, 2)] / length ** 2;
    // The scheme of order 2 is exact for a quadratic, and both are for a constant, whatever λ is.
    const bend = order === 2 || lambda === 0 ? scale / length ** 2 : 0;
    const exact = (...point) => lines.reduce((sum, _, d) => sum + bend * point[d] ** 2, scale);
    const prhs = (...point) => 2 * lines.length * bend + lambda * exact(...point);
    const brhs = (k, ...point) => (bcty[k - 1] === 1 ? exact(...point) : 2 * bend * point[ACROSS[k - 1]]);
    const { info, u } = hfft(lambda, prhs, brhs, bounds, lines, bcty, order);
    const wanted = u.map((_, at) =>
      exact(...lines.map((count, d) => bounds[d][0] + h * (Math.floor(at / product(lines.slice(0, d))) % count))),
    );
    const singular = lambda === 0 && !bcty.includes(1);
    expect.soft(info, `trial ${trial}`).toBe(singular ? 2 : +(lambda > 0));
    expect
      .soft((singular ? maxDifferenceUpToConstant : maxDifference)(u, wanted) / scale, `trial ${trial}`)
      .toBeLessThan(1e-9);
  }
});

const UNITS = [1e-18, 1e-9, 1e-3, 1, 1e3, 1e9];

test.each(UNITS)("spacings are compared relatively, in units of %d", (unit) => {
  const one = () => 1;
  const infoFor = (...bounds) => {
    const scaled = bounds.map((ends) => ends.map((end) => end * unit));
    return hfft(0, one, one, scaled, [11, 18, 4].slice(0, bounds.length), Array(6).fill(1), 2).info;
  };
  expect(infoFor([0, 23], [0, 39.1])).toBe(0);
  expect(infoFor([1e7 + 0.1, 1e7 + 23.1], [0, 39.1], [-3e8, -3e8 + 6.9])).toBe(0);
  expect(infoFor([0, 23], [0, 39.1 + 1e-9])).toBe(-10);
  expect(infoFor([0, 23], [0, 39.1 + 1e-9], [0, 6.9])).toBe(-13);
  expect(infoFor([0, 23], [0, 39.1], [0, 6.9 + 1e-9])).toBe(-14);
});

test.each(UNITS)("λ is zero only if it is lost beside 1/L², for L = %d", (length) => {
  for (const size of [-100, -1e-6, -1e-14, 1e-14, 1e-6, -1e-17, 1e-17])
    for (const type of [2, 3]) {
      const [lambda, h, bcty, bd] = [size / length ** 2, length / 8, Array(6).fill(type), new Float64Array(81)];
      const [flat, solid] = [121, 1331].map((count) => new Float64Array(count).fill(lambda));
      const infos = [
        hfft2a(lambda, 9, 9, h, flat.slice(), 11, bcty, bd, bd, bd, bd, 4, flat, 11, null, 1e9, 0),
        hfft3a(lambda, 9, 9, 9, h, null, 11, 11, bcty, bd, bd, bd, bd, bd, bd, 9, 9, 2, solid, 11, 11, null, 1e9, 0),
      ];
      const [info, value] = Math.abs(size) < 1e-16 ? [2, 0] : [+(size > 0), 1];
      expect.soft(infos, `${size}`).toEqual([info, info]);
      expect.soft(maxDifference([flat[0], solid[0]], [value, value]), `${size}, ${type}`).toBeLessThan(1e-10);
    }
});

test("HELM3D recovers a quadratic at any scale, on meshes of any shape", () => {
  const random = seeded(2);
  for (let trial = 0; trial < 16; trial++) {
    const [nx, ny, nz] = [8 << random.integer(0, 2), 8 << random.integer(0, 1), random.integer(9, 24)];
    const [scale, radii] = [decades(random, 9), random.array(3, 0.22, 0.36)];
    const cc = [0, decades(random, 9), -1e-3 * decades(random, 4), 1e4 * decades(random, 2)][trial % 4];
    const region = (...point) => Math.hypot(...point.map((x, d) => (x - 0.49) / radii[d])) - 1;
    const lists = helm3dRegion({ region, nnx: nx, nny: ny, nnz: nz });
    const { ipp1, ipp2, delta, nipdim, napdim, icoord, inside } = lists;
    const exact = (x, y, z) => scale * (x * x - x * y + 2 * z * z);
    const wanted = Float64Array.from(
      inside,
      (set, at) => set * exact((at % nx) / nx, (Math.floor(at / nx) % ny) / ny, Math.floor(at / nx / ny) / (nz - 1)),
    );
    const gg = wanted.map((value, at) => (inside[at] * (cc * value - 6 * scale)) / (nz - 1) ** 2);
    const [w, s, indord] = [new Float64Array(inside.length), new Float64Array(nipdim), new Int32Array(nipdim)];
    const { r, p, ap } = lists.boundaryValues(exact);
    const eps = 1e-12 * scale;
    // prettier-ignore
    const ier = helm3d(2, w, gg, nx, ny, nz, ipp1, ipp2, delta, nx, ny, nz, nipdim, napdim, icoord, indord, cc, 2000, eps, s, r, p, ap, 0);
    expect.soft(ier, `trial ${trial}`).toBe(0);
    expect
      .soft(
        maxDifference(
          w.map((value, at) => inside[at] * value),
          wanted,
        ) / scale,
        `trial ${trial}`,
      )
      .toBeLessThan(1e-8);
  }
});

test("HELM3D does not take a best fit at an eigenvalue for a solution, and solves beside it", () => {
  const region = (...point) => Math.max(...point.map((x) => Math.abs(x - 0.5))) - 0.25;
  const { ipp1, ipp2, delta, nipdim, napdim, icoord, boundaryValues } = helm3dRegion({
    region,
    nnx: 16,
    nny: 16,
    nnz: 17,
  });
  const lowest = 12 * (16 * Math.sin(Math.PI / 16)) ** 2;
  const codes = [1, 1.001].map((ratio) => {
    const { r, p, ap } = boundaryValues(() => 1);
    const [w, s, indord] = [new Float64Array(16 * 16 * 17), new Float64Array(nipdim), new Int32Array(nipdim)];
    // prettier-ignore
    return helm3d(1, w, null, 16, 16, 17, ipp1, ipp2, delta, 16, 16, 17, nipdim, napdim, icoord, indord, -ratio * lowest, 300, 1e-5, s, r, p, ap, 0);
  });
  expect(codes).toEqual([3, 0]);
});
