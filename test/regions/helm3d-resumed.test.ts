// HELM3D's modes 5 and 6, which are not given the data, at and beside the eigenvalues of a cube.
import { helm3d, helm3dRegion } from "fishpak";
import { expect, test } from "vitest";

const region = (...point) => Math.max(...point.map((x) => Math.abs(x - 0.5))) - 0.25;
const eigenvalue = (...modes) => modes.reduce((sum, k) => sum + (32 * Math.sin((Math.PI * k) / 16)) ** 2, 0);

/** The code of a resumed call, after a first one of `nit` iterations. */
function resumed(mode, cc, nit, eps) {
  const lists = helm3dRegion({ region, nnx: 16, nny: 16, nnz: 17 });
  const { ipp1, ipp2, delta, nipdim, napdim, icoord } = lists;
  const { r, p, ap } = lists.boundaryValues((x, y) => 1 + x + x * y);
  const [w, gg] = [0, 0.01].map((value) => new Float64Array(16 * 16 * 17).fill(value));
  const [s, indord] = [new Float64Array(nipdim), new Int32Array(nipdim)];
  // prettier-ignore
  helm3d(mode - 4, w, gg, 16, 16, 17, ipp1, ipp2, delta, 16, 16, 17, nipdim, napdim, icoord, indord, cc, nit, eps, s, r, p, ap, 0);
  // prettier-ignore
  return helm3d(mode, w, gg, 16, 16, 17, ipp1, ipp2, delta, 16, 16, 17, nipdim, napdim, icoord, indord, cc, 500, eps, s, r, null, null, 0);
}

test.each([5, 6].flatMap((mode) => [2, 500].flatMap((nit) => [1e-4, 1e-9].map((eps) => [mode, nit, eps]))))(
  "mode %i, after up to %i iterations with EPS = %d, gives 3 at an eigenvalue and 0 beside it",
  (mode, nit, eps) => {
    for (const lambda of [eigenvalue(1, 1, 1), eigenvalue(2, 1, 1)])
      expect([1, 1.002, 0.8].map((ratio) => resumed(mode, -ratio * lambda, nit, eps))).toEqual([3, 0, 0]);
  },
);
