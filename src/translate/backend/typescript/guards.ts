// Keeps a subscript that has left its array's storage from passing unnoticed, as it would in JavaScript, where the
// element is undefined and a store is lost. A program that is run has every such subscript guarded. A port has only those
// that analysis suspects, so that ordinary code stays plain.

import type { Place } from "../../ir/index";
import { isCheckedPart } from "./checking";
import type { Context } from "./context";
import { accessTo } from "./parts";
import { binary, element, literal } from "./tree/build";
import type { Node } from "./tree/nodes";

function isGuarded(place: Place, context: Context): boolean {
  const { facts, guardsEverything } = context.port;
  const { variable, subscripts } = place;
  if (place.unchecked || isCheckedPart(place, context)) return false;
  if (variable.bounds.length === 0) return facts.absent.has(facts.graph.slot(variable));
  if (subscripts.length > 0 && accessTo(place, context).checker) return false;
  if (facts.overruns.suspects.has(place) || facts.absent.has(facts.graph.slot(variable))) return true;
  // A parameter's storage may be shorter than its declaration says.
  return guardsEverything && (variable.role === "parameter" || (subscripts.length > 0 && !facts.inBounds.has(place)));
}

/** A failure of a program that is run is given its line from the stack. A port's has to carry it. */
function describe({ variable }: Place, { at, port }: Context): Node {
  return literal(variable.name.toUpperCase() + (port.guardsEverything ? "" : ` at ${at.file}:${at.line}`));
}

/** An index into a place's storage, which is tested if the place is guarded. */
export function guardedIndex(place: Place, index: Node, context: Context): Node {
  if (!isGuarded(place, context)) return index;
  return context.runtime("inside", accessTo(place, context).node, index, describe(place, context));
}

/** The entry at an index of a place's storage. The test costs nothing, since an engine checks the index anyway. */
export function guardedEntry(place: Place, index: Node, context: Context): Node {
  const entry = element(accessTo(place, context).node, index);
  return isGuarded(place, context) ? binary(entry, "??", context.runtime("outside", describe(place, context))) : entry;
}

/** The end of a whole array in its storage, which is tested if the array is guarded. */
export function guardedEnd(place: Place, end: Node, context: Context): Node {
  if (!isGuarded(place, context)) return end;
  return context.runtime("ending", accessTo(place, context).node, end, describe(place, context));
}
