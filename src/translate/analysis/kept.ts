// Finds the locals that must keep their values from one call to the next.

import type { Type, Unit, Variable } from "./model";
import { sameType } from "../meaning/types";
import { alike } from "./agreement";
import { bytesOf } from "./extent";
import { type ArgumentUse, type FirstUse, firstUseIn } from "./first-use";
import type { Family, Graph } from "./graph";
import type { Procedure } from "./program";
import { isArray, isDesignator } from "./uses";

/** What all the procedures of a family do with one dummy. */
interface Summary {
  reads: boolean;
  sets: boolean;
  type?: Type;
}

const UNKNOWN: Summary = { reads: true, sets: false };

/** The units, each after those that it calls, unless they call it too. */
function calleesFirst(graph: Graph): Set<Unit> {
  const order = new Set<Unit>();
  const opened = new Set<Unit>();
  const listed = new Set<Family>();
  const pending = [...graph.uses.keys()];
  for (let unit = pending.pop(); unit; unit = pending.pop()) {
    if (opened.has(unit)) {
      order.add(unit);
      continue;
    }
    opened.add(unit);
    pending.push(unit);
    for (const call of graph.uses.get(unit)?.calls ?? []) {
      const family = graph.sites.get(call)?.family;
      if (!family || (family.members.length > 1 && listed.has(family))) continue;
      listed.add(family);
      for (const member of family.members)
        if (member.origin === "source" && !opened.has(member.unit)) pending.push(member.unit);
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
  const summaries = new Map<Family, Summary[]>();
  function useIn(procedure: Procedure, index: number): Summary {
    if (procedure.origin !== "source") return UNKNOWN;
    const dummy = procedure.entry.dummies.at(index);
    const callee = firstUses.get(procedure.unit);
    if (!callee || dummy?.is !== "variable" || isArray(dummy)) return UNKNOWN;
    return { reads: callee.readFirst.has(dummy), sets: callee.surelySet.has(dummy), type: dummy.type };
  }
  function useAt(family: Family, index: number): Summary {
    const known = summaries.get(family) ?? [];
    summaries.set(family, known);
    return (known[index] ??= family.members
      .map((member) => useIn(member, index))
      .reduce((a, b) => ({
        reads: a.reads || b.reads,
        sets: a.sets && b.sets && !!a.type && !!b.type && sameType(a.type, b.type),
        type: a.type,
      })));
  }
  const argumentUse: ArgumentUse = (call, index) => {
    const procedure = graph.procedures.get(call.callee);
    const actual = call.args[index];
    if (procedure?.origin === "library") {
      // The routines set PERTRB and IERROR without reading them, but an error can leave PERTRB as it was.
      const name = procedure.signature.parameters[index]?.name;
      return { reads: name !== "ierror" && name !== "pertrb", sets: name === "ierror" };
    }
    const site = graph.sites.get(call);
    if (!site || site.family.members.length === 0 || !isDesignator(actual)) return UNKNOWN;
    const { reads, sets, type } = useAt(site.family, index);
    const isWhole =
      type?.base === "character" && type.length === undefined
        ? alike(type, actual.type)
        : !!type && sameType(type, actual.type);
    return { reads, sets: sets && isWhole };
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
