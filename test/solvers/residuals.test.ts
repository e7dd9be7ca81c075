// Seeded property tests: whatever the drift, scale, aspect ratio, units or singularity, a consistent system given by its
// coefficients is solved to a residual of rounding error, by a solution of ordinary size.
import { pois } from "fishpak";
import { blktri, genbun, pois3d, poistg } from "fishpak/v4";
import { describe, expect, test } from "vitest";
import { maxAbs } from "../support/arrays.js";
import { scaled, shifted } from "../support/hard-operators.js";
import { seeded } from "../support/random.js";
import { differenceSeparable, operator, secondDifference } from "../support/separable.js";

/** Rows that sum to zero, from the couplings of each. */
const closed = (size, periodic, couplings) =>
  operator(size, periodic, (i) => {
    const [below, above] = couplings(i);
    const [a, c] = [periodic || i > 0 ? below : 0, periodic || i < size - 1 ? above : 0];
    return [a, -(a + c), c];
  });
const drifting = (size, periodic, drift) => closed(size, periodic, (i) => [1 + drift(i), 1 - drift(i)]);
const transposed = ({ a, b, c, periodic }) =>
  operator(b.length, periodic, (i) => [c.at(i - 1), b[i], a[(i + 1) % b.length]]);
const pick = (random, choices) => choices[random.integer(0, choices.length - 1)];
const someDrift = (random) => pick(random, [0.5, -0.5, 0.3, -0.3, 0.875, random.real(-0.2, 0.2)]);
const steady = (size, periodic, random) => {
  const drift = someDrift(random);
  return drifting(size, periodic, () => drift);
};
const withRows = ({ a, b, c, periodic }, change) => operator(b.length, periodic, (i) => change([a[i], b[i], c[i]], i));

const FAMILIES = {
  "steady drift": steady,
  "drift that reverses": (size, periodic, random) => {
    const [drift, turn] = [someDrift(random), random.integer(1, size - 1)];
    return drifting(size, periodic, (i) => (i < turn ? drift : -drift));
  },
  "random drift": (size, periodic, random) => drifting(size, periodic, () => random.real(-0.9, 0.9)),
  "a density that falls and rises": (size, periodic, random) => {
    const [heights, phase] = [random.real(0, 30), random.real(0, 7)];
    const density = (x) => Math.exp(heights * Math.cos((2 * Math.PI * x) / size + phase));
    return closed(size, periodic, (i) => [density(i - 0.5) / density(i), density(i + 0.5) / density(i)]);
  },
  "one-way couplings and cuts": (size, periodic, random) =>
    closed(size, periodic, () => [+(random.real(0, 1) > 0.1), +(random.real(0, 1) > 0.1)]),
  "a singular part beside a regular one": (size, periodic, random) => {
    const [drift, cut] = [someDrift(random), random.integer(1, size - 2)];
    const line = closed(size, periodic, (i) => [i === 0 ? 0 : 1 + drift, i === cut ? 0 : 1 - drift]);
    return withRows(line, ([a, b, c], i) => [a, i > cut ? b - 0.25 : b, c]);
  },
  "drift in flux form": (size, periodic, random) => transposed(steady(size, periodic, random)),
  "a row pinned by a huge diagonal, among rows that are not dominant": (size, periodic, random) => {
    const [row, huge] = [random.integer(0, size - 1), pick(random, [1e10, 1e20, 1e30])];
    return withRows(
      drifting(size, periodic, () => 0),
      ([a, , c], i) => [a, i === row ? -huge : 0.5, c],
    );
  },
  "singular rows of very different scale": (size, periodic, random) =>
    withRows(steady(size, periodic, random), (row) => {
      const scale = 2 ** random.integer(0, 40);
      return row.map((entry) => entry * scale);
    }),
  "indefinite rows of very different scale": (size, periodic, random) =>
    withRows(
      shifted(
        drifting(size, periodic, () => 0),
        0.7,
      ),
      (row) => {
        const scale = 10 ** random.real(0, 24);
        return row.map((entry) => entry * scale);
      },
    ),
};

const sizeOfRow = ({ a, b, c }, i) => Math.abs(a[i]) + Math.abs(b[i]) + Math.abs(c[i]);

/** `solve` works in place and returns its code. The right side is that of a known field, so it is consistent. */
function expectSolved(alongI, alongJ, random, solve, label) {
  const m = alongI.b.length;
  const y = differenceSeparable(alongI, alongJ, random.array(m * alongJ.b.length));
  const x = y.slice();
  expect.soft(solve(x), label).toBe(0);
  const misfits = differenceSeparable(alongI, alongJ, x).map(
    (value, k) => (value - y[k]) / (sizeOfRow(alongI, k % m) + sizeOfRow(alongJ, Math.floor(k / m)) || 1),
  );
  expect.soft(maxAbs(misfits), label).toBeLessThan(1e-11);
}

