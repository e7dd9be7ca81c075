// A page for each driver.

import { ref } from "fishpak";
import { gridPoints, tabulate } from "../../../examples/published/grid";
import { paragraph } from "../dom";
import { range, scientific } from "../numbers";
import { type Entries, type Page, choice, integer, real } from "../page";
import { type Argument, call, ifailField, realArgument } from "./call";
import { comparison } from "./comparison";
import { EXAMPLES, type Example, type ExampleAxis, type Field } from "./examples";

const [VALUE, DERIVATIVE, FREE] = ["value", "derivative", "pole or axis"];
// prettier-ignore
const ENDS = [
  ["periodic"], [VALUE, VALUE], [VALUE, DERIVATIVE], [DERIVATIVE, DERIVATIVE], [DERIVATIVE, VALUE],
  [FREE, VALUE], [FREE, DERIVATIVE], [VALUE, FREE], [DERIVATIVE, FREE], [FREE, FREE],
];

const codeName = ({ names }: ExampleAxis) => `${names[0]}BDCND`;

/** Along coordinate d, to about twelve digits. */
const derivative =
  (field: Field, d: number): Field =>
  (...point) => {
    const at = (step: number) => field(...point.with(d, point[d] + step));
    return (8 * (at(1e-3) - at(-1e-3)) - (at(2e-3) - at(-2e-3))) / 12e-3;
  };

function render(example: Example, entries: Entries): Node[] {
  const { routine, exact, laplacian, weight } = example;
  const lambda = entries.number("lambda");
  const axes = example.axes.map((axis) => ({
    ...axis,
    panels: entries.number(axis.names[0]),
    code: entries.number(codeName(axis)),
  }));
  const points = axes.map(({ from, to, panels }) => gridPoints(from, to, panels).with(-1, to));
  const over = (field: Field, [xs, ys, zs] = points) => tabulate(field, xs, ys, zs);
  const isGiven = (point: number[]) =>
    axes.some(({ from, to, code }, d) => ENDS[code][[from, to].indexOf(point[d])] === VALUE);
  const f = over((...point) =>
    isGiven(point)
      ? exact(...point)
      : laplacian(...point) + (lambda && lambda * (weight?.(...point) ?? 1) * exact(...point)),
  );

  const directions = axes.flatMap(({ from, to, panels, code, names }, d): Argument[] => [
    realArgument(from),
    realArgument(to),
    panels,
    code,
    ...[from, to].map((at, end): Argument => [
      names[end + 1],
      ENDS[code][end] === DERIVATIVE ? over(derivative(exact, d), points.with(d, [at])) : null,
    ]),
  ]);
  const [l, m, n] = axes.map(({ panels }) => panels);
  const pertrb = ref(0);
  const args: Argument[] =
    routine === "d03faf"
      ? [
          ...directions,
          realArgument(lambda),
          l + 1,
          m + 1,
          ["f", f],
          ["pertrb", pertrb],
          ["w", null],
          2 * (n + 1) * Math.max(l, m) + 3 * l + 3 * m + 4 * n + 6,
          ["ifail", ref(entries.number("IFAIL"))],
        ]
      : [0, ...directions, realArgument(lambda), ["f", f], l + 1, ["pertrb", pertrb], ["ierror", ref(0)], ["w", null]];
  const { solved, nodes } = call(routine, args, example.warning);
  if (!solved) return nodes;

  const singular = lambda === 0 && !axes.some(({ code }) => ENDS[code].includes(VALUE));
  const truth = over(exact);
  const constant = singular && !example.pinned ? f.reduce((sum, u, at) => sum + u - truth[at], 0) / f.length : 0;
  const unnatural = axes.filter(
    ({ code, from, to }, d) =>
      code === 0 &&
      over((...point) => exact(...point.with(d, from)) - exact(...point.with(d, to))).some(
        (gap) => Math.abs(gap) > 1e-9,
      ),
  );
  const plane = (l + 1) * (m + 1);
  const middle = n === undefined ? 0 : n >> 1;
  return [
    ...nodes,
    paragraph(
      singular
        ? `PERTRB = ${scientific(pertrb.value)}. With λ = 0 and no value given, the data must balance, and this much was taken from f to make them. The solution is fixed only up to a constant, which the error leaves out.`
        : "PERTRB = 0. It matters only when λ = 0 and no side has a value.",
      ...unnatural.map(
        ({ coordinate }) =>
          ` The known solution is not periodic in ${coordinate}, so it is not the solution of this problem.`,
      ),
    ),
    ...comparison({
      computed: f,
      exact: truth.map((value) => value + constant),
      columns: l + 1,
      axes: `${axes[0].coordinate} runs to the right and ${axes[1].coordinate} upwards${axes[2] ? `, in the plane K = ${middle + 1}` : ""}`,
      published: example.published,
      shown: [middle * plane, (middle + 1) * plane],
    }),
  ];
}

export const drivers = EXAMPLES.map((example): Page => {
  const name = example.routine.toUpperCase();
  const solid = example.axes.length === 3;
  return {
    id: example.routine,
    name,
    title: `${name}: the Helmholtz equation, ${example.routine === "pwsssp" ? "on" : "in"} ${example.title}`,
    paragraphs: [
      `${example.equation}. The published example has the solution u = ${example.solution}, from which f and the boundary data are made. Try N = ${solid ? 4 : 14}, another boundary code, or a positive λ.`,
    ],
    fields: [
      ...example.axes.flatMap((axis) => [
        integer(axis.names[0], axis.panels, 1, solid ? 64 : 512, `${axis.names[0]}, panels in ${axis.coordinate}`),
        choice(
          codeName(axis),
          axis.code,
          range(axis.codes[1] + 1)
            .slice(axis.codes[0])
            .map((code) => [String(code), `${code}: ${ENDS[code].join(", ")}`]),
        ),
      ]),
      real("lambda", example.lambda, 1e6, "λ"),
      ...(solid ? [ifailField] : []),
    ],
    render: (entries) => render(example, entries),
  };
});
