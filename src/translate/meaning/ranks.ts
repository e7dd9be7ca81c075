// What is known of the shape of a variable or an expression before the program runs.

import { Refusal } from "../diagnostics";
import { integerOf } from "./fold";
import type { Designator, DoControl, Expression, Item, Variable } from "./model";
import { operandsOf } from "./walk";

/** The extent of each dimension, or undefined for one that only the run can tell. */
export type Extents = (number | undefined)[];

/** The variable of a designator or one of its components, with its subscripts. */
export interface Part {
  variable: Variable;
  subscripts: Expression[];
}

export const partsOf = ({ variable, subscripts, components = [] }: Designator): Part[] => [
  { variable, subscripts },
  ...components.map(({ component, subscripts }) => ({ variable: component, subscripts })),
];

/** The variable or the component that a designator ends with. */
export const lastOf = ({ variable, components }: Designator): Variable => components?.at(-1)?.component ?? variable;

export const rankOf = ({ variable, subscripts }: Part): number =>
  subscripts.length === 0 ? variable.bounds.length : subscripts.filter(({ rank }) => rank > 0).length;

/** Whether a variable gets its storage, its bounds and any deferred length while the program runs. */
export const isDynamic = ({ allocatable, pointer }: Variable): boolean => Boolean(allocatable || pointer);

/** The variable or the component, if the expression is all of one and nothing more. */
export function wholeOf(e: Expression): Variable | undefined {
  if (e.is !== "designator" || e.substring) return undefined;
  const last = lastOf(e);
  return (e.components?.at(-1) ?? e).subscripts.length === 0 && e.rank === last.bounds.length ? last : undefined;
}

/** The pointer that an expression names, or that a function returns. */
export function pointerOf(e: Expression): Variable | undefined {
  const variable = e.is === "function-call" ? e.callee.interface?.().result : wholeOf(e);
  return variable?.pointer ? variable : undefined;
}

export function isAssumedSize(e: Expression): boolean {
  if (e.is !== "designator" || e.subscripts.length > 0) return false;
  const { variable } = e;
  return variable.bounds.some(({ upper }) => !upper) && !variable.assumedShape && !isDynamic(variable);
}

/** The lower bound and the extent of each dimension, if all are constant. */
export function shapeOf({ bounds }: Variable): { lower: number; extent: number }[] | undefined {
  const shape = [];
  for (const bound of bounds) {
    const [lower, upper] = [integerOf(bound.lower), bound.upper && integerOf(bound.upper)];
    if (lower === undefined || upper === undefined) return undefined;
    shape.push({ lower, extent: Math.max(0, upper - lower + 1) });
  }
  return shape;
}

/** The number of elements, if it is constant. */
export const elementsOf = (variable: Variable) => shapeOf(variable)?.reduce((count, { extent }) => count * extent, 1);

export const sizeOfShape = (extents: Extents): number | undefined =>
  extents.reduce((size, extent) => (size === undefined || extent === undefined ? undefined : size * extent), 1);

/** The number of values from `first` to `last`, if all three are constant. */
function countOf(first?: Expression, last?: Expression, step?: Expression): number | undefined {
  const [a, b, c] = [first && integerOf(first), last && integerOf(last), step ? integerOf(step) : 1];
  return a === undefined || b === undefined || !c ? undefined : Math.max(0, Math.trunc((b - a + c) / c));
}

export const tripsOf = ({ first, last, step }: DoControl): number | undefined => countOf(first, last, step);

export function sizeOfItems(items: Item[]): number | undefined {
  let total = 0;
  for (const item of items) {
    const size = sizeOfShape(item.is === "implied-do" ? [tripsOf(item), sizeOfItems(item.items)] : extentsOf(item));
    if (size === undefined) return undefined;
    total += size;
  }
  return total;
}

function extentsOfPart({ variable, subscripts }: Part): Extents {
  const bounds = isDynamic(variable)
    ? variable.bounds.map(() => ({ lower: undefined, upper: undefined }))
    : variable.bounds;
  if (subscripts.length === 0) return bounds.map(({ lower, upper }) => countOf(lower, upper));
  return subscripts.flatMap((one, d) =>
    one.is === "triplet"
      ? [countOf(one.lower ?? bounds[d].lower, one.upper ?? bounds[d].upper, one.step)]
      : extentsOf(one),
  );
}

/** Gives the extents of an intrinsic function that is not elemental. Its table sets this, as it knows each of them. */
export const knownExtents = new WeakMap<Expression, Extents>();

function extentsFrom(e: Expression): Extents {
  const unknown = Array<undefined>(e.rank).fill(undefined);
  if (e.is === "designator") return partsOf(e).flatMap(extentsOfPart);
  if (e.is === "array") return [sizeOfItems(e.items)];
  if (e.is === "array-intrinsic" || e.is === "null") return unknown;
  const result = e.is === "function-call" ? e.callee.interface?.().result : undefined;
  if (result && result.bounds.length > 0) return extentsOfPart({ variable: result, subscripts: [] });
  const shapes = operandsOf(e).flatMap((operand) => (operand.rank > 0 ? [extentsOf(operand)] : []));
  return unknown.map((_, d) => shapes.find((shape) => shape[d] !== undefined)?.[d]);
}

export function extentsOf(e: Expression): Extents {
  if (e.rank === 0) return [];
  const extents = knownExtents.get(e) ?? extentsFrom(e);
  knownExtents.set(e, extents);
  return extents;
}

/** Refuses two arrays that are known not to have the same shape. A scalar conforms with any array. */
export function checkConformance(a: Expression, b: Expression, ranksOnly = false): void {
  if (a.rank === 0 || b.rank === 0) return;
  if (a.rank !== b.rank)
    throw new Refusal(
      "rank-mismatch",
      `An array of ${a.rank} dimension(s) meets one of ${b.rank}. They must have the same shape.`,
    );
  const [ours, theirs] = ranksOnly ? [[], []] : [extentsOf(a), extentsOf(b)];
  const d = ours.findIndex((extent, k) => extent !== undefined && extent !== (theirs[k] ?? extent));
  if (d >= 0)
    throw new Refusal(
      "shape-mismatch",
      `These arrays must have the same shape, but dimension ${d + 1} has ${ours[d]} and ${theirs[d]} elements.`,
    );
}

/** Refuses the whole of an assumed-size array, where its shape is needed. */
export function withShape<T extends Expression>(e: T): T {
  if (e.is !== "designator" || !isAssumedSize(e)) return e;
  throw new Refusal(
    "unknown-size",
    `The size of ${e.variable.name.toUpperCase()} is not known here. Give its last upper bound.`,
  );
}

/** The rank of an elemental operation on some operands, which must conform. */
export function commonRank(operands: Expression[]): number {
  const first = operands.find(({ rank }) => rank > 0);
  if (first) for (const other of operands) checkConformance(first, withShape(other), first === other);
  return first?.rank ?? 0;
}

/** Returns the expression if it is a scalar, and refuses it otherwise. */
export function scalar<T extends Expression>(e: T): T {
  if (e.rank === 0) return e;
  const what = e.is === "designator" ? lastOf(e).name.toUpperCase() : "This";
  throw new Refusal("rank-mismatch", `${what} is an array, and a scalar is needed here. Give it subscripts.`);
}
