// The samples of FISHPACK's complex solvers: the problems of pois.ts and blktri.ts, with a term −iu added on the left.
// The solutions stay the same, and real, so the right sides gain −iu too.
import { cblktr, cmgnbn, ref } from "fishpak/v4";
import { blktriSystem } from "./blktri.js";
import type { Problem } from "./figure.js";
import { poisSystem } from "./pois.js";

const source = "The sample programs of FISHPACK 4 (NCAR)";

/** A COMPLEX array from its real parts and a formula for its imaginary parts. */
const complex = (re: ArrayLike<number>, im: (k: number) => number = () => 0): number[] =>
  Array.from(re).flatMap((value, k) => [value, im(k)]);

const largestModulus = (x: number[], exact: Float64Array): number =>
  exact.reduce((largest, u, k) => Math.max(largest, Math.hypot(x[2 * k] - u, x[2 * k + 1])), 0);

export const cmgnbnExample: Problem = {
  title: "CMGNBN: a complex equation with variable coefficients in x",
  source,
  brief: true,
  run() {
    const [m, n] = [20, 40];
    const { a, b, c, y, solution } = poisSystem(m, n);
    const dy2 = ((2 * Math.PI) / n) ** 2;
    const diagonal = complex(b, () => -dy2);
    const x = complex(y, (k) => -dy2 * solution[k]);
    const ierror = cmgnbn(0, n, 1, m, complex(a), diagonal, complex(c), m, x, ref(0));
    return [
      { label: "IERROR", computed: ierror, published: "0" },
      { label: "discretisation error", computed: largestModulus(x, solution), published: "9.16200E-03" },
    ];
  },
};

export const cblktrExample: Problem = {
  title: "CBLKTR: a complex equation on a stretched grid",
  source,
  brief: true,
  run() {
    const [m, n] = [50, 63];
    const { an, bn, cn, am, bm, cm, y, solution } = blktriSystem(m, n);
    const diagonal = complex(bm, () => -1);
    const x = complex(y, (k) => -solution[k]);
    const [ierror, w] = [ref(0), [0]];
    for (const iflg of [0, 1])
      cblktr(iflg, 1, n, an, bn, cn, 1, m, complex(am), diagonal, complex(cm), m, x, ierror, w);
    return [
      { label: "IERROR", computed: ierror.value, published: "0" },
      { label: "W(1)", computed: w[0], published: "1123" },
      { label: "discretisation error", computed: largestModulus(x, solution), published: "1.64572E-05" },
    ];
  },
};
