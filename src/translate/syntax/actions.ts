// Parses action statements: the executable statements that are not constructs, and so may follow a logical IF.

import { Refusal } from "../diagnostics";
import { concurrentHeader } from "./concurrent";
import type { Cursor } from "./cursor";
import { actual, actuals, expression, listItem, primary } from "./expressions";
import type { Action, Actual, FileVerb, ListItem } from "./tree";
import { leadingType } from "./types";
import { refuseFeature } from "./unsupported";

/**
 * Fortran has no reserved words, so an assignment must be recognised by its shape. The loop `DO 10 I = 1,5` differs
 * from an assignment to DO10I only by its comma.
 */
export function isAssignment(cursor: Cursor): boolean {
  const { code, at } = cursor;
  if (cursor.optionalName() === undefined) return false;
  do while (cursor.peek(/[([]/y)) cursor.at = cursor.after();
  while (cursor.match(/%[a-z][\w$]*/y));
  const next = cursor.at;
  cursor.at = at;
  return code[next] === "=" && !(cursor.sees("do") && cursor.finds(",", next));
}

function assignment(cursor: Cursor): Action {
  const target = primary(cursor);
  if (cursor.take("=>")) return { is: "pointer-assignment", target, value: expression(cursor) };
  cursor.expect("=");
  return { is: "assignment", target, value: expression(cursor) };
}

function allocation(cursor: Cursor, is: "allocate" | "deallocate" | "nullify"): Action {
  return cursor.parenthesised(() => {
    const type = is === "allocate" ? leadingType(cursor) : undefined;
    const isOption = () => is !== "nullify" && cursor.peek(/[a-z]\w*=/y) !== undefined;
    const objects = [primary(cursor)];
    const options: Actual[] = [];
    while (cursor.take(","))
      if (isOption()) options.push(actual(cursor));
      else objects.push(primary(cursor));
    return { is, ...(type && { type }), objects, options };
  });
}

function call(cursor: Cursor): Action {
  const name = cursor.name();
  const args = cursor.sees("(") ? actuals(cursor) : [];
  return cursor.sees("%") ? refuseFeature("classes") : { is: "call", name, args };
}

/** Parses a WHERE or a FORALL that governs one assignment, on its own line. */
function maskedAssignment(cursor: Cursor, is: "where" | "forall"): Action {
  const { at } = cursor.statement;
  if (is === "forall") return { is, ...concurrentHeader(cursor), body: [{ at, ...assignment(cursor) }] };
  const condition = cursor.parenthesised(() => expression(cursor));
  return { is, branches: [{ at, condition, body: [{ at, ...assignment(cursor) }] }] };
}

function goTo(cursor: Cursor): Action {
  const labels = (): number[] => cursor.parenthesised(() => cursor.list(() => cursor.label()));
  if (cursor.sees("(")) {
    const targets = labels();
    cursor.take(",");
    return { is: "computed-goto", targets, index: expression(cursor) };
  }
  const variable = cursor.optionalName();
  if (variable === undefined) return { is: "goto", target: cursor.label() };
  if (cursor.done) return { is: "assigned-goto", variable };
  cursor.take(",");
  return { is: "assigned-goto", variable, targets: labels() };
}

/** DEC's keywords of OPEN that have no value. */
const OPEN_FLAGS = ["readonly", "shared", "noshared", "nospanblocks"];

/**
 * Parses an I/O control list. Its leading items may omit their keywords, which are then taken from `positional`. One of
 * the `flags` becomes a keyword whose value is .TRUE.
 */
function controls(cursor: Cursor, positional: string[], flags: string[] = []): Actual[] {
  const seen = new Set<string>();
  const list = actuals(cursor);
  const namesUnit = list.some(({ keyword }) => keyword === "unit" || keyword === "newunit");
  return list.map(({ keyword, value }, k) => {
    if (!keyword && (k > 0 || namesUnit) && value.is === "name" && flags.includes(value.name))
      [keyword, value] = [value.name, { is: "logical", value: true }];
    keyword ??= positional[k];
    if (keyword === undefined)
      throw new Refusal("invalid-io-control", `Control ${k + 1} of this statement needs its keyword, such as IOSTAT=.`);
    if (seen.has(keyword)) throw new Refusal("invalid-io-control", `${keyword.toUpperCase()} is given twice.`);
    seen.add(keyword);
    return { keyword, value };
  });
}

const items = (cursor: Cursor): ListItem[] => cursor.list(() => listItem(cursor, expression));

function transfer(cursor: Cursor, word: string): Action {
  const is = word === "read" ? "read" : "write";
  if (word === "write" || (word === "read" && cursor.sees("(") && !cursor.code.startsWith("//", cursor.after()))) {
    const list = controls(cursor, ["unit", "fmt"]);
    return { is, controls: list, items: cursor.take(",") || !cursor.done ? items(cursor) : [] };
  }
  const unit: Actual = { keyword: "unit", value: { is: "star" } };
  const format: Actual = { keyword: "fmt", value: cursor.take("*") ? { is: "star" } : expression(cursor) };
  return { is, controls: [unit, format], items: cursor.take(",") && !cursor.done ? items(cursor) : [] };
}

function fileAction(cursor: Cursor, verb: FileVerb): Action {
  if (verb === "inquire" && cursor.sees("(iolength="))
    return { is: "write", controls: controls(cursor, []), items: items(cursor) };
  if (verb === "open") return { is: "file", verb, controls: controls(cursor, ["unit"], OPEN_FLAGS) };
  const listed = ["close", "inquire"].includes(verb) || (cursor.sees("(") && cursor.after() === cursor.code.length);
  return { is: "file", verb, controls: listed ? controls(cursor, ["unit"]) : [{ keyword: "unit", ...actual(cursor) }] };
}

const VERB =
  /call|continue|goto|assign|return|stop|pause|exit|cycle|read|write|print|open|close|inquire|rewind|backspace|endfile|flush|errorstop|(?:allocate|deallocate|nullify|where|forall)(?=\()/y;

export function action(cursor: Cursor): Action | undefined {
  if (isAssignment(cursor)) return assignment(cursor);
  // DEC's TYPE is PRINT. What follows the word tells it from the definition of a derived type.
  if (cursor.match(/type(?=[*\d']|[a-z][\w$]*,)/y)) return transfer(cursor, "print");
  const is = cursor.match(VERB)?.[0];
  switch (is) {
    case undefined:
      return undefined;
    case "call":
      return call(cursor);
    case "allocate":
    case "deallocate":
    case "nullify":
      return allocation(cursor, is);
    case "where":
    case "forall":
      return maskedAssignment(cursor, is);
    case "errorstop":
      return cursor.done ? { is: "error-stop" } : { is: "error-stop", code: expression(cursor) };
    case "continue":
      return { is };
    case "goto":
      return goTo(cursor);
    case "assign": {
      const target = cursor.label();
      cursor.expect("to");
      return { is, target, variable: cursor.name() };
    }
    case "return":
      return cursor.done ? { is } : { is, alternate: expression(cursor) };
    case "stop":
    case "pause":
      return cursor.done ? { is } : { is, code: expression(cursor) };
    case "exit":
    case "cycle":
      return cursor.done ? { is } : { is, name: cursor.name() };
    case "read":
    case "write":
    case "print":
      return transfer(cursor, is);
    default:
      return fileAction(cursor, is as FileVerb);
  }
}
