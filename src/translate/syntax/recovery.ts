// Recovery from syntax errors. It guesses what a refused statement was meant to be, so that one mistake gives one
// message.

import type { SourceStatement } from "../source/statement";
import type { Context, ParsedStatement } from "./statements";
import type { ExpressionSyntax } from "./tree";

const UNKNOWN: ExpressionSyntax = { is: "logical", value: false };

/** Whether the statement ends with its first parenthesised group, as WHERE does when it opens a construct. */
function endsWithFirstGroup(code: string): boolean {
  let depth = 0;
  for (let k = 0; k < code.length - 1; k++)
    if (code[k] === "(") depth++;
    else if (code[k] === ")" && --depth === 0) return false;
  return true;
}

function constructFor({ code, at }: SourceStatement): ParsedStatement | undefined {
  const [, name, rest] = /^(?:([a-z][\w$]*):(?!:))?(.*)$/s.exec(code) ?? [];
  const branches = [{ at, condition: UNKNOWN, body: [] }];
  if (/^if\(.*then$/.test(rest)) return { is: "open", construct: { is: "if", name, branches } };
  if (/^select(case|type)\(/.test(rest))
    return { is: "open", construct: { is: "select", name, value: UNKNOWN, cases: [] } };
  if (rest.startsWith("case(")) return { is: "case", values: [] };
  const loop = /^do(\d{0,5}),?(?:while\(|concurrent\(|[a-z][\w$]*=[^,]*,)/.exec(rest);
  if (loop) return { is: "open", construct: { is: "do", name, body: [] }, until: Number(loop[1]) || undefined };
  if (!endsWithFirstGroup(rest)) return undefined;
  if (rest.startsWith("where(")) return { is: "open", construct: { is: "where", name, branches } };
  if (rest.startsWith("forall(")) return { is: "open", construct: { is: "forall", name, controls: [], body: [] } };
  if (!rest.startsWith("associate(")) return undefined;
  return { is: "open", construct: { is: "associate", name, associations: [], body: [] } };
}

/**
 * A placeholder that opens the same construct, definition or unit as the refused statement, so that its END still has a
 * match.
 */
export function placeholderFor(statement: SourceStatement, context: Context): ParsedStatement {
  const { code } = statement;
  const construct = constructFor(statement);
  if (construct) return construct;
  if (/^(abstract)?interface/.test(code))
    return { is: "define", definition: { is: "interface", name: "", abstract: false, bodies: [], procedures: [] } };
  if (/^type(,|::|(?!is\()[a-z][\w$]*(\(.*)?$)/.test(code))
    return { is: "define", definition: { is: "derived-type", name: "", components: [] } };
  if (code.startsWith("enum") && !context.definition) return { is: "define", definition: { is: "enum" } };
  if (context.outermost || (context.expectsUnit && /subroutine|function/.test(code)))
    return { is: "heading", heading: { is: "subroutine", name: "", dummies: [] } };
  const masked = context.construct === "where" || context.construct === "forall";
  return context.expectsUnit || context.definition || masked ? { is: "dropped" } : { is: "continue" };
}
