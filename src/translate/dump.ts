// The IR of a program as text, which `fishpak port --dump ir` prints.

import { printProgram } from "./ir/print";
import { verify } from "./ir/verify";
import type { SourceFile, TranslateOptions } from "./options";
import { throughStages } from "./stages";

/** This is the IR as the back ends receive it, after `flow`. */
export const dumpIr = (sources: readonly SourceFile[], options: TranslateOptions) =>
  throughStages(sources, options, (program) => {
    verify(program, "flow");
    return printProgram(program);
  });
