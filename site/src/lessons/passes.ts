// The lesson on the FFT: from the direct sum to Temperton's six forms.

import { type Complex, type Form, type Step, finish, forms, mixedRadix } from "fishpak/textbook";
import { element, paragraph, table } from "../dom";
import { range } from "../numbers";
import { type Entries, type Page, type Scene, choice, time } from "../page";
import { grouped } from "./drawing";
import { BUTTERFLY_MOMENTS, butterfly } from "./passes/butterfly";
import { LONGEST, costChart } from "./passes/cost";
import { type Flow, flowDiagram } from "./passes/flow";
import { type Graph, TRAITS, directSum, graphOf } from "./passes/graph";
import { directCounts, factorsOf, wave } from "./passes/run";
import { sixForms } from "./passes/six";
import { STORY } from "./passes/story";
import "./passes/passes.css";

/** The slider's. A diagram has room for its labels up to about 36. */
const LENGTHS = [...range(37).slice(2), 48, 60, 64, 97, 120, LONGEST];

const staged = (...nodes: Node[]) => [element("div", { class: nodes.length > 1 ? "fft pair" : "fft" }, ...nodes)];

const wiresIn = ({ stages }: Graph) =>
  grouped(stages.reduce((sum, { radix, wires }) => sum + (radix ? wires.length : 0), 0));

const product = (n: number, factors: number[]) => (factors.length > 1 ? `${n} = ${factors.join(" × ")}` : `${n}`);

function counted(n: number, steps: Step<Complex[]>[], moment: number): HTMLElement {
  const direct = directCounts(n);
  return table("Real operations so far", [
    ["After", "+ and −", "×"],
    ...steps.map(({ title, counts }, k) => [
      title,
      ...[counts.additions, counts.multiplications].map(
        (count) => [grouped(count), k === moment ? "marked" : ""] as const,
      ),
    ]),
    ["Summing directly", grouped(direct.additions), grouped(direct.multiplications)],
  ]);
}

function render(entries: Entries, chapter: number): Scene {
  const part = Object.keys(STORY)[chapter] as keyof typeof STORY;
  const [n, form, order] = [entries.number("N"), entries.text("form") as Form, entries.text("factors")];
  const k = entries.number("k") % n;
  const factors = factorsOf(n, order);
  const upTo = (last: number) => Math.min(entries.number("step"), last);
  if (part === "butterfly")
    return {
      stage: staged(butterfly(TRAITS[form].byTime, k, n, upTo(BUTTERFLY_MOMENTS))),
      lastMoment: BUTTERFLY_MOMENTS,
    };
  if (part === "six") return { stage: staged(sixForms(factors, upTo(factors.length))), lastMoment: factors.length };

  const data = wave(n, k);
  const steps = [...mixedRadix(form, data, { factors })];
  const lastMoment = steps.length - 1;
  if (part === "cost") {
    const passes = [...mixedRadix("self-sorting by time", data, { factors })];
    return { stage: staged(costChart(n, order)), details: [counted(n, passes, factors.length)] };
  }
  const graph = graphOf(form, factors);
  const flow: Flow = {
    caption: `${form[0].toUpperCase()}${form.slice(1)}, N = ${product(n, factors)}`,
    graph,
    states: steps.map(({ state }) => state),
    moment: upTo(lastMoment),
    height: (width) => Math.max(390, 0.59 * width),
    pinned: entries.text("trace"),
    pin: (spot) => entries.keep("trace", spot),
  };
  const aliased = paragraph(`On ${n} points, the wavenumber ${entries.number("k")} is the same wave as ${k}.`);
  const details = [...(k === entries.number("k") ? [] : [aliased]), counted(n, steps, flow.moment)];
  if (part !== "sum") return { stage: staged(flowDiagram(flow)), details, lastMoment };

  const height = () => (matchMedia("(min-width: 46rem)").matches ? 455 : 290);
  const direct = directSum(n);
  const states = [data, finish(mixedRadix(form, data, { factors: [n] })).state];
  return {
    stage: staged(
      flowDiagram({
        caption: `The direct sum: ${wiresIn(direct)} wires`,
        graph: direct,
        states,
        moment: 1,
        height,
        pinned: "",
        pin() {},
      }),
      flowDiagram({ ...flow, caption: `The FFT (${form}): ${wiresIn(graph)} wires in its passes`, height }),
    ),
    details,
    lastMoment,
  };
}

export const passes: Page = {
  id: "passes",
  name: "FFT passes",
  title: "An FFT, pass by pass",
  equation: String.raw`x_k = \sum\nolimits_{j=0}^{N-1} \omega^{jk} z_j, \qquad \omega = e^{2\pi i/N}`,
  story: Object.values(STORY),
  fields: [
    choice(
      "form",
      "Gentleman-Sande",
      forms.map((form) => [form, form]),
      "Form",
    ),
    choice(
      "factors",
      "rising",
      [
        ["rising", "smallest first"],
        ["falling", "largest first"],
        ["fours", "fours first"],
      ],
      "Factors",
    ),
    { kind: "integer", name: "N", label: "Length N", initial: "16", least: 2, most: LONGEST, stops: () => LENGTHS },
    {
      kind: "integer",
      name: "k",
      label: "Wavenumber k",
      initial: "5",
      least: 0,
      most: LONGEST - 1,
      stops: (entries) => range(Math.min(entries.number("N"), LONGEST)),
    },
    time("step", 0, "Step", 1100),
    { kind: "hidden", name: "trace", label: "The traced value", initial: "" },
  ],
  links: [
    ["Temperton (1982), Self-sorting mixed-radix fast Fourier transforms", "#manual/references/transforms"],
    ["The source: mixedRadix in fishpak/textbook", "#source/textbook/canonical.ts"],
  ],
  render,
};
