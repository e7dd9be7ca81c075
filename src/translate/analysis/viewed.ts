// Finds the storage of which a view is taken, which can then be read and changed without being named.

import type { Variable } from "../ir/index";
import { holderOf } from "../ir/walk";
import { sharesStorage } from "./aliases";
import type { CallGraph } from "./call-graph";
import { fixpoint } from "./worklist";

function sharersOf(variable: Variable): Variable[] {
  const area = variable.shared?.area;
  const areas = area ? (area.block?.areas ?? [area]) : [];
  return areas.flatMap(({ members }) => members).filter((other) => sharesStorage(variable, other));
}

/** Sets `viewed` in the slot of each origin, of whatever such a parameter stands for, and of what shares its storage. */
export function findViewed(graph: CallGraph): void {
  const origins = new Set([...graph.uses.values()].flatMap(({ viewed }) => [...viewed]));
  for (const variable of origins) graph.slot(variable).viewed = graph.slot(variable).changed = true;
  fixpoint(graph.edges, ({ argument, to }, revisit) => {
    if (!to.viewed || argument.by !== "reference") return;
    for (const variable of [argument.value.variable, holderOf(argument.value)]) {
      const slot = graph.slot(variable);
      origins.add(variable);
      if (!slot.viewed) revisit(slot.incoming);
      slot.viewed = true;
    }
  });
  // All the areas of an owner's block agree, so one of its variables speaks for the others.
  const done = new Set<object>();
  for (const variable of origins) {
    const area = variable.shared?.area;
    const key = area?.block?.owner && area.members.length === 1 ? area.block : variable;
    if (!done.has(key)) for (const other of sharersOf(variable)) graph.slot(other).viewed = true;
    done.add(key);
  }
}
