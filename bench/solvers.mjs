import * as calls from "./calls.mjs";
import { yardstick } from "./peers.mjs";
import { compare, comparisons, duration, heading, inTurn, ratio, row, time } from "./timing.mjs";

/** For each routine, its boundary types. PWSCRT has the same code in both directions. */
// prettier-ignore
const TYPES = {
  PWSCRT: [0, 1, 2, 3, 4].map((code) => (n) => calls.rectangle("pwscrt", n, n, code)),
  POIS: [0, 1, 2, 3].map((nperod) => (n) => calls.pois(n, nperod)),
  PWSSSP: [[9, 0], [1, 1], [2, 2], [3, 3], [4, 4], [5, 0], [6, 3], [7, 3], [8, 0]].map((codes) => (n) => calls.pwsssp(n, n, ...codes)),
};

export function planes() {
  heading(
    "Two-dimensional solvers",
    "Work",
    "Fastest boundary type",
    "Slowest",
    "Yardstick",
    "Speed ratios (at least 2.5)",
  );
  for (const [name, types] of Object.entries(TYPES))
    for (const n of [64, 256, 360, 1024]) {
      const [peer, ...times] = inTurn(() => yardstick(n, n), ...types.map((type) => () => type(n)));
      const ends = [Math.min(...times), Math.max(...times)];
      row(
        `${name} ${n}²`,
        ...ends.map(duration),
        duration(peer),
        ends.map((ours) => ratio(peer / ours, { least: 2.5 })).join(" to "),
      );
    }
}

export function boxes() {
  comparisons("Three dimensions", "Yardstick");
  for (const n of [32, 128, 256])
    compare(
      `D03FAF ${n}³`,
      () => calls.d03faf(n),
      () => yardstick(n, n, n),
      2,
    );
}

export function reduction() {
  heading("BLKTRI", "Size", "IFLG = 1", "Yardstick", "Speed ratio (at least 0.4)", "IFLG = 0", "In solves");
  for (const n of [255, 1023]) {
    // New coefficients each time, or the plan would come from the cache.
    const prepare = () => time(() => calls.blktriCall(n, 1 + Math.random())(0, null));
    const [ours, peer, setUp] = inTurn(
      () => calls.blktri(n),
      () => yardstick(n + 1, n + 1),
      prepare,
    );
    row(
      `${n}²`,
      duration(ours),
      duration(peer),
      ratio(peer / ours, { least: 0.4 }),
      duration(setUp),
      ratio(setUp / ours, { most: 4 }),
    );
  }
}
