// The race with FISHPACK itself: at chosen sizes, and HWSCRT at every size.
import { writeFileSync } from "node:fs";
import * as calls from "./calls.mjs";
import { fishpack as theirs, hasFishpack, path } from "./peers.mjs";
import { speedPlot } from "./plot.mjs";
import { compare, comparisons, heading, ratio, row } from "./timing.mjs";

const hwscrt = (n) => calls.rectangle("hwscrt", n, n, 1);

/** For each routine: how to time ours, the sizes, and the speed ratio to reach. */
const RACES = [
  ["hwscrt", hwscrt, [256, 360, 1024], 13],
  ["hwscrt", hwscrt, [127, 509], 4.5],
  ["hstcrt", (n) => calls.rectangle("hstcrt", n, n, 1), [127, 509], 4.5],
  ["hwsplr", calls.hwsplr, [127, 509], 4.5],
  ["hw3crt", calls.hw3crt, [32, 128], 4],
  ["blktri", calls.blktri, [255, 1023], 6],
];

export function fishpack() {
  comparisons("Beside FISHPACK", "FISHPACK");
  for (const [name, ours, sizes, least] of RACES)
    for (const n of sizes)
      compare(
        `${name.toUpperCase()} ${n}${name === "hw3crt" ? "³" : "²"}`,
        () => ours(n),
        () => theirs(name, n),
        least,
      );
}

/** Also draws build/speed.svg. */
export function sizes() {
  heading("HWSCRT on every square grid", "Panels", "Speed ratio", "Target");
  if (!hasFishpack) return row("60 to 520", "absent", "");
  const all = Array.from({ length: 461 }, (_, k) => 60 + k);
  // The second turn at a size comes a minute after the first, so that one slow spell cannot spoil both.
  const turns = [0, 1].map(() => all.map((n) => [hwscrt(n), theirs("hwscrt", n)]));
  const best = (k, side) => Math.min(...turns.map((turn) => turn[k][side]));
  const points = all.map((n, k) => ({ n, speed: best(k, 1) / best(k, 0) }));
  const ranked = points.toSorted((a, b) => a.speed - b.speed);
  const small = ranked.filter(({ n }) => n <= 300);
  row(`The worst from 60 to 520, at ${ranked[0].n}`, ratio(ranked[0].speed, { least: 4.5 }), 4.5);
  row("The median from 60 to 300", ratio(small[small.length >> 1].speed, { least: 8 }), 8);
  row(`The best, at ${ranked.at(-1).n}`, ratio(ranked.at(-1).speed), "");
  writeFileSync(path("../build/speed.svg"), speedPlot(points));
}
