// Translates the body of a loop into SIMD, so that one pass makes several trips. Each lane does what its trip would do.

import { SIZES, copied, i32, local, mul, op, set, sub, when } from "../code/build";
import type { Instruction, Local, Node, Store, ValueType } from "../code/tree";
import { contains, operandsOf, withBodies, withNodes, withOperands } from "../code/walk";
import type { Preheader } from "./preheader";
import type { Serial } from "./serial";
import type { Stream } from "./streams";
import type { VectorMemory, VectorStore } from "./vector-memory";
import { assembled, laneOf, refuse, shapeFor, shuffled, splat, vector } from "./vectors";

/** The result of a comparison, with all the bits of a lane set if it holds. A `width` of 0 suits lanes of any width. */
interface Mask {
  node: Node;
  width: number;
}

const COMPARISON = /\.(eq|ne|[lg][te](_[su])?)$/;
const SAME_SHAPE = /\.(add|sub|mul|div|neg|abs|sqrt|min|max|trunc|floor|ceil)$/;
const CONVERSIONS: Record<string, string | undefined> = {
  "f32.demote_f64": "f32x4.demote_f64x2_zero",
  "f64.promote_f32": "f64x2.promote_low_f32x4",
  "f32.convert_i32_s": "f32x4.convert_i32x4_s",
  "f64.convert_i32_s": "f64x2.convert_low_i32x4_s",
  "i32.trunc_f32_s": "i32x4.trunc_sat_f32x4_s",
  "i32.trunc_f64_s": "i32x4.trunc_sat_f64x2_s_zero",
};

/** The mask for lanes of another width. */
function fitted({ node, width }: Mask, wanted: number): Node {
  if (width === 0 || wanted === 0 || width === wanted) return node;
  return shuffled("i32", wanted === 4 ? [0, 2, 0, 2] : [0, 0, 1, 1], node);
}

const blend = (mask: Mask, then: Node, otherwise: Node, type: ValueType): Node =>
  vector("v128.bitselect", then, otherwise, fitted(mask, SIZES[type]));

const joined = (name: string, a: Mask, b: Mask): Mask => ({
  node: vector(name, a.node, fitted(b, a.width)),
  width: a.width || b.width,
});

export class Lanes {
  /** The vector of each local that the body sets. */
  readonly vectors = new Map<Local, Local>();
  private pass: Instruction[] = [];
  /** The stores that have not been made yet. */
  private readonly waiting: (VectorStore & { mask?: Mask })[] = [];

  /**
   * `assigned` counts the assignments to each local. If the pass `mayLeave`, all its stores wait until its end, so that the
   * scalar loop can take over from its start.
   */
  constructor(
    private readonly memory: VectorMemory,
    private readonly assigned: Map<Local, number>,
    private readonly streams: Stream[],
    private readonly mayLeave: boolean,
    private readonly preheader: Preheader,
  ) {}

  private isInvariant(node: Node): boolean {
    return (
      node.is === "constant" ||
      (node.is === "local" && !this.assigned.has(node) && !this.streams.some(({ index }) => index === node))
    );
  }

  /** A gather `isConditional` if some lanes do not make it, and then their addresses may be anything. */
  private value(node: Node, isConditional: boolean): Node {
    const { memory, preheader } = this;
    if (this.isInvariant(node)) return preheader.hoist(splat(node));
    if (node.is === "load") {
      if (memory.isGather(node))
        return isConditional ? refuse() : memory.gather(node, this.value(node.address, false), this.pass);
      if (!this.mayLeave) this.flush();
      return memory.load(node, node.type);
    }
    if (node.is === "local") {
      const stream = this.streams.find(({ index }) => index === node);
      if (!stream) return this.vectors.get(node) ?? refuse();
      const steps = preheader.hoist(assembled(memory.count, (lane) => mul(stream.step, lane)));
      return vector("i32x4.add", splat(node), steps);
    }
    if (node.is !== "operation") return refuse();
    const { name, args, type } = node;
    const values = (list: Node[]) => list.map((arg) => this.value(arg, isConditional));
    if (name === "select") {
      const [then, otherwise] = values(args.slice(0, 2));
      return blend(this.mask(args[2], isConditional), then, otherwise, type);
    }
    if (COMPARISON.test(name))
      return vector("v128.and", fitted(this.mask(node, isConditional), 4), this.value(i32(1), false));
    const conversion = CONVERSIONS[name];
    if (!conversion && !SAME_SHAPE.test(name)) refuse();
    return vector(conversion ?? name.replace(type, shapeFor(type)), ...values(args));
  }

