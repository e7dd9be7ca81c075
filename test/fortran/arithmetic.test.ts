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

test("the compiler's subroutines ask the host", () => {
  const content = `character day*8, word*5
    integer values(8)
    call system_clock(count_rate=k)
    call date_and_time(day, values=values)
    call getarg(iargc(), word)
    print '(i4, 1x, a, i5, 1x, a)', k, day, values(1), word
    call exit(3)
    end`;
  const host = memoryHost({ args: ["one", "two"] });
  host.now = () => new Date(1987, 0, 5);
  expect(compile([{ name: "host.f90", content }]).run(host)).toBe(3);
  expect(host.output).toBe("1000 19870105 1987 two  \n");
});
