// The variable that holds a READ or a WRITE in progress. Statements share one for as long as it is in scope.

import type { Line } from "./module";
import type { Scope } from "./scope";

interface Holder {
  name: string;
  /** The depth of its declaration. */
  depth: number;
  /** The last line that set it. */
  line: Line;
}

const holders = new WeakMap<Scope, Record<string, Holder | undefined>>();

function isInScope({ line, depth }: Holder, scope: Scope): boolean {
  const start = scope.lines.lastIndexOf(line);
  return start >= 0 && scope.depth >= depth && scope.lines.slice(start).every((later) => later.depth >= depth);
}

/** Writes the line that starts a statement, and gives the name of its object. */
export function startTransfer(hint: string, start: string, scope: Scope): string {
  const known = holders.get(scope);
  const last = known?.[hint];
  const shared = last && isInScope(last, scope) ? last : undefined;
  const { name, depth } = shared ?? { name: scope.fresh(hint), depth: scope.depth };
  // The last touches make this `let` if it is set again.
  scope.line(`${shared ? "" : "const "}${name} = ${start};`);
  holders.set(scope, { ...known, [hint]: { name, depth, line: scope.lines[scope.lines.length - 1] } });
  return name;
}
