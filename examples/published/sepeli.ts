// The samples of SEPELI and SEPX4: mixed conditions in x and values in y, on the unit square, with u = (xy)³ + 1.
import { type Ref, ref, sepeli, sepx4 } from "fishpak/v4";
import type { Problem } from "./figure.js";

const n = 32;
const points = Array.from({ length: n + 1 }, (_, i) => i / n);
const onGrid = (field: (x: number, y: number) => number) => points.flatMap((y) => points.map((x) => field(x, y)));
const exact = (x: number, y: number) => (x * y) ** 3 + 1;
/** The operator with the coefficients `of`, applied along p to (pq)³ + 1. */
const applied = (of: (p: number) => number[], p: number, q: number) =>
  [6 * p * q ** 3, 3 * p * p * q ** 3, exact(p, q)].reduce((sum, term, k) => sum + of(p)[k] * term, 0);
const routine =
  (of: (p: number) => number[]) =>
  (p: number, ...refs: Ref[]) =>
    of(p).forEach((value, k) => (refs[k].value = value));

function sample(name: string, inY: (y: number) => number[], errors: string[], length: string): Problem {
  const inX = (x: number) => [(x + 1) ** 2, 2 * (x + 1), -x];
  const [bda, bdb] = [0, 1].map((x) => points.map((y) => 3 * x * x * y ** 3 + exact(x, y)));
  return {
    title: `${name}: variable coefficients and mixed conditions, to second and fourth order`,
    source: "The sample programs of FISHPACK 4 (NCAR)",
    brief: true,
    run: () =>
      [2, 4].flatMap((order, k) => {
        const g = onGrid((x, y) => applied(inX, x, y) + applied(inY, y, x));
        const u = onGrid((x, y) => (y === 0 || y === 1 ? exact(x, y) : 0));
        const w = [2000];
        const x = [order, 0, 1, n, 3, bda, 1, bdb, 1, 0, 1, n, 1] as const;
        const ierror =
          name === "SEPELI"
            ? sepeli(0, ...x, null, 0, null, 0, routine(inX), routine(inY), g, u, n + 1, w, ref(), ref())
            : sepx4(...x, null, null, routine(inX), g, u, n + 1, w, ref(), ref());
        const error = Math.max(...onGrid(exact).map((value, at) => Math.abs(u[at] / value - 1)));
        return [
          { label: `IERROR, order ${order}`, computed: ierror, published: "0" },
          { label: `W(1), order ${order}`, computed: w[0], published: length },
          { label: `relative error, order ${order}`, computed: error, published: errors[k] },
        ];
      }),
  };
}

export const sepeliExample = sample("SEPELI", (y) => [Math.exp(y), 0, -y], ["9.78910E-05", "1.47351E-06"], "1118");
export const sepx4Example = sample("SEPX4", () => [1, 0, 0], ["1.5985E-04", "1.85749E-06"], "1024");
