// Times an action, and prints rows of results as Markdown tables.
import { spawnSync } from "node:child_process";

const ROUND_SECONDS = 0.01;
const ROUNDS = 3;

/** Seconds for one call: the best of several rounds, after a warm-up that lets the engine optimise. */
export function time(action) {
  const round = (calls) => {
    const start = performance.now();
    for (let k = 0; k < calls; k++) action();
    return (performance.now() - start) / 1000;
  };
  action();
  let calls = 1;
  while (round(calls) < ROUND_SECONDS) calls *= 2;
  let best = Infinity;
  for (let k = 0, spent = 0; k < ROUNDS && (k < 2 || spent < 1); k++) {
    const seconds = round(calls);
    best = Math.min(best, seconds / calls);
    spent += seconds;
  }
  return best;
}

const taskset = (...args) => spawnSync("taskset", ["-cp", ...args, String(process.pid)], { encoding: "utf8" }).stdout;
const allowedCores = taskset()?.split(":")[1]?.trim();

/**
 * Takes several measurements in turn, more than once, and keeps the best of each. On a shared machine one core can be much
 * slower than another for a while, so where Linux allows it, a turn keeps this thread and its child processes on one core.
 */
export function inTurn(...measurements) {
  const cores = allowedCores?.split(/[,-]/) ?? [];
  const turns = [0, 1, 2, 3].map((turn) => {
    if (allowedCores) taskset(cores[turn % cores.length]);
    return measurements.map((measure) => measure());
  });
  if (allowedCores) taskset(allowedCores);
  return turns[0].map((first, k) => first && Math.min(...turns.map((turn) => turn[k])));
}

/** The same values in every run. */
export function noise(length) {
  const values = new Float64Array(length);
  for (let k = 0, state = 1; k < length; k++)
    values[k] = (state = (Math.imul(state, 1664525) + 1013904223) | 0) / 2 ** 32;
  return values;
}

const PAGE = 4096 / Float64Array.BYTES_PER_ELEMENT;

/**
 * An input, and the array that it is copied to, half a page out of step. On AMD's Zen 3, memcpy is over ten times slower
 * between arrays that start at nearly the same place in their pages, as two that are allocated in turn often do.
 */
function inputAndArray(length) {
  const start = (Math.ceil(length / PAGE) + 0.5) * PAGE;
  const both = noise(start + length);
  return [both.subarray(0, length), both.subarray(start)];
}

let watcher;

/** Has `timeInPlace` make each call through a function, which then sees it apart from the restoring. */
export const watchCalls = (through) => void (watcher = through);

/** Times `action` on arrays that are restored before each call, as the peers' are. The restoring is timed too. */
export function timeInPlace(lengths, action) {
  const pairs = lengths.map(inputAndArray);
  const [inputs, arrays] = [pairs.map(([input]) => input), pairs.map(([, array]) => array)];
  return time(() => {
    for (let k = 0; k < arrays.length; k++) arrays[k].set(inputs[k]);
    if (watcher) watcher(() => action(arrays[0], arrays[1]));
    else action(arrays[0], arrays[1]);
  });
}

export function duration(seconds) {
  if (seconds === undefined) return "absent";
  const [scale, unit] = seconds < 1e-3 ? [1e6, "µs"] : seconds < 1 ? [1e3, "ms"] : [1, "s"];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

export function heading(title, ...columns) {
  console.log(`\n### ${title}\n\n| ${columns.join(" | ")} |\n|${" --- |".repeat(columns.length)}`);
}

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** A ratio, marked if it is on the wrong side of its target. */
export function ratio(value, { least = 0, most = Infinity } = {}) {
  if (Number.isNaN(value)) return "";
  return `${value.toFixed(2)}${value < least || value > most ? " **missed**" : ""}`;
}

export const comparisons = (title, peer) => heading(title, "Work", "fishpak", peer, "Speed ratio", "Target");

/** A row under `comparisons`. */
export function compare(work, measureOurs, measureTheirs, least) {
  const [ours, theirs] = inTurn(measureOurs, measureTheirs);
  row(work, duration(ours), duration(theirs), ratio(theirs / ours, { least }), least ?? "");
}
