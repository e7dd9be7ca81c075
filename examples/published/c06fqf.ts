// Three Hermitian sequences are written out in full, transformed to real values, and brought back.
import { c06fpf, c06fqf, c06gqf, c06gsf, ref } from "fishpak";
import type { Problem } from "./figure.js";
import { NAG_DATA, interleave, tableFigures } from "./tables.js";

const REAL_PARTS = [
  "0.3854 0.6772 0.1138 0.6751 0.1138 0.6772",
  "0.5417 0.2983 0.1181 0.7255 0.1181 0.2983",
  "0.9172 0.0644 0.6037 0.6430 0.6037 0.0644",
];
const IMAGINARY_PARTS = [
  "0.0000 0.1424 0.6362 0.0000 -0.6362 -0.1424",
  "0.0000 0.8723 0.8638 0.0000 -0.8638 -0.8723",
  "0.0000 0.4815 0.0428 0.0000 -0.0428 -0.4815",
];
const TRANSFORMS = [
  "1.0788 0.6623 -0.2391 -0.5783 0.4592 -0.4388",
  "0.8573 1.2261  0.3533 -0.2222 0.3413 -1.2291",
  "1.1825 0.2625  0.6744  0.5523 0.0540 -0.4790",
];

export const c06fqfExample: Problem = {
  title: "C06FQF: Fourier transforms of Hermitian sequences",
  source: "NAG Fortran Library routine document C06FQF, section 9",
  run() {
    const [m, n] = [3, 6];
    const x = interleave(NAG_DATA);
    const [u, v, work] = [new Float64Array(m * n), new Float64Array(m * n), new Float64Array(m * n)];
    const trig = new Float64Array(2 * n);
    const ifail = ref(0);

    c06gsf(m, n, x, u, v, ifail);
    c06fqf(m, n, x, "Initial", trig, work, ifail);
    const transforms = x.slice();
    c06fpf(m, n, x, "Subsequent", trig, work, ifail);
    c06gqf(m, n, x, ifail);

    return [
      ...tableFigures("real part", u, REAL_PARTS),
      ...tableFigures("imaginary part", v, IMAGINARY_PARTS),
      ...tableFigures("transform", transforms, TRANSFORMS),
      ...tableFigures("restored", x, NAG_DATA),
    ];
  },
};
