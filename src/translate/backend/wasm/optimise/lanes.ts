// Translates the body of a loop into SIMD, so that one pass makes several trips. Each lane does what its trip would do.

import { SIZES, add, i32, local, mul, op, operation, set, sub, when } from "../code/build";
import { OPCODES } from "../code/opcodes";
import type { Access, Instruction, Load, Local, Node, Store, ValueType } from "../code/tree";
import type { Preheader } from "./preheader";
import type { Stream } from "./streams";

/** Thrown where the body has something that SIMD cannot do. */
export class Scalar extends Error {}

const refuse = (): never => {
  throw new Scalar();
};

/** The result of a comparison, with all the bits of a lane set if it holds. A `width` of 0 suits lanes of any width. */
interface Mask {
  node: Node;
  width: number;
}

const SHAPES: Partial<Record<ValueType, string>> = { i32: "i32x4", f32: "f32x4", f64: "f64x2" };
const COMPARISON = /\.(eq|ne|[lg][te](_[su])?)$/;
const SAME_SHAPE = /\.(add|sub|mul|div|neg|abs|sqrt|min|max)$/;
const CONVERSIONS: Record<string, string | undefined> = {
  "f32.demote_f64": "f32x4.demote_f64x2_zero",
  "f64.promote_f32": "f64x2.promote_low_f32x4",
  "f32.convert_i32_s": "f32x4.convert_i32x4_s",
  "f64.convert_i32_s": "f64x2.convert_low_i32x4_s",
};

const vector = (name: string, ...args: Node[]): Node => (name in OPCODES ? operation("v128", name, ...args) : refuse());

const withLane = (name: string, type: ValueType, lane: number, ...args: Node[]): Node => ({
  is: "operation",
  type,
  name,
  args,
  lane,
});

export class Lanes {
  /** The vector of each local that the body sets. */
  readonly vectors = new Map<Local, Local>();
  /** The locals that are sure to have been set on this trip, at the point reached. */
  defined = new Set<Local>();

  /** With two lanes, values of four bytes fill the low half of a vector. `strides` has the bytes by which each access moves. */
  constructor(
    readonly count: 2 | 4,
    private readonly assigned: Map<Local, number>,
    private readonly streams: Stream[],
    private readonly strides: Map<Access, Node>,
    private readonly preheader: Preheader,
  ) {}

  /** The value of a local on the last trip of a pass. */
  last(one: Local): Node {
    return withLane(`${SHAPES[one.type]}.extract_lane`, one.type, this.count - 1, this.vectors.get(one) as Local);
  }

  private isInvariant(node: Node): boolean {
    return (
      node.is === "constant" ||
      (node.is === "local" && !this.assigned.has(node) && !this.streams.some(({ index }) => index === node))
    );
  }

  private assembled(type: ValueType, valueAt: (lane: number) => Node): Node {
    let all = vector(`${SHAPES[type]}.splat`, valueAt(0));
    for (let lane = 1; lane < this.count; lane++)
      all = withLane(`${SHAPES[type]}.replace_lane`, "v128", lane, all, valueAt(lane));
    return all;
  }

  private load(access: Load | Store, type: ValueType): Node {
    const stride = this.strides.get(access) ?? refuse();
    const { address, offset, bytes } = access;
    if (bytes !== SIZES[type] || !SHAPES[type]) refuse();
    const whole = { is: "load", type: "v128", address, offset, bytes: bytes * this.count } as const;
    if (stride.is === "constant" && stride.value === bytes)
      return { ...whole, name: whole.bytes === 16 ? "v128.load" : "v128.load64_zero" };
    if (access.is === "store") return refuse();
    return this.assembled(type, (lane) => ({
      ...access,
      address: add(address, this.preheader.hoist(mul(stride, lane))),
    }));
  }

