// Formulas on f64. Each is worked out in the order in which it is written, since the last bit depends on that.

import { add, cast, constant, mul, op, type Operand, sub } from "../code/build";
import type { Node } from "../code/tree";

export const real = (a: Operand): Node => (typeof a === "number" ? constant("f64", a) : a);

export const sum = (...terms: Operand[]): Node => terms.map(real).reduce((a, b) => add(a, b));
export const minus = (...terms: Operand[]): Node => terms.map(real).reduce((a, b) => sub(a, b));
export const times = (...factors: Operand[]): Node => factors.map(real).reduce((a, b) => mul(a, b));

/** This is false for a NaN. */
export const isSmallerThan = (x: Node, limit: number): Node => op("lt", op("abs", x), limit);

export const widened = (x: Node): Node => cast("f64", "promote_f32", x);
export const narrowed = (x: Node): Node => cast("f32", "demote_f64", x);
export const bitsOf = (x: Node): Node => cast("i64", "reinterpret_f64", x);
export const fromBits = (bits: Node): Node => cast("f64", "reinterpret_i64", bits);
export const lowWord = (bits: Node): Node => cast("i32", "wrap_i64", bits);

/** Adding this rounds a small number to an integer, and leaves that integer in the low bits of the sum. */
export const ROUNDER = 1.5 * 0x10000000000000;

/** A small whole number as an i32. The conversion instructions are slower, because they check the range. */
export const integerOf = (whole: Node): Node => lowWord(bitsOf(sum(whole, ROUNDER)));
