// Finds the part of a loop that cannot run in SIMD because it carries a value from trip to trip, as a sum or a maximum does.

import type { Instruction, Local, Node } from "../code/tree";
import { assignedIn, eachNodeOf, readsIn } from "../code/walk";

/** The locals that a trip may read before it has set them, and those that are needed later and may not be set at all. */
function carriedBy(body: Instruction[], isReadOutside: (local: Local) => boolean): Set<Local> {
  const [assigned, carried] = [assignedIn(body), new Set<Local>()];
  const visit = (list: Instruction[], defined: Set<Local>): Set<Local> => {
    const note = (node: Node) =>
      void (node.is === "local" && assigned.has(node) && !defined.has(node) && carried.add(node));
    for (const one of list) {
      eachNodeOf(one, note);
      if (one.is === "set") defined.add(one.local);
      if (one.is !== "if") continue;
      const yes = visit(one.then, new Set(defined));
      for (const local of visit(one.otherwise, new Set(defined))) if (yes.has(local)) defined.add(local);
    }
    return defined;
  };
  const defined = visit(body, new Set());
  for (const local of assigned) if (!defined.has(local) && isReadOutside(local)) carried.add(local);
  return carried;
}

export interface Serial {
  locals: Set<Local>;
  /** The instructions of the body that name any of the locals, which must be run for one lane after another. */
  instructions: Set<Instruction>;
}

export function serialPartOf(body: Instruction[], isReadOutside: (local: Local) => boolean): Serial {
  const [locals, instructions] = [carriedBy(body, isReadOutside), new Set<Instruction>()];
  if (locals.size === 0) return { locals, instructions };
  const uses = body
    .filter(({ is }) => is !== "check")
    .map((one) => ({ one, sets: [...assignedIn([one])], reads: [...readsIn([one]).keys()] }));
  for (let before = -1; before < instructions.size;) {
    before = instructions.size;
    for (const { one, sets, reads } of uses) {
      if (!sets.some((local) => locals.has(local)) && !reads.some((local) => locals.has(local))) continue;
      instructions.add(one);
      for (const local of sets) locals.add(local);
    }
  }
  return { locals, instructions };
}
