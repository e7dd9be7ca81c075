// A unit's body with no jumps left but those that JavaScript has, and the ways of looking into one.

import type { Location } from "../diagnostics";
import type { Compound, Expression, Simple } from "../analysis/model";
import { eachExpression } from "../analysis/model";

export type Structured = { at: Location } & (
  | Simple
  | (Compound<Structured[]> & { label?: string })
  | { is: "block"; label: string; body: Structured[] }
  /** A loop that is tested at its end. */
  | { is: "repeat"; label: string; body: Structured[]; condition: Expression }
  /** A switch in a loop. It starts at `start` or else its first case, and each case runs on into the next. */
  | { is: "dispatch"; label: string; start?: string; cases: { name: string; body: Structured[] }[] }
  | { is: "break" | "continue"; label: string }
  /** Goes to a case of the dispatch with this label. */
  | { is: "enter"; label: string; name: string }
  /** These two are left only while the body is being structured. */
  | { is: "goto" | "label"; label: string }
);

export function bodiesOf(node: Structured): Structured[][] {
  if ("body" in node) return [node.body];
  if ("branches" in node) return node.branches.map(({ body }) => body);
  return "cases" in node ? node.cases.map(({ body }) => body) : [];
}

/** A copy of the node in which each of its bodies has been changed. */
export function withBodies(node: Structured, change: (body: Structured[]) => Structured[]): Structured {
  const changed = <T extends { body: Structured[] }>(part: T): T => ({ ...part, body: change(part.body) });
  if ("body" in node) return changed(node);
  if (node.is === "if") return { ...node, branches: node.branches.map(changed) };
  if (node.is === "select") return { ...node, cases: node.cases.map(changed) };
  return node.is === "dispatch" ? { ...node, cases: node.cases.map(changed) } : node;
}

export const isCode = (node: Structured): boolean => node.is !== "comment";

/** The intrinsic functions that give another value each time. */
const RESTLESS = /^(i?rand?|second|secnds|[de]?time8?|mclock8?)$/;

/** Whether it matters how often a value is worked out. */
export function hasEffect(value: Expression): boolean {
  let found = false;
  eachExpression(value, (part) => {
    found ||=
      part.is === "function-call" ||
      (part.is === "intrinsic" && RESTLESS.test(part.name)) ||
      (part.is === "statement-call" && hasEffect(part.callee.body));
  });
  return found;
}

const breaksFrom = (body: Structured[], label?: string): boolean =>
  body.some((node) =>
    node.is === "break" ? node.label === label : bodiesOf(node).some((inner) => breaksFrom(inner, label)),
  );

/** Whether control cannot reach the end of a body. */
export function endsInJump(body: Structured[]): boolean {
  const last = body.findLast(isCode);
  if (last?.is === "if") return !last.branches.at(-1)?.condition && bodiesOf(last).every(endsInJump);
  if (last?.is === "while" && !last.condition) return !breaksFrom(last.body, last.label);
  return ["goto", "break", "continue", "enter", "return", "stop", "fault"].includes(last?.is ?? "");
}

interface Summary {
  /** The labels of the GO TOs in it that have yet to be placed. */
  targets: ReadonlySet<string>;
  depth: number;
}

const LEAF: Summary = { targets: new Set(), depth: 0 };
const summaries = new WeakMap<Structured, Summary>();

export function summaryOf(node: Structured): Summary {
  if (node.is === "goto") return { targets: new Set([node.label]), depth: 0 };
  const bodies = bodiesOf(node);
  if (bodies.length === 0) return LEAF;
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

export const jumpsTo = (node: Structured, label: string): boolean => summaryOf(node).targets.has(label);

/** The body with each GO TO that `jumpFor` knows replaced. */
export function redirect(
  body: Structured[],
  jumpFor: (label: string, at: Location) => Structured | undefined,
): Structured[] {
  return body.map((node) => {
    if (node.is === "goto") return jumpFor(node.label, node.at) ?? node;
    for (const label of summaryOf(node).targets)
      if (jumpFor(label, node.at)) return withBodies(node, (inner) => redirect(inner, jumpFor));
    return node;
  });
}

/** The body with each GO TO `target` made a break or a continue. */
export const jumping = (body: Structured[], target: string, is: "break" | "continue", label: string): Structured[] =>
  redirect(body, (name, at) => (name === target ? { is, label, at } : undefined));
