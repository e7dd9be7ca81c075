// The ladder, the gains and the claims of the lesson on cyclic reduction, against the textbook and plain matrix algebra.
import { buneman, corf, facr } from "fishpak/textbook";
import { expect, test } from "vitest";
import { SIZES, gain, runOf } from "../../site/src/lessons/reduction/run";
import { scheduleOf, sourcesOf } from "../../site/src/lessons/reduction/schedule";
import { arbitrary, range } from "../../site/src/numbers";

const N = 16;
const rows = range(N).slice(1);
const y = rows.map((j) => arbitrary(N * N).slice(N * j, N * j + N - 1));
const statesOf = (steps) => [...steps].map(({ state }) => state);

/** The matrix for rows h apart, by its recurrence. */
function times(h, row) {
  if (h === 1) return row.map((value, i) => (row[i - 1] ?? 0) - 4 * value + (row[i + 1] ?? 0));
  const squared = times(h / 2, times(h / 2, row));
  return row.map((value, i) => 2 * value - squared[i]);
}

test.each([
  ["CORF", corf],
  ["Buneman", buneman],
])("the ladder changes the rows that %s changes", (_, method) => {
  const states = statesOf(method({ y }));
  const changed = states
    .slice(1)
    .map((state, k) => rows.filter((j) => String(state[j - 1]) !== String(states[k][j - 1])));
  expect(
    scheduleOf(N)
      .slice(1)
      .map((move) => move.changed),
  ).toEqual(changed);
});

test("each row of CORF follows from the rows that the ladder joins to it", () => {
  const states = statesOf(corf({ y }));
  scheduleOf(N).forEach((move, k) => {
    for (const j of k > 0 ? move.changed : []) {
      const [before, after] = [states[k - 1], states[k]];
      const others = sourcesOf(move, j, N).filter((row) => row !== j);
      const [own, expected] = move.kind === "reduce" ? [before, after] : [after, before];
      const product = times(move.h, own[j - 1]);
      const sign = move.kind === "reduce" ? -1 : 1;
      product.forEach((value, i) =>
        expect(others.reduce((sum, row) => sum + before[row - 1][i], sign * value)).toBeCloseTo(expected[j - 1][i], 6),
      );
    }
  });
});

test.each(range(4))("the ladder of FACR(%i) has the textbook's steps", (l) => {
  const kinds = {
    "The right side": "start",
    "The right side of each mode": "transform",
    "The solution of each mode": "modes",
    "The modes summed": "sum",
  };
  const titleOf = ({ kind, h }) =>
    ({ reduce: `Reduced to rows ${2 * h} apart`, solve: `Solved for rows ${h} apart` })[kind] ?? kind;
  expect(scheduleOf(N, l).map(titleOf)).toEqual([...facr({ y }, l)].map(({ title }) => kinds[title] ?? title));
  for (const { values, shown } of runOf("FACR", N, l).moments)
    expect(values.map(({ length }) => length)).toEqual(shown.map(() => N - 1));
  expect(runOf("FACR", N, l).error).toBeLessThan(1e-13);
});

test("a gain is what the matrix does to a sine wave", () => {
  for (const h of [1, 2, 4, 8])
    for (const k of [1, 7, 15]) {
      const wave = rows.map((i) => Math.sin((Math.PI * i * k) / N));
      expect(times(h, wave)[0] / wave[0] / gain(N, h, k)).toBeCloseTo(-1, 7);
    }
});

test("CORF's lost digits at least double with the grid, while Buneman's values and errors stay small", () => {
  const lost = SIZES.slice(2).map((n) => Math.log10(runOf("CORF", n).error / Number.EPSILON));
  lost.slice(1).forEach((digits, k) => expect(digits).toBeGreaterThan(2 * lost[k]));
  for (const n of SIZES) {
    expect(runOf("Buneman", n).error).toBeLessThan(1e-13);
    expect(Math.max(...runOf("Buneman", n).moments.map(({ extent }) => extent))).toBeLessThan(4);
  }
});
