// Evaluates the condition of an #if or #elif, once its macros are expanded. It is an expression of C in signed 64-bit
// integers, in which any name that is left counts as 0.

import { Refusal } from "../../diagnostics";
import { MAX_EXPRESSION_DEPTH } from "../limits";

const TOKEN = /\d[\w.]*|[A-Za-z_]\w*|'[^'\\]'|&&|\|\||<<|>>|[<>=!]=|\S/g;
const WIDTH = 64n;
const truth = (value: boolean): bigint => (value ? 1n : 0n);
/** A shift by more than the width gives what a shift by the width does, and would otherwise build a huge number. */
const shifted = (value: bigint, by: bigint): bigint => value << (by > WIDTH ? WIDTH : by < -WIDTH ? -WIDTH : by);

const BINARY: Record<string, [precedence: number, apply: (a: bigint, b: bigint) => bigint] | undefined> = {
  "||": [1, (a, b) => truth(a !== 0n || b !== 0n)],
  "&&": [2, (a, b) => truth(a !== 0n && b !== 0n)],
  "|": [3, (a, b) => a | b],
  "^": [4, (a, b) => a ^ b],
  "&": [5, (a, b) => a & b],
  "==": [6, (a, b) => truth(a === b)],
  "!=": [6, (a, b) => truth(a !== b)],
  "<": [7, (a, b) => truth(a < b)],
  "<=": [7, (a, b) => truth(a <= b)],
  ">": [7, (a, b) => truth(a > b)],
  ">=": [7, (a, b) => truth(a >= b)],
  "<<": [8, (a, b) => shifted(a, b)],
  ">>": [8, (a, b) => shifted(a, -b)],
  "+": [9, (a, b) => a + b],
  "-": [9, (a, b) => a - b],
  "*": [10, (a, b) => a * b],
  "/": [10, (a, b) => a / b],
  "%": [10, (a, b) => a % b],
};

function integer(token: string): bigint {
  const digits = /^(0x[\da-f]{1,16}|0b[01]{1,64}|0[0-7]{0,22}|[1-9]\d{0,19})[ul]{0,3}$/i.exec(token)?.[1];
  if (!digits) throw new Refusal("preprocessor", `A condition takes only whole numbers, and ${token} is not one.`);
  return BigInt.asIntN(64, BigInt(digits.replace(/^0(?=\d)/, "0o")));
}

/** In each method, `live` is false for an operand that `&&`, `||` or `?:` skips, where a division by zero is harmless. */
class Condition {
  private at = 0;

  constructor(private readonly tokens: string[]) {}

  whole(): bigint {
    const value = this.choice(true, 0);
    return this.at < this.tokens.length ? this.fail("an operator of C") : value;
  }

  private fail(expected: string): never {
    const found = this.tokens.at(this.at);
    throw new Refusal(
      "preprocessor",
      `Expected ${expected} in this condition, but ${found ? `found \`${found}\`` : "it ends"}.`,
    );
  }

  private take(token: string): boolean {
    const seen = this.tokens[this.at] === token;
    if (seen) this.at++;
    return seen;
  }

  private choice(live: boolean, depth: number): bigint {
    const test = this.operation(1, live, depth);
    if (!this.take("?")) return test;
    const yes = this.choice(live && test !== 0n, depth + 1);
    if (!this.take(":")) this.fail("`:`");
    const no = this.choice(live && test === 0n, depth + 1);
    return test === 0n ? no : yes;
  }

  private operation(level: number, live: boolean, depth: number): bigint {
    for (let left = this.operand(live, depth); ;) {
      const operator = this.tokens[this.at];
      const found = Object.hasOwn(BINARY, operator) ? BINARY[operator] : undefined;
      if (!found || found[0] < level) return left;
      this.at++;
      const decided = operator === (left === 0n ? "&&" : "||");
      const right = this.operation(found[0] + 1, live && !decided, depth + 1);
      const byZero = right === 0n && (operator === "/" || operator === "%");
      if (byZero && live) throw new Refusal("preprocessor", "This condition divides by zero.");
      left = byZero ? 0n : BigInt.asIntN(64, found[1](left, right));
    }
  }

  private operand(live: boolean, depth: number): bigint {
    if (depth > MAX_EXPRESSION_DEPTH)
      throw new Refusal(
        "limit-exceeded",
        `A condition may be at most ${MAX_EXPRESSION_DEPTH} operations deep. Split it.`,
      );
    if (this.take("!")) return truth(this.operand(live, depth + 1) === 0n);
    if (this.take("~")) return ~this.operand(live, depth + 1);
    if (this.take("-")) return -this.operand(live, depth + 1);
    if (this.take("+")) return this.operand(live, depth + 1);
    if (this.take("(")) {
      const inner = this.choice(live, depth + 1);
      return this.take(")") ? inner : this.fail("`)`");
    }
    const token = this.tokens.at(this.at) ?? "";
    if (!/^(\w|'.')/.test(token)) this.fail("a number or a name");
    this.at++;
    return /^\d/.test(token) ? integer(token) : token.startsWith("'") ? BigInt(token.charCodeAt(1)) : 0n;
  }
}

export const holds = (condition: string): boolean => new Condition(condition.match(TOKEN) ?? []).whole() !== 0n;
