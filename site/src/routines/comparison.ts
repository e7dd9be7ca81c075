import { extentOf } from "../colour";
import { paragraph, row } from "../dom";
import { scientific } from "../numbers";
import { picture } from "../picture";

export interface Comparison {
  computed: Float64Array;
  exact: Float64Array;
  columns: number;
  axes: string;
  /** As printed, with as many digits as should be shown. */
  published: string;
  /** The part of the arrays to draw, if not all. */
  shown?: [start: number, end: number];
}

/** The solution and its error as pictures, and the largest error beside the published one. */
export function comparison({ computed, exact, columns, axes, published, shown }: Comparison): Node[] {
  const error = computed.map((value, at) => value - exact[at]);
  const largest = error.every(Number.isFinite) ? scientific(extentOf(error), published.indexOf("E") - 2) : "not finite";
  const draw = (caption: string, values: Float64Array) =>
    picture({ caption, values: values.subarray(...(shown ?? [0])), columns, axes });
  return [
    paragraph(
      `The largest error is ${largest}. The published example, with its own sizes and codes, has ${published}.`,
    ),
    row(draw("The solution", computed), draw("Its error", error)),
  ];
}
