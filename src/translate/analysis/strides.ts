// Finds the strides of views that are always the same constant. The first is usually 1, so that a loop along that dimension
// meets consecutive elements, and the others are constant if the extents that were allocated are.

import { integerOf } from "../ir/evaluate";
import type { Expression, ViewExpression } from "../ir/index";
import type { ViewFlow, ViewNode } from "./view-flow";
import { append, fixpoint } from "./worklist";

/** A stride that differs from view to view. One that is undefined has not been reached by any view yet. */
const VARIES = NaN;

type Maker = Exclude<ViewExpression, { is: "null" }>;

/** The view and the dimension whose stride an expression is, if it is one. */
const inheritedBy = (e: Expression): [view: Expression, d: number] | undefined =>
  e.is === "primitive" && e.name === "stride" ? [e.args[0], integerOf(e.args[1]) as number] : undefined;

/** Every view must be made within the program. The null view counts as having any stride, since it has no elements. */
export function findStrides(flow: ViewFlow): (view: Expression, d: number) => number | undefined {
  const strides = new Map<ViewNode, (number | undefined)[]>();
  /** For each node, the makers that take a stride from it. */
  const heirs = new Map<ViewNode, Maker[]>();

  function stridesOf(maker: Maker): (number | undefined)[] {
    // Each back end has its own distance from one record to the next.
    if (maker.is === "view" && maker.depth) return maker.dimensions.map(() => VARIES);
    if (maker.is === "view")
      return maker.dimensions.map(({ stride }) => {
        const source = inheritedBy(stride);
        return source ? strides.get(flow.nodeOf(source[0]))?.[source[1]] : (integerOf(stride) ?? VARIES);
      });
    const products = [1];
    for (const [d, { extent }] of maker.dimensions.entries())
      products.push(products[d] * (integerOf(extent) ?? VARIES));
    return products.slice(0, -1);
  }

  /** Says whether the node has changed. */
  function meet(node: ViewNode, given: (number | undefined)[]): boolean {
    const known = strides.get(node) ?? [];
    strides.set(node, known);
    let changed = false;
    given.forEach((stride, d) => {
      if (stride === undefined || stride === known[d] || Number.isNaN(known[d])) return;
      known[d] = known[d] === undefined ? stride : VARIES;
      changed = true;
    });
    return changed;
  }

  for (const maker of flow.makers) {
    meet(flow.nodeOf(maker), stridesOf(maker));
    for (const { stride } of maker.is === "view" ? maker.dimensions : []) {
      const source = inheritedBy(stride);
      if (source) append(heirs, flow.nodeOf(source[0]), maker);
    }
  }
  fixpoint([...strides.keys()], (node, revisit) => {
    for (const next of node.next) if (meet(next, strides.get(node) ?? [])) revisit([next]);
    for (const heir of heirs.get(node) ?? [])
      if (meet(flow.nodeOf(heir), stridesOf(heir))) revisit([flow.nodeOf(heir)]);
  });
  return (view, d) => {
    const stride = strides.get(flow.nodeOf(view))?.[d] ?? 1;
    return Number.isNaN(stride) ? undefined : stride;
  };
}
