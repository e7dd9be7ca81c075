// The lesson on cyclic reduction: CORF, its instability, Buneman's method and FACR.

import { legend } from "../chart";
import { element, figure, status, table } from "../dom";
import { scientific } from "../numbers";
import { type Entries, type Page, type Scene, choice, slider, time } from "../page";
import { drawing } from "./drawing";
import { errorChart, gainChart, sizeChart, workChart } from "./reduction/charts";
import { grid, ladder } from "./reduction/rows";
import { type Method, type Run, SIZES, runOf } from "./reduction/run";
import { titleOf } from "./reduction/schedule";
import { STORY } from "./reduction/story";
import "./reduction/reduction.css";

const LARGEST = Math.max(...SIZES);

/** What the colours stand for. */
function quantity(method: Method, { moments }: Run, now: number): string {
  return {
    start: "The right side y",
    reduce: method === "CORF" ? "The reduced right side" : "Buneman’s q",
    transform: "Each mode’s right side",
    modes: "Each mode’s solution",
    sum: moments[now].h > 1 ? "The solution x, less p" : "The solution x",
    solve: "The solution x",
  }[moments[now].kind];
}

/** The grid alone, to stand beside a plot. */
function gridFigure(method: Method, run: Run, now: number): HTMLElement {
  const [caption, name] = [titleOf(run.moments[now], run.n), quantity(method, run, now)];
  const picture = drawing(`${name}. ${caption}.`, (width) => {
    const side = width < 350 ? 190 : Math.min(width - 34, 400);
    const frame = { left: (width - side + 22) / 2, top: 22, width: side, height: side };
    return { height: side + 58, parts: grid(run, now, frame, name) };
  });
  return figure(caption, picture);
}

/** The grid, which takes a `share` of the width, and the ladder, with their rows level. A phone's grid is stretched. */
function ladderFigure(method: Method, run: Run, now: number, share: number): HTMLElement {
  const [caption, name] = [titleOf(run.moments[now], run.n), quantity(method, run, now)];
  const picture = drawing(`${name}, and which rows combine into which. ${caption}.`, (width) => {
    const across = Math.max(share * (width - 28), 140);
    const frame = { left: 28, top: 22, width: across, height: Math.max(across, 500 * share) };
    const beside = { ...frame, left: across + 42, width: width - across - 48 };
    return { height: frame.height + 58, parts: [...grid(run, now, frame, name), ...ladder(run, now, beside)] };
  });
  const fourier = method === "FACR" ? [["Fourier", "var(--purple)"] as const] : [];
  const key = legend([["reduce", "var(--orange)"], ...fourier, ["solve", "var(--blue)"]]);
  key.append("┈ set aside");
  return figure(caption, picture, key);
}

function verdict(name: string, { error }: Run): HTMLElement {
  const finding = `${name}: at the end the largest error is ${scientific(error, 1)}`;
  if (error < 1e-12) return status("done", `${finding}, so the answer is good.`);
  return error < 0.1
    ? status("warning", `${finding}, so digits are lost.`)
    : status("error", `${finding}, so the answer is lost.`);
}

const sizes = ({ n, moments }: Run, now: number) =>
  table("The largest value in the rows in play", [
    ["Step", "Size", "What happens"],
    ...moments.map((moment, k) => [
      String(k),
      [scientific(moment.extent, 1), k === now ? "marked" : ""] as const,
      titleOf(moment, n),
    ]),
  ]);

function render(entries: Entries, chapter: number): Scene {
  const part = Object.keys(STORY)[chapter] as keyof typeof STORY;
  const [method, n] = [entries.text("method") as Method, entries.number("n")];
  if (!SIZES.includes(n))
    throw new RangeError(
      `The rows are halved at each level, so the number of panels must be a power of 2, but it is ${n}.`,
    );
  const l = Math.min(entries.number("l"), Math.log2(n) - 1);
  const name = method === "FACR" ? `FACR(${l})` : method;
  const run = runOf(method, n, l);
  const lastMoment = run.moments.length - 1;
  const now = Math.min(entries.number("step"), lastMoment);

  const beside = { growth: () => gainChart(run, now), mend: () => sizeChart(n, now), error: () => errorChart(n) };
  const paired = part === "growth" || part === "mend" || part === "error";
  const figures = paired
    ? [gridFigure(method, run, now), beside[part]()]
    : part === "facr"
      ? [ladderFigure(method, run, now, 0.3), workChart(n, name)]
      : [ladderFigure(method, run, now, 0.53)];
  return {
    stage: [element("div", { class: paired ? "reduction pair" : "reduction" }, ...figures, verdict(name, run))],
    details: [sizes(run, now)],
    lastMoment,
  };
}

export const reduction: Page = {
  id: "reduction",
  name: "Cyclic reduction",
  title: "Cyclic reduction, and why Buneman was needed",
  equation: "x_{j-1} + A x_j + x_{j+1} = y_j",
  story: Object.values(STORY),
  fields: [
    choice(
      "method",
      "CORF",
      ["CORF", "Buneman", "FACR"].map((method) => [method, method]),
      "Method",
    ),
    {
      kind: "integer",
      name: "n",
      label: "Panels each way",
      initial: "16",
      least: SIZES[0],
      most: LARGEST,
      stops: () => SIZES,
    },
    slider("l", 2, 0, Math.log2(LARGEST) - 1, 1, "Reductions l, at most"),
    time("step", 1, "Step"),
  ],
  links: [
    [
      "Buzbee, Golub and Nielson (1969), The method of odd/even reduction and factorization",
      "#manual/references/separable-elliptic-equations",
    ],
    ["Buneman (1969), A compact non-iterative Poisson solver", "#manual/references/cited-at-second-hand"],
    [
      "Swarztrauber (1977), The methods of cyclic reduction, Fourier analysis and the FACR algorithm",
      "#manual/references/separable-elliptic-equations",
    ],
    ["The source of corf", "#source/textbook/corf.ts"],
    ["The source of buneman", "#source/textbook/buneman.ts"],
    ["The source of facr", "#source/textbook/facr.ts"],
  ],
  render,
};
