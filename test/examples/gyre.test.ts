import { readFileSync } from "node:fs";
import { toMatchGolden } from "fishpak/golden";
import { expect, test } from "vitest";
import { gyre } from "../../examples/gyre/gyre.js";

expect.extend({ toMatchGolden });
const read = (name) => readFileSync(new URL(`../../examples/gyre/${name}`, import.meta.url));

test("the port prints what gfortran printed", () => {
  expect(gyre(read("gyre.dat"))).toMatchGolden(read("gyre.out"));
});
