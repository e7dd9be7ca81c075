// Finds and redirects the jumps in a list of statements.

import type { Location } from "../diagnostics";
import type { Statement } from "../ir/index";
import { bodiesOf, withBodies } from "../ir/walk";

export const isCode = (node: Statement): boolean => node.is !== "comment";

/** As `withBodies`, but it leaves alone the lists inside an I/O statement, which hold no jumps. */
export const withControlBodies = (node: Statement, change: (body: Statement[]) => Statement[]): Statement =>
  node.is === "transfer" || node.is === "runtime" ? node : withBodies(node, change);

const breaksFrom = (body: Statement[], label?: string): boolean =>
  body.some((node) =>
    node.is === "break" ? node.label === label : bodiesOf(node).some((inner) => breaksFrom(inner, label)),
  );

/** Whether control cannot reach the end of a body. */
export function endsInJump(body: Statement[]): boolean {
  const last = body.findLast(isCode);
  if (last?.is === "if") return !last.branches.at(-1)?.condition && bodiesOf(last).every(endsInJump);
  if (last?.is === "while" && !last.condition) return !breaksFrom(last.body, last.label);
  if (last?.is === "runtime") return last.terminates === true;
  return ["goto", "break", "continue", "enter", "return", "trap"].includes(last?.is ?? "");
}

interface Summary {
  /** The labels of the GO TOs within the statement that have yet to be replaced. */
  targets: ReadonlySet<string>;
  /** How deeply other statements are nested within it. */
  depth: number;
}

const LEAF: Summary = { targets: new Set(), depth: 0 };
const summaries = new WeakMap<Statement, Summary>();

export function summaryOf(node: Statement): Summary {
  if (node.is === "goto") return { targets: new Set([node.label]), depth: 0 };
  const bodies = bodiesOf(node);
  if (bodies.length === 0 || node.is === "transfer" || node.is === "runtime") return LEAF;
  let summary = summaries.get(node);
  if (summary) return summary;
  const targets = new Set<string>();
  let depth = 0;
  for (const inner of bodies.flat().map(summaryOf)) {
    for (const label of inner.targets) targets.add(label);
    depth = Math.max(depth, inner.depth);
  }
  summaries.set(node, (summary = { targets, depth: depth + 1 }));
  return summary;
}

export const jumpsTo = (node: Statement, label: string): boolean => summaryOf(node).targets.has(label);

/** Replaces each GO TO for which `jumpFor` gives another statement. */
export function redirect(
  body: Statement[],
  jumpFor: (label: string, at: Location) => Statement | undefined,
): Statement[] {
  return body.map((node) => {
    if (node.is === "goto") return jumpFor(node.label, node.at) ?? node;
    for (const label of summaryOf(node).targets)
      if (jumpFor(label, node.at)) return withBodies(node, (inner) => redirect(inner, jumpFor));
    return node;
  });
}

/** Replaces each GO TO `target` by a break or a continue of the statement that has `label`. */
export const replaceJumps = (body: Statement[], target: string, is: "break" | "continue", label: string): Statement[] =>
  redirect(body, (name, at) => (name === target ? { is, label, at } : undefined));
