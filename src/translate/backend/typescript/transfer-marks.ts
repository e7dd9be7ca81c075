// The items of a WRITE that is one call. A number is marked with its type only where the type decides the output.

import { descriptorsOf } from "../../analysis/descriptors";
import type { Item, Transfer } from "../../ir/index";
import { hasSideEffects, isWholeArray } from "../../ir/walk";
import type { NumericType } from "../../values/types";
import { runtimeOperand } from "./calls";
import type { Context } from "./context";
import { exactView } from "./exact-copies";
import type { Node } from "./tree/nodes";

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
export function plainItems(transfer: Transfer, context: Context): Node[] | undefined {
  const { body } = transfer;
  const items = body.flatMap((statement) => (statement.is === "item" && !statement.member ? [statement.value] : []));
  if (items.length < body.length || items.some((item) => exactView(item, context))) return undefined;
  // A function in the list may change an array that comes before it, which one call would not yet have read.
  const firstArray = items.findIndex(isWholeArray);
  if (firstArray >= 0 && items.slice(firstArray).some(hasSideEffects)) return undefined;
  const descriptors = descriptorsOf(transfer);
  const marks = items.map((item, k) => {
    const { type } = item;
    if (type.base === "character") return "";
    if (!isWholeArray(item)) return markFor(type as NumericType, descriptors.get(body[k] as Item));
    return type.base === "integer" || type.base === "real" ? "" : undefined;
  });
  if (marks.includes(undefined)) return undefined;
  return items.map((item, k) => {
    const [node, mark] = [runtimeOperand(item, context), marks[k]];
    return mark ? context.runtime(mark, node) : node;
  });
}
