// The note beside a field or a module's variable, which gives what its TypeScript type leaves out.

import { valueOf } from "../../ir/evaluate";
import type { Expression, Variable } from "../../ir/index";

const boundText = (bound: Expression): string =>
  bound.is === "named" ? bound.constant.name.toUpperCase() : String(valueOf(bound));

/** The shape of an array as Fortran declares it. A scalar needs no note. */
export function declarationOf({ name, type, bounds }: Variable): string | undefined {
  const dimensions =
    type.base === "view"
      ? new Array<string>(type.rank).fill(":")
      : bounds.map(({ lower, upper = lower }) =>
          (valueOf(lower) === 1 ? [upper] : [lower, upper]).map(boundText).join(":"),
        );
  return dimensions.length > 0 ? `${name.toUpperCase()}(${dimensions.join(",")})` : undefined;
}
