// The complex transform of an array along all its dimensions.
//
// The exponential is a product over the dimensions, so each is transformed in turn (the row-column method). It costs
// O(N log N) for N values, and serves every shape.

import { productOf } from "../math/lists";
import type { Values } from "../runtime/copy";
import { reserve } from "../runtime/memory";
import { inCore } from "../runtime/plans";
import { transformNeed } from "./kinds";
import { middleIndex, transformSequences } from "./sequences";

const isSingle = (values: Values): values is Float32Array => (values as Float32Array).BYTES_PER_ELEMENT === 4;

/** An array of up to this many values needs too little memory to be worth reserving first. The figure is not tuned. */
const FEW_VALUES = 1 << 20;

/** The last dimension that is transformed applies the whole factor. */
const scaleOf = (outer: number, total: number): number => (outer === 1 ? 1 / Math.sqrt(total) : 1);

/** Reserves the memory for all the dimensions, so that a shortage is found before the first has changed the data. */
function reserveDimensions(extents: readonly number[], total: number): void {
  return inCore(() => {
    const needs = extents.flatMap((n, d) => {
      if (n === 1) return [];
      const [inner, outer] = [productOf(extents.slice(0, d)), productOf(extents.slice(d + 1))];
      return transformNeed("complexMinus", n, scaleOf(outer, total), middleIndex(inner, n, outer).count, 2);
    });
    reserve(0, needs);
  });
}

/** Transforms in place, with the minus sign and the factor 1/√(number of values). */
export function transformDimensions(extents: readonly number[], re: Values, im: Values): void {
  const total = productOf(extents);
  if (total > FEW_VALUES) reserveDimensions(extents, total);
  // Work on a double-precision copy of a Float32Array, so that it is rounded only once, after the last dimension.
  const [a, b] = [re, im].map((values) => (isSingle(values) ? new Float64Array(values.subarray(0, total)) : values));
  let inner = 1;
  for (const n of extents) {
    const outer = total / (inner * n);
    if (n > 1) transformSequences("complexMinus", n, scaleOf(outer, total), a, b, middleIndex(inner, n, outer));
    inner *= n;
  }
  if (isSingle(re)) re.set(a);
  if (isSingle(im)) im.set(b);
}
