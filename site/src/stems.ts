// Sequences as stem plots, with their values on hover.

import * as Plot from "@observablehq/plot";
import { SERIES, chart, legend } from "./chart";
import { fixed, range } from "./numbers";

export interface Stems {
  caption: string;
  /** The subscript's name, and its first value. */
  index: { label: string; first: number };
  /** Of one length. They stand side by side at each subscript. */
  series: { name: string; values: ArrayLike<number> }[];
  /** The axis of values covers at least ±extent, so that it stays still while they change. */
  extent?: number;
  /** From this place on, counted from 0, the stems are faint and their heads hollow. */
  faintFrom?: number;
  /** A function of the subscript, drawn behind from 0 to the last. */
  curve?: (at: number) => number;
  /** What the colours of `SERIES` stand for. By default the series' names, if there are several. */
  key?: string[];
}

/** With fewer pixels than this to a subscript, stems would merge, and a line takes their place. */
const CLOSEST = 3;

function marksOf({ index, series, faintFrom = Infinity }: Stems, pitch: number): Plot.Markish[] {
  const apart = Math.min(0.3, 14 / pitch);
  return series.flatMap(({ values }, s) => {
    const places = range(values.length);
    const stroke = SERIES[s];
    const y = (k: number) => values[k];
    const strokeOpacity = (k: number) => (k < faintFrom ? 1 : 0.45);
    if (pitch < CLOSEST) return Plot.line(places, { x: (k) => index.first + k, y, stroke, strokeOpacity, z: null });
    const x = (k: number) => index.first + k + apart * (s - (series.length - 1) / 2);
    const r = Math.min(5, pitch / (2 + 2 * series.length));
    const fill = (k: number) => (k < faintFrom ? stroke : "var(--paper)");
    return [
      Plot.ruleX(places, { x, y, stroke, strokeOpacity, strokeWidth: Math.max(1, r / 2) }),
      Plot.dot(places, { x, y, r, stroke, fill, strokeWidth: Math.min(1.5, r / 2) }),
    ];
  });
}

export function stems(given: Stems): HTMLElement {
  const { caption, index, series, extent = 0, curve } = given;
  const { key = series.length > 1 ? series.map(({ name }) => name) : [] } = given;
  const count = series[0].values.length;
  const [first, last] = [curve ? 0 : index.first, index.first + count - 1];
  const line = curve ? range(241).map((k) => [(last * k) / 240, curve((last * k) / 240)]) : [];
  const all = [...series.flatMap(({ values }) => Array.from(values)), ...line.map(([, y]) => y)];
  const [low, high] = [Math.min(-extent, ...all), Math.max(extent, ...all)];
  const reading = (k: number) =>
    [
      `${index.label} = ${index.first + k}`,
      ...series.map(({ name, values }) => `${name}: ${fixed(values[k], 4)}`),
    ].join("\n");
  const tallest = (k: number) => series.map(({ values }) => values[k]).sort((a, b) => Math.abs(b) - Math.abs(a))[0];

  function options(width: number): Plot.PlotOptions {
    const step = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((size) => (size * width) / count > 42) ?? 2000;
    const ticks = range(last + 1).filter((at) => at >= first && at % step === 0);
    return {
      height: width < 500 ? 160 : Math.max(190, Math.min(330, (innerHeight - 360) / 2)),
      marginTop: 2,
      marginLeft: Math.max(high, -low) < 100 ? 40 : 54,
      marginRight: 12,
      marginBottom: 37,
      x: {
        domain: [first - 0.5, last + 0.5],
        ticks,
        tickFormat: "d",
        label: index.label,
        labelAnchor: "center",
        labelArrow: false,
      },
      y: { domain: high > low ? [low, high] : [-1, 1], inset: 8, ticks: 5, grid: true, label: null },
      color: { type: "identity" },
      opacity: { type: "identity" },
      marks: [
        Plot.ruleY([0], { stroke: "var(--faint)" }),
        Plot.line(line, { stroke: SERIES[series.length] }),
        ...marksOf(given, (width - 52) / count),
        Plot.tip(
          range(count),
          Plot.pointerX({ x: (k) => index.first + k, y: tallest, title: reading, maxRadius: 400 }),
        ),
      ],
    };
  }
  return chart(caption, options, ...(key.length > 0 ? [legend(key.map((name, s) => [name, SERIES[s]]))] : []));
}
