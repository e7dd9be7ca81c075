// The stage that replaces labels and GO TOs by loops, blocks, breaks and continues, which are the only jumps that
// JavaScript and WebAssembly have. The statements keep their order, so that a port can be read beside its source.

import type { Routine, Statement } from "../ir/index";
import { flattenEntered } from "./flatten";
import { endsInJump, isCode, redirect, withControlBodies } from "./jumps";
import { structureList } from "./regions";
import { simplify } from "./simplify";

/** Comments belong with the statement after them, so its label goes before them. Labels in a row become one. */
function withLabelsFirst(list: Statement[]): Statement[] {
  const done: Statement[] = [];
  const aliases = new Map<string, string>();
  for (const node of list) {
    let k = done.length;
    for (let last; node.is === "label" && (last = done[k - 1])?.is === "comment" && !last.trailing;) k--;
    const before = done[k - 1];
    if (node.is === "label" && before?.is === "label") aliases.set(node.label, before.label);
    else done.splice(k, 0, node);
  }
  if (aliases.size === 0) return done;
  return redirect(done, (name, at) =>
    aliases.has(name) ? { is: "goto", label: aliases.get(name) ?? name, at } : undefined,
  );
}

/** Whether a statement returns nothing, a function's result or zero, so that a copy of it reads as well as a jump. */
function isPlainReturn(node: Statement): boolean {
  if (node.is !== "return") return false;
  const { value } = node;
  return (
    !value || (value.is === "place" ? value.variable.role === "result" : value.is === "constant" && value.value === 0)
  );
}

/** A jump to a RETURN is a return, and one to the end of the list is `atEnd`, if there is such a thing. */
function withShortCuts(list: Statement[], atEnd?: Statement): Statement[] {
  const cuts = new Map<string, Statement>();
  let next = atEnd;
  for (const node of list.toReversed())
    if (node.is === "label" && next) cuts.set(node.label, next);
    else if (isCode(node)) next = isPlainReturn(node) ? node : undefined;
  if (cuts.size === 0) return list;
  return redirect(list, (label, at) => (cuts.has(label) ? { ...(cuts.get(label) as Statement), at } : undefined));
}

function structureBody(list: Statement[], atEnd?: Statement): Statement[] {
  const nested = withShortCuts(withLabelsFirst(list), atEnd).map((node) => {
    if (node.is !== "do" && node.is !== "while") return withControlBodies(node, (body) => structureBody(body));
    const label = node.is === "do" ? `over${node.counter.name.toUpperCase()}${node.at.line}` : `loop${node.at.line}`;
    return { ...node, label, body: structureBody(node.body, { is: "continue", label, at: node.at }) };
  });
  return structureList(nested);
}

/** Replaces the routine's body, whose last statement must be a return. That return stays only if it can be reached. */
export function structure(routine: Routine): void {
  const body = simplify(structureBody(flattenEntered(routine)));
  const rest = body.slice(0, -1);
  routine.body = body.at(-1)?.is === "return" && endsInJump(rest) ? rest : body;
}
