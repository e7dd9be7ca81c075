// Whether the right side of an assignment may read what its left side has already stored.

import { valueOf } from "../meaning/fold";
import type { Designator, Expression } from "../meaning/model";
import { type Part, partsOf, pointerOf, rankOf } from "../meaning/ranks";
import { sameKind } from "../meaning/types";
import { operandsOf } from "../meaning/walk";
import type { Ownership } from "./ownership";

/** The intrinsics that read their argument as each element is needed, and not before the assignment starts. */
const LAZY = new Set(["transpose", "spread", "reshape", "cshift", "eoshift"]);

export function isSame(a: Expression | undefined, b: Expression | undefined): boolean {
  if (!a || !b) return a === b;
  const value = valueOf(a);
  if (value !== undefined) return value === valueOf(b);
  if (a.is === "triplet" && b.is === "triplet")
    return isSame(a.lower, b.lower) && isSame(a.upper, b.upper) && isSame(a.step, b.step);
  if (a.is === "designator" && b.is === "designator") {
    const [ours, theirs] = [partsOf(a), partsOf(b)];
    const isAlike =
      ours.length === theirs.length &&
      ours.every((part, k) => part.variable === theirs[k].variable && areSame(part.subscripts, theirs[k].subscripts));
    return isAlike && isSame(a.substring?.first, b.substring?.first) && isSame(a.substring?.last, b.substring?.last);
  }
  const isAlike =
    a.is === "binary"
      ? b.is === "binary" && a.operator === b.operator
      : a.is === b.is && ["negate", "convert", "parentheses"].includes(a.is);
  return isAlike && areSame(operandsOf(a), operandsOf(b));
}

const areSame = (a: Expression[], b: Expression[]): boolean =>
  a.length === b.length && a.every((one, k) => isSame(one, b[k]));

const hasPointer = (parts: Part[]): boolean => parts.some(({ variable }) => variable.pointer);

/** A section of an ASSOCIATE is held as a pointer, and its selector need not be a TARGET. */
export const isReachable = (e: Designator): boolean => Boolean(e.variable.target) || hasPointer(partsOf(e));

const differ = (a: Expression, b?: Expression): boolean =>
  b !== undefined && valueOf(a) !== undefined && valueOf(b) !== undefined && !isSame(a, b);

export function mayOverlap(a: Designator, b: Designator): boolean {
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  if (a.variable === b.variable) {
    const fork = ours.findIndex(
      ({ variable, subscripts }, k) =>
        k < theirs.length &&
        (variable !== theirs[k].variable || subscripts.some((one, d) => differ(one, theirs[k].subscripts[d]))),
    );
    if (fork < 0) return true;
    const from = ours[fork].variable === theirs[fork].variable ? fork + 1 : fork;
    if (!hasPointer(ours.slice(from)) && !hasPointer(theirs.slice(from))) return false;
  }
  if (a.variable.shared && a.variable.shared.area === b.variable.shared?.area && a.variable !== b.variable) return true;
  if (!sameKind(a.type, b.type) && a.type.base !== "derived" && b.type.base !== "derived") return false;
  if (a.variable.associate || b.variable.associate) return true;
  return (
    isReachable(a) &&
    isReachable(b) &&
    (hasPointer(ours) || hasPointer(theirs) || a.variable.role === "dummy" || b.variable.role === "dummy")
  );
}

const isFull = (e: Expression): boolean => e.is === "triplet" && !e.lower && !e.upper && !e.step;

/** Whether each element of one array is either the same element of the other, or no element of it. */
function isAligned(a: Designator, b: Designator): boolean {
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  const ranked = ours.findIndex((part) => rankOf(part) > 0);
  if (
    ranked < 0 ||
    ranked !== theirs.findIndex((part) => rankOf(part) > 0) ||
    ((a.type.base === "derived") !== (b.type.base === "derived") && a.type.base === "derived")
  )
    return false;
  return ours.slice(0, ranked + 1).every(({ variable, subscripts }, k) => {
    const others = theirs[k].subscripts;
    if (variable !== theirs[k].variable) return false;
    if (subscripts.length === 0 || others.length === 0) return [...subscripts, ...others].every(isFull);
    const mayDiffer = !hasPointer(ours.slice(k + 1));
    return subscripts.every(
      (one, d) =>
        (one.rank === 0 && others[d].rank === 0 && mayDiffer) ||
        ((one.rank === 0 || one.is === "triplet") && isSame(one, others[d])),
    );
  });
}

/** The vector subscripts of a designator. */
export const vectorsOf = (e: Designator): Expression[] =>
  partsOf(e).flatMap(({ subscripts }) => subscripts.filter(({ is, rank }) => rank > 0 && is !== "triplet"));

/** For an assignment to an array, element by element. `inStep` is false where `e` is read in some other order. */
export function dependsOn(e: Expression, target: Designator, ownership: Ownership, inStep = true): boolean {
  const any = (operands: Expression[], keepsStep: boolean) =>
    operands.some((operand) => dependsOn(operand, target, ownership, keepsStep));
  if (e.is === "designator") {
    // A number has been copied before the loop starts, but characters and structures are read where they are.
    if (e.rank === 0 && e.type.base !== "character" && e.type.base !== "derived") return false;
    return (mayOverlap(target, e) && !(inStep && isAligned(target, e))) || any(vectorsOf(e), false);
  }
  if (pointerOf(e)) return isReachable(target);
  if (e.rank === 0 || e.is === "array") return false;
  if (e.is === "array-intrinsic") return LAZY.has(e.name) && any(operandsOf(e), false);
  if (e.is === "function-call" && !e.callee.interface?.().elemental) return false;
  return (e.is === "function-call" && ownership.mayRead(e.callee, target.variable)) || any(operandsOf(e), inStep);
}

/** Whether an expression may read any of a target, other than by naming exactly that. */
export function reads(e: Expression, target: Designator, ownership: Ownership, exceptItself = false): boolean {
  if (e.is === "designator" && mayOverlap(target, e) && !(exceptItself && isSame(target, e))) return true;
  if (e.is === "function-call" && ownership.mayRead(e.callee, target.variable)) return true;
  if (e.is === "statement-call" && reads(e.callee.body, target, ownership)) return true;
  return operandsOf(e).some((operand) => reads(operand, target, ownership, exceptItself));
}
