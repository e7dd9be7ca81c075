// The proof of docs/porting.md, step by step.
import { readFileSync } from "node:fs";
import { memoryHost, runProgram } from "fishpak/fortran";
import { toMatchGolden } from "fishpak/golden";
import { compile } from "fishpak/translate";
import { expect, test } from "vitest";
import { gyre } from "../../examples/gyre/port/gyre.js";

expect.extend({ toMatchGolden });
const read = (name) => readFileSync(new URL(`../../examples/gyre/${name}`, import.meta.url), "utf8");
const sources = ["gyre.f", "pwscrt.f"].map((name) => ({ name, content: read(name) }));

function listingOf(run, input = read("gyre.dat")) {
  const host = memoryHost({ input });
  expect([run(host), host.errors]).toEqual([0, ""]);
  return host.output;
}
const port = (host) => runProgram(gyre, host);

test("the model, with its own PWSCRT, prints exactly what gfortran printed", () => {
  expect(listingOf(compile(sources).run)).toBe(read("gyre.out"));
});

test("it prints the same with fishpak's PWSCRT", () => {
  expect(listingOf(compile(sources, { real: 8, library: ["pwscrt"] }).run)).toMatchGolden(read("gyre.out"));
});

test("the port prints what gfortran printed", () => {
  expect(listingOf(port)).toMatchGolden(read("gyre.out"));
});

// gyre-40.out is what gyre.f prints for this deck.
test("the port runs on the largest grid that its arrays hold", () => {
  const deck = read("gyre.dat").replace("32, 30, 1200", "40, 40, 200");
  expect(listingOf(port, deck)).toMatchGolden(readFileSync(new URL("gyre-40.out", import.meta.url)));
});
