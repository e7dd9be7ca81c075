// Takes a few lines of Fortran as far as the IR.
import { expect } from "vitest";
import { Diagnostics } from "../../src/translate/diagnostics";
import { lower } from "../../src/translate/lower/program";
import { meaningOf } from "../../src/translate/meaning/program";
import { parseFile } from "../../src/translate/syntax/file";

/** The source is in free form, and `;` ends a line. The stages before `lower` must find no error in it. */
export function lowered(source, options = {}) {
  const diagnostics = new Diagnostics();
  const syntax = parseFile({ name: "t.f90", content: source.replaceAll(";", "\n") + "\n" }, options, diagnostics);
  const [meaning] = meaningOf([syntax], options, diagnostics, new Set());
  expect(diagnostics.list.filter(({ severity }) => severity === "error")).toEqual([]);
  return { program: lower([meaning], options, diagnostics), diagnostics };
}
