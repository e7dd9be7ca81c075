// Classifies and parses a single statement. The statements that open, divide and close a construct are returned as
// separate parts, which constructs.ts assembles.

import { Refusal } from "../diagnostics";
import type { SourceStatement } from "../source/statement";
import { action, isAssignment } from "./actions";
import { Cursor, checkedLabel } from "./cursor";
import { expression, doControl, expressionOrRange } from "./expressions";
import { type Heading, heading } from "./headings";
import { bareParameter, specification } from "./specifications";
import type { Action, Range, Specification, ExpressionSyntax, UnitSyntax } from "./tree";
import { refuseUnsupported } from "./unsupported";

export type Construct = Extract<Action, { is: "if" | "do" | "select" }>;

export type ConstructPart =
  /** `until` is the label of a loop's terminal statement. */
  | { is: "open"; construct: Construct; until?: number }
  | { is: "else"; name?: string; condition?: ExpressionSyntax }
  | { is: "case"; name?: string; values?: (ExpressionSyntax | Range)[] }
  | { is: "close"; what: Construct["is"]; name?: string };

export type ParsedStatement =
  | Specification
  | Action
  | ConstructPart
  | { is: "heading"; heading: Heading }
  | { is: "end"; what?: UnitSyntax["is"]; name?: string };

const condition = (cursor: Cursor): ExpressionSyntax => cursor.parenthesised(() => expression(cursor));

function unknown(cursor: Cursor): never {
  refuseUnsupported(cursor);
  if (cursor.code.endsWith("&")) cursor.fail("a statement of fixed form (name a free-form file .f90)");
  return cursor.fail("a statement");
}

/** Parses the rest of an arithmetic or logical IF, after its condition. */
function ifStatement(cursor: Cursor, value: ExpressionSyntax, nested = false): Action {
  const { at } = cursor.statement;
  if (cursor.peek(/\d/y)) {
    const targets = cursor.list(() => cursor.label());
    if (targets.length !== 3) throw new Refusal("syntax-error", "An arithmetic IF needs three labels.");
    return { is: "arithmetic-if", value, targets: [targets[0], targets[1], targets[2]] };
  }
  if (nested)
    throw new Refusal(
      "syntax-error",
      "A logical IF cannot govern another. Join the conditions with .AND., or use IF ... THEN.",
    );
  const inner = action(cursor) ?? (cursor.take("if") ? ifStatement(cursor, condition(cursor), true) : unknown(cursor));
  return { is: "if", branches: [{ at, condition: value, body: [{ at, ...inner }] }] };
}

function loop(cursor: Cursor, named: { name?: string }): ConstructPart {
  const until = cursor.optionalLabel();
  const construct: Construct = { is: "do", ...named, body: [] };
  cursor.take(",");
  if (cursor.match(/while(?=\()/y)) construct.condition = condition(cursor);
  else if (!cursor.done) construct.control = doControl(cursor);
  return { is: "open", construct, until };
}

function opening(cursor: Cursor): ParsedStatement | undefined {
  const name = cursor.match(/([a-z][\w$]*):(?!:)/y)?.[1];
  const named = name ? { name } : {};
  if (cursor.match(/if(?=\()/y)) {
    const value = condition(cursor);
    if (!cursor.match(/then$/y)) return name ? cursor.fail("THEN") : ifStatement(cursor, value);
    const branches = [{ at: cursor.statement.at, condition: value, body: [] }];
    return { is: "open", construct: { is: "if", ...named, branches } };
  }
  if (cursor.take("selectcase"))
    return { is: "open", construct: { is: "select", ...named, value: condition(cursor), cases: [] } };
  if (cursor.match(/do(?!concurrent\()(?=$|\d|,|while\(|[a-z][\w$]*=)/y)) return loop(cursor, named);
  return name ? unknown(cursor) : undefined;
}

function middleOrEnd(cursor: Cursor): ParsedStatement | undefined {
  if (cursor.match(/elseif(?=\()/y)) {
    const value = condition(cursor);
    cursor.expect("then");
    return { is: "else", condition: value, name: cursor.optionalName() };
  }
  if (cursor.match(/else(?!where(\(|$))/y)) return { is: "else", name: cursor.optionalName() };
  if (cursor.take("casedefault")) return { is: "case", name: cursor.optionalName() };
  if (cursor.take("case")) {
    const values = cursor.parenthesised(() => cursor.list(() => expressionOrRange(cursor)));
    return { is: "case", values, name: cursor.optionalName() };
  }
  const construct = cursor.match(/end(if|do|select)/y)?.[1];
  if (construct) return { is: "close", what: construct as Construct["is"], name: cursor.optionalName() };
  const end = cursor.match(/end(?:$|(program|subroutine|function|blockdata))/y);
  if (!end) return undefined;
  return {
    is: "end",
    what: end[1]?.replace("data", " data") as UnitSyntax["is"] | undefined,
    name: cursor.optionalName(),
  };
}

function classified(cursor: Cursor, first: boolean): ParsedStatement {
  if (isAssignment(cursor)) return action(cursor) ?? unknown(cursor);
  const found = opening(cursor) ?? middleOrEnd(cursor) ?? action(cursor);
  if (found) return found;
  const start = heading(cursor, first);
  return start ? { is: "heading", heading: start } : (specification(cursor) ?? unknown(cursor));
}

/**
 * Parses one statement. `first` is true if no unit is open, so that the statement may be a typed FUNCTION statement.
 */
export function parseStatement(statement: SourceStatement, first: boolean): ParsedStatement {
  const { code, text, label, error } = statement;
  if (error) throw new Refusal(error.code, error.message);
  if (label !== undefined) checkedLabel(label);
  if (code === "") return { is: "continue" };
  const cursor = new Cursor(statement);
  if (cursor.sees("format(") && !isAssignment(cursor)) {
    if (label === undefined) throw new Refusal("invalid-label", "A FORMAT needs a label.");
    cursor.at = cursor.after("format".length);
    cursor.end();
    return { is: "format", edits: text.slice(text.indexOf("(")).trimEnd() };
  }
  const parsed = bareParameter(cursor) ?? classified(cursor, first);
  if (cursor.sees("bind(")) refuseUnsupported(cursor);
  cursor.end();
  return parsed;
}
