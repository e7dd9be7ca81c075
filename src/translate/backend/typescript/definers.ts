// Finds the routine or the module in which each record type is defined, beside which a port declares it.

import { append } from "../../analysis/worklist";
import type { Program, Routine, Variable } from "../../ir/index";
import { routinesOf } from "../../ir/walk";
import type { RecordType } from "../../values/types";

/** A type in an INCLUDE file goes with its first user. */
export function findDefiners(program: Program): Map<RecordType, Routine> {
  const [all, definers] = [routinesOf(program), new Map<RecordType, Routine>()];
  const placeOf = ({ at }: Routine | RecordType) => `${at.line} ${at.file}`;
  const definitions = new Set(program.records.map(placeOf));
  // The routines that copy and initialise a type stand at its definition, but define nothing.
  const candidates = all.filter((routine) => routine.kind !== "procedure" || !definitions.has(placeOf(routine)));
  const byFile = new Map<string, (Routine | RecordType)[]>();
  for (const one of [...candidates, ...program.records]) append(byFile, one.at.file, one);
  for (const list of byFile.values()) {
    let last: Routine | undefined;
    for (const one of list.sort((a, b) => a.at.line - b.at.line))
      if (!("fields" in one)) last = last?.at.line === one.at.line ? last : one;
      else if (last) definers.set(one, last);
  }
  for (const record of program.records.filter((one) => !definers.has(one))) {
    const uses = ({ type }: Variable) => (type.base === "view" ? type.of : type) === record;
    definers.set(record, all.find(({ variables }) => variables.some(uses)) ?? all[0]);
  }
  return definers;
}
