// Makes a function fast, and leaves it with no counted loops.

import { add, branch, label, loop, set, sub } from "../code/build";
import type { Counted, Definition, Instruction } from "../code/tree";
import { withBodies } from "../code/walk";

export function plainLoop({ counter, trips, step, body }: Counted): Instruction {
  const again = label();
  return loop(again, [...body, set(counter, add(counter, step)), set(trips, sub(trips, 1)), branch(again, trips)]);
}

export function optimise(definition: Definition, depth: number): void {
  const expand = (body: Instruction[]): Instruction[] => body.map((one) => { const inner = withBodies(one, expand); return inner.is === "counted" ? plainLoop(inner) : inner; });
  definition.body = expand(definition.body);
}
