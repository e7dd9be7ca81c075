// Replaces jumps to the end of a stretch of code. A labelled block always serves, but an IF, an ELSE or a plain break
// reads better, so those are tried first.

import type { Statement } from "../ir/index";
import { bodiesOf, withBodies } from "../ir/walk";
import { simplifyIf } from "./conditions";
import { endsInJump, isCode, jumpsTo, replaceJumps } from "./jumps";

/** How many more levels of indentation, and how many IFs in all, may take the place of one label. */
const MOST_LEVELS = 3;
const MOST_STEPS = 40;

/** Drops the jumps to `label` that are the last thing done. Those out of a last loop or block become its breaks. */
function dropLast(body: Statement[], label: string): Statement[] {
  const k = body.findLastIndex(isCode);
  const last = body[k];
  if (!last || !jumpsTo(last, label)) return body;
  if (last.is === "goto") return dropLast(body.toSpliced(k, 1), label);
  if (last.is === "if" || last.is === "select")
    return body.with(k, simplifyIf(withBodies(last, (inner) => dropLast(inner, label))));
  const own = (last as { label: string }).label;
  return body.with(
    k,
    withBodies(last, (inner) => replaceJumps(inner, label, "break", own)),
  );
}

/** Adds a branch for when no condition holds. Cases that do nothing are left to that branch. */
function completed(node: Statement): Statement {
  if (node.is === "if" && node.branches.at(-1)?.condition)
    return { ...node, branches: [...node.branches, { at: node.at, body: [] }] };
  if (node.is !== "select" || node.cases.some(({ isDefault, body }) => isDefault && body.length > 0)) return node;
  const values = node.cases.flatMap(({ values, body }) => (body.length > 0 ? [] : values));
  return {
    ...node,
    cases: [{ values, isDefault: true, body: [] }, ...node.cases.filter(({ body }) => body.length > 0)],
  };
}

/** Moves what follows a jump's IF into the one branch that goes on. Gives undefined if that cannot remove every jump. */
function absorb(given: Statement[], label: string, levels: number, steps: number): Statement[] | undefined {
  const body = dropLast(given, label);
  const k = body.findIndex((node) => jumpsTo(node, label));
  if (k < 0) return body;
  if (body.slice(0, k).some(isCode)) levels--;
  if (levels < 0 || steps === 0 || (body[k].is !== "if" && body[k].is !== "select")) return undefined;
  const [node, rest] = [completed(body[k]), body.slice(k + 1)];
  if (rest.length > 0 && bodiesOf(node).filter((inner) => !endsInJump(inner)).length !== 1) return undefined;
  let failed = false;
  const merged = withBodies(node, (inner) => {
    const result = failed
      ? undefined
      : absorb(endsInJump(inner) ? inner : [...inner, ...rest], label, levels, steps - 1);
    failed ||= !result;
    return result ?? inner;
  });
  return failed ? undefined : [...body.slice(0, k), simplifyIf(merged)];
}

/** Removes as many of the jumps to `label`, which follows the body, as can be done without a block. */
export const withFewerJumps = (body: Statement[], label: string): Statement[] =>
  absorb(body, label, MOST_LEVELS, MOST_STEPS) ?? dropLast(body, label);

/** Removes every GO TO `label`, which follows the body. */
export function closeAt(given: Statement[], label: string): Statement[] {
  const body = withFewerJumps(given, label);
  const first = body.findIndex((node) => jumpsTo(node, label));
  if (first < 0) return body;
  const name = `to${label.replace(/^\D/, (letter) => letter.toUpperCase())}`;
  const block: Statement = {
    is: "block",
    at: body[first].at,
    label: name,
    body: replaceJumps(body.slice(first), label, "break", name),
  };
  return [...body.slice(0, first), block];
}
