// Resolves a source file, one program unit at a time.

import type { Diagnostics } from "../diagnostics";
import type { TranslateOptions } from "../options";
import type { FileSyntax } from "../syntax/tree";
import type { FileMeaning } from "./model";
import { Symbols } from "./symbols";
import { unitOf } from "./unit";

/** `defined` holds the names of all the subprograms in the sources. */
export function meaningOf(
  { name, units, postscript }: FileSyntax,
  options: TranslateOptions,
  diagnostics: Diagnostics,
  defined: ReadonlySet<string>,
): FileMeaning {
  return { name, units: units.map((unit) => unitOf(new Symbols(unit, options, diagnostics, defined))), postscript };
}
