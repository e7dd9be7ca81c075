// Formatted WRITE, an item at a time.

import { describe } from "../../convention/arrays";
import { FormatControl, type Modes, type Transfer } from "./control";
import { withWidth } from "./default-widths";
import { quoted } from "./errors";
import type { ItemWriter, LineSink, Scalar } from "./items";
import { KINDS, type Kind } from "./kinds";
import { MAX_OUTPUT } from "./limits";
import { bitsField, integerField, minimalWidthField, realField } from "./numbers";
import type { DataEdit, ItemEdit } from "./parse";

/** Returns the field for an item, or undefined if the descriptor cannot write its type. */
function field(edit: DataEdit, value: Scalar, type: Kind | undefined, modes: Modes): string | undefined {
  const { code, width } = edit;
  if (typeof value === "string")
    return code === "A" || code === "G" ? value.slice(0, width || undefined).padStart(width) : undefined;
  if (typeof value === "boolean") return code === "L" || code === "G" ? (value ? "T" : "F").padStart(width) : undefined;
  if (code === "A" || code === "L") return undefined;
  if (code === "B" || code === "O" || code === "Z") return bitsField(value, edit, type);
  if (code === "I" || (code === "G" && type?.real === false))
    return typeof value === "bigint" || Number.isInteger(value) ? integerField(value, edit, modes.plus) : undefined;
  const print = code === "G" && width === 0 ? minimalWidthField : realField;
  return print(Number(value), edit, modes, type === KINDS.real4);
}

export class FormattedWriter implements Transfer, ItemWriter {
  position = 0;
  protected readonly control: FormatControl;
  /**
   * The record so far. Text that is written over it after a tab to the left waits in `overwrites` until the record
   * ends, so that the string is rebuilt only once.
   */
  private record = "";
  private overwrites?: [position: number, text: string][] = undefined;
  private written = 0;

  constructor(
    specification: string,
    private readonly lines: LineSink,
    private readonly advance = true,
  ) {
    this.control = new FormatControl(specification, this);
  }

  item(value: Scalar, type?: Kind): void {
    this.edited(this.control.next(), value, type);
  }

  complex(re: number, im: number, type: Kind): void {
    this.item(re, type);
    this.item(im, type);
  }

  protected edited(given: ItemEdit, value: Scalar, type?: Kind): void {
    const edit = withWidth(
      given,
      typeof value === "string" ? "character" : typeof value === "boolean" ? "logical" : type,
    );
    this.text(field(edit, value, type, this.control) ?? this.refuse(edit, value));
  }

  private refuse({ code, width }: DataEdit, value: Scalar): never {
    const needed = code === "A" ? "a string" : code === "L" ? "a boolean" : code === "I" ? "an integer" : "a number";
    const { specification, done } = this.control;
    throw new TypeError(
      `FORMAT ${quoted(specification)}: item ${done} meets ${code}${width || ""}, which needs ${needed}, but is ${describe(value)}`,
    );
  }

  text(text: string): void {
    if (text === "") return;
    const gap = this.position - this.record.length;
    this.written += text.length + Math.max(0, gap);
    if (this.written > MAX_OUTPUT)
      throw new RangeError(
        `FORMAT ${quoted(this.control.specification)} would write more than the limit of ${MAX_OUTPUT} characters`,
      );
    if (gap < 0) (this.overwrites ??= []).push([this.position, text.slice(0, -gap)]);
    this.record += gap === 0 ? text : gap > 0 ? " ".repeat(gap) + text : text.slice(-gap);
    this.position += text.length;
  }

  nextRecord(): void {
    this.lines.writeLine(this.result(), !this.control.staysOpen);
    this.record = "";
    this.overwrites = undefined;
    this.position = 0;
  }

  end(): void {
    this.control.finish();
    const line = this.result();
    this.lines.writeLine(this.advance ? line : line.padEnd(this.position), this.advance && !this.control.staysOpen);
  }

  private result(): string {
    if (!this.overwrites) return this.record;
    const characters = this.record.split("");
    for (const [at, text] of this.overwrites) for (let k = 0; k < text.length; k++) characters[at + k] = text[k];
    return characters.join("");
  }
}
