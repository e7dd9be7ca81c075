// A plate with a heater and a cooler: its temperature in time, and what PWSCRT gives for its steady state.

import { pwscrt, ref } from "fishpak";
import { gridPoints, tabulate } from "../../../examples/published/grid";
import { range } from "../numbers";

/** Its height is 1, so this is also its area. */
export const WIDTH = 1.5;
export const [M, N] = [90, 60];
export const [STEPS, DT] = [40, 0.05];

/** MBDCND and NBDCND. */
export const CODES = { insulated: [3, 3], joined: [0, 0], held: [4, 3] };

export interface Plate {
  /** Heat per unit time: put in, taken by the cooler, and lost through the right edge if that is a derivative side. */
  heater: number;
  cooler: number;
  edge: number;
  sides: keyof typeof CODES;
}

export const surplusOf = ({ heater, cooler, edge, sides }: Plate): number =>
  heater - cooler - (sides === "insulated" ? edge : 0);

export const [HEATER, COOLER] = [
  [0.4, 0.6],
  [1.1, 0.4],
];

/** Its integral is 1. */
const spot = (x: number, y: number) => (200 / Math.PI) * Math.exp(-200 * (x * x + y * y));

/** f = −q, on a grid of n panels upwards. */
const rightSide = ({ heater, cooler }: Plate, n: number) =>
  tabulate(
    (x, y) => cooler * spot(x - COOLER[0], y - COOLER[1]) - heater * spot(x - HEATER[0], y - HEATER[1]),
    gridPoints(0, WIDTH, WIDTH * n),
    gridPoints(0, 1, n),
  );

/** Solves Δu + λu = f in place, and gives PERTRB. The edge loses most heat at its middle. */
function solve({ edge, sides }: Plate, n: number, lambda: number, f: Float64Array): number {
  const m = WIDTH * n;
  const [mbdcnd, nbdcnd] = CODES[sides];
  const [zero, pertrb] = [new Float64Array(m + 1), ref(0)];
  const bdb = gridPoints(0, 1, n).map((y) => -edge * (Math.PI / 2) * Math.sin(Math.PI * y));
  if (sides === "held") for (let j = 0; j <= n; j++) f[m + (m + 1) * j] = 0;
  pwscrt(0, 0, WIDTH, m, mbdcnd, zero, bdb, 0, 1, n, nbdcnd, zero, zero, lambda, f, m + 1, pertrb, 0, null);
  return pertrb.value;
}

export function steady(plate: Plate, n = N): { u: Float64Array; pertrb: number } {
  const u = rightSide(plate, n);
  return { u, pertrb: solve(plate, n, 0, u) };
}

/** The temperature at each step of ∂T/∂t = ΔT + q, from an even start. A backward Euler step is a solve with λ = −1/Δt. */
export function history(plate: Plate, start: number): Float64Array[] {
  const f = rightSide(plate, N);
  const states = [f.map(() => start)];
  for (const step of range(STEPS)) {
    const next = states[step].map((temperature, at) => f[at] - temperature / DT);
    solve(plate, N, -1 / DT, next);
    states.push(next);
  }
  return states;
}

/** By the trapezium rule: a point on an edge stands for half as much of the plate. */
export function meanOf(values: Float64Array): number {
  const weight = (k: number, last: number) => (k % last === 0 ? 0.5 : 1) / last;
  return values.reduce(
    (sum, value, at) => sum + value * weight(at % (M + 1), M) * weight(Math.floor(at / (M + 1)), N),
    0,
  );
}
