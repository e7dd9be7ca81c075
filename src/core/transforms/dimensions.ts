// The complex transform of an array along all its dimensions.

import { productOf } from "../math/lists";
import type { Values } from "../runtime/copy";
import { middleIndex, transformSequences } from "./sequences";

const isSingle = (values: Values): values is Float32Array => (values as Float32Array).BYTES_PER_ELEMENT === 4;

/** With the minus sign and the factor 1/√(number of values). */
export function transformDimensions(extents: readonly number[], re: Values, im: Values): void {
  const total = productOf(extents);
  // Single precision is rounded once, after the last dimension.
  const [a, b] = [re, im].map((values) => (isSingle(values) ? new Float64Array(values.subarray(0, total)) : values));
  let inner = 1;
  for (const n of extents) {
    const outer = total / (inner * n);
    if (n > 1)
      transformSequences("complexMinus", n, outer === 1 ? 1 / Math.sqrt(total) : 1, a, b, middleIndex(inner, n, outer));
    inner *= n;
  }
  if (isSingle(re)) re.set(a);
  if (isSingle(im)) im.set(b);
}
