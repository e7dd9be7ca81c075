// The work of a transform against its length, beside that of the direct sum.

import * as Plot from "@observablehq/plot";
import { chart, legend } from "../../chart";
import { range } from "../../numbers";
import { grouped } from "../drawing";
import { costOf, directCounts, factorsOf, total } from "./run";

export const LONGEST = 128;

const KINDS = [
  ["factors 2, 3 and 5 only", "var(--blue)"],
  ["a larger factor", "var(--green)"],
  ["a prime above 5", "var(--orange)"],
] as const;

function colourOfLength(n: number): string {
  const largest = Math.max(...factorsOf(n, "rising"));
  return KINDS[largest <= 5 ? 0 : largest < n ? 1 : 2][1];
}

export function costChart(n: number, order: string): HTMLElement {
  const lengths = range(LONGEST + 1).slice(2);
  const [fast, direct] = [(m: number) => costOf(m, order), (m: number) => total(directCounts(m))];
  const x = (m: number) => m;
  const halo = { stroke: "var(--paper)", strokeWidth: 4, fill: "var(--ink)", fontSize: 14 };
  return chart(
    `N = ${n}: ${grouped(fast(n))} real operations, against ${grouped(direct(n))} for the direct sum`,
    (width) => ({
      height: Math.max(300, 0.62 * width),
      marginLeft: 58,
      marginTop: 28,
      x: { label: "N", domain: [0, LONGEST], ticks: range(9).map((k) => 16 * k) },
      y: {
        type: "log",
        label: "Additions and multiplications",
        domain: [3, 2e5],
        ticks: [10, 100, 1e3, 1e4, 1e5],
        tickFormat: grouped,
        grid: true,
      },
      marks: [
        Plot.line(lengths, { x, y: direct, stroke: "var(--ink)", strokeWidth: 2 }),
        Plot.line(lengths, { x, y: (m) => 5 * m * Math.log2(m), stroke: "var(--faint)", strokeDasharray: "4 4" }),
        Plot.dot(lengths, { x, y: fast, fill: colourOfLength, r: width < 500 ? 2 : 3.5 }),
        Plot.ruleX([n], { x, y1: fast, y2: direct, stroke: "var(--ink)" }),
        Plot.dot([fast(n), direct(n)], { x: n, y: (cost) => cost, r: 7, stroke: "var(--ink)", strokeWidth: 2 }),
        Plot.text([104], { x, y: direct, text: () => "direct: 8N² − 2N", dy: -14, textAnchor: "end", ...halo }),
        Plot.text([LONGEST], { x, y: fast, text: () => "dashed: 5N log₂N", dy: 30, textAnchor: "end", ...halo }),
      ],
    }),
    legend([...KINDS]),
  );
}
