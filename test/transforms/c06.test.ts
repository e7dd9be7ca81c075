import { c06fpf, c06fqf, c06gqf, c06gsf, c06haf, c06hbf, c06hcf, c06hdf, ref } from "fishpak";
import { describe, expect, test } from "vitest";
import { range, relativeL2, strided } from "../support/arrays.js";
import * as direct from "../support/direct-sums.js";
import { BATCH_SIZES, LONG_LENGTHS, MEDIUM_LENGTHS, SHORT_LENGTHS } from "../support/lengths.js";
import { seeded } from "../support/random.js";

const TOLERANCE = 1e-15;

const quarterSine = (direction) => c06hcf.bind(null, direction);
const TRANSFORMS = [
  { name: "C06FPF", routine: c06fpf, definition: direct.realToHermitian },
  { name: "C06FQF", routine: c06fqf, definition: direct.hermitianToReal },
  { name: "C06HCF forward", routine: quarterSine("F"), definition: direct.quarterSineForward },
  { name: "C06HCF backward", routine: quarterSine("B"), definition: direct.quarterSineBackward },
  { name: "C06HDF forward", routine: c06hdf.bind(null, "F"), definition: direct.quarterCosineForward },
  { name: "C06HDF backward", routine: c06hdf.bind(null, "B"), definition: direct.quarterCosineBackward },
  { name: "C06HAF", routine: c06haf, definition: direct.sine },
  { name: "C06HBF", routine: c06hbf, definition: direct.cosine, extra: 1 },
];

function transformed(routine, m, n, x) {
  const result = x.slice();
  expect(routine(m, n, result, "I", new Float64Array(2 * n), null, ref(0))).toBe(0);
  return result;
}

for (const { name, routine, definition, extra = 0 } of TRANSFORMS)
  describe(name, () => {
    function expectDirectSums(m, n, sequences = range(0, m - 1)) {
      const random = seeded(1000 * n + m);
      const x = random.array(m * (n + extra));
      const result = transformed(routine, m, n, x);
      const slots = direct.slotsToCheck(n + extra, random);
      const actual = sequences.flatMap((p) => slots.map((k) => result[p + m * k]));
      const expected = sequences.flatMap((p) => slots.map(definition(strided(x, p, m, n + extra))));
      if (name === "C06HAF" && n === 1) expect(actual).toEqual(expected);
      else expect.soft(relativeL2(actual, expected), `M = ${m}, N = ${n}`).toBeLessThan(TOLERANCE);
    }

    test("matches the direct sum at every short length", () => {
      for (const n of SHORT_LENGTHS) for (const m of [1, 2, 5]) expectDirectSums(m, n);
    });

    test("matches the direct sum at mixed radices and large primes", () => {
      for (const n of MEDIUM_LENGTHS) for (const m of [1, 3]) expectDirectSums(m, n);
    });

    test.each(LONG_LENGTHS)("keeps its accuracy at N = %i", (n) => expectDirectSums(1, n));

    test("keeps its accuracy in a batch of long sequences", () => expectDirectSums(5, 65536, [1, 4]));

    test("matches the direct sum for every remainder of a panel", () => {
      for (const m of BATCH_SIZES) for (const n of [1, 2, 15, 24, 71]) expectDirectSums(m, n);
    });

    test("matches the direct sum at random sizes", () => {
      const random = seeded(7);
      for (let trial = 0; trial < 20; trial++) {
        const m = random.integer(1, 70);
        expectDirectSums(m, random.integer(1, 3000), [random.integer(0, m - 1), m - 1]);
      }
    });

    test.each([7, 30, 64, 71, 142, 243, 1024, 8192])(
      "gives a sequence the same bits alone as in a batch, N = %i",
      (n) => {
        for (const m of [2, 3, 19]) {
          const x = seeded(n).array(m * (n + extra));
          const batch = transformed(routine, m, n, x);
          for (const p of [0, m >> 1, m - 1]) {
            const alone = transformed(routine, 1, n, strided(x, p, m, n + extra));
            const differing = alone.findIndex((value, k) => !Object.is(value, batch[p + m * k]));
            expect(differing, `first differing slot of sequence ${p} of ${m}`).toBe(-1);
          }
        }
      },
    );

    test.each([NaN, Infinity, 1e300])("keeps %d in one sequence out of the others", (poison) => {
      const m = 11;
      for (const n of [8, 15, 60, 71]) {
        const x = seeded(n).array(m * (n + extra));
        const clean = transformed(routine, m, n, x);
        for (const p of [0, 5, m - 1]) {
          const result = transformed(routine, m, n, x.with(p + m, poison));
          const others = (values) => values.filter((_, at) => at % m !== p);
          expect(others(result)).toEqual(others(clean));
          expect(strided(result, p, m, n + extra).some((value) => !(Math.abs(value) < 1e290))).toBe(true);
        }
      }
    });
  });

