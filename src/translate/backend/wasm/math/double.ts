// The functions on f64. Each repeats the roundings of its namesake in src/fortran/math, so both must change together.

import { TABLE_RADIUS, TINY, tabulate as sines } from "../../../../fortran/math/circular";
import { STEP, STEP_LOW, tabulate as powers } from "../../../../fortran/math/exponential";
import { LN10_LOW, LN2_HIGH, LN2_LOW, tabulate as logarithms } from "../../../../fortran/math/logarithm";
import { FIRST, SECOND, THIRD } from "../../../../fortran/math/reduction";
import { add, cast, div, mul, op, select, sub } from "../code/build";
import type { Node } from "../code/tree";
import { ROUNDER, bitsOf, fromBits, integerOf, isSmallerThan, lowWord } from "./arithmetic";
import { minus, narrowed, real, sum, times, widened } from "./arithmetic";
import { type Pair, fastTwoSum, productError, sumError } from "./pairs";
import { type Formula, type Routine, type Tables, rowOf } from "./routine";

const nearestTo = (x: Node): Node => op("floor", sum(x, 0.5));

/** The entry of the table of powers for k steps of ln 2 / 128, where `bits` are those of k + ROUNDER. */
export const powerRow = (routine: Routine, tables: Tables, bits: Node): ((column: number) => Node) =>
  rowOf(routine, tables(powers), 2, op("and", lowWord(bits), 127));

/** Multiplies by the power of two that `powerRow` leaves out. The product must be a normal number. */
export const scaled = (x: Node, bits: Node): Node => fromBits(add(bitsOf(x), op("shl", op("shr_u", bits, 7), 52)));

function expOfSum(routine: Routine, tables: Tables, x: Node, tail: Node): Node {
  // The far tail of a decay or a Gaussian is too common to be left to the run-time.
  routine.answer(op("le", x, -750), real(0));
  routine.require(isSmallerThan(x, 708));
  const k = routine.keep(nearestTo(times(x, 128 / Math.LN2)));
  const r = routine.keep(sum(minus(x, times(k, STEP)), minus(tail, times(k, STEP_LOW))));
  const q = routine.keep(times(r, r));
  const higher = sum(1 / 24, times(r, 1 / 120), times(q, 1 / 720));
  const rise = sum(r, times(q, sum(1 / 2, times(r, 1 / 6), times(q, higher))));
  const bits = routine.keep(bitsOf(sum(k, ROUNDER)));
  const row = powerRow(routine, tables, bits);
  const power = routine.keep(row(0));
  return times(sum(power, sum(row(1), times(power, rise))), scaled(real(1), bits));
}

function longLog(routine: Routine, tables: Tables, x: Node): Pair {
  routine.require(op("ge", x, 1e-300));
  routine.require(op("lt", x, Infinity));
  // Counting the exponent from 0.75 brings m between 0.75 and 1.5 without a branch.
  const exponent = routine.keep(op("shr_s", sub(bitsOf(x), bitsOf(real(0.75))), 52));
  const m = routine.keep(fromBits(sub(bitsOf(x), op("shl", exponent, 52))));
  const e = routine.keep(cast("f64", "convert_i32_s", lowWord(exponent)));
  const j = routine.keep(nearestTo(times(m, 128)));
  const c = routine.keep(times(j, 1 / 128));
  const r = routine.keep(div(minus(m, c), c));
  const head = routine.keep(widened(narrowed(r)));
  const rest = routine.keep(div(minus(m, c, times(head, c)), c));
  const q = routine.keep(times(r, r));
  const seventh = sum(minus(1 / 7, times(r, 1 / 8)), times(q, 1 / 9));
  const fifth = sum(minus(1 / 5, times(r, 1 / 6)), times(q, seventh));
  const cubic = times(r, q, sum(minus(1 / 3, times(r, 1 / 4)), times(q, fifth)));
  const halfSquare = routine.keep(times(head, head, 1 / 2));
  const near = routine.keep(minus(head, halfSquare));
  const crossed = times(rest, sum(head, times(rest, 1 / 2)));
  const nearLow = sum(minus(sum(minus(head, near, halfSquare), rest), crossed), cubic);
  const row = rowOf(routine, tables(logarithms), 2, sub(integerOf(j), 96));
  const octaves = routine.keep(times(e, LN2_HIGH));
  const far = routine.keep(sum(octaves, row(0)));
  const farLow = sum(minus(octaves, far), row(0), row(1), times(e, LN2_LOW));
  const total = routine.keep(sum(far, near));
  return fastTwoSum(routine, total, sum(sumError(routine, far, near, total), farLow, nearLow));
}

