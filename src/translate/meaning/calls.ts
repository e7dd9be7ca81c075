// Resolves a CALL, either of a subprogram, with any alternate returns, or of an intrinsic subroutine.

import type { Action } from "../syntax/tree";
import { argumentOf, designator } from "./expressions";
import { ifFitting, intrinsicArguments, warnOfHiding } from "./intrinsic-arguments";
import { SUBROUTINES, givesWay } from "../intrinsics/table";
import { jumpTable } from "./jumps";
import type { Labels } from "./labels";
import type { Statement } from "./model";
import type { Symbols } from "./symbols";
import { INTEGER } from "./types";

export function callStatement(
  { name, args: actuals }: Extract<Action, { is: "call" }>,
  labels: Labels,
  symbols: Symbols,
): Statement[] {
  const { at } = symbols;
  const parameters = SUBROUTINES.get(name)?.parameters;
  if (parameters && !symbols.lookup(name) && !symbols.isDummy(name)) {
    const resolve = () => intrinsicArguments(name, parameters, actuals, symbols);
    const yields = givesWay(name, false);
    if (!yields) warnOfHiding(name, symbols);
    const args = yields ? ifFitting(name, actuals, symbols, resolve) : resolve();
    if (args) return [{ at, is: "intrinsic-call", name, args: Object.fromEntries(args) }];
  }
  const callee = symbols.external(name, false);
  const args = actuals.filter(({ value }) => value.is !== "label").map((actual) => argumentOf(actual, symbols));
  const targets = actuals.flatMap(({ value }) => (value.is === "label" ? [value.label] : []));
  if (targets.length === 0) return [{ at, is: "call", callee, args }];
  const taken = symbols.temporary("taken", INTEGER);
  return [{ at, is: "call", callee, args, taken }, jumpTable(designator(taken), targets, labels, symbols)];
}
