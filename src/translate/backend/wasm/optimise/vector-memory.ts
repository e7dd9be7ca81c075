// Loads and stores the values of several trips at once.

import { SIZES, add, branch, copied, mul, numberOf, op, operation, sub } from "../code/build";
import type { Access, Instruction, Load, Node, Store, ValueType } from "../code/tree";
import { distance, extentsOf, isStore, mayShareStorage } from "./overlap";
import type { Preheader } from "./preheader";
import type { Reference } from "./scan";
import { type LaneCount, assembled, laneOf, refuse, shuffled, splat, vector } from "./vectors";

/** A store, with the vector of its values. */
export interface VectorStore {
  source: Store;
  values: Node;
}

export class VectorMemory {
  /** The bytes by which each access moves from trip to trip, if it moves by equal steps. */
  private readonly strides = new Map<Access, Node>();

  constructor(
    readonly count: LaneCount,
    private readonly references: Reference[],
    private readonly trips: Node,
    private readonly preheader: Preheader,
  ) {
    for (const { access, address } of references)
      if (address) this.strides.set(access, preheader.evaluate(address.slope));
  }

  isGather(access: Load): boolean {
    return !this.strides.has(access);
  }

  /** The stride in values, if it is known. */
  private stepOf(access: Access, type: ValueType): number | undefined {
    const stride = numberOf(this.strides.get(access) ?? refuse());
    return access.bytes === SIZES[type] ? stride && stride / access.bytes : refuse();
  }

  private addressAt(access: Access, lane: number): Node {
    return add(access.address, this.preheader.hoist(mul(this.strides.get(access) as Node, lane)));
  }

  /** A load of every second value reads one value beyond its last, which is harmless. */
  load(access: Load | Store, type: ValueType): Node {
    const { address, offset, bytes } = access;
    const step = this.stepOf(access, type);
    const isFull = bytes * this.count === 16;
    const whole = (more: number): Load => ({
      is: "load",
      type: "v128",
      name: isFull || step === 2 ? "v128.load" : "v128.load64_zero",
      bytes: bytes * this.count,
      address,
      offset: offset + more,
    });
    if (step === 1) return whole(0);
    if (step === 2) return shuffled(type, [0, 2, 4, 6], whole(0), whole(isFull ? 16 : 0));
    const one: Load = { is: "load", type, name: `${type}.load`, bytes, address, offset };
    return assembled(this.count, (lane) => ({ ...one, address: this.addressAt(access, lane) }));
  }

  /** Leaves the rest of the loop to its scalar version if any lane of a mask is set. No store of the pass may precede this. */
  leaveIfAny(mask: Node, into: Instruction[]): void {
    const lanes = copied(mask, into);
    const any =
      this.count === 4
        ? operation("i32", "v128.any_true", lanes)
        : op("or", laneOf(lanes, "i32", 0), laneOf(lanes, "i32", 1));
    into.push(branch(this.preheader.otherwise, any));
  }

  /** Loads from a vector of addresses, once it is sure that the loop stores at none of them. */
  gather(access: Load, addresses: Node, into: Instruction[]): Node {
    const { preheader } = this;
    const { bytes, offset } = access;
    const all = copied(addresses, into);
    const stores = this.references.filter((one) => isStore(one) && mayShareStorage(one, { access }));
    for (const { low, length } of extentsOf(stores, this.trips, preheader)) {
      const from = preheader.hoist(splat(sub(low, offset + bytes - 1)));
      const span = preheader.hoist(splat(add(length, bytes - 2)));
      this.leaveIfAny(vector("i32x4.le_u", vector("i32x4.sub", all, from), span), into);
    }
    return assembled(this.count, (lane) => ({ ...access, address: laneOf(all, "i32", lane) }));
  }

  /** Whether two stores fill alternate values, as the parts of a COMPLEX do. */
  private isPair(a: Store, b: Store): boolean {
    const [first, second] = [a, b].map((one) => this.references.find(({ access }) => access === one)?.address);
    return (
      a.name === b.name &&
      this.stepOf(a, a.value.type) === 2 &&
      !!first &&
      !!second &&
      distance(first, second) === a.bytes
    );
  }

  /** Makes some stores, in order. Their values must be in locals. */
  store(stores: VectorStore[], into: Instruction[]): void {
    for (let k = 0; k < stores.length; k++) {
      const { source, values } = stores[k];
      const { type } = source.value;
      const bytes = source.bytes * this.count;
      const whole = (value: Node, more = 0): Store => ({
        ...source,
        name: "v128.store",
        offset: source.offset + more,
        value,
      });
      if (this.stepOf(source, type) === 1)
        into.push({ ...whole(values), name: bytes === 16 ? "v128.store" : "v128.store64_lane" });
      else if (k + 1 < stores.length && this.isPair(source, stores[k + 1].source)) {
        const [others, n] = [stores[++k].values, 16 / source.bytes];
        const zipped = (from: number) => shuffled(type, [from, n + from, from + 1, n + from + 1], values, others);
        into.push(whole(zipped(0)), ...(bytes === 16 ? [whole(zipped(n / 2), 16)] : []));
      } else
        for (let lane = 0; lane < this.count; lane++)
          into.push({ ...source, address: this.addressAt(source, lane), value: laneOf(values, type, lane) });
    }
  }
}