const log10: Formula = (routine, tables) => {
  const [high, low] = longLog(routine, tables, routine.parameters[0]);
  const q = routine.keep(div(high, Math.LN10));
  const product = routine.keep(times(q, Math.LN10));
  const remainder = sum(minus(high, product, productError(routine, q, real(Math.LN10), product)), low);
  return sum(q, div(minus(remainder, times(q, LN10_LOW)), Math.LN10));
};

const pow: Formula = (routine, tables) => {
  const [x, y] = routine.parameters;
  const isWhole = (a: Node) => op("eq", a, op("floor", a));
  // Powers of zero and whole powers of a negative number are common in models, so they stay in the module.
  routine.answer(op("and", op("eqz", bitsOf(x)), op("gt", y, 0)), real(0));
  routine.require(isSmallerThan(y, 1e20));
  routine.require(op("or", op("gt", x, 0), isWhole(y)));
  routine.answer(op("eq", y, 0.5), op("sqrt", x));
  const [high, low] = longLog(routine, tables, routine.keep(op("abs", x)));
  const product = routine.keep(times(y, high));
  const tail = routine.keep(sum(productError(routine, y, high, product), times(y, low)));
  // An underflow is left to the run-time if the base is negative, since the zero may need a sign.
  routine.require(op("or", op("gt", x, 0), op("gt", product, -750)));
  const size = expOfSum(routine, tables, product, tail);
  return op("copysign", size, select(isWhole(times(y, 1 / 2)), real(1), x));
};

/** Gives the remainder of an angle, and its number of right angles as an i32. */
function reduce(routine: Routine, x: Node): [remainder: Pair, quadrant: Node] {
  const k = routine.keep(nearestTo(times(x, 2 / Math.PI)));
  routine.require(op("le", op("abs", k), 0x200000));
  const a = routine.keep(minus(x, times(k, FIRST)));
  const b = routine.keep(times(k, -SECOND));
  const total = routine.keep(sum(a, b));
  routine.require(op("ge", op("abs", total), times(1e-12, op("abs", k))));
  return [fastTwoSum(routine, total, minus(sumError(routine, a, b, total), times(k, THIRD))), integerOf(k)];
}

function sine(routine: Routine, tables: Tables, quarters: number): Node {
  const [[r, low], quadrant] = reduce(routine, routine.parameters[0]);
  const tail = routine.keep(low);
  const j = routine.keep(op("floor", sum(times(r, 64), TABLE_RADIUS + 0.5)));
  const row = rowOf(routine, tables(sines), 2, add(mul(integerOf(j), 5), op("and", add(quadrant, quarters), 3)));
  const [value, valueLow, slope, slopeLow] = [0, 1, 2, 3].map((column) => routine.keep(row(column)));
  const d = routine.keep(minus(r, times(minus(j, TABLE_RADIUS), 1 / 64)));
  const head = routine.keep(widened(narrowed(d)));
  const q = routine.keep(times(d, d));
  const alternating = (a: number, b: number, c: number) => minus(a, times(q, minus(b, times(q, c))));
  const sineRest = minus(tail, times(d, q, alternating(1 / 6, 1 / 120, 1 / 5040)));
  const cosineRest = minus(times(op("neg", d), tail), times(q, alternating(1 / 2, 1 / 24, 1 / 720)));
  const step = routine.keep(times(slope, head));
  const total = routine.keep(sum(value, step));
  const linear = sum(minus(value, total), step, valueLow, times(slope, minus(d, head)), times(slopeLow, d));
  return sum(total, sum(linear, times(sum(slope, slopeLow), sineRest), times(sum(value, valueLow), cosineRest)));
}

export const DOUBLES = {
  exp: (routine, tables) => expOfSum(routine, tables, routine.parameters[0], real(0)),
  log: (routine, tables) => longLog(routine, tables, routine.parameters[0])[0],
  log10,
  pow,
  sin(routine, tables) {
    const [x] = routine.parameters;
    routine.answer(isSmallerThan(x, TINY), x);
    return sine(routine, tables, 0);
  },
  cos: (routine, tables) => sine(routine, tables, 1),
} satisfies Record<string, Formula>;
