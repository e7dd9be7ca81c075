// arithmetic.out is what arithmetic.f90 prints under gfortran 12 -std=legacy -fno-automatic -finit-local-zero on x86-64.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { memoryHost } from "../../src/fortran/index.js";
import { compile } from "../../src/translate/index.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

test("operators and intrinsics give gfortran's bits, in every run", () => {
  const program = compile([{ name: "arithmetic.f90", content: read("arithmetic.f90") }]);
  for (const host of [memoryHost(), memoryHost()]) {
    program.run(host);
    expect(host.output).toBe(read("arithmetic.out"));
  }
});
