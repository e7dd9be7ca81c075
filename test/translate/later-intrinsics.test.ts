// later-intrinsics.out is what later-intrinsics.f90 prints under gfortran 12 -std=legacy on x86-64.
import { readFileSync } from "node:fs";
import { memoryHost } from "fishpak/fortran";
import { compile } from "fishpak/translate";
import { expect, test } from "vitest";

const read = (name: string) => readFileSync(new URL(name, import.meta.url), "utf8");

function printed(content: string, backend?: "wasm" | "js"): string {
  const host = memoryHost();
  compile([{ name: "test.f90", content }], { backend }).run(host);
  return host.output;
}

test.each(["wasm", "js"] as const)("the intrinsics give what gfortran's do, on %s", (backend) => {
  expect(printed(read("later-intrinsics.f90"), backend)).toBe(read("later-intrinsics.out"));
});

test("a program's own function keeps its name, even if the call fits the intrinsic", () => {
  expect(printed("print '(f3.1)', scale(1., 2)\nend\nfunction scale(x, i)\nscale = x + i\nend")).toBe("3.0\n");
});
