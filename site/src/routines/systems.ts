// Pages for the routines that take their coefficients as arrays.

import { ref } from "fishpak";
import { blktriSystem } from "../../../examples/published/blktri";
import { poisSystem } from "../../../examples/published/pois";
import { type Page, integer } from "../page";
import { call } from "./call";
import { comparison } from "./comparison";

const pois: Page = {
  id: "pois",
  name: "POIS",
  title: "POIS: coefficients that vary in one direction",
  paragraphs: [
    "(1 + x)² u_xx − 2(1 + x) u_x + u_yy = 3(1 + x)⁴ sin y, periodic in y, with the solution u = (1 + x)⁴ sin y. The caller differences the equation, and moves the boundary data into Y. Try N = 119.",
  ],
  fields: [integer("M", 20, 1, 512, "M, unknowns in x"), integer("N", 120, 1, 512, "N, unknowns in y")],
  render(entries) {
    const [m, n] = [entries.number("M"), entries.number("N")];
    const { a, b, c, y, solution } = poisSystem(m, n);
    const { solved, nodes } = call("pois", [
      0,
      0,
      n,
      1,
      m,
      ["a", a],
      ["b", b],
      ["c", c],
      m,
      ["y", y],
      ["ierror", ref(0)],
      ["w", null],
    ]);
    return solved
      ? [
          ...nodes,
          ...comparison({
            computed: y,
            exact: solution,
            columns: m,
            axes: "x runs to the right and y upwards",
            published: "7.9411E-03",
          }),
        ]
      : nodes;
  },
};

const blktri: Page = {
  id: "blktri",
  name: "BLKTRI",
  title: "BLKTRI: coefficients that vary in both directions",
  paragraphs: [
    "Poisson's equation in the stretched coordinates x = s², y = t², with the solution u = (st)⁵. In Fortran, a call with IFLG = 0 comes before this one. Try N = 64, and then 127.",
  ],
  fields: [integer("M", 50, 1, 512, "M, unknowns in s"), integer("N", 63, 1, 511, "N, unknowns in t")],
  render(entries) {
    const [m, n] = [entries.number("M"), entries.number("N")];
    const { an, bn, cn, am, bm, cm, y, solution } = blktriSystem(m, n);
    // prettier-ignore
    const { solved, nodes } = call("blktri", [
      1, 1, n, ["an", an], ["bn", bn], ["cn", cn], 1, m, ["am", am], ["bm", bm], ["cm", cm], m, ["y", y], ["ierror", ref(0)], ["w", null],
    ]);
    return solved
      ? [
          ...nodes,
          ...comparison({
            computed: y,
            exact: solution,
            columns: m,
            axes: "s runs to the right and t upwards",
            published: "1.6478E-05",
          }),
        ]
      : nodes;
  },
};

export const systems = [pois, blktri];
