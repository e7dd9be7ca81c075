// Whether the references of a loop can touch the same bytes: at translation if that can be told, and otherwise by a test.

import { add, atLeastZero, i32, mul, op, select, sub } from "../code/build";
import type { Access, Node } from "../code/tree";
import { type Affine, gapBetween, shapeOf, valueOf } from "./polynomial";
import type { Preheader } from "./preheader";
import type { Reference } from "./scan";

/** References whose addresses differ by up to this many bytes are tested together. */
const NEAR = 64;

export function mayShareStorage({ access: a }: { access: Access }, { access: b }: { access: Access }): boolean {
  const [few, many] = (a.regions?.size ?? 0) < (b.regions?.size ?? 0) ? [a.regions, b.regions] : [b.regions, a.regions];
  if (!few || !many) return true;
  for (const region of few) if (many.has(region)) return true;
  return false;
}

/** How far the second address is beyond the first on every trip, if that is a constant. */
export function distance(a: Affine, b: Affine): number | undefined {
  return gapBetween(a.slope, b.slope) === 0 ? gapBetween(a.start, b.start) : undefined;
}

export const isStore = ({ access }: Reference): boolean => access.is === "store";

/** Whether two references with fixed addresses are known to overlap. */
export function collide(a: Reference, b: Reference): boolean {
  const gap = a.address && b.address && distance(a.address, b.address);
  return gap !== undefined && gap < a.access.bytes && -gap < b.access.bytes;
}

/** The bytes that a reference touches on the first trip, which move with its address. */
interface Span extends Affine {
  bytes: number;
}

function spansOf(references: Reference[]): Span[] {
  const spans = new Map<string, Span[]>();
  for (const { address, access } of references) {
    const own = { ...(address as Affine), bytes: access.bytes };
    const alike = spans.get(shapeOf(own.start)) ?? [];
    spans.set(shapeOf(own.start), alike);
    const near = alike.find((span) => Math.abs(distance(span, own) ?? Infinity) <= span.bytes + NEAR);
    const gap = near && (distance(near, own) as number);
    if (!near || gap === undefined) alike.push(own);
    else if (gap >= 0) near.bytes = Math.max(near.bytes, gap + own.bytes);
    else Object.assign(near, { start: own.start, bytes: Math.max(own.bytes, near.bytes - gap) });
  }
  return [...spans.values()].flat();
}

/** The stretches of memory that some references cover over the whole loop. */
export function extentsOf(references: Reference[], trips: Node, preheader: Preheader): { low: Node; length: Node }[] {
  return spansOf(references).map(({ start, slope, bytes }) => {
    const travel = preheader.hoist(mul(preheader.evaluate(slope), sub(trips, 1)));
    const known = valueOf(slope);
    const back = known === undefined ? atLeastZero(sub(i32(0), travel)) : known < 0 ? sub(i32(0), travel) : i32(0);
    const length = known === undefined ? select(op("lt_s", travel, 0), back, travel) : known < 0 ? back : travel;
    return { low: preheader.hoist(sub(preheader.evaluate(start), back)), length: preheader.hoist(add(length, bytes)) };
  });
}

/** Tests that, over the whole loop, none of some references touches the bytes of any of the others. */
export function requireApart(some: Reference[], others: Reference[], trips: Node, preheader: Preheader): void {
  if (others.length === 0) return;
  const [ours, theirs] = [some, others].map((references) => extentsOf(references, trips, preheader));
  for (const a of ours)
    for (const b of theirs)
      preheader.refuseIf(op("lt_u", add(sub(a.low, b.low), sub(a.length, 1)), add(a.length, sub(b.length, 1))));
}
