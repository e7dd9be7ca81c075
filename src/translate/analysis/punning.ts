// Finds the REAL, COMPLEX and LOGICAL variables that may hold the bits of some other type. A copy of one must keep every
// bit, which loading it as a value need not do: a LOGICAL becomes true or false, and a signalling NaN a quiet one.

import type { Expression, InitialRun, Routine, Variable } from "../ir/index";
import { eachStatement, isWholeArray } from "../ir/walk";
import { type Type, kindOf } from "../values/types";
import { sharesStorage, viewClassOf } from "./aliases";
import { type CallGraph, type Slot, callsLibrary } from "./call-graph";
import { descriptorsOf } from "./descriptors";
import { append } from "./worklist";

const isFloating = ({ base }: Type) => base === "real" || base === "complex";

/** Whether values that are stored as `other` may be spoilt by being loaded as `type`. */
function isForeign(other: Type, type: Type): boolean {
  if (type.base === "logical") return other.base !== "logical" || other.kind !== type.kind;
  // Text never spells a NaN, and no more do the parts of a complex number that are seen as reals of their kind.
  return isFloating(type) && other.base !== "character" && !(isFloating(other) && kindOf(other) === kindOf(type));
}

/** The variable whose bits an expression has, if it is a plain copy of one. */
export function copiedVariable(value: Expression): Variable | undefined {
  if (value.is === "place") return value.variable;
  return value.is === "call" && value.call.callee.is === "routine" ? value.call.callee.result : undefined;
}

class Punning {
  readonly punned = new Set<Slot>();
  /** For each slot, those to which its bits can flow. */
  private readonly flows = new Map<Slot, Slot[]>();
  private readonly viewed = new Map<object | string, Slot>();

  constructor(private readonly graph: CallGraph) {
    const views = new Map<object, Variable[]>();
    for (const [routine, { named }] of graph.uses) {
      this.addStatements(routine);
      for (const one of named) if (one.is === "variable") this.addViewed(one);
      for (const variable of routine.variables) {
        this.addInitial(variable, variable.initial);
        const area = variable.shared?.area;
        if (area && (named.has(variable) || variable.initial.length > 0)) append(views, area.block ?? area, variable);
      }
    }
    for (const variables of views.values()) this.addOverlays(variables);
    this.addArguments();
    for (const slot of this.punned) for (const next of this.flows.get(slot) ?? []) this.punned.add(next);
  }

  private addInitial(variable: Variable, runs: InitialRun[]): void {
    const { type } = variable;
    for (const { value } of runs)
      if (value.is === "constant") {
        if (value.bits !== undefined) this.punned.add(this.graph.slot(variable));
      } else if (type.base === "record") value.fields.forEach((inner, k) => this.addInitial(type.fields[k], inner));
  }

  /** Views are not followed, so bits flow freely among all the storage of one type that any of them can reach. */
  private addViewed(variable: Variable): void {
    const slot = this.graph.slot(variable);
    if (variable.role !== "referent" && !slot.viewed) return;
    const key = viewClassOf(variable.type);
    const first = this.viewed.get(key) ?? slot;
    this.viewed.set(key, first);
    append(this.flows, first, slot);
    append(this.flows, slot, first);
  }

  private addStatements(routine: Routine): void {
    const { graph } = this;
    eachStatement(routine.body, (statement) => {
      if (statement.is === "assignment") {
        const [{ value }, target] = [statement, graph.slot(statement.target.variable)];
        const source = copiedVariable(value);
        if (source) append(this.flows, graph.slot(source), target);
        if (value.is === "constant" && value.bits !== undefined) this.punned.add(target);
      } else if (statement.is === "transfer" && statement.direction === "read")
        eachStatement(statement.body, (item) => {
          if (item.is !== "item" || item.value.is !== "place" || item.value.type.base !== "logical") return;
          const codes = descriptorsOf(statement).get(item);
          const mayReadBytes = !codes || (!codes.includes("L") && !codes.includes("G"));
          if (mayReadBytes) this.punned.add(graph.slot(item.value.variable));
        });
    });
  }

  /** Most views of a block are alike, so each distinct one is compared with the others only once. */
  private addOverlays(variables: Variable[]): void {
    const groups = new Map<string, Variable[]>();
    for (const one of variables)
      append(groups, `${one.shared?.offset} ${one.type.base} ${kindOf(one.type)} ${one.bounds.length}`, one);
    for (const group of groups.values()) {
      const slots = group.map((variable) => this.graph.slot(variable));
      slots.forEach((slot, k) => append(this.flows, slot, slots[(k + 1) % slots.length]));
      for (const other of groups.values()) {
        if (other === group || ![0, -1].some((k) => sharesStorage(group.at(k) as Variable, other.at(k) as Variable)))
          continue;
        if (isForeign(other[0].type, group[0].type)) this.punned.add(slots[0]);
        else if (other[0].type.base === group[0].type.base) append(this.flows, this.graph.slot(other[0]), slots[0]);
      }
    }
  }

  private addArguments(): void {
    for (const edge of this.graph.edges) {
      const { argument, from, to } = edge;
      const [parameter] = to.variables;
      if (!("value" in argument) || !parameter || to.ignored || callsLibrary(edge)) continue;
      const { value } = argument;
      if (isForeign(value.type, parameter.type)) this.punned.add(to);
      if (!from) continue;
      // An element that is passed as another type starts a part of a work array, which is then used only as that type.
      const isPart = value.is === "place" && value.variable.bounds.length > 0 && !isWholeArray(value);
      if (to.changed && !isPart && isForeign(parameter.type, value.type)) this.punned.add(from);
      if (parameter.type.base !== value.type.base) continue;
      append(this.flows, from, to);
      if (to.changed) append(this.flows, to, from);
    }
  }
}

export const findPunned = (graph: CallGraph): Set<Slot> => new Punning(graph).punned;

/** Whether a variable may hold bits that loading it as a number could change. An integer keeps any bits. */
export const isPunned = (variable: Variable | undefined, facts: { punned: Set<Slot>; graph: CallGraph }): boolean =>
  variable !== undefined && variable.type.base !== "integer" && facts.punned.has(facts.graph.slot(variable));
