// Δu − π²u = g in the unit cube, to fourth order, with the solution u = exp(xz) + x·cos 2πy and every kind of side.
import { hfft3 } from "fishpak";
import type { Problem } from "./figure.js";
import { gridPoints, largestError, tabulate } from "./grid.js";

const { exp, cos, PI } = Math;
const exact = (x: number, y: number, z: number): number => exp(x * z) + x * cos(2 * PI * y);
const prhs = (x: number, y: number, z: number): number =>
  (x * x + z * z - PI ** 2) * exp(x * z) - 5 * PI ** 2 * x * cos(2 * PI * y);
const brhs = (k: number, x: number, y: number, z: number): number =>
  k === 1 ? z * exp(z) + cos(2 * PI * y) : k === 6 ? x : exact(x, y, z);

const TABLE = ["3.320E-03", "1.779E-04", "3.481E-05", "1.092E-05", "4.445E-06", "2.137E-06", "1.154E-06"];

export const hfftExample: Problem = {
  title: "HFFT3, Table I",
  source: "Boisvert (1987)",
  brief: true,
  run: () =>
    TABLE.map((published, row) => {
      const n = 5 + 4 * row;
      const ld = n + 2;
      const u = new Float64Array(ld ** 3);
      hfft3(-(PI ** 2), prhs, brhs, 0, 1, 0, 1, 0, 1, n, n, n, [2, 3, 1, 3, 1, 2], 4, u, ld, ld, null, 1e6, 0);
      const used = u.filter((_, at) => at % ld < n && at % ld ** 2 < n * ld && at < n * ld ** 2);
      const points = gridPoints(0, 1, n - 1);
      return {
        label: `error, ${n} lines`,
        computed: largestError(used, tabulate(exact, points, points, points)),
        published,
      };
    }),
};
