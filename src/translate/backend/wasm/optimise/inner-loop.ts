// Gives an innermost loop a fast version, which runs if tests before it show that no check can fail and nothing overlaps.

import { add, block, branch, cast, label, loop, mul, op, set, sub, when } from "../code/build";
import type { Counted, Instruction, Load, Local, Node } from "../code/tree";
import { readsIn, withBodies } from "../code/walk";
import { collide, distance, isStore, mayShareStorage, requireApart } from "./overlap";
import { type Affine, constantTerm, shapeOf, valueOf } from "./polynomial";
import { keyOf } from "./preheader";
import { carryRecurrences, promote, reuseLoads, withLocals } from "./promotion";
import { Scan } from "./scan";
import { advanced, reduceStrength } from "./streams";
import { vectorised } from "./vectorise";

export function plainLoop({ counter, trips, step, body }: Counted): Instruction {
  const again = label();
  return loop(again, [...body, set(counter, add(counter, step)), set(trips, sub(trips, 1)), branch(again, trips)]);
}

/** Scans the loop on the hope that every load from a fixed address is invariant, and again without those that are not. */
function settledScan(source: Counted): Scan {
  for (const changing = new Set<Load>(); ;) {
    const scan = new Scan(source, changing);
    const stores = scan.references.filter(isStore);
    const spoilt = scan.references.filter(
      (one) =>
        one.hoisted && stores.some((store) => mayShareStorage(one, store) && (!store.address || collide(one, store))),
    );
    if (spoilt.length === 0) return scan;
    for (const { hoisted } of spoilt) changing.add(hoisted as Load);
  }
}

/** Makes each check for the first trip and the last, in 64 bits so that nothing can wrap round between them. */
function hoistChecks({ checks, preheader }: Scan, trips: Node): void {
  const groups = new Map<string, { low: Affine; high: Affine; count: Node }>();
  for (const { index, count } of checks) {
    const key = [shapeOf(index.start), shapeOf(index.slope), constantTerm(index.slope), keyOf(count)].join(" ");
    const group = groups.get(key) ?? { low: index, high: index, count };
    groups.set(key, group);
    if (constantTerm(index.start) < constantTerm(group.low.start)) group.low = index;
    if (constantTerm(index.start) > constantTerm(group.high.start)) group.high = index;
  }
  const unsigned = (node: Node) => cast("i64", "extend_i32_u", node);
  for (const { low, high, count } of groups.values()) {
    const first = preheader.hoist(unsigned(preheader.evaluate(low.start)));
    const travel = preheader.hoist(
      mul(cast("i64", "extend_i32_s", preheader.evaluate(low.slope)), unsigned(sub(trips, 1))),
    );
    const limit = sub(unsigned(count), constantTerm(high.start) - constantTerm(low.start));
    const slope = valueOf(low.slope) ?? 0;
    if (slope <= 0) preheader.refuseIf(op("or", op("ge_s", first, limit), op("lt_s", add(first, travel), 0)));
    if (slope >= 0) preheader.refuseIf(op("ge_s", add(first, travel), limit));
  }
}

/** Drops the assignments to locals that nothing reads. */
function withoutDeadCode(body: Instruction[], isNeeded: (local: Local) => boolean): Instruction[] {
  for (let dropped = true; dropped;) {
    const reads = readsIn(body);
    dropped = false;
    const sweep = (list: Instruction[]): Instruction[] =>
      list.flatMap((one) => {
        if (one.is !== "set") return [one.is === "if" || one.is === "block" ? withBodies(one, sweep) : one];
        if (reads.has(one.local) || isNeeded(one.local)) return [one];
        dropped = true;
        return [];
      });
    body = sweep(body);
  }
  return body;
}

/** The loop must hold no other loop and no call. `isReadOutside` tells of the rest of its function. */
export function innerLoop(source: Counted, isReadOutside: (local: Local) => boolean): Instruction[] {
  const { trips } = source;
  const scan = settledScan(source);
  const { preheader, references, inductions } = scan;
  hoistChecks(scan, trips);
  for (const store of references.filter(isStore)) {
    const loads = references.filter((one) => one.hoisted && mayShareStorage(one, store));
    requireApart(
      [store],
      loads.filter((one) => distance(one.address as Affine, store.address as Affine) === undefined),
      trips,
      preheader,
    );
  }
  const locals = new Map<object, Local>();
  const after = promote(scan, trips, locals);
  const promoted = locals.size;
  const carrying = carryRecurrences(scan, trips, locals);
  const isRecurrence = locals.size > promoted;
  const kept = new Set(locals.values());
  const isNeeded = (one: Local) => kept.has(one) || isReadOutside(one);
  reuseLoads(scan, trips, locals);
  const moving = references.filter(({ hoisted, access }) => !hoisted && !locals.has(access));
  const streams = reduceStrength(moving, preheader);
  const body = withoutDeadCode(locals.size > 0 ? withLocals(carrying, locals) : carrying, isNeeded);

  // A local that is stepped but not read need only have its last value.
  const reads = readsIn(body);
  const live = inductions.filter(({ local }) => scan.hasExits || reads.has(local));
  for (const { local, first, step } of inductions)
    if (!live.some((one) => one.local === local)) after.push(set(local, preheader.hoist(add(first, mul(step, trips)))));
  streams.push(...live.map(({ local, step }) => ({ index: local, step })));

  const again = label();
  const scalar = loop(again, [...body, ...advanced(streams, 1), set(trips, sub(trips, 1)), branch(again, trips)]);
  const vector = !isRecurrence && vectorised({ body, trips, streams, references: moving, isReadOutside: isNeeded });
  const loops = vector ? [vector, when(trips, [scalar])] : [scalar];
  const fast = [...preheader.body, ...preheader.anchors(body), ...loops, ...after];
  if (preheader.tests === 0) return fast;
  const done = label();
  return [block(done, [block(preheader.otherwise, [...fast, branch(done)]), plainLoop(source)])];
}
