// Finds the variables of modules that stay the same throughout a call, so that a routine can take them under their own names.

import type { CallGraph, CalleeSet } from "../../../analysis/call-graph";
import { append, spreadToCallers } from "../../../analysis/worklist";
import type { Block, Routine, Variable } from "../../../ir/index";
import { isArray } from "../../../ir/walk";
import { sameKind } from "../../../values/types";

type Caller = Routine | CalleeSet;

const blockOf = ({ bounds, shared }: Variable): Block | undefined =>
  bounds.length === 0 && shared?.area.block?.owner ? shared.area.block : undefined;

/** Code that a porter supplies may change anything. */
const EVERYTHING = -1n;

export function findSteady(graph: CallGraph): Set<Variable> {
  const routines = [...graph.uses.keys()];
  const bits = new Map<Block, bigint>();
  const bitOf = (variable: Variable): bigint => {
    const block = blockOf(variable);
    if (block && !bits.has(block)) bits.set(block, 1n << BigInt(bits.size));
    return (block && bits.get(block)) ?? 0n;
  };
  const isChanged = (variable: Variable) => graph.slot(variable).changed;
  /** The variables that each routine or callee set can change, by itself or through what it calls. */
  const changes = new Map<Caller, bigint>();
  const callers = new Map<Caller, Caller[]>();
  for (const routine of routines) {
    changes.set(
      routine,
      routine.variables.filter(isChanged).reduce((all, one) => all | bitOf(one), 0n),
    );
    append(callers, routine, graph.calleesOf(routine));
  }
  for (const site of graph.sites.values())
    for (const callees of graph.reachedBy(site)) {
      append(callers, callees, site.caller);
      const { members } = callees;
      if (members.length === 0 || members.some(({ is }) => is === "missing")) changes.set(callees, EVERYTHING);
    }
  spreadToCallers(changes, callers);
  return new Set(
    routines.flatMap((routine) => {
      // A parameter may be the module's variable under another name.
      const outputs = routine.variables.filter((one) => one.role === "parameter" && !isArray(one) && isChanged(one));
      return routine.variables.filter(
        (one) =>
          blockOf(one) &&
          !(bitOf(one) & (changes.get(routine) ?? 0n)) &&
          !outputs.some(({ type }) => sameKind(type, one.type)),
      );
    }),
  );
}
