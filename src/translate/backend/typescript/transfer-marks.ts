// The items of a WRITE that is one call. A number is marked with its type only where the type decides the output.

import { FormatControl } from "../../../fortran/io/control";
import { type Group, parseFormat } from "../../../fortran/io/parse";
import { valueOf } from "../../ir/evaluate";
import type { Expression, Transfer } from "../../ir/index";
import { hasSideEffects, isWholeArray } from "../../ir/walk";
import type { NumericType } from "../../values/types";
import { runtimeOperand } from "./calls";
import type { Context } from "./context";
import type { Node } from "./tree/nodes";

const codesIn = (group: Group): string[] =>
  group.items.flatMap((item) => (item.kind === "group" ? codesIn(item) : item.kind === "data" ? [item.code] : []));

/** For each item, the edit descriptors that it may meet. An item has no entry if only the run can tell. */
function descriptorsFor(items: Expression[], format: Expression): string[][] {
  const text = valueOf(format);
  if (typeof text !== "string") return [];
  // Without a format, the type decides as it does under G.
  if (text === "*" || text === "unformatted") return items.map(() => ["G"]);
  try {
    const control = new FormatControl(text, { position: 0, text: () => undefined, nextRecord: () => undefined });
    const all = [...new Set(codesIn(parseFormat(text)))];
    let isLost = false;
    return items.map((item) => {
      isLost ||= isWholeArray(item);
      return isLost ? all : Array.from({ length: item.type.base === "complex" ? 2 : 1 }, () => control.next().code);
    });
  } catch (error) {
    // A bad format fails when the statement runs, as it does in Fortran.
    if (error instanceof SyntaxError || error instanceof RangeError) return [];
    throw error;
  }
}

/** The function that marks a scalar. It is "" if the scalar needs none, and undefined if none will do. */
function markFor({ base, kind }: NumericType, codes?: string[]): string | undefined {
  const only = (allowed: RegExp) => codes?.every((code) => allowed.test(code));
  if (base === "complex") return undefined;
  if (base === "logical") return kind === 4 || only(/L/) ? "" : undefined;
  if (base === "integer") return kind === 8 || only(/I/) ? "" : kind === 4 ? "integer" : undefined;
  if (kind === 4) return only(/[FED]/) ? "" : "real4";
  return only(/[FEDGA]/) ? "" : undefined;
}

/** The arguments for `write`, or undefined if the items need a statement object. */
export function plainItems({ body, format }: Transfer, context: Context): Node[] | undefined {
  const items = body.flatMap((statement) => (statement.is === "item" && !statement.member ? [statement.value] : []));
  if (items.length < body.length) return undefined;
  // A function in the list may change an array that comes before it, which one call would not yet have read.
  const firstArray = items.findIndex(isWholeArray);
  if (firstArray >= 0 && items.slice(firstArray).some(hasSideEffects)) return undefined;
  const descriptors = descriptorsFor(items, format);
  const marks = items.map((item, k) => {
    const { type } = item;
    if (type.base === "character") return "";
    if (!isWholeArray(item)) return markFor(type, descriptors[k]);
    return type.base === "integer" || type.base === "real" ? "" : undefined;
  });
  if (marks.includes(undefined)) return undefined;
  return items.map((item, k) => {
    const [node, mark] = [runtimeOperand(item, context), marks[k]];
    return mark ? context.runtime(mark, node) : node;
  });
}
