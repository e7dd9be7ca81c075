// Three real sequences go through the quarter-wave sine transform and its inverse.
import { c06hcf, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { NAG_DATA, interleave, tableFigures } from "./tables.js";

const TRANSFORMS = [
  "0.7304  0.2078 0.1150 0.2577 -0.2869 -0.0815",
  "0.9274 -0.1152 0.2532 0.2883 -0.0026 -0.0635",
  "0.6268  0.3547 0.0760 0.3078  0.4987 -0.0507",
];

export const c06hcfExample: Problem = {
  title: "C06HCF: quarter-wave sine transforms",
  source: "NAG Fortran Library routine document C06HCF, section 9",
  run() {
    const [m, n] = [3, 6];
    const x = interleave(NAG_DATA);
    const trig = new Float64Array(2 * n);
    const work = new Float64Array(m * n);
    const ifail = ref(0);

    c06hcf("Forward", m, n, x, "Initial", trig, work, ifail);
    const transforms = x.slice();
    c06hcf("Backward", m, n, x, "Subsequent", trig, work, ifail);

    return [...tableFigures("transform", transforms, TRANSFORMS), ...tableFigures("restored", x, NAG_DATA)];
  },
};
