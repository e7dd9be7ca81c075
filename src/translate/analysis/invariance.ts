// Decides whether a value is the same throughout a loop.

import type { CountedLoop, Expression, Statement, Variable } from "../ir/index";
import { sharesStorage } from "./aliases";
import { anyEffect, effectsOfValues } from "./effects";

/** Tells whether only its own name can change a variable. A back end answers, since it may have copied a parameter. */
type Privacy = (variable: Variable) => boolean;

export function isUnchangedIn(body: Statement[], used: Variable, isPrivate: Privacy): boolean {
  if (isPrivate(used)) return !anyEffect(body, ({ sets }) => sets.has(used));
  const mayAlias = (other: Variable) =>
    sharesStorage(used, other) ||
    (other.type.base === used.type.base &&
      (other.role === "parameter" ? !isPrivate(other) : used.role === "parameter" && other.shared !== undefined));
  return !anyEffect(body, ({ sets, calls }) => calls || [...sets].some(mayAlias));
}

export function isInvariant(value: Expression, loop: CountedLoop, isPrivate: Privacy): boolean {
  const { uses, calls } = effectsOfValues([value]);
  return !calls && !uses.has(loop.counter) && [...uses].every((used) => isUnchangedIn(loop.body, used, isPrivate));
}
