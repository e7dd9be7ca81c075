// IF statements in their shortest form.

import type { Expression } from "../analysis/model";
import { type Structured, isCode } from "./structured";

export function negation(condition: Expression): Expression {
  while (condition.is === "parentheses") condition = condition.operand;
  return condition.is === "not" ? condition.operand : { is: "not", type: condition.type, rank: 0, operand: condition };
}

const conjunction = (left: Expression, right: Expression): Expression => ({
  is: "binary",
  rank: 0,
  type: left.type,
  operator: "and",
  left,
  right,
});

/** With no empty branch where one can be left out, and with an IF that is all of a branch merged into it. */
export function tidy(node: Structured): Structured {
  if (node.is !== "if") return node;
  const branches = [...node.branches];
  const isIdle = ({ condition, body }: (typeof branches)[number]) => body.length === 0 && !condition;
  if (isIdle(branches[branches.length - 1])) branches.pop();
  const [before, last] = [branches.at(-2), branches[branches.length - 1]];
  if (before?.condition && before.body.length === 0 && branches.length >= 2) {
    const otherwise = negation(before.condition);
    const condition = last.condition ? conjunction(otherwise, last.condition) : otherwise;
    return tidy({ ...node, branches: [...branches.slice(0, -2), { ...last, at: before.at, condition }] });
  }
  const [inner] = last.body;
  if (last.body.length > 1 || inner?.is !== "if") return { ...node, branches };
  if (!last.condition) return { ...node, branches: [...branches.slice(0, -1), ...inner.branches] };
  const [only] = inner.branches;
  if (inner.branches.length > 1 || !only.condition) return { ...node, branches };
  return {
    ...node,
    branches: branches.with(-1, { ...last, condition: conjunction(last.condition, only.condition), body: only.body }),
  };
}

/** The condition and the one statement of a logical IF. */
export function guardOf(node?: Structured): { condition: Expression; action: Structured } | undefined {
  if (node?.is !== "if" || node.branches.length > 1) return undefined;
  const [{ condition, body }] = node.branches;
  return condition && body.length === 1 && isCode(body[0]) ? { condition, action: body[0] } : undefined;
}
