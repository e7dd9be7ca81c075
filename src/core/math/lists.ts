// Reductions of short lists of numbers.

export const productOf = (values: readonly number[]): number => values.reduce((product, value) => product * value, 1);

/** The index of the least value. If several are equal, it is the index of the first. */
export const indexOfLeast = (values: readonly number[]): number =>
  values.reduce((best, value, k) => (value < values[best] ? k : best), 0);

/** Numbers in either kind of array. A long list must be typed: an engine aborts when ordinary arrays fill its heap. */
export type List = number[] | Float64Array;

export function tabulate(size: number, valueAt: (i: number) => number): Float64Array {
  const list = new Float64Array(size);
  for (let i = 0; i < size; i++) list[i] = valueAt(i);
  return list;
}
