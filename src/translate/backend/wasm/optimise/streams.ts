// Strength reduction. An address that moves by equal steps becomes a base plus an index that only needs an addition.

import { add, i32, local, mul, set } from "../code/build";
import type { Instruction, Local, Node } from "../code/tree";
import { type Affine, constantTerm, shapeOf } from "./polynomial";
import { distance } from "./overlap";
import type { Preheader } from "./preheader";
import type { Reference } from "./scan";

/** Addresses share a base only if they are this near, so that the distance between them cannot have wrapped round. */
const FARTHEST = 1 << 28;

export interface Stream {
  index: Local;
  step: Node;
}

export const advanced = (streams: Stream[], trips: number): Instruction[] =>
  streams.map(({ index, step }) => set(index, add(index, mul(step, trips))));

/** Changes the address of each reference that has an affine one, and gives the locals that each trip must step. */
export function reduceStrength(references: Reference[], preheader: Preheader): Stream[] {
  const bySlope = new Map<string, { lowest: Affine; members: Reference[] }[]>();
  for (const reference of references) {
    const { address } = reference;
    if (!address) continue;
    const key = `${shapeOf(address.slope)}+${constantTerm(address.slope)}`;
    const groups = bySlope.get(key) ?? [];
    bySlope.set(key, groups);
    const group = groups.find(({ lowest }) => Math.abs(distance(lowest, address) ?? Infinity) < FARTHEST);
    if (!group) groups.push({ lowest: address, members: [reference] });
    else if (group.members.push(reference) && (distance(group.lowest, address) as number) < 0) group.lowest = address;
  }
  const streams: Stream[] = [];
  for (const groups of bySlope.values()) {
    const { slope } = groups[0].lowest;
    const index = slope.size > 0 ? local("i32") : undefined;
    if (index) {
      preheader.body.push(set(index, groups.length === 1 ? preheader.evaluate(groups[0].lowest.start) : i32(0)));
      streams.push({ index, step: preheader.evaluate(slope) });
    }
    for (const { lowest, members } of groups) {
      const base = preheader.evaluate(lowest.start);
      const address = !index ? base : groups.length === 1 ? index : add(base, index);
      for (const one of members)
        Object.assign(one.access, { address, offset: distance(lowest, one.address as Affine) });
    }
  }
  return streams;
}
