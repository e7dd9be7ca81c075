// Reductions of short lists of numbers.

export const productOf = (values: readonly number[]): number => values.reduce((product, value) => product * value, 1);

/** The first, if several are equal. */
export const indexOfLeast = (values: readonly number[]): number =>
  values.reduce((best, value, k) => (value < values[best] ? k : best), 0);
