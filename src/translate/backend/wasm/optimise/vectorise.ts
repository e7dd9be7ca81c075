// Decides whether an innermost loop may run in SIMD. No sum is reordered, so the bits are those of the scalar loop.

import { block, branch, label, loop, op, set, sub } from "../code/build";
import type { Access, Instruction, Local, Node } from "../code/tree";
import { eachInstruction, eachNode, nodesOf, targetsOf } from "../code/walk";
import { Lanes, Scalar } from "./lanes";
import { distance, mayShareStorage, requireApart } from "./overlap";
import { type Affine, difference, valueOf } from "./polynomial";
import { Preheader } from "./preheader";
import type { Reference } from "./scan";
import { type Stream, advanced } from "./streams";

export interface Candidate {
  body: Instruction[];
  trips: Local;
  streams: Stream[];
  references: Reference[];
  isReadOutside: (local: Local) => boolean;
}

const isContiguous = ({ address, access }: Reference): boolean =>
  address !== undefined && valueOf(address.slope) === access.bytes;

/**
 * A pass makes each reference for all its lanes before it makes the next. That is wrong only if a later reference touches
 * what an earlier one touches on a later trip of the same pass. Gives false if that is sure to happen.
 */
function requireIndependence({ references, trips }: Candidate, lanes: number, preheader: Preheader): boolean {
  for (const [k, later] of references.entries())
    for (const earlier of references.slice(0, k)) {
      if ((earlier.access.is === "load" && later.access.is === "load") || !mayShareStorage(earlier, later)) continue;
      const [from, to] = [earlier.address as Affine, later.address as Affine];
      if (!isContiguous(earlier) || !isContiguous(later) || earlier.access.bytes !== later.access.bytes) {
        requireApart([earlier], [later], trips, preheader);
        continue;
      }
      const [gap, reach] = [distance(from, to), lanes * later.access.bytes];
      if (gap === undefined)
        preheader.refuseIf(op("lt_u", sub(preheader.evaluate(difference(to.start, from.start)), 1), reach - 1));
      else if (gap > 0 && gap < reach) return false;
    }
  return true;
}

/** Gives a loop that makes all the trips that it can in whole passes, and leaves the number of the rest in `trips`. */
export function vectorised(candidate: Candidate): Instruction | undefined {
  const { body, trips, streams, references, isReadOutside } = candidate;
  const contiguous = references.filter(isContiguous).length;
  if (references.some(({ address }) => !address) || 2 * contiguous <= references.length) return undefined;
  const assigned = new Map<Local, number>();
  let count = 4 as 2 | 4;
  const noteWidth = ({ type }: Node) => void (type === "f64" && (count = 2));
  eachInstruction(body, (one) => {
    for (const target of targetsOf(one)) assigned.set(target, (assigned.get(target) ?? 0) + 1);
    for (const node of nodesOf(one)) eachNode(node, noteWidth);
  });
  const preheader = new Preheader();
  preheader.refuseIf(op("lt_u", trips, count));
  if (!requireIndependence(candidate, count, preheader)) return undefined;
  const strides = new Map<Access, Node>(
    references.map(({ access, address }) => [access, preheader.evaluate((address as Affine).slope)]),
  );
  const lanes = new Lanes(count, assigned, streams, strides, preheader);
  let pass: Instruction[];
  try {
    pass = lanes.translate(body);
  } catch (error) {
    if (error instanceof Scalar) return undefined;
    throw error;
  }
  const kept = [...assigned.keys()].filter(isReadOutside);
  if (!kept.every((one) => lanes.defined.has(one))) return undefined;
  const again = label();
  return block(preheader.otherwise, [
    ...preheader.body,
    loop(again, [
      ...pass,
      ...advanced(streams, count),
      set(trips, sub(trips, count)),
      branch(again, op("ge_u", trips, count)),
    ]),
    ...kept.map((one) => set(one, lanes.last(one))),
  ]);
}
