// The widths that DEC's descriptors with no width take from their items, as in gfortran with -fdec.

import { KINDS, type Kind } from "./kinds";
import type { DataEdit, ItemEdit } from "./parse";

const INTEGER_WIDTHS: Record<number, number> = { 1: 7, 2: 7, 4: 12, 8: 23 };

/** Gives a descriptor its width for an item. A number of no known type is an INTEGER or a REAL*8, as the letter suits. */
export function withWidth(edit: ItemEdit, type?: Kind | "logical" | "character"): DataEdit {
  if (edit.code !== "widthless") return edit;
  const { kind, letters: code } = edit;
  if (type === "character") return { kind, code: code === "G" ? "A" : code, width: 0 };
  if (type === "logical") return { kind, code, width: 2 };
  const isWhole = "IBOZ".includes(code);
  const { real, size } = type ?? (isWhole ? KINDS.integer : KINDS.real);
  if (isWhole || !real) return { kind, code, width: INTEGER_WIDTHS[size] };
  return size === 4 ? { kind, code, width: 15, digits: 7 } : { kind, code, width: 25, digits: 16 };
}
