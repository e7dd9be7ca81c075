// A solver's scene: its solution and its error as pictures, the verdict, how the error falls, and the call.

import * as Plot from "@observablehq/plot";
import { chart, legend } from "../chart";
import { element, status } from "../dom";
import { fixed, range } from "../numbers";
import type { Scene } from "../page";
import { boxPicture, picture } from "../picture";
import { listingsOf } from "./call";
import "./comparison.css";
import { type Point, orderOf, pointOf, study } from "./convergence";
import type { Finding, Settings, Solver, Trial } from "./solver";
import { verdict } from "./verdict";

/** The last result, which moving a slice does not change. */
let last: { key: string; trial: Trial; finding: Finding } | undefined;

function resultOf(solver: Solver, settings: Settings) {
  const key = JSON.stringify([solver.routine, settings]);
  if (last?.key === key) return last;
  const trial = solver.solve(settings);
  return (last = { key, trial, finding: verdict(solver, settings, trial) });
}

/** Each remedy is a link to the page with that change made. */
function statusOf({ routine, published }: Solver, settings: Settings, { kind, text, remedies }: Finding): HTMLElement {
  const node = status(kind, text);
  const links = remedies.map(([words, changes]) => {
    const entries = Object.entries({ ...settings, ...changes }).filter(([name, value]) => value !== published[name]);
    const query = String(new URLSearchParams(entries.map(([name, value]) => [name, String(value)])));
    return element("a", { href: `#${routine}${query && `?${query}`}` }, words);
  });
  if (links.length > 0) node.append(element("span", { class: "remedies" }, "Try ", ...links));
  return node;
}

const power = (value: number) =>
  `10${[...String(Math.round(Math.log10(value)))].map((sign) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(sign)] ?? "⁻").join("")}`;

function convergence(solver: Solver, points: Point[], here: Point, height: number): HTMLElement {
  const marked = here.error > 0 ? [here] : [];
  const ticks = solver.most > 64 ? [4, 16, 64, 256] : [4, 8, 16, 32, 64];
  const across = [Math.min(4, here.panels), solver.most];
  const anchor = points.at(-1) ?? here;
  const guide = across.map((panels) => ({ panels, error: (anchor.error / 3) * (anchor.panels / panels) ** 2 }));
  const decades = [...points, ...marked, ...guide].map(({ error }) => Math.log10(error)).filter(Number.isFinite);
  const [low, high] =
    decades.length > 0 ? [Math.floor(Math.min(...decades)), Math.ceil(Math.max(...decades))] : [-6, 0];
  const every = Math.ceil((high - low) / 4) || 1;
  const order = orderOf(points);
  const xy = { x: "panels", y: "error" };
  return chart(
    `The largest error${Number.isFinite(order) ? `: order ${fixed(order, 1).replace("-", "−")}` : ""}`,
    () => ({
      height,
      marginTop: 10,
      marginLeft: 42,
      marginRight: 10,
      x: {
        type: "log",
        base: 2,
        domain: across,
        ticks,
        tickFormat: String,
        label: "Panels each way (geometric mean)",
        labelAnchor: "center",
        labelArrow: "none",
      },
      y: {
        type: "log",
        domain: [10 ** low, 10 ** high],
        ticks: range(Math.floor((high - low) / every) + 1).map((k) => 10 ** (high - every * k)),
        tickFormat: power,
        label: null,
        grid: true,
      },
      marks: [
        Plot.line(guide, { ...xy, stroke: "var(--faint)", strokeDasharray: "4 4" }),
        Plot.line(points, { ...xy, stroke: "var(--blue)", marker: "circle" }),
        Plot.dot(marked, { ...xy, r: 7, stroke: "var(--orange)", strokeWidth: 2.5 }),
      ],
    }),
    legend([
      ["This grid", "var(--orange)"],
      ["Others", "var(--blue)"],
      ["Slope −2", "var(--faint)"],
    ]),
  );
}

/** `slices` are the coordinates at which a box is cut. */
export function comparison(solver: Solver, settings: Settings, slices: number[] = []): Scene {
  const { trial, finding } = resultOf(solver, settings);
  const { axes, panels, solution } = trial;
  const [l, m, n] = panels.map((count) => count + 1);
  const wide = matchMedia("(min-width: 60rem)").matches;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const tall = wide ? Math.max(24 * rem, Math.min(36 * rem, innerHeight - 19.5 * rem)) : 23 * rem;
  const proportion = (axes[0].to - axes[0].from) / (axes[1].to - axes[1].from);
  const shape = solver.geometry || n || proportion === 1 ? "square" : proportion > 1 ? "long" : "upright";
  const beside = shape === "upright" ? tall : tall / 2;

  function draw(caption: string, given: Float64Array | undefined, height: number, marked: boolean): HTMLElement {
    const values = given ?? new Float64Array(l * m * (n ?? 1)).fill(NaN);
    const [x, y, z] = axes.map((axis) => (marked ? axis : { ...axis, sides: undefined }));
    const blank = given ? undefined : "not solved";
    if (!z)
      return picture({
        caption,
        values,
        columns: l,
        axes: [x, y],
        geometry: solver.geometry,
        height,
        blank,
      });
    const [i, j, k] = axes.map(({ from, to }, d) => Math.round((panels[d] * (slices[d] - from)) / (to - from)));
    return boxPicture({ caption, values, counts: [l, m, n], axes: [x, y, z], at: [i, j, k], height, blank });
  }
  const main = draw(solution ? "The solution u" : "No solution was returned", solution?.values, tall, true);
  const error = draw("Its error", solution?.error, wide ? beside : 18 * rem, shape === "upright");
  const plot = convergence(
    solver,
    study(solver, settings),
    pointOf(trial),
    wide ? Math.min(20 * rem, beside - 3 * rem) : 14 * rem,
  );
  const message = statusOf(solver, settings, finding);
  const listings = listingsOf(solver.routine, trial.calls, trial.outcome);
  return wide
    ? {
        stage: [element("div", { class: `comparison ${shape}` }, main, error, plot), message],
        details: listings,
      }
    : { stage: [main, message], details: [error, plot, ...listings] };
}
