import { productOf } from "../core/math/lists";
import type { Values } from "../core/runtime/copy";
import type { Checks } from "../convention/checks";
import { type FortranArray, extentOf } from "../fortran/elements";

/** These solvers have no leading dimensions, so an array that is too long has the wrong shape too. */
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
