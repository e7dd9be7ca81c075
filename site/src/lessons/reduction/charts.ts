// The plots of the lesson on cyclic reduction.

import * as Plot from "@observablehq/plot";
import { chart, legend } from "../../chart";
import { range } from "../../numbers";
import { grouped, raised } from "../drawing";
import { brief } from "./rows";
import { type Run, SIZES, gain, runOf } from "./run";

const COLOURS = { CORF: "var(--orange)", Buneman: "var(--blue)" };
const METHODS = ["CORF", "Buneman"] as const;
const HALO = { stroke: "var(--paper)", strokeWidth: 4, fill: "var(--faint)" };

const power = (exponent: number) =>
  exponent === 0 ? "1" : `10${exponent < 0 ? "⁻" : ""}${raised(Math.abs(exponent))}`;

/** A logarithmic axis from one power of ten to another, with about six ticks. */
function decades(label: string, least: number, most: number): Plot.ScaleOptions {
  const [from, to] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  const every = [1, 2, 4, 8, 16].find((step) => to - from <= 8 * step) ?? 32;
  const exponents = range(to - from + 1)
    .map((k) => from + k)
    .filter((exponent) => exponent % every === 0);
  const tickFormat = (value: number) => power(Math.round(Math.log10(value)));
  return {
    type: "log",
    label,
    domain: [10 ** from, 10 ** to],
    ticks: exponents.map((k) => 10 ** k),
    tickFormat,
    grid: true,
  };
}

const framed = (width: number) => ({
  height: width < 350 ? 230 : Math.min(480, 1.04 * width),
  marginTop: 28,
  marginLeft: 46,
});

const methodsLegend = () => legend(METHODS.map((method) => [method, COLOURS[method]]));

/** The matrix that matters at a step is that of the rows left by a reduction, or that of the rows being solved for. */
export function gainChart({ n, moments }: Run, now: number): HTMLElement {
  const { kind, h } = moments[now];
  const current = kind === "reduce" ? 2 * h : h;
  const spacings = range(Math.log2(n)).map((level) => 2 ** level);
  const waves = range(n).slice(1);
  const precision = 1e16 * gain(n, current, 1);
  const largest = gain(n, n / 2, n - 1);
  return chart(
    `With rows ${current} apart, the gains span a factor of ${brief(gain(n, current, n - 1) / gain(n, current, 1))}`,
    (width) => ({
      ...framed(width),
      marginRight: 50,
      x: { label: "Half-waves along a row", domain: [0, n], ticks: range(5).map((k) => (k * n) / 4), tickFormat: "d" },
      y: decades("Gain of the matrix", 1, Math.max(largest, 1e18)),
      marks: [
        Plot.ruleY([precision], { stroke: "var(--faint)", strokeDasharray: "4 4" }),
        Plot.text([precision], {
          x: 0,
          y: precision,
          text: () => "16 digits",
          dy: -9,
          dx: 4,
          textAnchor: "start",
          ...HALO,
        }),
        ...spacings.map((own) =>
          Plot.line(waves, {
            x: (k) => k,
            y: (k) => gain(n, own, k),
            stroke: own === current ? COLOURS.CORF : "var(--faint)",
            strokeWidth: own === current ? 3 : 1,
          }),
        ),
        Plot.text(
          spacings.filter((own) => own >= Math.max(4, n / 16) || own === 1),
          {
            x: n - 1,
            y: (own) => gain(n, own, n - 1),
            text: (own) => `h = ${own}`,
            dx: 6,
            textAnchor: "start",
          },
        ),
      ],
    }),
  );
}

export function sizeChart(n: number, now: number): HTMLElement {
  const sizes = METHODS.map((method) => runOf(method, n).moments.map(({ extent }) => extent));
  return chart(
    "The largest value in the rows in play, step by step",
    (width) => ({
      ...framed(width),
      x: { label: "Step", ticks: range(sizes[0].length), tickFormat: "d" },
      y: decades("Size", Math.min(...sizes.flat()), Math.max(...sizes.flat())),
      marks: [
        Plot.ruleX(now < sizes[0].length ? [now] : [], { stroke: "var(--faint)" }),
        ...METHODS.map((method, m) =>
          Plot.line(sizes[m], {
            x: (_, k) => k,
            y: (size) => size,
            stroke: COLOURS[method],
            strokeWidth: 2,
            marker: "circle",
          }),
        ),
      ],
    }),
    methodsLegend(),
  );
}

export function errorChart(n: number): HTMLElement {
  const error = (method: (typeof METHODS)[number]) => (size: number) => runOf(method, size).error;
  const errors = METHODS.flatMap((method) => SIZES.map(error(method)));
  const x = (size: number) => size;
  return chart(
    `At ${n} × ${n}, CORF’s error is ${brief(error("CORF")(n))} and Buneman’s is ${brief(error("Buneman")(n))}`,
    (width) => ({
      ...framed(width),
      x: {
        type: "log",
        base: 2,
        label: "Panels each way",
        ticks: SIZES,
        tickFormat: (size: number) => String(size),
        inset: 10,
      },
      y: decades("Largest error", Math.min(...errors), Math.max(...errors)),
      marks: [
        Plot.ruleX([n], { stroke: "var(--faint)" }),
        Plot.ruleY([1], { stroke: "var(--faint)", strokeDasharray: "4 4" }),
        Plot.text([1], { x: SIZES[0], y: 1, text: () => "no digit is right", dy: -9, textAnchor: "start", ...HALO }),
        ...METHODS.flatMap((method) => [
          Plot.line(SIZES, { x, y: error(method), stroke: COLOURS[method], strokeWidth: 2, marker: "circle" }),
          Plot.dot([n], { x, y: error(method), r: 7, stroke: COLOURS[method], strokeWidth: 2 }),
        ]),
      ],
    }),
    methodsLegend(),
  );
}

/** `current` is the name of the bar to pick out. */
export function workChart(n: number, current: string): HTMLElement {
  const bars = [
    ...range(Math.log2(n)).map((l) => ({ name: `FACR(${l})`, work: runOf("FACR", n, l).operations })),
    { name: "Buneman", work: runOf("Buneman", n).operations },
  ];
  return chart("Additions and multiplications, as counted in each run", (width) => ({
    height: 135,
    marginTop: 18,
    marginLeft: 0,
    marginRight: 0,
    marginBottom: 22,
    x: {
      domain: bars.map(({ name }) => name),
      label: null,
      tickSize: 0,
      tickFormat: (name: string) =>
        width < 500 ? name.replace(/FACR\((.)\)/, "l=$1").replace("Buneman", "Bun.") : name,
    },
    y: { axis: null },
    marks: [
      Plot.barY(bars, {
        x: "name",
        y: "work",
        fill: ({ name }) => (name === current ? "var(--purple)" : "var(--rule)"),
      }),
      Plot.text(bars, {
        x: "name",
        y: "work",
        text: ({ work }) => (width < 500 && work > 1e4 ? `${Math.round(work / 1000)}k` : grouped(work)),
        dy: -8,
      }),
    ],
  }));
}
