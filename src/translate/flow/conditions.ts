// Puts IF statements in their shortest form.

import { binary, not } from "../ir/build";
import type { Expression, Statement } from "../ir/index";
import { isCode } from "./jumps";

/** Leaves out the empty branches that can be left out, and merges into a branch an IF that is all of its body. */
export function simplifyIf(node: Statement): Statement {
  if (node.is !== "if") return node;
  const branches = [...node.branches];
  const isIdle = ({ condition, body }: (typeof branches)[number]) => body.length === 0 && !condition;
  if (isIdle(branches[branches.length - 1])) branches.pop();
  const [before, last] = [branches.at(-2), branches[branches.length - 1]];
  if (before?.condition && before.body.length === 0 && branches.length >= 2) {
    const otherwise = not(before.condition);
    const condition = last.condition ? binary("and", otherwise, last.condition) : otherwise;
    return simplifyIf({ ...node, branches: [...branches.slice(0, -2), { ...last, at: before.at, condition }] });
  }
  const [inner] = last.body;
  if (last.body.length > 1 || inner?.is !== "if") return { ...node, branches };
  if (!last.condition) return { ...node, branches: [...branches.slice(0, -1), ...inner.branches] };
  const [only] = inner.branches;
  if (inner.branches.length > 1 || !only.condition) return { ...node, branches };
  return {
    ...node,
    branches: branches.with(-1, { ...last, condition: binary("and", last.condition, only.condition), body: only.body }),
  };
}

/** The condition and the one statement of a logical IF. */
export function guardOf(node?: Statement): { condition: Expression; action: Statement } | undefined {
  if (node?.is !== "if" || node.branches.length > 1) return undefined;
  const [{ condition, body }] = node.branches;
  return condition && body.length === 1 && isCode(body[0]) ? { condition, action: body[0] } : undefined;
}
