// What the solvers' pages share: the settings of a call, its result, and what there is to say about it.

import type { Axis, Picture } from "../picture";
import type { Argument, Outcome, Routine } from "./invoke";
import type { SizeRule } from "./sizes";

/** By the names of the page's fields. */
export type Settings = Readonly<Record<string, number>>;

/** Settings to change, with the words for doing so. */
export type Remedy = readonly [text: string, changes: Settings];

export interface Finding {
  kind: "done" | "warning" | "error";
  text: string;
  remedies: Remedy[];
  /** Whether it leaves a large error, or one that falls slowly, still to be explained. */
  incidental?: boolean;
}

/** Column-major on the whole grid, boundaries included. */
export interface Solution {
  values: Float64Array;
  /** The values less the exact ones, and less `constant`. */
  error: Float64Array;
  /** The largest size of the error, or NaN; and that of the exact solution. */
  largest: number;
  scale: number;
  /** How far above the exact solution a singular problem's lies. */
  constant: number;
  pertrb: number;
}

export interface Trial {
  calls: Argument[][];
  outcome: Outcome;
  /** The message of a RangeError, which fishpak throws for a mistake that has no code. */
  refusal?: string;
  axes: Axis[];
  panels: number[];
  solution?: Solution;
}

export interface Solver {
  routine: Routine;
  /** The routine of FISHPACK 4 that solves the same problem. */
  successor: string;
  geometry?: Picture["geometry"];
  /** The names of the sizes, one for each axis, and the largest that the page takes. */
  sizes: string[];
  most: number;
  /** The published example, and its error with as many digits as should be shown. */
  published: Settings;
  publishedError: string;
  rule(size: string, settings: Settings): SizeRule;
  solve(settings: Settings): Trial;
  /** What is wrong with a call that returned no solution, though its sizes are right. */
  whyRefused?(settings: Settings, trial: Trial): Finding | undefined;
  /** Why a solution is not the exact one, or is not to be trusted. */
  doubt?(settings: Settings, solution: Solution): Finding | undefined;
}

/** The remedy of changing some settings, named as the page names them. */
export const setting = (changes: Settings): Remedy => [
  Object.entries(changes)
    .map(([name, value]) => `${name.replace("lambda", "λ")} = ${String(value).replace("-", "−")}`)
    .join(", "),
  changes,
];

/** Whether the error is more than a hundredth of the solution. */
export const isLarge = ({ largest, scale }: Solution): boolean => largest > 0.01 * scale;

/** If the problem leaves a constant `free`, the error is taken about its mean. */
export function compare(values: Float64Array, exact: Float64Array, pertrb = 0, free = false): Solution {
  let [constant, largest, scale] = [0, 0, 0];
  if (free) for (let at = 0; at < values.length; at++) constant += (values[at] - exact[at]) / values.length;
  const error = new Float64Array(values.length);
  for (let at = 0; at < values.length; at++) {
    error[at] = values[at] - exact[at] - constant;
    largest = Math.max(largest, Math.abs(error[at]));
    scale = Math.max(scale, Math.abs(exact[at]));
  }
  return { values, error, largest: Number.isFinite(largest) ? largest : NaN, scale, constant, pertrb };
}
