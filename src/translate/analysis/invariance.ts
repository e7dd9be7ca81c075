// Decides whether a value is the same throughout a loop.

import type { CountedLoop, Expression, Variable } from "../ir/index";
import { sharesStorage } from "./aliases";
import { anyEffect, effectsOfValues } from "./effects";

/**
 * `isPrivate` tells whether only its own name can change a variable. A back end answers that, since it may have given
 * a parameter a copy of its own.
 */
export function isInvariant(value: Expression, loop: CountedLoop, isPrivate: (variable: Variable) => boolean): boolean {
  const { uses, calls } = effectsOfValues([value]);
  if (calls || uses.has(loop.counter)) return false;
  return [...uses].every((used) => {
    if (isPrivate(used)) return !anyEffect(loop.body, ({ sets }) => sets.has(used));
    const mayAlias = (other: Variable) =>
      sharesStorage(used, other) ||
      (other.type.base === used.type.base &&
        (other.role === "parameter" ? !isPrivate(other) : used.role === "parameter" && other.shared !== undefined));
    return !anyEffect(loop.body, ({ sets, calls }) => calls || [...sets].some(mayAlias));
  });
}