const byBlktri = (i, j) => (x) =>
  blktri(1, +!j.periodic, j.b.length, j.a, j.b, j.c, +!i.periodic, i.b.length, i.a, i.b, i.c, i.b.length, x, 0);

function forSeeds(count, trial) {
  for (let seed = 0; seed < count; seed++) {
    const random = seeded(seed);
    const size = pick(random, [6, 17, 64, 100, 200]);
    trial(random, size, pick(random, [1, 1, 1e-3, 1e3, 1e-6, 1e6]), `seed ${seed}, size ${size}`);
  }
}

describe.each(Object.entries(FAMILIES))("%s", (name, family) => {
  test("POIS, GENBUN and POISTG", () =>
    forSeeds(40, (random, m, aspect, label) => {
      const i = scaled(family(m, false, random), aspect);
      const ring = scaled(family(m, true, random), aspect);
      const staggered = drifting(8, false, () => 0);
      expectSolved(i, secondDifference(8, 0), random, (x) => genbun(0, 8, 1, m, i.a, i.b, i.c, m, x, 0), label);
      expectSolved(i, staggered, random, (x) => poistg(3, 8, 1, m, i.a, i.b, i.c, m, x, 0), label);
      const byPois = (x) => pois(0, 3, 9, 0, m, ring.a, ring.b, ring.c, m, x, 0, null);
      expectSolved(ring, secondDifference(9, 3), random, byPois, `${label}, periodic`);
    }));

  test("POIS3D", () =>
    forSeeds(20, (random, n, aspect, label) => {
      const units = pick(random, [1, -1, 1e-18, 1e18]);
      const k = scaled(family(n, false, random), aspect * units);
      const solve = (x) => {
        const f = Float64Array.from({ length: 3 * x.length }, (_, at) => x[Math.floor(at / 3)]);
        const code = pois3d(0, 3, units, 0, 8, units, 1, n, k.a, k.b, k.c, 3, 8, f, 0);
        x.forEach((_, at) => (x[at] = f[3 * at + 1]));
        return code;
      };
      expectSolved(scaled(secondDifference(8, 0), units), k, random, solve, label);
    }));

  // Drift across indefinite rows is ill-conditioned in itself, exponentially so.
  test.each(/indefinite|not dominant/.test(name) ? ["I", "J"] : ["I", "J", "both"])("BLKTRI, along %s", (direction) =>
    forSeeds(30, (random, size, aspect, label) => {
      const units = pick(random, [1, -1, 1e-18, 1e18]);
      const hard = scaled(family(size, random.real() < 0, random), aspect * units);
      const other = scaled(
        (direction === "both" ? steady : (n, periodic) => drifting(n, periodic, () => 0))(
          direction === "both" ? 40 : 9,
          random.real() < 0,
          random,
        ),
        units,
      );
      const [i, j] = direction === "I" ? [hard, other] : [other, hard];
      expectSolved(
        i,
        j,
        random,
        byBlktri(i, j),
        `${label}, aspect ${aspect}, units ${units}, periodic ${i.periodic} ${j.periodic}`,
      );
    }),
  );
});

test("a system with drift that is singular at another mode than the constant", () =>
  forSeeds(30, (random, m, _, label) => {
    const i = shifted(steady(m, false, random), 4 * Math.sin(Math.PI / 12) ** 2);
    expectSolved(i, secondDifference(5, 1), random, (x) => genbun(1, 5, 1, m, i.a, i.b, i.c, m, x, 0), label);
  }));

test("a singular system with drift, and a constant moved from BM to BN", () =>
  forSeeds(30, (random, m, _, label) => {
    const [i, j] = [shifted(steady(m, false, random), 2), shifted(steady(31, false, random), -2)];
    expectSolved(i, j, random, byBlktri(i, j), label);
  }));

test("a singular system with drift whose right side is rounded to single precision", () =>
  forSeeds(20, (random, m, _, label) => {
    const [i, j] = [drifting(m, false, () => 0.5), drifting(63, false, () => -0.25)];
    for (const [other, solve] of [
      [j, byBlktri(i, j)],
      [secondDifference(8, 0), (x) => genbun(0, 8, 1, m, i.a, i.b, i.c, m, x, 0)],
    ]) {
      const field = random.array(m * other.b.length);
      const x = Float32Array.from(differenceSeparable(i, other, field));
      expect(solve(x), label).toBe(0);
      expect(maxAbs(field.map((value, k) => x[k] - x[0] - (value - field[0]))), label).toBeLessThan(1e-4);
    }
  }));
