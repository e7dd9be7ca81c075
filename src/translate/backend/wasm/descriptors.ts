// The i32 parts in which a view is held, in locals or in memory.
//
// The element with some subscripts is number `base` + Σ subscript × stride of its storage, counting from 0. The lower
// bounds are folded into `base`, as gfortran folds them, so that an access need not load them.

import type { ViewType } from "../../values/types";
import { add, i32, mul } from "./code/build";
import type { Node } from "./code/tree";

export interface Descriptor {
  /** The address of the storage, which is 0 only in the null view. */
  start: Node;
  base: Node;
  /** The number of elements in the storage. */
  room: Node;
  dimensions: { lower: Node; extent: Node; stride: Node }[];
  /** Every view of characters has a length, so that one of a fixed length can be assigned to one of none. */
  length?: Node;
}

export const partCountOf = ({ of, rank }: ViewType): number => 3 + 3 * rank + Number(of.base === "character");

export function descriptorFrom(parts: Node[], { rank }: ViewType): Descriptor {
  const dimensions = [];
  for (let k = 3; k < 3 + 3 * rank; k += 3)
    dimensions.push({ lower: parts[k], extent: parts[k + 1], stride: parts[k + 2] });
  return { start: parts[0], base: parts[1], room: parts[2], dimensions, length: parts.at(3 + 3 * rank) };
}

export function partsOf({ start, base, room, dimensions, length }: Descriptor): Node[] {
  const bounds = dimensions.flatMap(({ lower, extent, stride }) => [lower, extent, stride]);
  return [start, base, room, ...bounds, ...(length ? [length] : [])];
}

/** What some subscripts add to `base`. The last come first, since they tend to belong to outer loops. */
export const displacementOf = (subscripts: Node[], dimensions: Descriptor["dimensions"]): Node =>
  subscripts.reduceRight<Node>((later, subscript, d) => add(later, mul(subscript, dimensions[d].stride)), i32(0));

/** What the lower bounds add to `base`. */
export const lowestOf = (dimensions: Descriptor["dimensions"]): Node =>
  displacementOf(
    dimensions.map(({ lower }) => lower),
    dimensions,
  );

/** The number in the storage of the view's first element. */
export const firstOf = ({ base, dimensions }: Descriptor): Node => add(base, lowestOf(dimensions));
