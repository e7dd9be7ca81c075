// What placing the jumps leaves behind and no person would write: idle tests, and choices with one way to go.

import { binary } from "../analysis/model";
import type { Expression } from "../analysis/model";
import { LOGICAL } from "../meaning/types";
import { guardOf, negation, tidy } from "./conditions";
import { type Structured, endsInJump, hasEffect, withBodies } from "./structured";

type Of<Kind> = Extract<Structured, { is: Kind }>;

/** A loop that starts by testing whether to leave is a `while` with a condition. */
function withCondition(node: Of<"while">): Structured {
  const guard = guardOf(node.body[0]);
  if (node.condition || guard?.action.is !== "break" || guard.action.label !== node.label) return node;
  return { ...node, at: node.body[0].at, condition: negation(guard.condition), body: node.body.slice(1) };
}

/** An IF that does nothing is dropped, and one whose branches are all bare jumps needs no ELSE. */
function withoutElse(node: Of<"if">): Structured[] {
  const { branches } = node;
  if (branches.every(({ condition, body }) => body.length === 0 && !(condition && hasEffect(condition)))) return [];
  if (!branches.every(({ body }) => body.length === 1 && endsInJump(body))) return [node];
  return branches.flatMap((branch) =>
    branch.condition ? [{ is: "if", at: branch.at, branches: [branch] }] : branch.body,
  );
}

/** A choice between one value and all the others is an IF. */
function asTest(node: Of<"select">): Structured {
  const { at, value, cases } = node;
  const [chosen, ...others] = cases.filter(({ ranges }) => ranges);
  const [only, ...more] = chosen?.ranges ?? [];
  if (!only || others.length + more.length > 0 || only.lower !== only.upper || value.type.base !== "integer")
    return node;
  const condition = binary("==", value, only.lower as Expression, LOGICAL);
  const otherwise = cases.find(({ ranges }) => !ranges)?.body ?? [];
  return tidy({
    is: "if",
    at,
    branches: [
      { at, condition, body: chosen.body },
      { at, body: otherwise },
    ],
  });
}

/** A dispatch whose first case only goes to another starts there. */
function startedLater(node: Of<"dispatch">): Structured {
  const [{ name, body }, ...cases] = node.cases;
  const [jump] = body;
  const onlyJumps = name === "0" && body.length === 1 && jump.is === "enter" && jump.label === node.label;
  return onlyJumps ? { ...node, start: jump.name, cases } : node;
}

export function simplify(list: Structured[]): Structured[] {
  return list.flatMap((given) => {
    const inner = withBodies(given, simplify);
    const node = inner.is === "select" ? asTest(inner) : inner;
    if (node.is === "while") return withCondition(node);
    if (node.is === "dispatch") return startedLater(node);
    return node.is === "if" ? withoutElse(node) : node;
  });
}
