// Resolves a CALL, either of a subprogram, with any alternate returns, or of an intrinsic subroutine.

import type { Action, Actual } from "../syntax/tree";
import { moveAllocation } from "./allocation";
import { designator, givenArguments } from "./expressions";
import { ifFitting, intrinsicArguments, warnOfHiding } from "./intrinsic-arguments";
import { SUBROUTINES, givesWay } from "../intrinsics/table";
import { jumpTable } from "./jumps";
import type { Labels } from "./labels";
import type { Statement } from "./model";
import { genericCall, noSpecific, specificCall } from "./procedure-references";
import type { Symbols } from "./symbols";
import { INTEGER } from "./types";

function intrinsicCall(name: string, actuals: Actual[], symbols: Symbols): Statement | undefined {
  if (name === "move_alloc" && !symbols.defined.has(name)) return moveAllocation(actuals, symbols);
  const parameters = SUBROUTINES.get(name)?.parameters;
  if (!parameters) return undefined;
  const resolve = () => intrinsicArguments(name, parameters, actuals, symbols, name === "mvbits");
  const yields = givesWay(name, false);
  if (!yields) warnOfHiding(name, symbols);
  const args = yields ? ifFitting(name, actuals, symbols, resolve) : resolve();
  return args && { at: symbols.at, is: "intrinsic-call", name, args: Object.fromEntries(args) };
}

export function callStatement(
  { name, args: actuals }: Extract<Action, { is: "call" }>,
  labels: Labels,
  symbols: Symbols,
): Statement[] {
  const given = () =>
    givenArguments(
      actuals.filter(({ value }) => value.is !== "label"),
      symbols,
    );
  const isGeneric = symbols.resolve(name)?.specifics !== undefined;
  let call = isGeneric ? genericCall(name, given(), symbols) : undefined;
  if (!call && (isGeneric || !symbols.lookup(name)) && !symbols.isDummy(name)) {
    const intrinsic = intrinsicCall(name, actuals, symbols);
    if (intrinsic) return [intrinsic];
    if (isGeneric) throw noSpecific(name, given());
  }
  call ??= specificCall(symbols.external(name, false), given(), symbols);
  const targets = actuals.flatMap(({ value }) => (value.is === "label" ? [value.label] : []));
  if (targets.length === 0) return [{ is: "call", ...call }];
  const taken = symbols.temporary("taken", INTEGER);
  return [{ is: "call", ...call, taken }, jumpTable(designator(taken), targets, labels, symbols)];
}
