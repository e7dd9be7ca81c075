// The arithmetic behind the transforms' pages, against published figures and closed forms.
import { fft } from "fishpak";
import { expect, test } from "vitest";
import { signal } from "../../site/src/routines/signals.js";
import { factorsInWords, sequencesOf, sizesFor } from "../../site/src/routines/singleton-arguments.js";
import * as sums from "../../site/src/routines/sums.js";

const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));
const DATA = [0.3854, 0.6772, 0.1138, 0.6751, 0.6362, 0.1424];

test("the direct sums give NAG's figures", () => {
  expect(sums.realToHermitian(DATA, -1)).toEqual(near([1.0737, -0.1041, 0.1126, -0.1467, -0.3738, -0.0044]));
  expect(sums.hermitianToReal(DATA)).toEqual(near([1.0788, 0.6623, -0.2391, -0.5783, 0.4592, -0.4388]));
  expect(sums.toQuarterWaves(DATA)).toEqual(near([0.7304, 0.2078, 0.115, 0.2577, -0.2869, -0.0815]));
  expect(sums.unpacked(DATA)).toEqual([
    [0.3854, 0.6772, 0.1138, 0.6751, 0.1138, 0.6772],
    [0, 0.1424, 0.6362, 0, -0.6362, -0.1424],
  ]);
});

test.each([1, 2, 5, 6])("the inverses undo the sums for N = %i", (n) => {
  const x = DATA.slice(0, n);
  expect(sums.hermitianToReal(sums.realToHermitian(x, 1))).toEqual(near(x, 13));
  expect(sums.fromQuarterWaves(sums.toQuarterWaves(x))).toEqual(near(x, 13));
});

test("a wrong or missing number is no agreement", () => {
  expect(sums.compare([1, 2 + 1e-15], [1, 2]).agrees).toBe(true);
  for (const computed of [[1, 2 + 1e-9], [NaN, 2], [1]]) expect(sums.compare(computed, [1, 2]).agrees).toBe(false);
});

test("a signal is halfway at its jumps", () => {
  expect(signal("square", 2, 8)).toEqual([0, 1, 0, -1, 0, 1, 0, -1]);
  expect(signal("sawtooth", 1, 4, 1)).toEqual([0.5, 0, -0.5, 0]);
});

test.each([0, 1, 2])("the sequences along dimension %i are those that FFT mixes", (dimension) => {
  const sizes = sizesFor([4, 3, 2], dimension);
  const sequences = sequencesOf(sizes);
  expect(sequences.flat().toSorted((a, b) => a - b)).toEqual([...Array(24).keys()]);
  for (const sequence of sequences) {
    const a = Array(24).fill(0).with(sequence[0], 1);
    fft(a, Array(24).fill(0), sizes.ntot, sizes.n, sizes.nspan, 1);
    expect(a.flatMap((value, at) => (value === 0 ? [] : at))).toEqual(sequence);
  }
});

test.each([
  [2000, /4 × 5 × 5 × 5 × 4\. .*made a pass for each/],
  [4, /^N = 4\. .*one pass/],
  [23, /is prime.*one pass/],
  [210, /made a pass/],
  [529, /23 × 23\. .*made a pass/],
  [840, /made a pass/],
  [29, /is prime.*stopped at a prime above 23/],
  [330, /stopped at unpaired factors/],
  [462, /stopped at unpaired factors/],
])("N = %i is described as the routine of 1969 treated it", (n, words) => {
  expect(factorsInWords(n)).toMatch(words);
});
