// The items of a WRITE that is one call. A number is marked with its type only where the type decides the output.

import { FormatControl } from "../../fortran/io/control";
import { type Group, parseFormat } from "../../fortran/io/parse";
import type { Designator, Editing, Expression, Item, NumericType } from "../analysis/model";
import { eachExpression } from "../analysis/model";
import { wholeOf } from "./access";
import { type Code, called } from "./code";
import { expression } from "./expressions";
import { isWhole } from "./io-items";
import type { Scope } from "./scope";

const codesIn = (group: Group): string[] =>
  group.items.flatMap((item) => (item.kind === "group" ? codesIn(item) : item.kind === "data" ? [item.code] : []));

function textOf(editing: Editing): string | undefined {
  if (editing.is === "labelled") return editing.format.edits;
  if (editing.is !== "text") return undefined;
  const { value } = editing;
  const text = value.is === "constant" ? value.value : value.is === "named" ? value.constant.value : undefined;
  return typeof text === "string" ? text : undefined;
}

/** For each item, the descriptors that it may meet. An item has no entry if only the run can tell. */
function descriptorsFor(items: Expression[], editing: Editing): string[][] {
  // Without a format, the type decides as it does under G.
  if (editing.is === "list" || editing.is === "unformatted") return items.map(() => ["G"]);
  const text = textOf(editing);
  if (text === undefined) return [];
  try {
    const control = new FormatControl(text, { position: 0, text: () => undefined, nextRecord: () => undefined });
    const all = [...new Set(codesIn(parseFormat(text)))];
    let lost = false;
    return items.map((item) => {
      lost ||= isWhole(item);
      return lost ? all : Array.from({ length: item.type.base === "complex" ? 2 : 1 }, () => control.next().code);
    });
  } catch (error) {
    // A bad format fails when the statement runs, as it does in Fortran.
    if (error instanceof SyntaxError || error instanceof RangeError) return [];
    throw error;
  }
}

/** The function that marks a scalar: "" if it needs none, and undefined if none will do. */
function markFor({ base, kind }: NumericType, codes?: string[]): string | undefined {
  const only = (pattern: RegExp) => codes?.every((code) => pattern.test(code));
  if (base === "complex") return undefined;
  if (base === "logical") return kind === 4 || only(/L/) ? "" : undefined;
  if (base === "integer") return kind === 8 || only(/I/) ? "" : kind === 4 ? "integer" : undefined;
  if (kind === 4) return only(/[FED]/) ? "" : "real4";
  return only(/[FEDGA]/) ? "" : undefined;
}

/** A function in the list may change an array that comes before it, which one call would pass unread. */
function callsAfterArray(items: Expression[]): boolean {
  const first = items.findIndex(isWhole);
  let calls = false;
  for (const item of first < 0 ? [] : items.slice(first))
    eachExpression(item, (e) => (calls ||= e.is === "function-call"));
  return calls;
}

/** The arguments for `write`, or undefined if the items need a statement object. */
export function plainItems(list: Item[], editing: Editing, scope: Scope): Code[] | undefined {
  const items = list.filter((item) => item.is !== "implied-do");
  if (items.length < list.length || callsAfterArray(items)) return undefined;
  const descriptors = descriptorsFor(items, editing);
  const marks = items.map((item, k) => {
    const { type } = item;
    if (type.base === "character") return "";
    if (!isWhole(item)) return markFor(type, descriptors[k]);
    return type.base === "integer" || type.base === "real" ? "" : undefined;
  });
  if (marks.includes(undefined)) return undefined;
  return items.map((item, k) => {
    const code = isWhole(item) ? wholeOf(item as Designator, scope) : expression(item, scope);
    const mark = marks[k];
    return mark ? called(scope.runtime(mark), code) : code;
  });
}
