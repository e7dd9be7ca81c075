// After `p = null` TypeScript takes p to be null, even across a call that changes it, and so finds no record in
// `pointee(p)`. Naming the record's type lifts that, and this pass names it only where that may happen.

import type { Node, Step } from "./nodes";
import { eachNode, eachStep, nodesOf } from "./walk";

/** The last name in a path. Paths that end alike are taken to be the same, which errs on the safe side. */
function lastNameOf(node: Node): string | undefined {
  if (node.is === "name") return node.binding.name;
  return node.is === "member" ? node.key : undefined;
}

export function nameNarrowedPointees(body: Step[]): void {
  const copies: [target: string | undefined, value: Node][] = [];
  const uses: (Node & { is: "call" })[] = [];
  eachStep(body, (step) => {
    if (step.is === "declaration") copies.push([step.binding.name, step.value]);
    for (const outer of nodesOf(step))
      eachNode(outer, (node) => {
        if (node.is === "assign") copies.push([lastNameOf(node.target), node.value]);
        if (node.is === "call" && node.pointee) uses.push(node);
      });
  });
  if (uses.length === 0) return;
  const narrowed = new Set<string | undefined>();
  const mayBeNull = (node: Node): boolean => {
    if (node.is === "conditional") return mayBeNull(node.then) || mayBeNull(node.otherwise);
    return node.is === "literal" ? node.value === null : narrowed.has(lastNameOf(node) ?? "");
  };
  for (let size = -1; size < narrowed.size;) {
    size = narrowed.size;
    for (const [target, value] of copies) if (mayBeNull(value)) narrowed.add(target);
  }
  for (const use of uses) if (mayBeNull(use.args[0])) use.typeArgument = use.pointee;
}
