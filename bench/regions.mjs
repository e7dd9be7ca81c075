import { hfft2a, hfft3a } from "fishpak";
import { maskSolver, sphereSolver } from "fishpak/solvers";
import * as calls from "./calls.mjs";
import { duration, heading, inTurn, noise, ratio, row, time, timeInPlace } from "./timing.mjs";

/** A lobed coast and two islands, reaching all four edges of a square of n panels a side. */
function basin(n) {
  const inside = new Uint8Array((n + 1) ** 2).map((_, at) => {
    const [x, y] = [at % (n + 1), Math.floor(at / (n + 1))].map((i) => (2 * i) / n - 1);
    const shore = 0.95 + 0.06 * Math.cos(4 * Math.atan2(y, x));
    return (
      Math.max(Math.abs(x), Math.abs(y)) < 1 && Math.hypot(x, y) < shore && Math.hypot(Math.abs(x) - 0.4, y) > 0.13
    );
  });
  return { nx: n + 1, ny: n + 1, dx: 1, dy: 1, inside };
}

function hfft(n, rank) {
  const [lines, ld] = [n + 1, n + 3];
  const [gh, bd] = [noise(ld ** rank), noise(lines * lines)];
  const types = new Array(6).fill(1);
  return timeInPlace([ld ** rank], (u) =>
    rank === 2
      ? hfft2a(-1, lines, lines, 1 / n, gh, ld, types, bd, bd, bd, bd, 4, u, ld, null, 1e9, 0)
      : hfft3a(
          -1,
          lines,
          lines,
          lines,
          1 / n,
          gh,
          ld,
          ld,
          types,
          bd,
          bd,
          bd,
          bd,
          bd,
          bd,
          lines,
          lines,
          4,
          u,
          ld,
          ld,
          null,
          1e9,
          0,
        ),
  );
}

export function regions() {
  heading("Beyond the rectangle and second order", "Work", "Time", "Beside", "Its time", "Time ratio", "At most");
  const pair = (work, peer, most, ...measurements) => {
    const [ours, theirs] = inTurn(...measurements);
    row(work, duration(ours), peer, duration(theirs), ratio(ours / theirs, { most }), most);
  };
  const options = basin(256);
  const mask = maskSolver(options);
  pair(
    `maskSolver 256², ${mask.boundaryPoints} coast points`,
    "PWSCRT",
    2.5,
    () => timeInPlace([257 ** 2], mask.solve),
    () => calls.rectangle("pwscrt", 256, 256, 1),
  );
  pair(
    "Its set-up",
    "One second",
    1,
    () => time(() => maskSolver(options)),
    () => 1,
  );
  const sphere = sphereSolver({ longitudes: 768, latitudes: 385, c2: 0.1, c4: Math.cos, c5: Math.sin, c6: -3 });
  pair(
    "sphereSolver 768 × 385, six coefficients",
    "PWSSSP",
    2,
    () => timeInPlace([768 * 385], sphere.solve),
    () => calls.pwsssp(384, 768, 9, 0),
  );
  for (const n of [256, 1024])
    pair(
      `HFFT2A ${n}², order 4`,
      "PWSCRT",
      2,
      () => hfft(n, 2),
      () => calls.rectangle("pwscrt", n, n, 1),
    );
  for (const n of [64, 128])
    pair(
      `HFFT3A ${n}³, order 4`,
      "D03FAF",
      2,
      () => hfft(n, 3),
      () => calls.d03faf(n),
    );
}
