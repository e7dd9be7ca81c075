// The pictures of the lesson on PERTRB.

import * as Plot from "@observablehq/plot";
import { chart, legend } from "../chart";
import { extentOf } from "../colour";
import { element, status, svg } from "../dom";
import { fixed, range, scientific } from "../numbers";
import type { Scene } from "../page";
import { type Side, picture } from "../picture";
import { COOLER, DT, HEATER, M, N, type Plate, STEPS, WIDTH, history, meanOf, steady, surplusOf } from "./pertrb-plate";
import "./pertrb.css";

const [BLUE, ORANGE, PURPLE, INK] = ["var(--blue)", "var(--orange)", "var(--purple)", "var(--ink)"];
const SOURCES = [
  ["heater", HEATER],
  ["cooler", COOLER],
] as const;
const SIDES: Record<Plate["sides"], [most: Side, right: Side]> = {
  insulated: ["derivative", "derivative"],
  joined: ["periodic", "periodic"],
  held: ["derivative", "value"],
};

/** Keeps the last result, which stepping through it does not change. */
function remembered<Args extends unknown[], Result>(find: (...args: Args) => Result): (...args: Args) => Result {
  let last: [key: string, result: Result] | undefined;
  return (...args) => {
    const key = JSON.stringify(args);
    if (last?.[0] !== key) last = [key, find(...args)];
    return last[1];
  };
}

const runOf = remembered((plate: Plate, start: number) => {
  const states = history(plate, start);
  return {
    ...steady(plate),
    states,
    means: states.map(meanOf),
    hottest: states.map((state) => state.reduce((a, b) => Math.max(a, b))),
    coldest: states.map((state) => state.reduce((a, b) => Math.min(a, b))),
  };
});

const rem = () => parseFloat(getComputedStyle(document.documentElement).fontSize);
const chartHeight = () => (innerWidth < 46 * rem() ? 11 : 20) * rem();

function platePicture(caption: string, plate: Plate, values: Float64Array, extent?: number, n = N): HTMLElement {
  const [most, right] = SIDES[plate.sides];
  return picture({
    caption,
    values,
    columns: WIDTH * n + 1,
    extent,
    overlay: (place) =>
      SOURCES.filter(([name]) => plate[name] !== 0).map(([name, at]) => {
        const [x, y] = place(n * at[0], n * at[1] + 0.14 * n);
        return svg("text", { x, y, class: "source" }, name);
      }),
    axes: [
      { label: "x", from: 0, to: WIDTH, sides: [most, right] },
      { label: "y", from: 0, to: 1, sides: [most, most] },
    ],
  });
}

const scene = (left: Node, right: Node, message: Node, lastMoment: number): Scene => ({
  stage: [element("div", { class: "pertrb" }, left, right), message],
  lastMoment,
});

const amount = (value: number) => String(Number(value.toPrecision(4)));
const balances = (plate: Plate) => Math.abs(surplusOf(plate)) < 1e-9;

/** The books of the plate, beside what PWSCRT made of them. `more` ends the message. */
function accounts(plate: Plate, { pertrb, means }: ReturnType<typeof runOf>, more = ""): HTMLElement {
  const surplus = surplusOf(plate);
  if (plate.sides === "held")
    return status(
      "done",
      `PERTRB = ${pertrb}. The right edge passes whatever heat is needed to stay at 0, so the plate settles, and in only one way.`,
    );
  if (balances(plate))
    return status(
      "done",
      `The heat balances, so the plate settles. PERTRB = ${scientific(pertrb, 1)} is only the grid's error in adding it up. ${more}`,
    );
  const rate = Math.abs(means[STEPS] - means[STEPS - 1]) / DT;
  return status(
    "warning",
    `A ${surplus > 0 ? "surplus" : "shortfall"} of ${amount(Math.abs(surplus))} on an area of ${WIDTH}: the mean ${surplus > 0 ? "rises" : "falls"} by ${fixed(rate, 3)} in each unit of time, for ever. Asked for a steady state, PWSCRT returns PERTRB = ${fixed(pertrb, 3)}. ${more}`,
  );
}

/** The temperature at a step, and its course in time. */
export function warming(plate: Plate, start: number, step: number): Scene {
  const run = runOf(plate, start);
  const series = [
    ["Hottest point", ORANGE, run.hottest],
    ["Mean", INK, run.means],
    ["Coldest point", BLUE, run.coldest],
  ] as const;
  const points = (values: number[]) => values.map((value, k) => [k * DT, value]);
  const extent = extentOf([...run.hottest, ...run.coldest]);
  return scene(
    platePicture(`The temperature at t = ${fixed(step * DT)}`, plate, run.states[step], extent),
    chart(
      "The temperature in time",
      () => ({
        height: chartHeight(),
        marginLeft: 38,
        x: { label: "t", ticks: 4 },
        y: { label: null, grid: true, nice: true, ticks: 5 },
        marks: series.flatMap(([, stroke, values]) => [
          Plot.line(points(values), { stroke, strokeOpacity: 0.25 }),
          Plot.line(points(values).slice(0, step + 1), { stroke, strokeWidth: 2.5 }),
          Plot.dot([points(values)[step]], { fill: stroke, r: 4 }),
        ]),
      }),
      legend(series.map(([name, colour]) => [name, colour])),
    ),
    accounts(plate, run),
    STEPS,
  );
}

