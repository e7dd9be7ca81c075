// After `k === 1` TypeScript takes k for 1, even across a call that changes it, and rejects `k === 2`. It rejects a
// comparison of two different constants too. A cast lifts both, and is written only where one of them may happen.

import { valueOf } from "../analysis/model";
import type { Expression, Type, Variable } from "../analysis/model";
import { eachStatement } from "../analysis/model";
import { type Code, LEVEL, atom, operand } from "./code";
import { bare, isBig } from "./operations";
import type { Scope } from "./scope";

/** An earlier comparison. The lines before `scanned` are known to be within its block. */
interface Test {
  other: string;
  operator: string;
  line: number;
  scanned: number;
}

interface History {
  selectors: Set<Variable>;
  tests: Map<string, Test[]>;
}

const histories = new WeakMap<Scope, History>();
const MOST_TESTS = 32;

export function widen(code: Code, type: Type, scope: Scope): Code {
  const name = { character: "string", logical: "boolean" }[type.base as string] ?? (isBig(type) ? "bigint" : "number");
  const cast = scope.typed(() => ` as ${name}`);
  return cast ? atom(`(${operand(code, LEVEL.unary)}${cast})`) : code;
}

function historyOf(scope: Scope): History {
  const known = histories.get(scope);
  if (known) return known;
  const history: History = { selectors: new Set(), tests: new Map() };
  eachStatement(scope.unit.body, (statement) => {
    const value = statement.is === "select" ? bare(statement.value) : undefined;
    if (value?.is === "designator") history.selectors.add(value.variable);
  });
  histories.set(scope, history);
  return history;
}

/** Whether the test was the `===` of an `if` whose block has ended. */
function hasLapsed(test: Test, { lines, depth }: Scope): boolean {
  const line = lines[test.line];
  if (!line || test.operator !== "===" || !/^(\} else )?if \((?!.*!\()/.test(line.text)) return false;
  if (depth <= line.depth) return true;
  while (test.scanned < lines.length && lines[test.scanned].depth > line.depth) test.scanned++;
  return test.scanned < lines.length;
}

/** The left side of `===` or `!==`, in a form that TypeScript lets be compared with the right. */
export function comparable(sides: Expression[], codes: Code[], operator: string, scope: Scope): Code {
  if (!scope.module.typed) return codes[0];
  const { selectors, tests } = historyOf(scope);
  const line = scope.lines.length;
  const isFixed = (e: Expression): boolean =>
    e.is === "designator"
      ? !e.subscripts.length && e.variable.role === "local" && !scope.homeOf(e.variable).changed
      : valueOf(e) !== undefined;
  const mayBeLiteral = sides.map(bare).map((e, k) => {
    if (isFixed(e) || (e.is === "designator" && selectors.has(e.variable))) return true;
    const live = (tests.get(codes[k].text) ?? []).filter((test) => !hasLapsed(test, scope));
    tests.set(codes[k].text, live);
    return live.some((test) => test.other !== codes[1 - k].text && (test.line < line || test.operator !== operator));
  });
  for (const k of [0, 1]) {
    const live = tests.get(codes[k].text);
    if (mayBeLiteral[1 - k] && live && live.length < MOST_TESTS)
      live.push({ other: codes[1 - k].text, operator, line, scanned: line + 1 });
  }
  return mayBeLiteral[0] && mayBeLiteral[1] ? widen(codes[0], sides[0].type, scope) : codes[0];
}
