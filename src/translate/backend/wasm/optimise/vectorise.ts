// Decides whether an innermost loop may run in SIMD. No sum is reordered, so the bits are those of the scalar loop.

import { block, branch, label, loop, op, set, sub } from "../code/build";
import type { Instruction, Local, Node } from "../code/tree";
import { contains, eachNodeOf, eachWithin } from "../code/walk";
import { Lanes } from "./lanes";
import { isStore, mayShareStorage, requireApart } from "./overlap";
import { type Affine, difference, gapBetween, valueOf } from "./polynomial";
import { Preheader } from "./preheader";
import type { Reference } from "./scan";
import { serialPartOf } from "./serial";
import { type Stream, advanced } from "./streams";
import { VectorMemory } from "./vector-memory";
import { type LaneCount, SCALAR, laneOf } from "./vectors";

export interface Candidate {
  body: Instruction[];
  trips: Local;
  streams: Stream[];
  references: Reference[];
  isReadOutside: (local: Local) => boolean;
}

/** A pass must be reckoned to cost less than this share of the trips that it replaces. */
const WORTHWHILE = 0.8;

/** Roughly how many instructions a reference takes in a pass. */
function costOf({ address, access }: Reference, lanes: number): number {
  if (!address) return 3 * lanes;
  const stride = valueOf(address.slope);
  return stride === access.bytes ? 1 : stride === 2 * access.bytes ? 3 : 2 * lanes;
}

/** Counts the operations and the assignments of a body, leaving out what a check does when it fails. */
function surveyOf(body: Instruction[]): { operations: number; assigned: Map<Local, number>; lanes: LaneCount } {
  const survey = { operations: 0, assigned: new Map<Local, number>(), lanes: 4 as LaneCount };
  const note = (node: Node) => {
    if (node.type === "f64" || node.type === "i64") survey.lanes = 2;
    if (node.is === "operation") survey.operations += /div$|sqrt$/.test(node.name) ? 6 : 1;
  };
  const visit = (one: Instruction) => {
    if (one.is === "set") survey.assigned.set(one.local, (survey.assigned.get(one.local) ?? 0) + 1);
    eachNodeOf(one, note);
    if (one.is !== "check") eachWithin(one, visit);
  };
  body.forEach(visit);
  return survey;
}

/**
 * A pass makes one reference for all its lanes before it makes another. That is wrong only if the second touches what the
 * first touches `nearest` or more trips later in the same pass. Gives false if that is sure to happen.
 */
function requireOrder(
  [first, second]: Reference[],
  nearest: number,
  lanes: number,
  trips: Node,
  preheader: Preheader,
): boolean {
  const [from, to] = [first.address as Affine, second.address as Affine];
  const { bytes } = first.access;
  const stride = gapBetween(from.slope, to.slope) === 0 ? valueOf(from.slope) : undefined;
  const gap = gapBetween(from.start, to.start);
  if (stride === undefined || bytes !== second.access.bytes) {
    if (gap === 0) return false;
    requireApart([first], [second], trips, preheader);
    return true;
  }
  const gaps = Array.from({ length: lanes - nearest }, (_, k) => (nearest + k) * stride);
  if (gap !== undefined) return gaps.every((bad) => Math.abs(gap - bad) >= bytes);
  const [low, high] = [Math.min(...gaps) - bytes + 1, Math.max(...gaps) + bytes];
  preheader.refuseIf(op("lt_u", sub(preheader.evaluate(difference(to.start, from.start)), low), high - low));
  return true;
}

/** If `storesWait`, every load of a pass comes before its stores. A gather makes its own tests. */
function requireIndependence(
  { references, trips }: Candidate,
  lanes: number,
  storesWait: boolean,
  preheader: Preheader,
): boolean {
  const regular = references.filter(({ address }) => address);
  return regular.every((later, k) =>
    regular.slice(0, k).every((earlier) => {
      if ((!isStore(earlier) && !isStore(later)) || !mayShareStorage(earlier, later)) return true;
      const overtakes = storesWait && !isStore(later);
      return requireOrder(overtakes ? [later, earlier] : [earlier, later], overtakes ? 0 : 1, lanes, trips, preheader);
    }),
  );
}

/** Gives a loop that makes all the trips that it can in whole passes, and leaves the number of the rest in `trips`. */
export function vectorised(candidate: Candidate): Instruction | undefined {
  const { body, trips, streams, references, isReadOutside } = candidate;
  // A store must not meet itself in another lane, as it would if a stride that is not known were zero.
  if (references.some((one) => isStore(one) && !(one.address && valueOf(one.address.slope)))) return undefined;
  const { operations, assigned, lanes } = surveyOf(body);
  const serial = serialPartOf(body, isReadOutside);
  const cost = references.reduce(
    (all, one) => all + costOf(one, lanes),
    operations + 3 * lanes * serial.instructions.size,
  );
  if (cost >= WORTHWHILE * lanes * (operations + references.length)) return undefined;
  const mayLeave = references.some(({ address }) => !address) || contains(body, ({ is }) => is === "check");
  const preheader = new Preheader();
  preheader.refuseIf(op("lt_u", trips, lanes));
  if (!requireIndependence(candidate, lanes, mayLeave, preheader)) return undefined;
  const memory = new VectorMemory(lanes, references, trips, preheader);
  const translator = new Lanes(memory, assigned, streams, mayLeave, preheader);
  let pass: Instruction[];
  try {
    pass = translator.translate(body, serial);
  } catch (error) {
    if (error === SCALAR) return undefined;
    throw error;
  }
  const kept = [...translator.vectors].filter(([one]) => isReadOutside(one));
  const again = label();
  return block(preheader.otherwise, [
    ...preheader.body,
    ...preheader.anchors(pass),
    loop(again, [
      ...pass,
      ...advanced(streams, lanes),
      set(trips, sub(trips, lanes)),
      branch(again, op("ge_u", trips, lanes)),
    ]),
    ...kept.map(([one, all]) => set(one, laneOf(all, one.type, lanes - 1))),
  ]);
}
