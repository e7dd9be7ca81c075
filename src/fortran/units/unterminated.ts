// A text file whose records get no line end, as DEC's CARRIAGECONTROL='NONE' and 'FORTRAN' ask.

import { TextUnit } from "./formatted";

export class UnterminatedUnit extends TextUnit {
  constructor(
    { settings, bytes }: TextUnit,
    readonly carriageControl: "none" | "fortran",
  ) {
    super(settings, bytes);
  }

  override writeLine(text: string, advance: boolean): void {
    super.writeLine(text, false);
    if (!advance) return;
    this.column = 0;
    this.countRecord();
    if (this.bytes.writesBehind) this.drain();
  }

  /** The last record is meant to have no line end, so none is supplied. */
  protected override startWriting(): void {
    super.startWriting();
    this.pending = "";
  }
}
