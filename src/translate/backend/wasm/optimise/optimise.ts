// Makes a function fast, and leaves it with no counted loops.

import type { Definition, Instruction } from "../code/tree";
import { contains, readsIn, withBodies } from "../code/walk";
import { innerLoop, plainLoop } from "./inner-loop";
import { outline } from "./outline";
import { numbered } from "./value-numbering";

const isOpaque = ({ is }: Instruction): boolean =>
  is === "counted" || is === "loop" || is === "call" || is === "effect";

/** `depth` is the number of loops that enclose the function's calls. */
export function optimise(definition: Definition, depth: number): void {
  definition.body = numbered(definition.body);
  const reads = readsIn(definition.body, definition.results);
  const expand = (body: Instruction[]): Instruction[] =>
    body.flatMap((one) => {
      if (one.is !== "counted") return [one.is === "check" ? one : withBodies(one, expand)];
      if (contains(one.body, isOpaque)) return [plainLoop({ ...one, body: expand(one.body) })];
      const inside = readsIn(one.body);
      return innerLoop(one, (local) => (reads.get(local) ?? 0) > (inside.get(local) ?? 0));
    });
  definition.body = expand(definition.body);
  outline(definition, depth);
}
