// Resolves a CALL, either of a subprogram, with any alternate returns, or of an intrinsic subroutine.

import type { Action } from "../syntax/tree";
import { argumentOf, designator } from "./expressions";
import { intrinsicArguments, warnIfHiding } from "./intrinsic-arguments";
import { SUBROUTINES } from "../intrinsics/table";
import { jumpTable } from "./jumps";
import type { Labels } from "./labels";
import type { Statement } from "./model";
import type { Symbols } from "./symbols";
import { INTEGER, integerConstant } from "./types";

export function callStatement(
  { name, args: actuals }: Extract<Action, { is: "call" }>,
  labels: Labels,
  symbols: Symbols,
): Statement[] {
  const { at } = symbols;
  const parameters = SUBROUTINES.get(name);
  if (parameters && !symbols.lookup(name) && !symbols.isDummy(name)) {
    warnIfHiding(name, symbols);
    const given = intrinsicArguments(name, parameters, actuals, symbols);
    const last = parameters.findLastIndex(({ keyword }) => given.has(keyword));
    const args = parameters.slice(0, last + 1).map(({ keyword }) => given.get(keyword) ?? integerConstant(0));
    const sets = parameters.flatMap(({ keyword, set }, i) => (set && given.has(keyword) ? [i] : []));
    return [{ at, is: "intrinsic-call", name, args, sets }];
  }
  const callee = symbols.external(name, false);
  const args = actuals.filter(({ value }) => value.is !== "label").map((actual) => argumentOf(actual, symbols));
  const targets = actuals.flatMap(({ value }) => (value.is === "label" ? [value.label] : []));
  if (targets.length === 0) return [{ at, is: "call", callee, args }];
  const taken = symbols.temporary("taken", INTEGER);
  return [{ at, is: "call", callee, args, taken }, jumpTable(designator(taken), targets, labels, symbols)];
}
