// The number of trips that a DO loop makes, worked out as gfortran does.

const ZERO_STEP = "The step of this DO loop is zero";

/**
 * The number of trips of a DO loop. It is exact for integers, even where the limit is near HUGE.
 *
 * @param first The variable's first value.
 * @param last The limit.
 * @param step The step, which must not be zero.
 */
export function tripCount<T extends number | bigint>(first: T, last: T, step: T): number {
  if (Number(step) === 0) throw new RangeError(ZERO_STEP);
  return (step > 0 ? last < first : last > first) ? 0 : Math.trunc(Number((last - first) / step)) + 1;
}

/**
 * The number of trips of a DO loop whose variable is a REAL*4, in which each step of the calculation is rounded.
 *
 * @param first The variable's first value.
 * @param last The limit.
 * @param step The step, which must not be zero.
 */
export function tripCount4(first: number, last: number, step: number): number {
  return tripCount(first, last, step) && Math.trunc(Math.fround(Math.fround(last - first) / step)) + 1;
}
