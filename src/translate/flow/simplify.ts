// Removes what structuring leaves behind and no person would write: idle tests, and choices with one way to go.

import { comparison, not } from "../ir/build";
import type { Statement, StatementOf } from "../ir/index";
import { hasSideEffects } from "../ir/walk";
import { guardOf, simplifyIf } from "./conditions";
import { endsInJump, withControlBodies } from "./jumps";

/** A loop that starts by testing whether to leave is a `while` with a condition. */
function withCondition(node: StatementOf<"while">): Statement {
  const guard = guardOf(node.body[0]);
  if (node.condition || guard?.action.is !== "break" || guard.action.label !== node.label) return node;
  return { ...node, at: node.body[0].at, condition: not(guard.condition), body: node.body.slice(1) };
}

/** An IF that does nothing is dropped, and one whose branches are all bare jumps needs no ELSE. */
function withoutElse(node: StatementOf<"if">): Statement[] {
  const { branches } = node;
  if (branches.every(({ condition, body }) => body.length === 0 && !(condition && hasSideEffects(condition))))
    return [];
  if (!branches.every(({ body }) => body.length === 1 && endsInJump(body))) return [node];
  return branches.flatMap((branch) =>
    branch.condition ? [{ is: "if", at: branch.at, branches: [branch] }] : branch.body,
  );
}

/** A choice between one value and all the others is an IF. */
function asTest(node: StatementOf<"select">): Statement {
  const { at, value, cases } = node;
  const [chosen, ...others] = cases.filter(({ isDefault }) => !isDefault);
  if (chosen?.values.length !== 1 || others.length > 0) return node;
  const condition = comparison("==", value, chosen.values[0]);
  const otherwise = cases.find(({ isDefault }) => isDefault)?.body ?? [];
  return simplifyIf({
    is: "if",
    at,
    branches: [
      { at, condition, body: chosen.body },
      { at, body: otherwise },
    ],
  });
}

/** A dispatch whose first case only goes to another starts there. */
function startedLater(node: StatementOf<"dispatch">): Statement {
  const [{ name, body }, ...cases] = node.cases;
  const [jump] = body;
  const onlyJumps = name === "0" && body.length === 1 && jump.is === "enter" && jump.label === node.label;
  return onlyJumps ? { ...node, start: jump.name, cases } : node;
}

export function simplify(list: Statement[]): Statement[] {
  return list.flatMap((given) => {
    const inner = withControlBodies(given, simplify);
    const node = inner.is === "select" ? asTest(inner) : inner;
    if (node.is === "while") return withCondition(node);
    if (node.is === "dispatch") return startedLater(node);
    return node.is === "if" ? withoutElse(node) : node;
  });
}
