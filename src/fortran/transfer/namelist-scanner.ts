// Finds a NAMELIST group in a file, and reads its assignments. It needs no types, so the members can come afterwards.

import { quoted } from "../io/errors";
import { type Constant, ListScanner } from "../io/read-list";

/** A name between the `%` signs of a path, and what is in each pair of parentheses after it. */
export interface PathPart {
  name: string;
  qualifiers: string[];
}

export interface Assignment {
  /** The target as messages show it, without the parentheses of its last part. */
  name: string;
  line: number;
  path: PathPart[];
  /** The values with their repeat counts. An entry with no constant stands for null values. */
  runs: { constant?: Constant; count: number }[];
}

const TARGET = /([a-z]\w*(?:\s*\([^()]*\)|%[a-z]\w*)*)\s*(=|(?:!.*)?$)/iy;
/** Words that are values if no `=` follows on their line. */
const WORD = /^(t|f|true|false|nan|inf|infinity)$/i;

export const pathOf = (text: string): PathPart[] =>
  text.split("%").map((part) => ({
    name: part.split("(", 1)[0].trim().toUpperCase(),
    qualifiers: Array.from(part.matchAll(/\(([^()]*)\)/g), (pair) => pair[1]),
  }));

export class NamelistScanner extends ListScanner {
  protected override separators = " \t,/!&$";

  private find(group: string): void {
    for (; ; this.nextRecord())
      for (const found of this.record.replace(/!.*/, "").matchAll(/[&$](\w+)/g))
        if (found[1].toLowerCase() === group.toLowerCase()) {
          this.at = found.index + found[0].length;
          return;
        }
  }

  /** Skips blanks, comments and the ends of records, and returns the next character. */
  private peek(): string {
    for (;;) {
      const next = this.record[this.at];
      if (next === undefined || next === "!") this.nextRecord();
      else if (next === " " || next === "\t") this.at++;
      else return next;
    }
  }

  private target(): Assignment | undefined {
    TARGET.lastIndex = this.at;
    const found = TARGET.exec(this.record);
    if (!found || (found[2] !== "=" && WORD.test(found[1]))) return undefined;
    const line = this.records.line;
    this.at = TARGET.lastIndex;
    if (found[2] !== "=") {
      if (this.peek() !== "=") throw this.records.error(this.at, `expected "=" after ${quoted(found[1])}`);
      this.at++;
    }
    return { name: found[1].replace(/\s*\([^%]*$/, "").toUpperCase(), line, path: pathOf(found[1]), runs: [] };
  }

  /** The group ends at a slash, or at `&END`, `$END` or `$`. */
  assignments(group: string): Assignment[] {
    this.find(group);
    const assignments: Assignment[] = [];
    for (let next = this.peek(); next !== "/"; next = this.peek()) {
      if (next === "&" || next === "$") {
        if (/^(end|(?!\w))/i.test(this.record.slice(this.at + 1, this.at + 4))) break;
        throw this.records.error(this.at, `the NAMELIST group ${group} has not ended with "/" or "${next}END"`);
      }
      const runs = assignments.at(-1)?.runs;
      const target = this.target();
      if (target) assignments.push(target);
      else if (next === ",") {
        if (!this.afterValue) runs?.push({ count: 1 });
        this.at++;
      } else {
        if (!runs) throw this.records.error(this.at, `expected a name and "=" in the NAMELIST group ${group}`);
        const count = this.repeatCount();
        runs.push({ constant: this.atSeparator() ? undefined : this.constant(false), count });
      }
      this.afterValue = !target && next !== ",";
    }
    return assignments;
  }
}