// A round trip sees every slot, where the direct sums of a long sequence see a sample.
describe.each([
  [3, 1],
  [4, 45],
  [9, 256],
  [2, 4099],
  [1, 59049],
  [1, 65521],
  [3, 65536],
  [1, 2 ** 19],
])("M = %i, N = %i", (m, n) => {
  test("C06GQF and C06FQF undo C06FPF", () => {
    const x = seeded(n).array(m * n);
    const spectrum = transformed(c06fpf, m, n, x);
    c06gqf(m, n, spectrum, ref(0));
    expect(relativeL2(transformed(c06fqf, m, n, spectrum), x)).toBeLessThan(2 * TOLERANCE);
  });

  test("C06HCF backward undoes C06HCF forward", () => {
    const x = seeded(n).array(m * n);
    const spectrum = transformed(quarterSine("F"), m, n, x);
    expect(relativeL2(transformed(quarterSine("B"), m, n, spectrum), x)).toBeLessThan(2 * TOLERANCE);
  });
});

describe.each([1, 2, 5])("Hermitian storage, M = %i", (m) => {
  test("C06GQF negates the imaginary parts and nothing else", () => {
    for (const n of range(1, 9)) {
      const x = seeded(n).array(m * n);
      const expected = x.map((value, at) => (2 * Math.floor(at / m) > n ? -value : value));
      expect(c06gqf(m, n, x, ref(0))).toBe(0);
      expect(x).toEqual(expected);
    }
  });

  test("C06GSF writes out both parts in full, and leaves X alone", () => {
    for (const n of range(1, 9)) {
      const x = seeded(n).array(m * n);
      const [u, v] = [x.map(() => NaN), x.map(() => NaN)];
      expect(c06gsf(m, n, x, u, v, ref(0))).toBe(0);
      for (const p of range(0, m - 1))
        expect([strided(u, p, m, n), strided(v, p, m, n)]).toEqual(direct.expandHermitian(strided(x, p, m, n)));
      expect(x).toEqual(seeded(n).array(m * n));
    }
  });
});

test("C06HAF does not read its spare column, and C06GSF does not read its outputs", () => {
  expect([...transformed(c06haf, 2, 2, Float64Array.of(3, 4, NaN, NaN))]).toEqual([3, 4, 0, 0]);
  expect([...transformed(c06haf, 2, 1, Float64Array.of(NaN, NaN))]).toEqual([0, 0]);
  const [u, v] = [
    [NaN, NaN],
    [NaN, NaN],
  ];
  c06gsf(1, 2, [3, 4], u, v, 0);
  expect([u, v]).toEqual([
    [3, 4],
    [0, 0],
  ]);
});

test("a TRIG serves any M and any sibling routine", () => {
  const trig = new Float64Array(24);
  c06hbf(1, 12, new Float64Array(13), "I", trig, null, 0);
  for (const { routine } of TRANSFORMS) {
    const x = seeded(1).array(5 * 13);
    expect(routine(5, 12, x, "S", trig, null, 0)).toBe(0);
    expect(x).toEqual(transformed(routine, 5, 12, seeded(1).array(5 * 13)));
  }
});
