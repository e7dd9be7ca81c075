import { productOf } from "../core/math/lists";
import type { Values } from "../core/runtime/copy";
import type { Checks } from "../convention/checks";
import { type FortranArray, extentOf } from "../fortran/elements";

/**
 * Checks that an array has exactly one element for each point. These solvers take no leading dimension, so an array
 * that is too long must have the wrong shape.
 */
export function fieldOf(check: Checks, name: string, given: unknown, shape: readonly number[]): Values {
  const values = check.reals(name, given, 0);
  const length = productOf(shape);
  if (values.length !== length)
    throw check.outOfRange(name, `${length} elements long, for ${shape.join(" × ") || 1} points`, values.length);
  const declared = (given as Partial<FortranArray>).bounds?.map(extentOf);
  if (declared?.length === shape.length && declared.some((extent, d) => extent !== shape[d]))
    throw check.outOfRange(name, `an array of ${shape.join(" × ")}`, declared.join(" × "));
  return values;
}