/** The plate beside PWSCRT's solution. If `aboutMean`, the picture leaves out the plate's mean. */
export function shape(plate: Plate, start: number, step: number, aboutMean: boolean): Scene {
  const run = runOf(plate, start);
  const [state, mean] = [run.states[step], run.means[step]];
  const relative = state.map((value) => value - mean);
  const middle = (values: Float64Array) => range(M + 1).map((i) => [(WIDTH * i) / M, values[i + ((M + 1) * N) / 2]]);
  // The scale has room for a start of −2 to 2, so that it holds still while the start changes.
  const room = aboutMean || Math.abs(start) > 2 ? [0] : [-2 - start, 2 - start];
  const reach = [...run.states, run.u].flatMap((values) =>
    middle(values).flatMap(([, value]) => (values === run.u ? value : room.map((shift) => value + shift))),
  );
  const extent = extentOf([...run.hottest, ...run.coldest].flatMap((value) => room.map((shift) => value + shift)));
  const gap = extentOf(relative.map((value, at) => value - run.u[at]));
  const time = `t = ${fixed(step * DT)}`;
  return scene(
    aboutMean
      ? platePicture(`T less its mean, at ${time}`, plate, relative, extentOf(run.u))
      : platePicture(`The temperature at ${time}`, plate, state, extent),
    chart(
      "Across the middle, y = 0.5",
      () => ({
        height: chartHeight(),
        marginLeft: 38,
        x: { label: "x", ticks: 4 },
        y: { label: null, grid: true, nice: true, ticks: 5, domain: [Math.min(...reach), Math.max(...reach)] },
        marks: [
          Plot.line(middle(state), { stroke: ORANGE, strokeWidth: 2.5 }),
          Plot.line(middle(relative), { stroke: BLUE, strokeWidth: 4, strokeOpacity: 0.7 }),
          Plot.line(middle(run.u), { stroke: INK, strokeDasharray: "5 4" }),
        ],
      }),
      legend([
        ["The plate", ORANGE],
        ["Less its mean", BLUE],
        ["PWSCRT's u, dashed", INK],
      ]),
    ),
    accounts(
      plate,
      run,
      `The plate is now u ${mean < -5e-3 ? "−" : "+"} ${fixed(Math.abs(mean))}, to within ${scientific(gap, 1)}.`,
    ),
    STEPS,
  );
}

const GRIDS = [8, 16, 32, 64, 128];

export const MISTAKES = {
  none: { name: "No mistake", colour: BLUE, made: (plate: Plate) => plate },
  sign: { name: "Wrong sign", colour: ORANGE, made: (plate: Plate) => ({ ...plate, edge: -plate.edge }) },
  cooler: { name: "Cooler left out", colour: PURPLE, made: (plate: Plate) => ({ ...plate, cooler: 0 }) },
};

const refinementsOf = remembered((plate: Plate) =>
  Object.fromEntries(
    Object.entries(MISTAKES).map(([key, { made }]) => [key, GRIDS.map((n) => steady(made(plate), n))]),
  ),
);

function reading(posed: Plate, pertrb: number): HTMLElement {
  if (posed.sides === "held") return status("done", `PERTRB = ${pertrb}, because a side has a value.`);
  if (!balances(posed))
    return status(
      "warning",
      `PERTRB = ${fixed(pertrb, 3)}, with no error code. Times the area, that is ${fixed(WIDTH * Math.abs(pertrb))} of heat unaccounted for. This picture solves a different problem.`,
    );
  const text = `PERTRB = ${scientific(pertrb, 1)}. The data balance, and this is only the grid's error in adding them up.`;
  const coarse =
    WIDTH * Math.abs(pertrb) > 0.01 * (Math.abs(posed.heater) + Math.abs(posed.cooler) + Math.abs(posed.edge));
  return coarse
    ? status("warning", `${text} It is large because the grid is too coarse for the sources.`)
    : status("done", text);
}

/** PERTRB on finer and finer grids, for the right data and for wrong ones. */
export function refinement(plate: Plate, mistake: keyof typeof MISTAKES, moment: number): Scene {
  const level = Math.min(moment, GRIDS.length - 1);
  const all = refinementsOf(plate);
  const [n, { u, pertrb }] = [GRIDS[level], all[mistake][level]];
  const points = (key: string) => all[key].map(({ pertrb }, k) => [GRIDS[k], Math.abs(pertrb) || NaN]);
  const posed = MISTAKES[mistake].made(plate);
  const extent = extentOf(all[mistake].map(({ u }) => extentOf(u)));
  return scene(
    platePicture(`PWSCRT's u, on ${WIDTH * n} × ${n} panels`, posed, u, extent, n),
    chart(
      "The size of PERTRB",
      () => ({
        height: chartHeight(),
        x: { type: "log", label: "N", ticks: GRIDS, tickFormat: String },
        y: { type: "log", label: null, grid: true, nice: true, ticks: 4, tickFormat: "~g" },
        marks: [
          ...Object.entries(MISTAKES).map(([key, { colour }]) =>
            Plot.line(points(key), { stroke: colour, marker: "circle" }),
          ),
          Plot.dot([points(mistake)[level]], { r: 7, stroke: INK, strokeWidth: 2 }),
        ],
      }),
      legend(Object.values(MISTAKES).map(({ name, colour }) => [name, colour])),
    ),
    reading(posed, pertrb),
    GRIDS.length - 1,
  );
}
