// Follows EXPECTED's lines, to know which of its reals are compared up to a constant.

import { type ConstantField, patternOf } from "./options";
import { type Token, isNumber } from "./token";

export class FieldFinder {
  /** Whether the current line is in a field, and how many reals have been. */
  active: boolean;
  members = 0;
  private opening = false;
  private readonly from?: RegExp;
  private readonly to?: RegExp;
  private readonly column?: number;

  constructor(
    { from, to, column }: ConstantField,
    private readonly onStart: () => void,
  ) {
    [this.from, this.to] = [from, to].map((pattern) => (pattern === undefined ? undefined : patternOf(pattern)));
    this.column = column;
    this.active = from === undefined;
  }

  see(line: string): void {
    if (this.opening) this.onStart();
    this.active ||= this.opening;
    this.opening = this.from?.test(line) ?? false;
    if (this.opening || this.to?.test(line)) this.active = false;
  }

  includes(token: Token, line: Token[]): boolean {
    if (!this.active || token.kind !== "real") return false;
    let left = this.column;
    if (left !== undefined && token !== line.find((other) => isNumber(other) && --(left as number) === 0)) return false;
    this.members++;
    return true;
  }
}
