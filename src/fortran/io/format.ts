// Formatted and list-directed WRITE.

import { describe } from "../../convention/arrays";
import { type Modes, type Transfer, runFormat } from "./control";
import { quoted } from "./errors";
import { type Items, type OutputItem, flatten } from "./items";
import { KINDS } from "./kinds";
import { MAX_OUTPUT } from "./limits";
import { RADICES, bitsField, integerField, leastField, realField } from "./numbers";
import type { DataEdit } from "./parse";

/** The field for an item, or undefined if the descriptor is not for its type. */
function field(edit: DataEdit, { values, types }: Items, index: number, modes: Modes): string | undefined {
  const { code, width } = edit;
  const value = values[index];
  if (typeof value === "string")
    return code === "A" || code === "G" ? value.slice(0, width || undefined).padStart(width) : undefined;
  if (typeof value === "boolean") return code === "L" || code === "G" ? (value ? "T" : "F").padStart(width) : undefined;
  if (code === "A" || code === "L") return undefined;
  const type = types[index];
  if (code in RADICES) return bitsField(value, edit, type);
  if (code === "I" || (code === "G" && type?.real === false))
    return typeof value === "bigint" || Number.isInteger(value) ? integerField(value, edit, modes.plus) : undefined;
  const print = code === "G" && width === 0 ? leastField : realField;
  return print(Number(value), edit, modes, type === KINDS.real4);
}

class Writer implements Transfer {
  position = 0;
  private finished = "";
  /** The record, and what a tab to the left has written over it. */
  private record = "";
  private overwrites: [position: number, text: string][] = [];
  private written = 0;

  constructor(
    private readonly specification: string,
    private readonly items: Items,
  ) {}

  item(edit: DataEdit, index: number, modes: Modes): void {
    const text = field(edit, this.items, index, modes);
    if (text !== undefined) return this.text(text);
    const needed =
      edit.code === "A" ? "a string" : edit.code === "L" ? "a boolean" : edit.code === "I" ? "an integer" : "a number";
    throw new TypeError(
      `FORMAT ${quoted(this.specification)}: item ${index + 1} meets ${edit.code}${edit.width || ""}, which needs ${needed}, ` +
        `but is ${describe(this.items.values[index])}`,
    );
  }

  text(text: string): void {
    if (text === "") return;
    const { length } = this.record;
    this.written += text.length + Math.max(0, this.position - length);
    if (this.written > MAX_OUTPUT)
      throw new RangeError(
        `FORMAT ${quoted(this.specification)} would write more than the limit of ${MAX_OUTPUT} characters`,
      );
    const covered = Math.max(0, length - this.position);
    if (covered > 0) this.overwrites.push([this.position, text.slice(0, covered)]);
    this.record += " ".repeat(Math.max(0, this.position - length)) + text.slice(covered);
    this.position += text.length;
  }

  nextRecord(): void {
    this.finished = `${this.result()}\n`;
    this.record = "";
    this.overwrites = [];
    this.position = 0;
  }

  result(): string {
    if (this.overwrites.length === 0) return this.finished + this.record;
    const characters = this.record.split("");
    for (const [at, text] of this.overwrites) for (let k = 0; k < text.length; k++) characters[at + k] = text[k];
    return this.finished + characters.join("");
  }
}

const LIST_MODES: Modes = { scale: 1, plus: false, blankIsZero: false };
const LIST_REAL4: DataEdit = { kind: "data", code: "G", width: 16, digits: 9, exponent: 2 };
const LIST_REAL8: DataEdit = { kind: "data", code: "G", width: 25, digits: 17, exponent: 3 };
/** By the size in bytes. */
const LIST_INTEGER_WIDTHS: Record<number, number> = { 1: 4, 2: 6, 4: 11, 8: 20 };

function listDirected({ values, types }: Items): string {
  const fields = values.map((value, k) => {
    if (typeof value === "string") return typeof values[k - 1] === "string" ? value : ` ${value}`;
    if (typeof value === "boolean") return value ? " T" : " F";
    const type = types[k];
    if (type?.real === false) return ` ${String(value).padStart(LIST_INTEGER_WIDTHS[type.size])}`;
    const single = type === KINDS.real4;
    return ` ${realField(Number(value), single ? LIST_REAL4 : LIST_REAL8, LIST_MODES, single, single ? 8 : 16)}`;
  });
  return fields.join("");
}

/**
 * One WRITE statement, as gfortran prints it. The records are joined by "\n", with none at the end.
 *
 * @param specification A FORMAT with its parentheses, or `"*"` for list-directed output.
 * @param items Arrays are spread. Under `*` and G a plain number is a REAL*8; mark others with `integer` and `real4`.
 * @throws SyntaxError for a bad format, and TypeError for an item that does not suit its edit descriptor.
 * @example
 * format("(1X,A,1P,E13.6)", "ERR =", 5.35989e-4); // " ERR = 5.359890E-04"
 */
export function format(specification: string, ...items: OutputItem[]): string {
  if (typeof specification !== "string")
    throw new TypeError(`format needs a FORMAT as a string, but got ${describe(specification)}`);
  const list = flatten(items);
  if (specification.trim() === "*") return listDirected(list);
  const writer = new Writer(specification, list);
  runFormat(specification, list.values.length, writer);
  return writer.result();
}
