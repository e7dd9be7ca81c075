// Finds the edit descriptors that the items of a READ or a WRITE may meet.

import { FormatControl } from "../../fortran/io/control";
import { type Group, parseFormat } from "../../fortran/io/parse";
import { valueOf } from "../ir/evaluate";
import type { Item, Transfer } from "../ir/index";
import { eachStatement, isWholeArray } from "../ir/walk";

const codesIn = (group: Group): string[] =>
  group.items.flatMap((item) => (item.kind === "group" ? codesIn(item) : item.kind === "data" ? [item.code] : []));

/** The letters of the descriptors for each item. An item has no entry if only the run can tell. */
export function descriptorsOf({ body, format }: Transfer): Map<Item, string[]> {
  const found = new Map<Item, string[]>();
  const text = valueOf(format);
  if (typeof text !== "string") return found;
  // Without a format, the type decides as it does under G.
  if (/^(\*|&|unformatted$)/.test(text)) {
    eachStatement(body, (item) => item.is === "item" && found.set(item, ["G"]));
    return found;
  }
  try {
    const control = new FormatControl(text, { position: 0, text: () => undefined, nextRecord: () => undefined });
    const all = [...new Set(codesIn(parseFormat(text)))];
    let isLost = false;
    eachStatement(body, (item) => {
      isLost ||= item.is === "do" || (item.is === "item" && isWholeArray(item.value));
      if (item.is !== "item") return;
      const length = item.value.type.base === "complex" ? 2 : 1;
      found.set(item, isLost ? all : Array.from({ length }, () => control.next().code));
    });
    return found;
  } catch (error) {
    // A bad format fails when the statement runs, as it does in Fortran.
    if (error instanceof SyntaxError || error instanceof RangeError) return new Map();
    throw error;
  }
}
