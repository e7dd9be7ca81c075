// Laplace's equation in a ball, with the solution x² + y² − 2z², for which the difference scheme is exact.
import { helm3d, helm3dRegion } from "fishpak";
import { type Figure, type Problem, roundOff } from "./figure.js";
import { gridPoints, tabulate } from "./grid.js";

const exact = (x: number, y: number, z: number): number => x * x + y * y - 2 * z * z;
const TOLERANCES = [1e-3, 1e-6, 1e-9];

/** The radius squared, NNX, NNZ, the points inside, the irregular ones, and the iterations for each tolerance. */
const TABLE: [number, number, number, number, number, number[]][] = [
  [0.13, 8, 9, 93, 66, [5, 9]],
  [0.18, 16, 17, 1357, 438, [7, 15, 22]],
  [0.18, 32, 24, 7556, 1522, [8, 17, 26]],
  [0.2, 32, 24, 8796, 1698, [8, 17]],
];

function figuresFor([square, n, nnz, points, irregular, iterations]: (typeof TABLE)[number]): Figure[] {
  const region = (x: number, y: number, z: number): number => (x - 0.5) ** 2 + (y - 0.5) ** 2 + (z - 0.5) ** 2 - square;
  const { ipp1, ipp2, delta, nipdim, napdim, icoord, inside, boundaryValues } = helm3dRegion({
    region,
    nnx: n,
    nny: n,
    nnz,
  });
  const [w, s, indord] = [new Float64Array(n * n * nnz), new Float64Array(nipdim), new Int32Array(nipdim)];
  const solve = (nit: number, eps: number): number => {
    const { r, p, ap } = boundaryValues(exact);
    return helm3d(
      1,
      w,
      null,
      n,
      n,
      nnz,
      ipp1,
      ipp2,
      delta,
      n,
      n,
      nnz,
      nipdim,
      napdim,
      icoord,
      indord,
      0,
      nit,
      eps,
      s,
      r,
      p,
      ap,
      0,
    );
  };
  // HELM3D does not return its count, so this finds the least limit that is enough, from just below the published one.
  const counts = iterations.map((published, k): Figure => {
    let nit = published - 2;
    while (nit < published + 2 && solve(nit, TOLERANCES[k]) !== 0) nit++;
    return {
      label: `iterations to ${TOLERANCES[k]}`,
      computed: nit,
      published: String(published),
      between: [published - 1, published + 1],
    };
  });

  solve(100, 1e-13);
  const across = gridPoints(0, 1, n).slice(0, n);
  const error = tabulate(exact, across, across, gridPoints(0, 1, nnz - 1)).reduce(
    (most, u, at) => (inside[at] ? Math.max(most, Math.abs(w[at] - u)) : most),
    0,
  );
  return [
    roundOff("error when converged", error, 1e-10),
    { label: "points inside", computed: inside.reduce((sum, set) => sum + set, 0), published: String(points) },
    { label: "irregular points", computed: ipp1 + ipp2, published: String(irregular) },
    ...counts,
  ];
}

export const helm3dExample: Problem = {
  title: "HELM3D, Table 1",
  source: "O'Leary and Widlund (1979)",
  brief: true,
  run: () => TABLE.flatMap(figuresFor),
};
