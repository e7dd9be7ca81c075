// The drivers against their own difference equations, over boundary codes, aspect ratio, units, λ and singularity.
import { expect, test } from "vitest";
import { maxAbs, maxDifference } from "../support/arrays.js";
import { box, differenceBox, randomField } from "../support/box.js";
import { ENDS, SYSTEMS, differenceCurved, pointsOf, solveCurved } from "../support/curved.js";
import { seeded } from "../support/random.js";
import { solveBox } from "../support/solve.js";

const TRIALS = 120;
const BOUND = 1e-10;

const pick = (random, choices) => choices[random.integer(0, choices.length - 1)];
const magnitude = (random, decades) => 10 ** random.real(-decades, decades);

test.each([2, 3])("a box in %i dimensions", (rank) => {
  const random = seeded(rank);
  const each = (value) => Array.from({ length: rank }, value);
  for (let trial = 0; trial < TRIALS; trial++) {
    const unit = magnitude(random, 12);
    const panels = each(() => pick(random, [5, 6, 8, 9, 10, 12]));
    const codes = each(() => pick(random, trial % 3 ? [0, 1, 2, 3, 4] : [0, 3]));
    const lengths = each(() => unit * magnitude(random, 2));
    const lambda = (pick(random, [0, 0, -1, 1]) * magnitude(random, 3)) / unit ** 2;
    const axes = box(panels, codes, lengths);
    const field = randomField(axes, random);
    const f = differenceBox(axes, lambda, field);
    const again = differenceBox(axes, lambda, solveBox(axes, lambda, f).u);
    // F also holds the given values, which have other units than the equations.
    const size = maxAbs(f.map((value, k) => (value === field[k] ? 0 : value)));
    expect.soft(maxDifference(again, f) / size, `${panels}; ${codes}; ${lengths}; ${lambda}`).toBeLessThan(BOUND);
  }
});

/** The operator on a staggered grid with zero boundary data: a value mirrors with a change of sign. */
function differenceStaggered(system, first, second, u) {
  const { a, b, s, t } = SYSTEMS[system];
  const [ps, qs] = [first, second].map((axis) => pointsOf(axis, true));
  const along = ([from, to, count, code], weight, x, i, value) => {
    const h = (to - from) / count;
    const beyond = (end) => ({ p: value(end ? 0 : count - 1), v: -value(i), d: value(i) })[ENDS[code][end]];
    const [before, after] = [i > 0 ? value(i - 1) : beyond(0), i < count - 1 ? value(i + 1) : beyond(1)];
    return (weight(x - h / 2) * (before - value(i)) + weight(x + h / 2) * (after - value(i))) / (weight(x) * h * h);
  };
  const m = ps.length;
  return u.map((_, k) => {
    const [i, j] = [k % m, Math.floor(k / m)];
    const alongP = along(first, a, ps[i], i, (at) => u[at + m * j]);
    return s(ps[i], qs[j]) * alongP + t(ps[i]) * along(second, b, qs[j], j, (at) => u[i + m * at]);
  });
}

/** Two ranges for a system, and the size of a typical term of its operator. */
function rangesOf(system, random) {
  const unit = magnitude(random, 9);
  const length = () => [0, unit * magnitude(random, 2)];
  const radius = () => [unit, unit * (1 + magnitude(random, 2))];
  const longitude = () => [0, 6 * 10 ** random.real(-3, 0)];
  const colatitude = (from = random.real(0.01, 2)) => [from, from + 10 ** random.real(-3, 0)];
  return {
    crt: () => [length(), length(), unit ** -2],
    plr: () => [radius(), longitude(), unit ** -2],
    cyl: () => [radius(), length(), 1],
    ssp: () => [colatitude(), longitude(), 1],
    csp: () => [colatitude(), radius(), 1],
  }[system]();
}

const DRIVERS = ["pws", "hws", "hst"].flatMap((family) => Object.keys(SYSTEMS).map((system) => family + system));

test.each(DRIVERS)("%s", (name) => {
  const random = seeded(DRIVERS.indexOf(name));
  const [system, staggered] = [name.slice(3), name.startsWith("hst")];
  const [difference, { l }] = [staggered ? differenceStaggered : differenceCurved, SYSTEMS[system]];
  for (let trial = 0; trial < TRIALS; trial++) {
    const [rangeP, rangeQ, scale] = rangesOf(system, random);
    const code = (periodic) => pick(random, (trial % 3 ? [0, 1, 2, 3, 4] : [0, 3]).slice(periodic ? 0 : 1));
    const first = [...rangeP, random.integer(6, 20), code(false)];
    const second = [...rangeQ, pick(random, [8, 16]), code(system !== "csp")];
    if (name === "pwscsp") second[2] += [1, 1, 0, -1, 0][second[3]] - 1;
    if (trial % 4 < 2 && name[0] === "h") [first[2], second[2]] = [random.integer(18, 20), pick(random, [37, 43, 74])];
    const lambda = -pick(random, [0, 1]) * magnitude(random, 3) * scale;
    const [ps, qs] = [first, second].map((axis) => pointsOf(axis, staggered));
    const apply = (u) =>
      difference(system, first, second, u).map(
        (value, k) => value + lambda * l(ps[k % ps.length], qs[Math.floor(k / ps.length)]) * u[k],
      );
    const f = apply(random.array(ps.length * qs.length, 0, 1));
    const { u } = solveCurved(name, first, second, new Array(4).fill(new Float64Array(75)), lambda, f);
    expect.soft(maxDifference(apply(u), f) / maxAbs(f), `${first}; ${second}; ${lambda}`).toBeLessThan(BOUND);
  }
});
