// Scalar replacement: a value that one trip of a loop stores and the next loads is kept in a local between them.

import { load, local, set } from "../code/build";
import type { Instruction, Local, Node } from "../code/tree";
import { withBodies, withNodes, withOperands } from "../code/walk";
import { collide, distance, isStore, mayShareStorage, requireApart } from "./overlap";
import { type Affine, sum, valueOf } from "./polynomial";
import type { Reference, Scan } from "./scan";

const isFixed = ({ address }: Reference): boolean => address?.slope.size === 0;

/** Keeps in a local each value that the loop stores at a fixed address, and gives the stores that must follow the loop. */
export function promote(scan: Scan, trips: Node, locals: Map<object, Local>): Instruction[] {
  const { references, preheader, hasExits } = scan;
  const after: Instruction[] = [];
  for (const store of hasExits ? [] : references.filter((one) => isStore(one) && isFixed(one))) {
    const { access, address } = store;
    if (locals.has(access) || access.is !== "store") continue;
    const near = references.filter((one) => !one.hoisted && mayShareStorage(store, one));
    const [same, others] = [near.filter((one) => collide(store, one)), near.filter((one) => !collide(store, one))];
    const { type } = access.value;
    const isWhole = (one: Reference) =>
      distance(address as Affine, one.address as Affine) === 0 &&
      [`${type}.load`, `${type}.store`].includes(one.access.name);
    if (!same.every(isWhole) || others.some((one) => !one.address)) continue;
    requireApart(
      [store],
      others.filter((one) => distance(address as Affine, one.address as Affine) === undefined),
      trips,
      preheader,
    );
    const [value, where] = [local(type), { address: preheader.evaluate((address as Affine).start), offset: 0 }];
    preheader.body.push(set(value, load(type, where)));
    after.push({ ...access, ...where, value });
    for (const one of same) locals.set(one.access, value);
  }
  return after;
}

/**
 * Carries the value of a recurrence, as in a tridiagonal solve, from the store to the next trip's load. Gives the body with
 * the assignments that do so.
 */
export function carryRecurrences(
  { references, preheader, body }: Scan,
  trips: Node,
  locals: Map<object, Local>,
): Instruction[] {
  const stores = references.filter(isStore);
  return body.flatMap((one) => {
    const store = stores.find(({ access }) => access === one);
    if (one.is !== "store" || !store?.address || isFixed(store) || one.value.is !== "local") return [one];
    const { type } = one.value;
    const follows = ({ access, address }: Reference) =>
      access.name === `${type}.load` &&
      address &&
      distance({ ...address, start: sum(address.start, address.slope) }, store.address as Affine) === 0;
    const loads = references.slice(0, references.indexOf(store)).filter(follows);
    if (loads.length === 0 || one.name !== `${type}.store`) return [one];
    const others = stores.filter((other) => other !== store && loads.some((next) => mayShareStorage(other, next)));
    // Arrays with a stride are often interleaved, and would then fail the test although they never meet.
    const isContiguous = Math.abs(valueOf(store.address.slope) ?? 0) === one.bytes;
    if (others.some(({ address }) => !address || !isContiguous)) return [one];
    requireApart(loads, others, trips, preheader);
    const carried = local(type);
    preheader.body.push(set(carried, load(type, { address: preheader.evaluate((loads[0].address as Affine).start) })));
    for (const { access } of loads) locals.set(access, carried);
    return [one, set(carried, one.value)];
  });
}

/** Replaces the loads and stores that `locals` has. */
export function withLocals(body: Instruction[], locals: Map<object, Local>): Instruction[] {
  const change = (node: Node): Node => locals.get(node) ?? withOperands(node, change);
  return body.map((one) => {
    const target = locals.get(one);
    if (target && one.is === "store") return set(target, change(one.value));
    return one.is === "check"
      ? withNodes(one, change)
      : withBodies(withNodes(one, change), (inner) => withLocals(inner, locals));
  });
}
