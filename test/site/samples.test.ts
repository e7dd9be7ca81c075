// The playground's programs print the published figures, and answer an edited deck sensibly.
import { memoryHost } from "fishpak/fortran";
import { compile } from "fishpak/translate";
import { expect, test } from "vitest";
import { blktriExample } from "../../examples/published/blktri.js";
import { c06fqfExample } from "../../examples/published/c06fqf.js";
import { c06hcfExample } from "../../examples/published/c06hcf.js";
import { d03fafExample } from "../../examples/published/d03faf.js";
import { poisExample } from "../../examples/published/pois.js";
import { pwscrtExample } from "../../examples/published/pwscrt.js";
import { SAMPLES } from "../../site/src/playground/samples.js";

const sampleOf = (id) => SAMPLES.find((sample) => sample.id === id);
const compiled = (id, options = {}) => compile([{ name: `${id}.f`, content: sampleOf(id).source }], options);

function run(id, input = sampleOf(id).deck, options = {}) {
  const host = memoryHost({ input });
  const status = compiled(id, options).run(host);
  return { status, output: host.output };
}

/** The listing's lines of numbers, each as its words. */
function rowsOf(id, input) {
  const { status, output } = run(id, input);
  expect(status).toBe(0);
  const rows = output.split("\n").filter((line) => /^\s*-?\d/.test(line));
  return rows.map((line) => line.trim().split(/\s+/));
}
const errorsOf = (id, input) => rowsOf(id, input).map((row) => Number(row.at(-1)));
const sequencesOf = (id, input) => rowsOf(id, input).map((row) => row.slice(1));
const published = (problem) => problem.run().map((figure) => figure.published);

test.each(SAMPLES.map(({ id }) => id))("%s translates with no warning, and fits on cards", (id) => {
  expect(compiled(id).diagnostics).toEqual([]);
  expect(sampleOf(id).source).not.toMatch(/^.{73}/m);
});

test.each([
  ["pwscrt", pwscrtExample],
  ["d03faf", d03fafExample],
  ["pois", poisExample],
  ["blktri", blktriExample],
])("%s ends with the published error, a quarter of the one before", (id, problem) => {
  const [coarse, fine] = rowsOf(id)
    .slice(-2)
    .map((row) => row.at(-1));
  expect(fine).toBe(published(problem).at(-1));
  expect(coarse / fine).toBeCloseTo(4, 0);
});

test.each([
  ["pwscrt", "-30\n50 40\n100 80\n"],
  ["pwscrt", "1\n50 40\n100 80\n"],
  ["blktri", "49 49\n99 99\n"],
  ["d03faf", "0\n8 16 10\n16 32 20\n"],
])("%s is still of second order with the deck %j", (id, deck) => {
  const [coarse, fine] = errorsOf(id, deck);
  expect(coarse / fine).toBeCloseTo(4, 0);
});

test("c06fqf prints NAG's four tables", () => {
  expect(sequencesOf("c06fqf").flat()).toEqual(published(c06fqfExample));
});

test("without its conjugation, c06fqf brings back the imaginary parts negated", () => {
  expect(sequencesOf("c06fqf", "1 5 F\n1 2 3 4 5\n").at(-1).map(Number)).toEqual([1, 2, 3, -4, -5]);
});

test("c06hcf prints NAG's two tables", () => {
  expect(sequencesOf("c06hcf").slice(0, 6).flat()).toEqual(published(c06hcfExample));
});

test("c06hcf keeps the longest waves", () => {
  const wave = (k) => [1, 2, 3, 4].map((j) => Math.sin(((2 * k - 1) * Math.PI * j) / 8));
  const mixed = (k) => wave(k).map((value, j) => value + wave(3)[j]);
  const smooth = sequencesOf("c06hcf", `2 4 2\n${mixed(1)}\n${mixed(2)}\n`).slice(-2);
  expect(smooth).toEqual([1, 2].map((k) => wave(k).map((value) => value.toFixed(4))));
});

test("fft's errors are those of rounding, for Singleton's lengths and for a prime", () => {
  const deck = `${sampleOf("fft").deck}9973\n`;
  const rows = rowsOf("fft", deck);
  expect(rows.map(([n]) => n)).toEqual(deck.match(/^\d+/gm));
  for (const [, roundTrip, firstFrequency] of rows) {
    expect(Number(roundTrip)).toBeGreaterThan(0);
    expect(Number(roundTrip)).toBeLessThan(2e-15);
    expect(Number(firstFrequency)).toBeLessThan(1e-13);
  }
});

const ones = `${16 * 128}*1\n`;

test.each([
  ["pwscrt", "-4\n400 320\n", ["-4\n401 320\n", "-4\n400 321\n", "-4\n0 80\n"]],
  ["d03faf", "-2\n64 64 64\n", ["-2\n65 8 8\n", "-2\n8 65 8\n", "-2\n8 8 65\n", "-2\n8 4 8\n"]],
  ["pois", "160 480\n", ["161 480\n", "160 481\n", "-1 120\n"]],
  ["blktri", "255 255\n", ["256 255\n", "50 511\n", "4 63\n"]],
  ["c06fqf", `16 128 T\n${ones}`, [`17 6 T\n${ones}`, `3 129 T\n${ones}`, "0 6 T\n", "1 3 T\n1 2\n"]],
  ["c06hcf", `16 128 2\n${ones}`, [`17 6 2\n${ones}`, `3 129 2\n${ones}`, "3 0 2\n", "1 3 2\n1 2\n"]],
  ["fft", "65536\n", ["65537\n", "1\n"]],
])("%s stays inside its arrays at the largest size, and refuses a deck beyond it", (id, largest, refused) => {
  expect(run(id, largest, { checked: true }).status).toBe(0);
  for (const deck of refused) expect(run(id, deck)).toEqual({ status: 1, output: expect.stringMatching(/MUST/) });
});

test.each([
  ["pwscrt", "-4\n20 14\n100 80\n", /14 +4 +N MUST HAVE NO PRIME FACTOR ABOVE 5\n.*5.35989E-04/],
  ["pois", "20 14\n20 120\n", /14 +2 +N MUST HAVE NO PRIME FACTOR ABOVE 5\n.*7.9411E-03/],
])("%s says what form N must have, and goes on", (id, deck, text) => {
  expect(run(id, deck).output).toMatch(text);
});
