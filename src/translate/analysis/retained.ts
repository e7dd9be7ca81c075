// Finds the static locals whose values really are carried from one call to the next. The rest can be made afresh.

import type { Procedure, Routine, Variable } from "../ir/index";
import { isArray } from "../ir/walk";
import { type Type, lengthOf, sameKind, sameType } from "../values/types";
import type { CallGraph, CalleeSet, Slot } from "./call-graph";
import { type ArgumentUse, type FirstUse, firstUseIn } from "./first-use";

/** What all the procedures of a callee set do with one parameter. */
interface Summary {
  reads: boolean;
  sets: boolean;
  type?: Type;
}

const UNKNOWN: Summary = { reads: true, sets: false };

/** The routines, each after those that it calls, unless they call it too. */
export function calleesFirst(graph: CallGraph): Set<Routine> {
  const order = new Set<Routine>();
  const opened = new Set<Routine>();
  const listed = new Set<CalleeSet>();
  const pending = [...graph.uses.keys()];
  for (let routine = pending.pop(); routine; routine = pending.pop()) {
    if (opened.has(routine)) {
      order.add(routine);
      continue;
    }
    opened.add(routine);
    pending.push(routine);
    for (const call of graph.uses.get(routine)?.calls.keys() ?? []) {
      const callees = graph.sites.get(call)?.callees;
      if (!callees || (callees.members.length > 1 && listed.has(callees))) continue;
      listed.add(callees);
      for (const member of callees.members) if (member.is === "routine" && !opened.has(member)) pending.push(member);
    }
  }
  return order;
}

function isRetained(
  variable: Variable,
  { changed, viewed }: Slot,
  isReentrant: boolean,
  { readFirst }: FirstUse,
): boolean {
  if (variable.storageClass !== "static" || variable.shared?.area.block) return false;
  if (variable.shared || isArray(variable) || viewed || variable.type.base === "record") return true;
  return changed && (variable.saved || isReentrant || readFirst.has(variable));
}

export function findRetained(graph: CallGraph, reentrant: Set<Routine>): Set<Variable> {
  const firstUses = new Map<Routine, FirstUse>();
  const summaries = new Map<CalleeSet, Summary[]>();

  function useIn(procedure: Procedure, index: number): Summary {
    if (procedure.is !== "routine") return UNKNOWN;
    const parameter = procedure.parameters.at(index);
    const callee = firstUses.get(procedure);
    if (!callee || parameter?.is !== "variable" || isArray(parameter) || parameter.type.base === "record")
      return UNKNOWN;
    return { reads: callee.readFirst.has(parameter), sets: callee.surelySet.has(parameter), type: parameter.type };
  }

  function useAt(callees: CalleeSet, index: number): Summary {
    const known = summaries.get(callees) ?? [];
    summaries.set(callees, known);
    return (known[index] ??= callees.members
      .map((member) => useIn(member, index))
      .reduce((a, b) => ({
        reads: a.reads || b.reads,
        sets: a.sets && b.sets && !!a.type && !!b.type && sameType(a.type, b.type),
        type: a.type,
      })));
  }

  const argumentUse: ArgumentUse = (call, index) => {
    if (call.callee.is === "library") {
      // The routines set PERTRB and IERROR without reading them, but an error can leave PERTRB as it was.
      const { name } = call.callee.parameters[index];
      return { reads: name !== "ierror" && name !== "pertrb", sets: name === "ierror" };
    }
    const [site, argument] = [graph.sites.get(call), call.args[index]];
    if (!site || site.callees.members.length === 0 || argument.by !== "reference") return UNKNOWN;
    const { reads, sets, type } = useAt(site.callees, index);
    const covers = type && (lengthOf(type) === undefined ? sameKind : sameType)(type, argument.value.type);
    return { reads, sets: sets && covers === true };
  };

  const retained = new Set<Variable>();
  for (const routine of calleesFirst(graph)) {
    // The main program is entered only once.
    if (routine.kind !== "procedure") continue;
    const firstUse = firstUseIn(routine, argumentUse);
    firstUses.set(routine, firstUse);
    for (const variable of routine.variables)
      if (isRetained(variable, graph.slot(variable), reentrant.has(routine), firstUse)) retained.add(variable);
  }
  return retained;
}
