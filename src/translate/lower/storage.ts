// Storage association: each variable's bounds, how long it lasts, and what it shares its bytes with.

import { integerOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import { boundsOf } from "../ir/walk";
import type { Context } from "./context";

/**
 * Locals are static, as old programs expect and as gfortran's -fno-automatic makes them. Those of a RECURSIVE routine are
 * not, unless they are saved, and neither is an array whose size depends on the call.
 */
function isStatic(variable: ir.Variable, recursive: boolean): boolean {
  const area = variable.shared?.area;
  if (area) return area.block !== undefined || !recursive || area.members.some(({ saved }) => saved);
  if (variable.role !== "local") return false;
  return (variable.saved || !recursive) && boundsOf(variable).every((bound) => integerOf(bound) !== undefined);
}

/** `results` is the block that a function's results share, if they have different types. */
export function lowerStorage(context: Context, results?: ir.Block): void {
  const { unit, variables, environment } = context;
  for (const { members } of unit.areas) variables.share(members[0], members[0].role === "result" ? results : undefined);
  for (const source of unit.variables) {
    const variable = context.variable(source);
    if (!source.shared && environment.ownership.isGlobal(source)) variables.share(source);
    if (source.bounds.length > 0 && variable.type.base !== "view")
      variable.bounds = source.bounds.map(({ lower, upper }) => ({
        lower: context.expression(lower),
        upper: upper && context.expression(upper),
      }));
    // A view that is freed on return starts each call as null.
    const isFreed = variable.type.base === "view" && !source.pointer && !environment.ownership.isSaved(source);
    if (isStatic(variable, unit.recursive) && !isFreed) variable.storageClass = "static";
  }
}
