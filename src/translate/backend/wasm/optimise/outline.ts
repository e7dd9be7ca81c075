// V8 compiles a function quickly at first, and well once it is hot, but never swaps the good code into a running call.
// So a loop that may run long in one call becomes a function of its own, which returns now and then to be called afresh.

import { block, branch, i32, label, local, loop, not, op, set, sub } from "../code/build";
import type { Definition, Instruction, Local, Node } from "../code/tree";
import {
  assignedIn,
  contains,
  eachNode,
  exitsOf,
  eachNodeOf,
  eachTarget,
  eachWithin,
  readsIn,
  withBodies,
} from "../code/walk";

/** The trips that one call makes of an innermost loop, and of any other. Neither has been tuned finely. */
const INNER_TRIPS = 4096;
const OUTER_TRIPS = 8;
/** A loop within more loops than this, counting those of its callers, is entered too often to need the help. */
const DEEPEST = 2;
/** WebAssembly allows a function 1000 parameters and 1000 results. */
const MOST_LOCALS = 900;

type Loop = Instruction & { is: "block" | "loop" };

/** Where each local is first and last named, and where each loop starts and ends, in one numbering. */
function extentsOf({
  parameters,
  body,
  results,
}: Definition): Map<Local | Instruction, { start: number; end: number }> {
  const extents = new Map<Local | Instruction, { start: number; end: number }>();
  let now = 0;
  const note = (node: Node) => {
    if (node.is !== "local") return;
    const extent = extents.get(node);
    if (extent) extent.end = now;
    else extents.set(node, { start: now, end: now });
  };
  const visit = (one: Instruction) => {
    const start = ++now;
    eachNodeOf(one, note);
    eachTarget(one, note);
    eachWithin(one, visit);
    if (one.is === "loop") extents.set(one, { start, end: now });
  };
  parameters.forEach(note);
  body.forEach(visit);
  now++;
  for (const node of results) eachNode(node, note);
  return extents;
}

/** All that a loop knows at its head is in its locals, so it can be left there and entered again. */
function outlined(source: Loop, inputs: Local[], outputs: Local[], trips: number): Instruction {
  const exits = exitsOf([source]);
  const [left, how, end, pause] = [local("i32"), local("i32"), label(), label()];
  const counting = loop(source.label, [set(left, sub(left, 1)), branch(pause, not(left)), ...source.body]);
  // `how` is 0 if the loop ran to its end, 1 if it paused, and more for each of its exits.
  const ways = [pause, ...exits].reduce<Instruction[]>(
    (inner, exit, k) => [block(exit, inner), set(how, i32(k + 1)), branch(end)],
    [counting, branch(end)],
  );
  const body = [set(left, i32(trips + 1)), set(how, i32(0)), block(end, ways)];
  const callee: Definition = { is: "definition", parameters: inputs, body, results: [...outputs, how] };
  const again = label();
  return loop(again, [
    { is: "call", callee, args: inputs, results: [...outputs, how] },
    ...[again, ...exits].map((target, k) => branch(target, op("eq", how, k + 1))),
  ]);
}

/** `depth` is the number of loops that enclose the function's calls. */
export function outline(definition: Definition, depth: number): void {
  if (depth > DEEPEST || !contains(definition.body, ({ is }) => is === "loop")) return;
  const extents = extentsOf(definition);
  const extentOf = (one: Local | Instruction) => extents.get(one) as { start: number; end: number };
  const rewrite = (body: Instruction[], level: number): Instruction[] =>
    level > DEEPEST
      ? body
      : body.map((one) => {
          if (one.is !== "if" && one.is !== "block" && one.is !== "loop") return one;
          const inner = withBodies(one, (list) => rewrite(list, level + Number(one.is === "loop")));
          if (one.is !== "loop") return inner;
          const isOuter = contains(
            one.body,
            (within) => within.is === "loop" || (within.is === "call" && within.callee.is !== "import"),
          );
          if (level > 0 && !isOuter) return inner;
          const { start, end } = extentOf(one);
          const assigned = assignedIn(one.body);
          const inputs = [...new Set([...readsIn(one.body).keys(), ...assigned])].filter(
            (named) => extentOf(named).start < start,
          );
          const outputs = [...assigned].filter((named) => extentOf(named).start < start || extentOf(named).end > end);
          if (Math.max(inputs.length, outputs.length) > MOST_LOCALS) return inner;
          return outlined(inner as Loop, inputs, outputs, isOuter ? OUTER_TRIPS : INNER_TRIPS);
        });
  definition.body = rewrite(definition.body, depth);
}
