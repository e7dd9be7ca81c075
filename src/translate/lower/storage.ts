// Storage association: each variable's bounds, how long it lasts, and what it shares its bytes with.

import { integerOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import { boundsOf } from "../ir/walk";
import type * as model from "../meaning/model";
import type { Context } from "./context";

/** Gives some variables of a routine their places in an area, which is a view of the block if there is one. */
export function addArea(
  routine: ir.Routine,
  members: [variable: ir.Variable, offset: number][],
  bytes: number,
  block?: ir.Block,
): void {
  const area: ir.Area = { block, members: members.map(([variable]) => variable), bytes };
  for (const [variable, offset] of members) variable.shared = { area, offset };
  routine.areas.push(area);
  if (!block) return;
  block.areas.push(area);
  block.bytes = Math.max(block.bytes, bytes);
}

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

/** `blockOf` gives the block of which an area is a view, if it is one. */
export function lowerStorage(context: Context, blockOf: (area: model.Area) => ir.Block | undefined): void {
  const { unit, routine } = context;
  for (const area of unit.areas) {
    const members = area.members.map((member): [ir.Variable, number] => [
      context.variable(member),
      member.shared?.offset ?? 0,
    ]);
    addArea(routine, members, area.bytes, blockOf(area));
  }
  for (const source of unit.variables) {
    const variable = context.variable(source);
    variable.bounds = source.bounds.map(({ lower, upper }) => ({
      lower: context.expression(lower),
      upper: upper && context.expression(upper),
    }));
    if (isStatic(variable, unit.recursive)) variable.storageClass = "static";
  }
}
