// Pages for NAG's transforms of M sequences.

import * as fishpak from "fishpak";
import { NAG_DATA, interleave } from "../../../examples/published/tables";
import { extentOf } from "../colour";
import { paragraph, row, table } from "../dom";
import { arbitrary, fixed, range, scientific } from "../numbers";
import { type Entries, type Page, choice, integer } from "../page";
import { picture } from "../picture";
import { call, ifailField } from "./call";

const { PI, sin, cos } = Math;

/** What input j gives to output k, by the manual's formula, but for the factor 1/√N. */
type Kernel = (j: number, k: number, n: number, direct: string) => number;

const KERNELS = {
  c06fpf: (j, k, n) => (2 * k <= n ? cos((2 * PI * j * k) / n) : sin((2 * PI * j * k) / n)),
  c06fqf: (j, k, n) =>
    (j === 0 || 2 * j === n ? 1 : 2) * (2 * j <= n ? cos((2 * PI * j * k) / n) : -sin((2 * PI * j * k) / n)),
  c06hcf: (j, k, n, direct) =>
    direct === "F"
      ? sin((PI * (j + 1) * (2 * k + 1)) / (2 * n)) / (j === n - 1 ? 2 : 1)
      : 2 * sin((PI * (2 * j + 1) * (k + 1)) / (2 * n)),
} satisfies Record<string, Kernel>;

const TITLES = {
  c06fpf: "real sequences to Hermitian ones",
  c06fqf: "Hermitian sequences to real ones",
  c06hcf: "quarter-wave sine transforms",
};

export const initField = choice("INIT", "I", [
  ["I", "'I': fill TRIG"],
  ["S", "'S': TRIG is filled"],
  ["R", "'R': TRIG is read back"],
  ["X", "'X': a mistake"],
]);

/** The TRIG that an earlier call with INIT = 'I' would have left. */
export function trigFor(n: number, length: number): Float64Array {
  const trig = new Float64Array(length);
  if (n > 0) fishpak.c06fpf(1, n, new Float64Array(n), "I", trig, null, 0);
  return trig;
}

function render(routine: keyof typeof KERNELS, entries: Entries): Node[] {
  const [m, n, earlier] = ["M", "N", "earlier"].map(entries.number);
  const direct = entries.text("DIRECT");
  const given = m === 3 && n === 6 ? interleave(NAG_DATA) : Float64Array.from(arbitrary(m * n));
  const x = given.slice();
  const trig = trigFor(earlier, 2 * Math.max(n, earlier));
  const { solved, nodes } = call(routine, [
    ...(direct ? [direct] : []),
    m,
    n,
    ["x", x],
    entries.text("INIT"),
    ["trig", trig],
    ["work", null],
    ["ifail", fishpak.ref(entries.number("IFAIL"))],
  ]);
  if (!solved) return nodes;

  // As NAG prints them, with the first sequence at the top.
  const asRows = (values: Float64Array) => range(m).flatMap((p) => range(n).map((j) => values[m - 1 - p + m * j]));
  const weights = range(n).map((k) => range(n).map((j) => KERNELS[routine](j, k, n, direct) / Math.sqrt(n)));
  const error = x.map(
    (value, at) =>
      value - weights[Math.floor(at / m)].reduce((sum, weight, j) => sum + weight * given[(at % m) + m * j], 0),
  );
  const axes = "Each row is a sequence";
  const numbers = (caption: string, values: Float64Array) =>
    table(caption, [
      ["", ...range(n).map(String)],
      ...range(m).map((p) => [String(p + 1), ...range(n).map((j) => fixed(values[p + m * j], 4))]),
    ]);
  return [
    ...nodes,
    paragraph(
      `The largest difference from the manual's formula, summed directly, is ${scientific(extentOf(error), 1)}.`,
    ),
    ...(m <= 8 && n <= 16 ? [row(numbers("X on entry", given), numbers("X on return", x))] : []),
    row(
      picture({ caption: "The transforms", values: asRows(x), columns: n, axes }),
      picture({ caption: "Their error", values: asRows(error), columns: n, axes }),
    ),
  ];
}

export const transforms = (["c06fpf", "c06fqf", "c06hcf"] as const).map((routine): Page => ({
  id: routine,
  name: routine.toUpperCase(),
  title: `${routine.toUpperCase()}: ${TITLES[routine]}`,
  paragraphs: [
    "With M = 3 and N = 6 the data are those of NAG's example; other sizes get arbitrary data. Try INIT = 'S' with another N, under each IFAIL.",
  ],
  fields: [
    ...(routine === "c06hcf"
      ? [
          choice("DIRECT", "F", [
            ["F", "'F': forward"],
            ["B", "'B': backward"],
            ["X", "'X': a mistake"],
          ]),
        ]
      : []),
    integer("M", 3, 0, 64, "M, sequences"),
    integer("N", 6, 0, 512, "N, their length"),
    initField,
    integer("earlier", 6, 0, 512, "TRIG was filled for N ="),
    ifailField,
  ],
  render: (entries) => render(routine, entries),
}));
