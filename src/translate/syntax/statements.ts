// Classifies and parses a single statement. The statements that open, divide and close a construct are returned as
// separate parts, which constructs.ts assembles.

import { Refusal } from "../diagnostics";
import type { SourceStatement } from "../source/statement";
import { action, isAssignment } from "./actions";
import { concurrentHeader } from "./concurrent";
import { Cursor, checkedLabel } from "./cursor";
import { type Definition, type DefinitionPart, definitionPart } from "./definitions";
import { expression, doControl, expressionOrRange } from "./expressions";
import { type Heading, heading } from "./headings";
import { bareParameter, specification } from "./specifications";
import type { Action, Range, Specification, ExpressionSyntax, UnitSyntax } from "./tree";
import { refuseUnsupported } from "./unsupported";

export type Construct = Extract<Action, { is: "if" | "do" | "select" | "where" | "forall" | "associate" | "block" }>;

/** Where a statement stands. Without blanks, a few statements can be told apart only by that. */
export interface Context {
  /** Whether a unit may start here: outside any unit, after CONTAINS, or in an interface block. */
  expectsUnit: boolean;
  outermost?: boolean;
  definition?: Definition["is"];
  construct?: Construct["is"];
}

export type ConstructPart =
  /** `until` is the label of a loop's terminal statement. */
  | { is: "open"; construct: Construct; until?: number }
  | { is: "else" | "elsewhere"; name?: string; condition?: ExpressionSyntax }
  | { is: "case"; name?: string; values?: (ExpressionSyntax | Range)[] }
  | { is: "close"; what: Construct["is"]; name?: string };

export type ParsedStatement =
  | Specification
  | Action
  | ConstructPart
  | DefinitionPart
  | { is: "contains" }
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
  else if (cursor.match(/concurrent(?=\()/y)) construct.concurrent = concurrentHeader(cursor);
  else if (!cursor.done) construct.control = doControl(cursor);
  return { is: "open", construct, until };
}

function association(cursor: Cursor): { name: string; selector: ExpressionSyntax } {
  const name = cursor.name();
  cursor.expect("=>");
  return { name, selector: expression(cursor) };
}

/** Parses the start of a WHERE, FORALL, ASSOCIATE or BLOCK construct. */
function newerConstruct(cursor: Cursor): Construct | undefined {
  if (cursor.match(/block$/y)) return { is: "block", body: [] };
  const is = cursor.peek(/(where|forall|associate)(?=\()/y)?.[0];
  if (!is || cursor.after(cursor.at + is.length) < cursor.code.length) return undefined;
  cursor.at += is.length;
  if (is === "where") return { is, branches: [{ at: cursor.statement.at, condition: condition(cursor), body: [] }] };
  if (is === "forall") return { is, ...concurrentHeader(cursor), body: [] };
  return { is: "associate", associations: cursor.group(() => association(cursor)), body: [] };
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
  if (cursor.match(/do(?=$|\d|,|while\(|concurrent\(|[a-z][\w$]*=)/y)) return loop(cursor, named);
  const construct = newerConstruct(cursor);
  if (construct) return { is: "open", construct: { ...construct, ...named } };
  return name ? unknown(cursor) : undefined;
}

const END_CONSTRUCT = /end(if|do|select|where|forall|associate|block(?!data))/y;
/** The name of a BLOCK may start with DATA. */
const END_IN_BLOCK = /end(if|do|select|where|forall|associate|block)/y;

function middleOrEnd(cursor: Cursor, context: Context): ParsedStatement | undefined {
  if (cursor.match(/elseif(?=\()/y)) {
    const value = condition(cursor);
    cursor.expect("then");
    return { is: "else", condition: value, name: cursor.optionalName() };
  }
  if (cursor.match(context.construct === "where" ? /elsewhere/y : /elsewhere(?=\(|$)/y))
    return {
      is: "elsewhere",
      condition: cursor.sees("(") ? condition(cursor) : undefined,
      name: cursor.optionalName(),
    };
  if (context.definition !== "derived-type" && cursor.match(/contains$/y)) return { is: "contains" };
  if (cursor.take("else")) return { is: "else", name: cursor.optionalName() };
  if (cursor.take("casedefault")) return { is: "case", name: cursor.optionalName() };
  if (cursor.take("case")) {
    const values = cursor.parenthesised(() => cursor.list(() => expressionOrRange(cursor)));
    return { is: "case", values, name: cursor.optionalName() };
  }
  const construct = cursor.match(context.construct === "block" ? END_IN_BLOCK : END_CONSTRUCT)?.[1];
  if (construct) return { is: "close", what: construct as Construct["is"], name: cursor.optionalName() };
  const end = cursor.match(/end(?:$|(program|subroutine|function|module|blockdata))/y);
  if (!end) return undefined;
  return {
    is: "end",
    what: end[1]?.replace("data", " data") as UnitSyntax["is"] | undefined,
    name: cursor.optionalName(),
  };
}

function classified(cursor: Cursor, context: Context): ParsedStatement {
  if (isAssignment(cursor)) return action(cursor) ?? unknown(cursor);
  if (cursor.match(/(volatile|asynchronous|protected|contiguous)(::)?[a-z][\w$,]*$/y)) return { is: "dropped" };
  const found =
    opening(cursor) ?? middleOrEnd(cursor, context) ?? action(cursor) ?? definitionPart(cursor, context.definition);
  if (found) return found;
  const start = heading(cursor, context.expectsUnit, context.outermost);
  return start ? { is: "heading", heading: start } : (specification(cursor) ?? unknown(cursor));
}

export function parseStatement(statement: SourceStatement, context: Context): ParsedStatement {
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
  const parsed = bareParameter(cursor) ?? classified(cursor, context);
  if (cursor.sees("bind(")) refuseUnsupported(cursor);
  cursor.end();
  return parsed;
}
