// The double-double arithmetic of src/fortran/math/pairs.ts, operation for operation.

import { SPLITTER } from "../../../../fortran/math/pairs";
import type { Node } from "../code/tree";
import { minus, sum, times } from "./arithmetic";
import type { Routine } from "./routine";

export type Pair = readonly [high: Node, low: Node];

export function sumError(routine: Routine, a: Node, b: Node, total: Node): Node {
  const part = routine.keep(minus(total, a));
  return sum(minus(a, minus(total, part)), minus(b, part));
}

function split(routine: Routine, a: Node): Pair {
  const scaled = routine.keep(times(SPLITTER, a));
  const high = routine.keep(minus(scaled, minus(scaled, a)));
  return [high, routine.keep(minus(a, high))];
}

export function productError(routine: Routine, a: Node, b: Node, product: Node): Node {
  const [[a1, a2], [b1, b2]] = [split(routine, a), split(routine, b)];
  return sum(minus(times(a1, b1), product), times(a1, b2), times(a2, b1), times(a2, b2));
}

/** The low part is left as a formula, so that it costs nothing where it is not used. */
export function fastTwoSum(routine: Routine, large: Node, small: Node): Pair {
  const addend = routine.keep(small);
  const total = routine.keep(sum(large, addend));
  return [total, minus(addend, minus(total, large))];
}
