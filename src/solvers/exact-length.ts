import type { Values } from "../core/runtime/copy";
import type { Checks } from "../fortran/checks";

/** These solvers have no leading dimensions, so an array that is too long has the wrong shape too. */
export function fieldOf(check: Checks, name: string, given: unknown, shape: readonly number[]): Values {
  const values = check.reals(name, given, 0);
  const length = shape.reduce((product, count) => product * count, 1);
  if (values.length !== length)
    throw check.outOfRange(name, `${length} elements long, for ${shape.join(" × ") || 1} points`, values.length);
  return values;
}
