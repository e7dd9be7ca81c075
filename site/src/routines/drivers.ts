// A page for each driver.

import { range } from "../numbers";
import { type Page, choice, real, slider, withStops } from "../page";
import type { Side } from "../picture";
import { ifailField } from "./call";
import { comparison } from "./comparison";
import { EXAMPLES, type ExampleAxis } from "./examples";
import { ENDS, codeNameOf } from "./posed";
import { linksOf, settingsOf, sizeField } from "./solver-page";
import { driverFor } from "./solvers";

const LAMBDAS = [-100, -30, -10, -4, -2, -1, 0, 1, 2, 3, 4, 6, 10, 30];

/** Where the box is first cut. */
const SLICES = [0.75, 1.57, 0.47];

const given = ({ coordinate }: ExampleAxis, side: Side) => (side === "derivative" ? `∂u/∂${coordinate}` : side);

const codeField = (axis: ExampleAxis) =>
  choice(
    codeNameOf(axis),
    axis.code,
    range(axis.codes[1] + 1)
      .slice(axis.codes[0])
      .map((code) => [
        String(code),
        `${code}: ${code === 0 ? "periodic" : ENDS[code].map((side) => given(axis, side)).join(", ")}`,
      ]),
  );

export const drivers = EXAMPLES.map((example): Page => {
  const { routine, axes } = example;
  const solver = driverFor(example);
  const name = routine.toUpperCase();
  const slices = axes.length === 3 ? axes : [];
  return {
    id: routine,
    name,
    title: `${name}: Helmholtz ${routine === "pwsssp" ? "on" : "in"} ${example.title}`,
    equation: example.equation,
    paragraphs: [
      `The published example has \${u = ${example.solution}}$ as its solution, from which $f$ and the boundary data are made. ${example.hint}`,
    ],
    fields: [
      ...axes.flatMap((axis) => [sizeField(solver, axis.names[0], `panels in ${axis.coordinate}`), codeField(axis)]),
      withStops(real("lambda", example.lambda, 1e6, "λ"), () => LAMBDAS),
      ...axes.flatMap(({ reach, coordinate }) =>
        reach ? choice(reach[0], solver.published[reach[0]], reach[1], `${reach[0]}, where ${coordinate} ends`) : [],
      ),
      ...(routine === "d03faf" ? [ifailField] : []),
      ...slices.map(({ coordinate, from, to }, d) =>
        slider(coordinate, SLICES[d], from, Number(to.toFixed(2)), 0.01, `Slice nearest to ${coordinate} =`),
      ),
    ],
    links: linksOf(solver),
    render: (entries) =>
      comparison(
        solver,
        settingsOf(solver, entries),
        slices.map(({ coordinate }) => entries.number(coordinate)),
      ),
  };
});
