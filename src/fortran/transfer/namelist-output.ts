// NAMELIST output, laid out as gfortran's.

import type { ItemWriter, LineSink, Scalar } from "../io/items";
import type { Kind } from "../io/kinds";
import { complexField, listField } from "../io/write-list";

/** gfortran breaks a member's line after this many values, and counts the name as one of them. */
const PER_LINE = 6;

export class NamelistWriter implements ItemWriter {
  private line = "";
  private values = 0;
  /** The latest value, as it is written alone and after a repeat count, and how often it has come. */
  private run = { alone: "", repeated: "", count: 0 };

  constructor(
    group: string,
    private readonly lines: LineSink,
    private readonly quote = '"',
  ) {
    this.line = `&${group.toUpperCase()}`;
  }

  private endRun(): void {
    const { alone, repeated, count } = this.run;
    if (count === 0) return;
    this.line += count === 1 ? `${alone},` : ` ${count}*${repeated},`;
    this.run = { alone: "", repeated: "", count: 0 };
    if (++this.values % PER_LINE === 0) this.startLine(" ");
  }

  private startLine(start: string): void {
    this.lines.writeLine(this.line, true);
    this.line = start;
  }

  private add(alone: string, repeated = alone): void {
    if (alone !== this.run.alone) this.endRun();
    this.run = { alone, repeated, count: this.run.count + 1 };
  }

  member(name: string): void {
    this.endRun();
    this.startLine(` ${name.toUpperCase()}=`);
    this.values = 1;
  }

  item(value: Scalar, type?: Kind): void {
    const field = listField(value, type, this.quote);
    if (typeof value === "string" || typeof value === "boolean") return this.add(field);
    const left = field.trimStart().padEnd(field.length);
    this.add(type?.real === false ? left : field, left);
  }

  complex(re: number, im: number, type: Kind): void {
    this.add(complexField(re, im, type).trimStart());
  }

  end(): void {
    this.endRun();
    this.startLine(" /");
    this.startLine("");
  }
}
