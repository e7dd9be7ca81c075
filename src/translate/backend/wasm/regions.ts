// The pieces of storage that each place may lie in. Two accesses whose sets have nothing in common cannot overlap.
//
// A piece is a variable, an area or a block; a slot, for the temporaries that are passed in it; an "allocate", for all
// that it ever makes; or a field, in all the records of its type.

import type { Facts } from "../../analysis/analyse";
import type { CallGraph, Slot } from "../../analysis/call-graph";
import { type ViewNode, fieldKeyOf } from "../../analysis/view-flow";
import { append, fixpoint } from "../../analysis/worklist";
import type { Block, Place, Variable } from "../../ir/index";
import type { Type } from "../../values/types";
import { regionOf } from "./layout";

const recordNameOf = (type: Type): string | undefined => (type.base === "record" ? type.name : undefined);

/** Whether the bytes of some record may be seen as anything but a record of its type. */
function areRecordsPunned({ edges, uses }: CallGraph): boolean {
  const isMismatched = edges.some(
    ({ argument, to }) =>
      "value" in argument && to.variables.some(({ type }) => recordNameOf(type) !== recordNameOf(argument.value.type)),
  );
  const areas = [...uses.keys()].flatMap((routine) => routine.areas);
  const overlaid = areas.filter(({ block, members }) => !block?.owner || members.length > 1);
  return isMismatched || overlaid.some(({ members }) => members.some(({ type }) => type.base === "record"));
}

export class Regions {
  private readonly sets = new Map<object | string, Set<object>>();
  private readonly recordsArePunned: boolean;

  constructor(private readonly facts: Facts) {
    const { graph, views } = facts;
    this.recordsArePunned = areRecordsPunned(graph);
    /** For each set, those that must include it. */
    const supersets = new Map<Set<object>, Set<object>[]>();
    for (const { argument, to } of graph.edges)
      if (argument.by === "reference") append(supersets, this.of(argument.value), this.at(to));
    for (const maker of views.makers) {
      const reached = this.through(views.nodeOf(maker));
      if (maker.is === "allocate") reached.add(maker);
      else append(supersets, this.of(maker.origin), reached);
    }
    for (const node of views.all())
      for (const next of node.next) append(supersets, this.through(node), this.through(next));
    fixpoint(supersets.keys(), (subset, revisit) => {
      for (const superset of supersets.get(subset) ?? []) {
        const before = superset.size;
        for (const region of subset) superset.add(region);
        if (superset.size > before) revisit([superset]);
      }
    });
  }

  /** The storage that a parameter may stand for. */
  at(slot: Slot): Set<object> {
    return this.setFor(slot, slot);
  }

  of(place: Place): Set<object> {
    const { variable, within } = place;
    const { graph, views } = this.facts;
    if (variable.role === "parameter") return this.at(graph.slot(variable));
    if (!within) return this.setFor(regionOf(variable), regionOf(variable));
    if (variable.role === "referent") return this.through(views.nodeOf(within));
    return this.recordsArePunned ? this.of(within as Place) : this.setFor(fieldKeyOf(place), variable);
  }

  /** Whether a scalar parameter may stand for the start of an array. */
  isGivenArrays(parameter: Variable): boolean {
    const regions = [...this.at(this.facts.graph.slot(parameter))] as Partial<Variable & Block & { dimensions: [] }>[];
    return regions.some(({ bytes, bounds, dimensions }) => bytes ?? (bounds ?? dimensions)?.length);
  }

  private through(node: ViewNode): Set<object> {
    return this.setFor(node);
  }

  private setFor(key: object | string, ...first: object[]): Set<object> {
    const set = this.sets.get(key) ?? new Set(first);
    this.sets.set(key, set);
    return set;
  }
}