  private value(node: Node): Node {
    if (this.isInvariant(node)) return this.preheader.hoist(vector(`${SHAPES[node.type]}.splat`, node));
    if (node.is === "load") return this.load(node, node.type);
    if (node.is === "local") {
      const stream = this.streams.find(({ index }) => index === node);
      if (!stream) return this.defined.has(node) ? (this.vectors.get(node) as Local) : refuse();
      const steps = this.preheader.hoist(this.assembled("i32", (lane) => mul(stream.step, lane)));
      return vector("i32x4.add", vector("i32x4.splat", node), steps);
    }
    if (node.is !== "operation") return refuse();
    const { name, args, type } = node;
    if (name === "select") return this.blend(this.mask(args[2]), this.value(args[0]), this.value(args[1]), type);
    const conversion = CONVERSIONS[name];
    if (!conversion && !SAME_SHAPE.test(name)) refuse();
    return vector(conversion ?? name.replace(type, `${SHAPES[type]}`), ...args.map((arg) => this.value(arg)));
  }

  private blend({ node, width }: Mask, then: Node, otherwise: Node, type: ValueType): Node {
    return width === 0 || width === SIZES[type] ? vector("v128.bitselect", then, otherwise, node) : refuse();
  }

  private joined(name: string, a: Mask, b: Mask): Mask {
    return a.width && b.width && a.width !== b.width
      ? refuse()
      : { node: vector(name, a.node, b.node), width: a.width || b.width };
  }

  private mask(node: Node): Mask {
    if (this.isInvariant(node))
      return { node: this.preheader.hoist(vector("i32x4.splat", sub(i32(0), op("ne", node, 0)))), width: 0 };
    if (node.is !== "operation") return refuse();
    const { name, args } = node;
    if (COMPARISON.test(name)) {
      const { type } = args[0];
      return {
        node: vector(name.replace(type, `${SHAPES[type]}`), ...args.map((arg) => this.value(arg))),
        width: SIZES[type],
      };
    }
    if (name === "i32.and" || name === "i32.or")
      return this.joined(name.replace("i32", "v128"), this.mask(args[0]), this.mask(args[1]));
    const inner = name === "i32.eqz" ? this.mask(args[0]) : refuse();
    return { ...inner, node: vector("v128.not", inner.node) };
  }

  private branches({ condition, then, otherwise }: Instruction & { is: "if" }, outer?: Mask): Instruction[] {
    const before = this.defined;
    const taken = (body: Instruction[], mask?: Mask) => {
      this.defined = new Set(before);
      return { body: this.translate(body, mask), defined: this.defined };
    };
    const isUniform = this.isInvariant(condition);
    const test = isUniform ? undefined : this.mask(condition);
    const kept = test && { ...test, node: local("v128") };
    const within = (mask: Mask) => (outer ? this.joined("v128.and", outer, mask) : mask);
    const yes = taken(then, kept ? within(kept) : outer);
    const no = taken(otherwise, kept ? within({ ...kept, node: vector("v128.not", kept.node) }) : outer);
    this.defined = new Set([...yes.defined].filter((one) => no.defined.has(one)));
    return test && kept ? [set(kept.node, test.node), ...yes.body, ...no.body] : [when(condition, yes.body, no.body)];
  }

  /** Under a `mask`, the lanes that it leaves out keep the values that they had. */
  translate(body: Instruction[], mask?: Mask): Instruction[] {
    return body.flatMap((one): Instruction[] => {
      if (one.is === "if") return this.branches(one, mask);
      if (one.is !== "set" && one.is !== "store") return refuse();
      const { type } = one.value;
      const value = this.value(one.value);
      if (one.is === "store") {
        const old = this.load(one, type) as Load;
        const name = old.bytes === 16 ? "v128.store" : "v128.store64_lane";
        return [{ ...one, name, bytes: old.bytes, value: mask ? this.blend(mask, value, old, type) : value }];
      }
      const target = this.vectors.get(one.local) ?? local("v128");
      this.vectors.set(one.local, target);
      this.defined.add(one.local);
      return [set(target, mask && this.assigned.get(one.local) !== 1 ? this.blend(mask, value, target, type) : value)];
    });
  }
}
