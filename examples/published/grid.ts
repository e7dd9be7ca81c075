/** The panels + 1 equally spaced points from `from` to `to`. */
export function gridPoints(from: number, to: number, panels: number): number[] {
  return Array.from({ length: panels + 1 }, (_, i) => from + (i * (to - from)) / panels);
}

type Field = (x: number, y: number, z: number) => number;

/** The values of a function on a grid of two or three dimensions, column-major and without padding. */
export function tabulate(field: Field, xs: number[], ys: number[], zs = [0]): Float64Array {
  return Float64Array.from(zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => field(x, y, z)))));
}

/** The largest absolute difference between two arrays. A NaN in either gives NaN. */
export function largestError(computed: Float64Array, exact: Float64Array): number {
  return exact.reduce((largest, value, at) => Math.max(largest, Math.abs(computed[at] - value)), 0);
}
