// The stage that applies Fortran's rules. It takes the meaning of every file, and gives the IR of the whole program.

import type { Diagnostics } from "../diagnostics";
import type { Program, Routine } from "../ir/index";
import type { FileMeaning } from "../meaning/model";
import type { TranslateOptions } from "../options";
import type { Environment } from "./context";
import { lowerExpression } from "./expressions";
import { Linker } from "./linker";
import { declareRelayed } from "./relayed";
import { withoutReplaced } from "./replace";
import { declareUnit, lowerUnit } from "./units";

function mainOf(routines: Routine[], diagnostics: Diagnostics): Routine | undefined {
  const [main, ...others] = routines.filter(({ kind }) => kind === "main");
  for (const { at } of others) {
    const message = `There is already a main program, at ${main.at.file}:${main.at.line}. Leave one of them out.`;
    diagnostics.error(at, "duplicate-definition", message);
  }
  return main;
}

export function lower(meanings: FileMeaning[], options: TranslateOptions, diagnostics: Diagnostics): Program {
  const sources = withoutReplaced(meanings, options, diagnostics);
  declareRelayed(sources.flatMap(({ units }) => units));
  const linker = new Linker(diagnostics);
  const environment: Environment = { options, diagnostics, linker, expression: lowerExpression };
  const declared = sources.map(({ units }) => units.map((unit) => declareUnit(unit, environment)));
  const files = sources.map(({ name, postscript }, k) => ({
    name,
    routines: declared[k].flatMap(lowerUnit),
    postscript,
  }));
  const main = mainOf(
    files.flatMap(({ routines }) => routines),
    diagnostics,
  );
  return { files, main, blocks: [...linker.blocks.values()], records: [], missing: linker.missing };
}
