// Scalar replacement: a value that one trip of a loop stores and the next loads is kept in a local between them.

import { load, local, set } from "../code/build";
import type { Instruction, Local, Node } from "../code/tree";
import { withBodies } from "../code/walk";
import { collide, distance, isStore, mayShareStorage, requireApart } from "./overlap";
import { type Affine, keyOfAffine, sum, valueOf } from "./polynomial";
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

/**
 * Reuses a load of an array that the loop only reads, across the stores into other arrays that might be the same storage.
 * Each variable has its own set of regions, so the sets tell the arrays apart.
 */
export function reuseLoads({ references, preheader, body }: Scan, trips: Node, locals: Map<object, Local>): void {
  const stores = references.filter(isStore);
  if (stores.some(({ address }) => !address)) return;
  const holders = new Map<object, Local>();
  for (const one of body) if (one.is === "set" && one.value.is === "load") holders.set(one.value, one.local);
  const loads = references.filter(
    ({ access, address }) =>
      address &&
      holders.has(access) &&
      !locals.has(access) &&
      stores.every((store) => store.access.regions !== access.regions),
  );
  const firsts = new Map<string, Local>();
  const repeated = loads.filter(({ access, address }) => {
    const key = `${access.name} ${keyOfAffine(address as Affine)}`;
    const first = firsts.get(key);
    if (first) locals.set(access, first);
    else firsts.set(key, holders.get(access) as Local);
    return first;
  });
  const near = stores.filter((store) => repeated.some((one) => mayShareStorage(one, store)));
  requireApart(repeated, near, trips, preheader);
}

/** Replaces the loads and stores that `locals` has. Value numbering has given each load an assignment of its own. */
export function withLocals(body: Instruction[], locals: Map<object, Local>): Instruction[] {
  return body.map((one) => {
    if (one.is !== "set" && one.is !== "store")
      return one.is === "check" ? one : withBodies(one, (inner) => withLocals(inner, locals));
    const kept = locals.get(one.is === "set" ? one.value : one);
    return !kept ? one : one.is === "set" ? set(one.local, kept) : set(kept, one.value);
  });
}
