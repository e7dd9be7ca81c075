import { readFileSync } from "node:fs";
import { toMatchGolden } from "fishpak/golden";
import { expect, test } from "vitest";
import { gyre } from "../../examples/gyre/gyre.js";

expect.extend({ toMatchGolden });
const read = (name) => readFileSync(new URL(`../../examples/gyre/${name}`, import.meta.url));

test("the port prints what gfortran printed", () => {
  expect(gyre(read("gyre.dat"))).toMatchGolden(read("gyre.out"));
});

test("every fragment in the porting guide is from the Fortran or from the port", () => {
  const squeezed = (text) =>
    text
      .replace(/\n {5}\d/g, "")
      .replace(/\s/g, "")
      .replaceAll(",)", ")");
  const sources = squeezed(`${read("gyre.f")}${read("gyre.ts")}`);
  const blocks = [...String(read("../../docs/porting.md")).matchAll(/```text\n([^]*?)\n```/g)];
  const fragments = blocks.flatMap(([, block]) => block.split(/\n| {3,}/));
  expect(fragments.length).toBeGreaterThan(10);
  expect(fragments.filter((fragment) => !sources.includes(squeezed(fragment)))).toEqual([]);
});

// gyre-40.out is what gyre.f prints for this deck.
test("the port runs on the largest grid that its arrays hold", () => {
  const deck = String(read("gyre.dat")).replace("32, 30, 1200", "40, 40, 200");
  expect(gyre(deck)).toMatchGolden(readFileSync(new URL("gyre-40.out", import.meta.url)));
});
