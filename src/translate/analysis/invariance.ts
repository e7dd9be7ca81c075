// Decides whether a value is the same throughout a loop.

import type { CountedLoop, Expression, Statement, Variable } from "../ir/index";
import { isArray, isIndirect } from "../ir/walk";
import { sharesStorage, viewClassOf } from "./aliases";
import { anyEffect, effectsOfValues } from "./effects";

/** Tells whether only its own name can change a variable. A back end answers, since it may have copied a parameter. */
type Privacy = (variable: Variable) => boolean;

/** Whether a field or a referent may be another name for some of a variable. Only an array is the origin of a view of numbers. */
function mayMeetIndirectly(indirect: Variable, other: Variable): boolean {
  if (!isIndirect(indirect) || viewClassOf(indirect.type) !== viewClassOf(other.type)) return false;
  if (indirect === other || other.role === "parameter" || other.role === "referent") return true;
  return indirect.role === "referent" && (isArray(other) || other.shared !== undefined);
}

export function isUnchangedIn(body: Statement[], used: Variable, isPrivate: Privacy): boolean {
  const isOwn = (variable: Variable) => !isIndirect(variable) && isPrivate(variable);
  const meets = (other: Variable) => mayMeetIndirectly(used, other) || mayMeetIndirectly(other, used);
  // A private scalar is a copy, or has no address, so nothing else can reach it.
  const isShut = (variable: Variable) => isOwn(variable) && !isArray(variable);
  const isReached = (other: Variable) => !isShut(used) && !isShut(other) && meets(other);
  if (anyEffect(body, ({ sets }) => [...sets].some(isReached))) return false;
  if (isOwn(used)) return !anyEffect(body, ({ sets }) => sets.has(used));
  const mayAlias = (other: Variable) =>
    sharesStorage(used, other) ||
    (other.type.base === used.type.base &&
      (other.role === "parameter" ? !isOwn(other) : used.role === "parameter" && other.shared !== undefined));
  return !anyEffect(body, ({ sets, calls }) => calls || [...sets].some(mayAlias));
}

export function isInvariant(value: Expression, loop: CountedLoop, isPrivate: Privacy): boolean {
  const { uses, calls } = effectsOfValues([value]);
  return !calls && !uses.has(loop.counter) && [...uses].every((used) => isUnchangedIn(loop.body, used, isPrivate));
}
