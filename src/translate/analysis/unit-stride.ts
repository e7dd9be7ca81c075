// Finds the views whose first stride is always 1, so that a loop along that dimension meets consecutive elements.

import { integerOf } from "../ir/evaluate";
import type { Expression } from "../ir/index";
import type { ViewFlow, ViewNode } from "./view-flow";
import { append } from "./worklist";

/** Every view must be made within the program. The null view counts as having any stride, since it has no elements. */
export function findUnitStrides(flow: ViewFlow): (view: Expression) => boolean {
  const strided = new Set<ViewNode>();
  /** For each node, the makers that take their first stride from it. */
  const heirs = new Map<ViewNode, ViewNode[]>();
  for (const maker of flow.makers) {
    const stride = maker.is === "view" ? maker.dimensions.at(0)?.stride : undefined;
    if (!stride || integerOf(stride) === 1) continue;
    if (stride.is === "primitive" && stride.name === "stride" && integerOf(stride.args[1]) === 0)
      append(heirs, flow.nodeOf(stride.args[0]), flow.nodeOf(maker));
    else strided.add(flow.nodeOf(maker));
  }
  for (const node of strided) for (const next of [...node.next, ...(heirs.get(node) ?? [])]) strided.add(next);
  return (view) => !strided.has(flow.nodeOf(view));
}