  private mask(node: Node, isConditional: boolean): Mask {
    if (this.isInvariant(node)) return { node: this.preheader.hoist(splat(sub(i32(0), op("ne", node, 0)))), width: 0 };
    if (node.is !== "operation") return this.mask(op("ne", node, 0), isConditional);
    const { name, args } = node;
    const { type } = args[0];
    if (COMPARISON.test(name)) {
      const values = args.map((arg) => this.value(arg, isConditional));
      return { node: vector(name.replace(type, shapeFor(type)), ...values), width: SIZES[type] };
    }
    if (name !== "i32.and" && name !== "i32.or" && name !== "i32.eqz") return refuse();
    const [a, b] = args.map((arg) => this.mask(arg, isConditional));
    return b ? joined(name.replace("i32", "v128"), a, b) : { ...a, node: vector("v128.not", a.node) };
  }

  /** Makes the stores that are waiting. The lanes that a mask leaves out store the values that were there. */
  private flush(): void {
    const { memory, waiting } = this;
    while (waiting.length > 0) {
      const masked = waiting.findIndex(({ mask }) => mask);
      memory.store(waiting.splice(0, masked < 0 ? waiting.length : masked), this.pass);
      const { source, values, mask } = waiting.shift() ?? {};
      if (!source || !values || !mask) return;
      const { type } = source.value;
      const merged = copied(blend(mask, values, memory.load(source, type), type), this.pass);
      memory.store([{ source, values: merged }], this.pass);
    }
  }

  private branches({ condition, then, otherwise }: Instruction & { is: "if" }, outer?: Mask): void {
    if (this.isInvariant(condition) && !this.mayLeave) {
      this.flush();
      const before = this.pass;
      const [yes, no] = [then, otherwise].map((body) => {
        this.pass = [];
        for (const one of body) this.instruction(one, outer);
        this.flush();
        return this.pass;
      });
      this.pass = before;
      return void before.push(when(condition, yes, no));
    }
    const test = this.mask(condition, outer !== undefined);
    const kept = copied(test.node, this.pass);
    for (const [body, node] of [
      [then, kept],
      [otherwise, vector("v128.not", kept)],
    ] as const) {
      const mask = outer ? joined("v128.and", outer, { ...test, node }) : { ...test, node };
      for (const one of body) this.instruction(one, mask);
    }
  }

  private store(source: Store, mask?: Mask): void {
    const values = this.value(source.value, mask !== undefined);
    this.waiting.push({ source, values: copied(values, this.pass), mask });
  }

  /** Under a `mask`, the lanes that it leaves out keep the values that they had. */
  private instruction(one: Instruction, mask?: Mask): void {
    if (one.is === "if") return this.branches(one, mask);
    if (one.is === "store") return this.store(one, mask);
    if (one.is === "check") {
      const fails = this.mask(op("ge_u", one.index, one.count), mask !== undefined);
      return this.memory.leaveIfAny((mask ? joined("v128.and", fails, mask) : fails).node, this.pass);
    }
    if (one.is !== "set") return refuse();
    const value = this.value(one.value, mask !== undefined);
    const target = this.vectors.get(one.local) ?? local("v128");
    const isMerged = mask && this.assigned.get(one.local) !== 1;
    this.vectors.set(one.local, target);
    this.pass.push(set(target, isMerged ? blend(mask, value, target, one.value.type) : value));
  }

  /** Works out now, in SIMD, all of an instruction that is not serial. Gives the rest of it for any one lane. */
  private split(source: Instruction, { locals }: Serial): (lane: number) => Instruction {
    if (contains([source], ({ is }) => is !== "set" && is !== "if")) refuse();
    const isSerial = (node: Node): boolean =>
      node.is === "local" ? locals.has(node) : operandsOf(node).some(isSerial);
    const vectors = new Map<Node, Node>();
    const at = (one: Instruction, lane: number): Instruction => {
      const change = (node: Node): Node => {
        if (this.isInvariant(node)) return node;
        if (isSerial(node)) return node.is === "load" ? refuse() : withOperands(node, change);
        const all = vectors.get(node) ?? copied(this.value(node, source.is === "if"), this.pass);
        vectors.set(node, all);
        return laneOf(all, node.type, lane);
      };
      return withBodies(withNodes(one, change), (body) => body.map((inner) => at(inner, lane)));
    };
    at(source, 0);
    return (lane) => at(source, lane);
  }

  translate(body: Instruction[], serial: Serial): Instruction[] {
    const later = body.flatMap((one) =>
      serial.instructions.has(one) ? [this.split(one, serial)] : (this.instruction(one), []),
    );
    this.flush();
    for (let lane = 0; lane < this.memory.count; lane++) this.pass.push(...later.map((at) => at(lane)));
    return this.pass;
  }
}
