// Follows EXPECTED's lines, to know which of its reals are compared up to a constant.

import { type ConstantField, patternOf } from "./options";
import { type Token, isNumber } from "./token";

export class FieldFinder {
  /** The number of reals that have been found in fields so far. */
  members = 0;
  private fields = 0;
  private active: boolean;
  private opening = false;
  private readonly from?: RegExp;
  private readonly to?: RegExp;
  private readonly column?: number;

  constructor({ from, to, column }: ConstantField) {
    [this.from, this.to] = [from, to].map((pattern) => (pattern === undefined ? undefined : patternOf(pattern)));
    this.column = column;
    this.active = from === undefined;
  }

  /** Must be called for every line in order. Returns the number of the field that the line is in, if any. */
  see(line: string): number | undefined {
    if (this.opening) this.fields++;
    this.active ||= this.opening;
    this.opening = this.from?.test(line) ?? false;
    if (this.opening || this.to?.test(line)) this.active = false;
    return this.active ? this.fields : undefined;
  }

  /** Whether a token of a line in a field belongs to that field. */
  includes(token: Token, line: Token[]): boolean {
    if (token.kind !== "real") return false;
    let left = this.column;
    if (left !== undefined && token !== line.find((other) => isNumber(other) && --(left as number) === 0)) return false;
    this.members++;
    return true;
  }
}
