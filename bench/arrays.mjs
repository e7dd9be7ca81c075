import { dimension } from "fishpak/fortran";
import { duration, heading, inTurn, noise, ratio, row, time } from "./timing.mjs";

const N = 256;

function checked(u, v) {
  for (let j = 1; j < N; j++)
    for (let i = 1; i < N; i++)
      v.set(i, j, u.get(i - 1, j) + u.get(i + 1, j) + u.get(i, j - 1) + u.get(i, j + 1) - 4 * u.get(i, j));
}

function raw(u, v, ld) {
  for (let j = 1; j < N; j++)
    for (let i = 1; i < N; i++) {
      const at = i + ld * j;
      v[at] = u[at - 1] + u[at + 1] + u[at - ld] + u[at + ld] - 4 * u[at];
    }
}

export function arrays() {
  // Like a subroutine, each stencil is called with more than one pair of arrays.
  const pair = [dimension([0, N], [0, N]), dimension([0, N], [0, N])];
  const timed = (stencil) => () =>
    time(() => {
      pair.reverse()[0].data.set(input);
      stencil(pair[0], pair[1]);
    }) - time(() => pair[0].data.set(input));
  const input = noise(pair[0].data.length);
  const [ours, theirs] = inTurn(
    timed(checked),
    timed((u, v) => raw(u.data, v.data, N + 1)),
  );
  heading("Checked arrays", "Work", "get and set", "Raw indexing", "Time ratio (at most 3)");
  row(`Five-point stencil, ${N} × ${N}`, duration(ours), duration(theirs), ratio(ours / theirs, { most: 3 }));
}
