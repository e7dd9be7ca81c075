// Writes a small routine out in place of a call, since V8 inlines no WebAssembly.

import type { Routine } from "../../ir/index";
import { eachExpression, eachStatement, expressionsOf } from "../../ir/walk";
import { isLoop } from "./call-depths";
import { i32 } from "./code/build";
import { Context } from "./context";
import type { Convention } from "./conventions";
import { writeBody } from "./routines";
import type { Parts } from "./values";
import type { Received } from "./variables";

/** A routine of up to this many nodes of the IR is inlined, and no deeper than this. Neither has been tuned finely. */
const MOST_NODES = 150;
const MOST_DEPTH = 3;

const sizes = new WeakMap<Routine, number>();

/** A routine with a loop or a transfer does enough work to pay for its call. */
function sizeOf(routine: Routine): number {
  let size = 0;
  eachStatement(routine.body, (statement) => {
    if (isLoop(statement) || statement.is === "transfer") size = Infinity;
    for (const e of expressionsOf(statement)) eachExpression(e, () => size++);
  });
  return size;
}

export function isWorthInlining(routine: Routine, { frame, linker, loops }: Context): boolean {
  const [outermost] = frame.open;
  const repeats = loops > 0 || (linker.loopDepths.get(outermost) ?? 0) > 0;
  if (!repeats || frame.open.length > MOST_DEPTH || linker.reentrant.has(routine)) return false;
  // The regions of a view of a parameter do not include the temporaries that an inlined call would work on.
  if (routine.parameters.some((parameter) => linker.facts.graph.slot(parameter).viewed)) return false;
  const size = sizes.get(routine) ?? sizeOf(routine);
  sizes.set(routine, size);
  return size <= MOST_NODES;
}

export function inline(routine: Routine, given: Received[], { parameters }: Convention, caller: Context): Parts {
  const context = new Context(caller.frame, routine.at, caller.trace);
  context.loops = caller.loops;
  const received = given.map((one, k) =>
    one.is === "value" && parameters[k].is === "value"
      ? { ...one, parts: one.parts.map((part) => caller.pin(part)) }
      : one,
  );
  return writeBody(routine, received, { address: i32(0), length: i32(0) }, context);
}
