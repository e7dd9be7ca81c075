// The functions on f32. Each makes an estimate in f64 whose relative error is below 2⁻³⁸. That rounds as the
// run-time's result does unless it is close to half-way between two f32. One argument in 4,096 is, and it is left to
// the function on f64.

import { TINY } from "../../../../fortran/math/circular";
import { FIRST, SECOND, THIRD } from "../../../../fortran/math/reduction";
import { INFINITY, LARGEST_ANGLE, SMALLEST_NORMAL, SPACING, STEP } from "../../../../fortran/math/single";
import { THREE_QUARTERS, tabulateCircle, tabulateReciprocals } from "../../../../fortran/math/single";
import { add, cast, op, sub } from "../code/build";
import type { Node } from "../code/tree";
import { ROUNDER, bitsOf, isSmallerThan, lowWord, minus, narrowed, sum, times, widened } from "./arithmetic";
import { type DOUBLES, powerRow, scaled } from "./double";
import { type Formula, type Routine, type Tables, rowOf } from "./routine";

/** An f64 has 29 more bits than an f32. These are their mask, and their value half-way between two f32. */
const EXTRA_BITS = 0x1fffffff;
const HALF_WAY = 0x10000000;
/** This is twice the error that an estimate may have, in units of its last place. */
const MARGIN = 0x10000;

/** Rounds an estimate, which must be zero or in the range of the normal f32, if there is no doubt which way it goes. */
export function rounded(routine: Routine, estimate: Node): Node {
  const value = routine.keep(estimate);
  routine.require(op("and", add(lowWord(bitsOf(value)), MARGIN - HALF_WAY), EXTRA_BITS & -(2 * MARGIN)));
  return narrowed(value);
}

/** exp(steps × STEP). The first term that the series leaves out is below 2.3 × 10⁻¹². */
function expOfSteps(routine: Routine, tables: Tables, steps: Node): Node {
  const z = routine.keep(steps);
  routine.require(isSmallerThan(z, 126 * 128 - 1));
  const shifted = routine.keep(sum(z, ROUNDER));
  const bits = routine.keep(bitsOf(shifted));
  const r = routine.keep(minus(z, minus(shifted, ROUNDER)));
  const higher = times(r, r, sum(times(r, (STEP * STEP * STEP) / 6), (STEP * STEP) / 2));
  return times(sum(times(r, STEP), 1, higher), scaled(powerRow(routine, tables, bits)(0), bits));
}

/**
 * The logarithm of an f32, from a series in an r below 2⁻⁹. One is a centre, so nothing cancels near it. The relative
 * error is below 2⁻³⁸ for degree 4, and 2⁻⁴⁷ for degree 5.
 */
function logarithm(routine: Routine, tables: Tables, x: Node, degree: 4 | 5): Node {
  const bits = routine.keep(cast("i32", "reinterpret_f32", x));
  routine.require(op("lt_u", sub(bits, SMALLEST_NORMAL), INFINITY - SMALLEST_NORMAL));
  const place = routine.keep(sub(bits, THREE_QUARTERS - (1 << (SPACING - 1))));
  const row = rowOf(routine, tables(tabulateReciprocals), 2, op("and", op("shr_u", place, SPACING), 255));
  const m = cast("f32", "reinterpret_i32", sub(bits, op("and", place, -SMALLEST_NORMAL)));
  const r = routine.keep(minus(times(widened(m), row(0)), 1));
  const q = routine.keep(times(r, r));
  const far = sum(times(cast("f64", "convert_i32_s", op("shr_s", place, 23)), Math.LN2), row(1));
  const quartic = degree === 4 ? -1 / 4 : sum(times(r, 1 / 5), -1 / 4);
  return sum(far, r, times(q, sum(times(r, 1 / 3), -1 / 2, times(q, quartic))));
}

function sine(routine: Routine, tables: Tables, quarters: number): Node {
  const x = routine.keep(widened(routine.parameters[0]));
  routine.require(isSmallerThan(x, LARGEST_ANGLE));
  const shifted = routine.keep(sum(times(x, 64 / Math.PI), ROUNDER));
  const k = routine.keep(minus(shifted, ROUNDER));
  const r = routine.keep(minus(x, times(k, FIRST / 32), times(k, (SECOND + THIRD) / 32)));
  const q = routine.keep(times(r, r));
  const row = rowOf(routine, tables(tabulateCircle), 2, op("and", add(lowWord(bitsOf(shifted)), 32 * quarters), 127));
  const even = (a: number, b: number) => sum(times(q, sum(times(q, b), a)), 1);
  return sum(times(row(0), even(-1 / 2, 1 / 24)), times(row(1), r, even(-1 / 6, 1 / 120)));
}

export const SINGLES: Record<keyof typeof DOUBLES, Formula> = {
  exp: (routine, tables) => expOfSteps(routine, tables, times(widened(routine.parameters[0]), 1 / STEP)),
  log: (routine, tables) => logarithm(routine, tables, routine.parameters[0], 4),
  log10: (routine, tables) => times(logarithm(routine, tables, routine.parameters[0], 4), Math.LOG10E),
  pow(routine, tables) {
    const [x, y] = routine.parameters;
    // The exponential multiplies the logarithm's relative error by up to 88, so the series needs one more term.
    return expOfSteps(routine, tables, times(widened(y), 1 / STEP, logarithm(routine, tables, x, 5)));
  },
  sin(routine, tables) {
    const [x] = routine.parameters;
    // This keeps the sign of a zero, and keeps subnormal results from the test of rounding.
    routine.answer(isSmallerThan(x, TINY), x);
    return sine(routine, tables, 0);
  },
  cos: (routine, tables) => sine(routine, tables, 1),
};
