// Finds the locals that must keep their values from one call to the next.

import type { Unit, Variable } from "../meaning/model";
import { sameType } from "../meaning/types";
import { bytesOf } from "./extent";
import { type ArgumentUse, type FirstUse, firstUseIn } from "./first-use";
import type { Graph } from "./graph";
import { isArray, isDesignator } from "./uses";

/** The units, each after those that it calls, unless they call it too. */
function calleesFirst(graph: Graph): Set<Unit> {
  const order = new Set<Unit>();
  const opened = new Set<Unit>();
  const pending = [...graph.uses.keys()];
  for (let unit = pending.pop(); unit; unit = pending.pop()) {
    if (opened.has(unit)) {
      order.add(unit);
      continue;
    }
    opened.add(unit);
    pending.push(unit);
    for (const { callee } of graph.uses.get(unit)?.calls ?? []) {
      const procedure = graph.procedures.get(callee);
      if (procedure?.origin === "source" && !opened.has(procedure.unit)) pending.push(procedure.unit);
    }
  }
  return order;
}

function isKept(variable: Variable, unit: Unit, changed: boolean, { readFirst }: FirstUse): boolean {
  const isSaved = ({ saved, initial }: Variable) => saved || initial.length > 0;
  if (variable.shared) {
    const { common, members } = variable.shared.area;
    return common === undefined && (!unit.recursive || members.some(isSaved));
  }
  if (variable.role !== "local" || bytesOf(variable) === undefined) return false;
  if (isArray(variable)) return !unit.recursive || isSaved(variable);
  return changed && (isSaved(variable) || (!unit.recursive && readFirst.has(variable)));
}

export function findKept(graph: Graph): Set<Variable> {
  const firstUses = new Map<Unit, FirstUse>();
  const argumentUse: ArgumentUse = (call, index) => {
    const procedure = graph.procedures.get(call.callee);
    const actual = call.args[index];
    if (procedure?.origin === "library") {
      // The routines set PERTRB and IERROR without reading them, but an error can leave PERTRB as it was.
      const name = procedure.signature.parameters[index]?.name;
      return { reads: name !== "ierror" && name !== "pertrb", sets: name === "ierror" };
    }
    const dummy = procedure?.origin === "source" ? procedure.entry.dummies[index] : undefined;
    const callee = procedure?.origin === "source" ? firstUses.get(procedure.unit) : undefined;
    if (!callee || dummy?.is !== "variable" || isArray(dummy) || !isDesignator(actual))
      return { reads: true, sets: false };
    const { type } = dummy;
    const isWhole =
      sameType(type, actual.type) ||
      (type.base === "character" && type.length === undefined && actual.type.base === "character");
    return { reads: callee.readFirst.has(dummy), sets: isWhole && callee.surelySet.has(dummy) };
  };
  const kept = new Set<Variable>();
  for (const unit of calleesFirst(graph)) {
    if (unit.is === "program" || unit.is === "block data") continue;
    const firstUse = firstUseIn(unit, argumentUse);
    firstUses.set(unit, firstUse);
    for (const variable of unit.variables) {
      if (isKept(variable, unit, graph.cell(variable).changed, firstUse)) kept.add(variable);
    }
  }
  return kept;
}
