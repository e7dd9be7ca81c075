// Finds the tables in a listing, so that a real can be judged beside the others of its column.
//
// Lines are rows of one table if they have the same words in the same places, and as many numbers. A blank line or a
// heading ends every table. A row with only numbers has no words to identify its table, so any line with a word ends
// such a table.

import type { Token } from "./token";

/** Statistics of a set of reals, such as a column. Zeros say nothing about scale, so they are left out. */
export class Spread {
  largest = 0;
  /**
   * The finest resolution among the reals. That of one real is its last place, or its fourth digit if that is finer.
   */
  finest = Infinity;
  hasExponents = false;

  add({ kind, value, unit, exponent }: Token): this {
    const size = Math.abs(value);
    if (kind !== "real" || size === 0 || size === Infinity) return this;
    this.largest = Math.max(this.largest, size);
    this.finest = Math.min(this.finest, unit, 1e-4 * size);
    this.hasExponents ||= exponent !== "";
    return this;
  }
}

export interface Table {
  columns: Spread[];
  /** Whether more rows may come. */
  open: boolean;
  worded: boolean;
}

/** The most tables that may be open at once, with their rows interleaved. */
const MOST_OPEN = 64;

export class Tables {
  private readonly open = new Map<string, Table>();

  end(worded = true): void {
    for (const [shape, table] of this.open) {
      if (table.worded && !worded) continue;
      table.open = false;
      this.open.delete(shape);
    }
  }

  /** Adds a line to its table. */
  add(tokens: Token[]): Table {
    let [shape, run, worded, hasReals] = ["", 0, false, false];
    for (const { kind, text } of tokens) {
      hasReals ||= kind === "real";
      if (kind !== "word") run++;
      else [shape, run, worded] = [`${shape}${run} ${text} `, 0, worded || /\p{L}/u.test(text)];
    }
    shape += run;
    if (!hasReals || this.open.size > MOST_OPEN) this.end();
    else if (worded) this.end(false);
    let table = this.open.get(shape);
    if (!table) this.open.set(shape, (table = { columns: [], open: true, worded }));
    for (let k = 0; k < tokens.length; k++)
      if (tokens[k].kind === "real") (table.columns[k] ??= new Spread()).add(tokens[k]);
    return table;
  }
}
