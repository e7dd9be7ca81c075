// The stage that applies Fortran's rules. It takes the meaning of every file, and gives the IR of the whole program.

import type { Diagnostics } from "../diagnostics";
import type { Program, Routine } from "../ir/index";
import type { FileMeaning } from "../meaning/model";
import type { TranslateOptions } from "../options";
import type { RecordType } from "../values/types";
import { lowerElements } from "./array-values";
import { viewResult } from "./calls";
import { matchCommonMembers } from "./common-members";
import { Ownership } from "./ownership";
import { Representation, typeOf } from "./representation";
import { lowerBody } from "./statements";
import { TypeRoutines } from "./type-routines";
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
  const units = sources.flatMap((file) => file.units);
  declareRelayed(units);
  const [linker, ownership, typeRoutines] = [new Linker(diagnostics), new Ownership(units), new TypeRoutines()];
  linker.commonMembers = matchCommonMembers(units, diagnostics);
  const environment: Environment = {
    options,
    diagnostics,
    linker,
    ownership,
    representation: new Representation(ownership),
    expression: lowerExpression,
    elements: lowerElements,
    pointerResult: viewResult,
    body: lowerBody,
    routineFor: (operation, type) => typeRoutines.of(operation, type, environment),
  };
  const declared = sources.map(({ units }) => units.map((unit) => declareUnit(unit, environment)));
  const files = sources.map(({ name, postscript }, k) => ({
    name,
    routines: declared[k].flatMap(lowerUnit),
    postscript,
  }));
  for (const [thunk, procedure] of linker.thunks)
    files.find(({ routines }) => routines.includes(procedure))?.routines.push(thunk);
  for (const [type, routines] of typeRoutines.routines) {
    const home = sources.findIndex((file) => file.units.some(({ types }) => types.includes(type)));
    files[Math.max(home, 0)].routines.push(...Object.values(routines));
  }
  const main = mainOf(
    files.flatMap(({ routines }) => routines),
    diagnostics,
  );
  const records = [...environment.representation.types].map((type) => typeOf(type) as RecordType);
  return { files, main, blocks: [...linker.blocks.values()], records, missing: linker.missing };
}
