// Jumps to the end of a stretch of code. A labelled block always serves, but an IF, an ELSE or a plain break often does too.

import { tidy } from "./conditions";
import { type Structured, bodiesOf, endsInJump, isCode, jumping, jumpsTo, withBodies } from "./structured";

/** How many more levels of indentation, and how many IFs in all, may take the place of one label. */
const MOST_LEVELS = 3;
const MOST_STEPS = 40;

/** Without the jumps to `label` that are the last thing done. Those from a last loop or block become its breaks. */
function dropLast(body: Structured[], label: string): Structured[] {
  const k = body.findLastIndex(isCode);
  const last = body[k];
  if (!last || !jumpsTo(last, label)) return body;
  if (last.is === "goto") return dropLast(body.toSpliced(k, 1), label);
  if (last.is === "if" || last.is === "select")
    return body.with(k, tidy(withBodies(last, (inner) => dropLast(inner, label))));
  const own = (last as { label: string }).label;
  return body.with(
    k,
    withBodies(last, (inner) => jumping(inner, label, "break", own)),
  );
}

/** With a branch for when no condition holds. Cases that do nothing are left to that branch. */
function completed(node: Structured): Structured {
  if (node.is === "if" && node.branches.at(-1)?.condition)
    return { ...node, branches: [...node.branches, { at: node.at, body: [] }] };
  if (node.is !== "select" || node.cases.some(({ ranges, body }) => !ranges && body.length > 0)) return node;
  const also = node.cases.flatMap(({ ranges, also, body }) => (body.length > 0 ? [] : (ranges ?? also ?? [])));
  return { ...node, cases: [{ also, body: [] }, ...node.cases.filter(({ body }) => body.length > 0)] };
}

/** Moves what follows a jump's IF into the one branch that goes on. Undefined if that cannot remove every jump. */
function absorb(given: Structured[], label: string, levels: number, steps: number): Structured[] | undefined {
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
  return failed ? undefined : [...body.slice(0, k), tidy(merged)];
}

/** As few jumps to `label`, which follows the body, as will do. */
export const withFewerJumps = (body: Structured[], label: string): Structured[] =>
  absorb(body, label, MOST_LEVELS, MOST_STEPS) ?? dropLast(body, label);

/** The body with no GO TO `label`, which follows it. */
export function closeAt(given: Structured[], label: string): Structured[] {
  const body = withFewerJumps(given, label);
  const first = body.findIndex((node) => jumpsTo(node, label));
  if (first < 0) return body;
  const name = `to${label.replace(/^\D/, (letter) => letter.toUpperCase())}`;
  const block: Structured = {
    is: "block",
    at: body[first].at,
    label: name,
    body: jumping(body.slice(first), label, "break", name),
  };
  return [...body.slice(0, first), block];
}
