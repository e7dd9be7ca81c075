// Fortran to a program that runs in memory, for a page or a test.

import * as fftpack from "../fftpack/index";
import * as v4 from "../fishpak/v4/index";
import * as fortran from "../fortran/index";
import * as fishpak from "../index";
import type { Diagnostic } from "./diagnostics";
import type { SourceFile, TranslateOptions } from "./options";
import { formatDiagnostic } from "./report";
import { executableOf } from "./executable";

/** What `compile` makes: a program that is ready to run, unless its diagnostics have errors. */
export interface Compiled {
  diagnostics: Diagnostic[];
  /**
   * Runs the program from its start, and gives its exit status. A failure throws `RunTimeError`.
   * If the diagnostics have errors, it throws a `SyntaxError` that lists them.
   *
   * @param host Its streams and files, such as `memoryHost({ input })`.
   */
  run(host: fortran.Host): number;
}

/**
 * Translates a Fortran program in memory, ready to be run any number of times: what `fishpak run` does.
 *
 * @param sources Every source file of the program, without its INCLUDE files.
 * @param options Those of the command, and a way to find INCLUDE files.
 */
export function compile(sources: readonly SourceFile[], options: TranslateOptions = {}): Compiled {
  const { output: executable, diagnostics } = executableOf(sources, options);
  const modules = { fishpak, "fishpak/fftpack": fftpack, "fishpak/fortran": fortran, "fishpak/v4": v4 };
  return {
    diagnostics,
    run(host) {
      if (!executable) throw new SyntaxError(diagnostics.map(formatDiagnostic).join("\n"));
      return executable.run(modules, host);
    },
  };
}
