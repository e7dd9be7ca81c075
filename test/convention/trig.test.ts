import { releaseMemory } from "fishpak";
import { describe, expect, test } from "vitest";
import { maxDifference, range } from "../support/arrays.js";
import { after } from "../support/calls.js";
import { cosTurn, sinTurn } from "../support/direct-sums.js";
import { seeded } from "../support/random.js";

const COPIES = {
  itself: (trig) => trig,
  "a copy through JSON": (trig) => JSON.parse(JSON.stringify([...trig])),
  "a single-precision copy": (trig) => Float32Array.from(trig),
  "a copy printed to seven digits": (trig) => trig.map((value) => Number(value.toExponential(6))),
  "the front of a longer array": (trig) => Float64Array.of(...trig, NaN, NaN),
};

describe.each(["c06fpf", "c06fqf", "c06hcf"])("TRIG of %s", (name) => {
  const run = (n, init, trig, m = 3) => after(name, { m, n, x: seeded(n).array(m * n), init, trig });
  const initialised = (n) => run(n, "I", new Float64Array(2 * n).fill(NaN));

  test.each([1, 2, 7, 12, 1000])("'I' stores the cosines and sines of 2πk/N, and N itself, N = %i", (n) => {
    const { trig } = initialised(n);
    expect([trig[n - 1], trig[2 * n - 1]]).toEqual([n, n]);
    const expected = [cosTurn, sinTurn].flatMap((wave) => [...range(1, n - 1).map((k) => wave(k, n)), n]);
    expect(maxDifference(trig, expected)).toBeLessThan(3e-16);
  });

  test.each(Object.keys(COPIES))("'S' and 'R' give the bits of 'I' from %s, and leave it alone", (kind) => {
    for (const n of [1, 12, 71]) {
      const first = initialised(n);
      for (const init of ["S", "R"]) {
        releaseMemory();
        const { x, trig, ifail } = run(n, init, COPIES[kind](first.trig.slice()));
        expect(ifail.value).toBe(0);
        expect(x).toEqual(first.x);
        expect(trig).toEqual(COPIES[kind](first.trig));
      }
    }
  });

  test("does not depend on M", () => {
    expect(run(12, "S", initialised(12).trig, 5).x).toEqual(run(12, "I", new Float64Array(24), 5).x);
  });

  test.each(["S", "R"])("'%s' gives IFAIL = 5 unless both records hold N", (init) => {
    const { trig } = initialised(12);
    const forOtherLengths = [6, 11, 13, 24].map((n) => initialised(n).trig);
    for (const wrong of [...forOtherLengths, trig.with(11, 0), trig.with(23, 13), trig.map(() => NaN)])
      expect(run(12, init, wrong).ifail.value).toBe(5);
  });
});

test("C06FPF and C06FQF share a TRIG", () => {
  expect(after("c06fqf", { init: "S", trig: after("c06fpf").trig }).x).toEqual(after("c06fqf").x);
});
