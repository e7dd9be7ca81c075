// Fortran to TypeScript.

import type { Emitted } from "./backend/typescript/output";
import { writeTypeScript } from "./backend/typescript/program";
import type { Diagnostic } from "./diagnostics";
import { type SourceFile, type TranslateOptions, checkingOf } from "./options";
import { throughStages } from "./stages";

/** What `translate` makes. */
export interface Translation {
  /** The TypeScript, with main.ts if the sources have a main program. Empty if there is any error. */
  files: Emitted[];
  diagnostics: Diagnostic[];
}

/**
 * Translates a Fortran program, or a library of subprograms, to TypeScript: what `fishpak port` does.
 *
 * @param sources Every source file of the program, without its INCLUDE files.
 * @param options Those of the command, and a way to find INCLUDE files.
 */
export function translate(sources: readonly SourceFile[], options: TranslateOptions = {}): Translation {
  const { output = [], diagnostics } = throughStages(sources, options, (program, facts, report) =>
    writeTypeScript(program, facts, checkingOf(options), report),
  );
  return { files: output, diagnostics };
}
