// Solves one problem, whose answer is known, by each of the textbook's methods, and remembers the runs.

import { type Step, buneman, corf, facr } from "fishpak/textbook";
import { extentOf } from "../../colour";
import { range } from "../../numbers";
import { type Move, scheduleOf } from "./schedule";

export type Method = "CORF" | "Buneman" | "FACR";

/** Panels along each side. */
export const SIZES = [4, 8, 16, 32, 64, 128];

export interface Moment extends Move {
  /** The values of the rows in `shown`, in that order. */
  values: number[][];
  /** The largest size among them. */
  extent: number;
}

export interface Run {
  n: number;
  moments: Moment[];
  /** The largest, at the end. */
  error: number;
  operations: number;
}

const inner = (n: number) => range(n).slice(1);

const exact = (n: number, i: number, j: number) =>
  Math.sin((Math.PI * i) / n) * Math.sin((Math.PI * j) / n) * Math.cos((5 * i + 3 * j) / n);

/** The five-point Laplacian of the answer, so that every error is one of rounding. */
function rightSide(n: number): number[][] {
  const x = (i: number, j: number) => exact(n, i, j);
  return inner(n).map((j) => inner(n).map((i) => x(i - 1, j) + x(i + 1, j) + x(i, j - 1) + x(i, j + 1) - 4 * x(i, j)));
}

function solve(method: Method, n: number, l: number): Run {
  const problem = { y: rightSide(n) };
  const steps: Step<number[][]>[] = [
    ...(method === "FACR" ? facr(problem, l) : method === "CORF" ? corf(problem) : buneman(problem)),
  ];
  const moments = scheduleOf(n, method === "FACR" ? l : undefined).map((move, k): Moment => {
    // The Fourier steps hold only the rows that are left.
    const { state } = steps[k];
    const values = state.length === move.shown.length ? state : move.shown.map((j) => state[j - 1]);
    return { ...move, values, extent: extentOf(values.flat()) };
  });
  const { state, counts } = steps[steps.length - 1];
  const errors = state.flatMap((row, j) => row.map((value, i) => Math.abs(value - exact(n, i + 1, j + 1))));
  return {
    n,
    moments,
    error: errors.reduce((a, b) => Math.max(a, b)),
    operations: counts.additions + counts.multiplications,
  };
}

const runs = new Map<string, Run>();

/** `l` is FACR's number of reductions. */
export function runOf(method: Method, n: number, l = 0): Run {
  const key = `${method} ${n} ${method === "FACR" ? l : ""}`;
  const run = runs.get(key) ?? solve(method, n, l);
  runs.set(key, run);
  return run;
}

/** By how much the matrix for rows h apart multiplies the size of the sine wave with k half-waves along a row. */
export const gain = (n: number, h: number, k: number): number =>
  2 * Math.cosh(h * Math.acosh(2 - Math.cos((Math.PI * k) / n)));
