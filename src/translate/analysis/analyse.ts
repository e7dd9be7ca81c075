// The analysis of the whole program, step by step.

import type { Diagnostics } from "../diagnostics";
import type { FileMeaning, Unit, Variable } from "./model";
import type { TranslateOptions } from "../options";
import { checkAgreement } from "./agreement";
import { bind } from "./bind";
import { findChanges } from "./changes";
import { blocksOf } from "./common";
import { findForms } from "./forms";
import { findKept } from "./kept";
import type { Home, Program } from "./program";
import { withoutReplaced } from "./replace";
import { writeSignatures } from "./signatures";

function mainOf(units: Unit[], diagnostics: Diagnostics): Unit | undefined {
  const [main, ...others] = units.filter((unit) => unit.is === "program");
  for (const { at } of others) {
    diagnostics.error(
      at,
      "duplicate-definition",
      `There is already a main program, at ${main.at.file}:${main.at.line}. Leave one of them out.`,
    );
  }
  return main;
}

/** A unit's variables, and the arguments of its statement functions and of the intrinsics that it passes. */
function variablesOf({ variables, statementFunctions, externals }: Unit): Variable[] {
  const functions = [...statementFunctions, ...externals.flatMap(({ intrinsic }) => intrinsic ?? [])];
  return [...variables, ...functions.flatMap(({ formals }) => formals)];
}

export function analyse(sources: FileMeaning[], options: TranslateOptions, diagnostics: Diagnostics): Program {
  const files = withoutReplaced(sources, options, diagnostics);
  const units = files.flatMap((file) => file.units);
  const main = mainOf(units, diagnostics);
  const graph = bind(units, diagnostics);
  checkAgreement(graph, diagnostics);
  findChanges(graph);
  const blocks = blocksOf(graph);
  findForms(graph, blocks);
  writeSignatures(graph);
  const kept = findKept(graph);
  const homes = new Map<Variable, Home>();
  for (const variable of units.flatMap(variablesOf)) {
    const { form, offset, changed } = graph.cell(variable);
    homes.set(variable, { form, offset, changed, kept: kept.has(variable) });
  }
  return { files, main, blocks, homes, procedures: graph.procedures };
}
