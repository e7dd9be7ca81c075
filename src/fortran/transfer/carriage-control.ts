// A formatted WRITE to a file with CARRIAGECONTROL='FORTRAN', byte for byte as gfortran does it. gfortran takes the first
// character of every item under A for a control, rather than the first character of the record.

import type { LineSink, Scalar } from "../io/items";
import type { Kind } from "../io/kinds";
import type { ItemEdit } from "../io/parse";
import { EditingWriter } from "./formatted";

/** What a control puts before its text. Any other puts one line feed. */
const LEADS: Record<string, string | undefined> = { "": "", "+": "", "\0": "", "0": "\n\n", "1": "\f" };

/** Ends each record with what the last control has asked for. */
class ControlledLines implements LineSink {
  ending = "";

  constructor(private readonly lines: LineSink) {}

  writeLine(text: string, advance: boolean): void {
    this.lines.writeLine(advance ? text + this.ending : text, advance);
  }
}

/** List-directed output to such a file has no blank before its first item. */
export const withoutFirstColumn = (lines: LineSink): LineSink => ({
  writeLine: (text, advance) => lines.writeLine(text.slice(1), advance),
});

export class CarriageWriter extends EditingWriter {
  private readonly controlled: ControlledLines;

  constructor(format: string, lines: LineSink, advance: boolean) {
    const controlled = new ControlledLines(lines);
    super(format, controlled, advance);
    this.controlled = controlled;
  }

  protected override edited(edit: ItemEdit, value: Scalar, type?: Kind): void {
    if (typeof value !== "string" || edit.code !== "A") return super.edited(edit, value, type);
    const control = value.charAt(0);
    const rest = value.slice(1, edit.width || undefined).padStart(edit.width - 1);
    this.text((LEADS[control] ?? "\n") + rest);
    this.controlled.ending = control === "$" || control === "\0" ? "" : "\r";
  }
}
