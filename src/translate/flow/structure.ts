// From a body with labels and GO TOs to one with JavaScript's own loops, blocks, breaks and continues.

import type { Statement } from "../analysis/model";
import { type MakeTemporary, flattenEntered } from "./flatten";
import { structureList } from "./regions";
import { simplify } from "./simplify";
import { type Structured, isCode, redirect, withBodies } from "./structured";

/** Comments belong with the statement after them, so its label goes before them. Labels in a row become one. */
function withLabelsFirst(list: Structured[]): Structured[] {
  const done: Structured[] = [];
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

/** A jump to a RETURN is a return, and one to the end of the list is `atEnd`, if there is such a thing. */
function withShortCuts(list: Structured[], atEnd?: Structured): Structured[] {
  const cuts = new Map<string, Structured>();
  let next = atEnd;
  for (const node of list.toReversed())
    if (node.is === "label" && next) cuts.set(node.label, next);
    else if (isCode(node)) next = node.is === "return" && !node.alternate ? node : undefined;
  if (cuts.size === 0) return list;
  return redirect(list, (label, at) => (cuts.has(label) ? { ...(cuts.get(label) as Structured), at } : undefined));
}

function structureBody(list: Structured[], atEnd?: Structured): Structured[] {
  const nested = withShortCuts(withLabelsFirst(list), atEnd).map((node) => {
    if (node.is !== "do" && node.is !== "while") return withBodies(node, (body) => structureBody(body));
    const label = node.is === "do" ? `over${node.variable.name.toUpperCase()}${node.at.line}` : `loop${node.at.line}`;
    return { ...node, label, body: structureBody(node.body, { is: "continue", label, at: node.at }) };
  });
  return structureList(nested);
}

export function structure(body: Statement[], temporary: MakeTemporary): Structured[] {
  if (body.length === 0) return [];
  return simplify(structureBody(flattenEntered(body, temporary), { is: "return", at: body[0].at }));
}
