// Writes one function in the binary format. It must have no counted loops left.

import type { Location } from "../../../diagnostics";
import { op } from "./build";
import { Bytes } from "./bytes";
import { OPCODES } from "./opcodes";
import { allocate } from "./registers";
import type { Access, Callee, Definition, Instruction, Label, Local, Node, Signature, ValueType } from "./tree";

export const TYPE_CODES: Record<ValueType, number> = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b };
const CONSTANT_CODES: Partial<Record<ValueType, number>> = { i32: 0x41, i64: 0x42, f32: 0x43, f64: 0x44 };
const BLOCK = 0x02;
const LOOP = 0x03;
const IF = 0x04;
const ELSE = 0x05;
const END = 0x0b;
const BR = 0x0c;
const BR_IF = 0x0d;
const BR_TABLE = 0x0e;
const CALL = 0x10;
const CALL_INDIRECT = 0x11;
const LOCAL_GET = 0x20;
const LOCAL_SET = 0x21;
const NO_RESULT = 0x40;

export interface Indices {
  ofFunction(callee: Callee): number;
  ofType(signature: Signature): number;
}

export class FunctionEncoder {
  readonly bytes = new Bytes();
  /** The statement of each call, by the call's offset among the bytes. */
  readonly traces = new Map<number, Location[]>();
  private readonly numbers: Map<Local, number>;
  private readonly labels: (Label | undefined)[] = [];

  constructor(
    definition: Definition,
    private readonly indices: Indices,
  ) {
    const { numbers, types } = allocate(definition);
    this.numbers = numbers;
    this.bytes.list(types, (type) => this.bytes.byte(1).byte(TYPE_CODES[type]));
    this.body(definition.body);
    this.nodes(definition.results).byte(END);
  }

  private nodes(nodes: Node[]): Bytes {
    for (let k = 0; k < nodes.length; k++) this.node(nodes[k]);
    return this.bytes;
  }

  /** No alignment is promised, since EQUIVALENCE may put a value anywhere. */
  private access({ name, offset }: Access): void {
    this.bytes.append(OPCODES[name]).byte(0).unsigned(offset);
    if (name.endsWith("_lane")) this.bytes.byte(0);
  }

  private node(node: Node): unknown {
    const { bytes } = this;
    switch (node.is) {
      case "local":
        return bytes.byte(LOCAL_GET).unsigned(this.numbers.get(node) as number);
      case "constant":
        bytes.byte(CONSTANT_CODES[node.type] as number);
        if (node.type === "i32" || node.type === "i64") return bytes.signed(node.value);
        return bytes.real(Number(node.value), node.type === "f32" ? 4 : 8);
      case "load":
        this.node(node.address);
        return this.access(node);
      case "application":
        return this.nodes(node.args).byte(CALL).unsigned(this.indices.ofFunction(node.callee));
      case "operation":
        this.nodes(node.args).append(OPCODES[node.name]);
        return node.lanes && bytes.append(node.lanes);
    }
  }

  private assign(target: Local): void {
    if (!this.numbers.has(target)) throw new Error("Only a local can be set");
    this.bytes.byte(LOCAL_SET).unsigned(this.numbers.get(target) as number);
  }

  private depthOf(label: Label): number {
    const index = this.labels.lastIndexOf(label);
    if (index < 0) throw new Error("A branch is outside its label's block");
    return this.labels.length - 1 - index;
  }

  private nested(code: number, label: Label | undefined, body: Instruction[], otherwise: Instruction[] = []): void {
    this.bytes.byte(code).byte(NO_RESULT);
    this.labels.push(label);
    this.body(body);
    if (otherwise.length > 0) this.bytes.byte(ELSE);
    this.body(otherwise);
    this.labels.pop();
    this.bytes.byte(END);
  }

  private body(body: Instruction[]): void {
    for (let k = 0; k < body.length; k++) this.instruction(body[k]);
  }

  private instruction(one: Instruction): unknown {
    const { bytes } = this;
    switch (one.is) {
      case "set":
        this.node(one.value);
        return this.assign(one.local);
      case "store":
        this.node(one.address);
        this.node(one.value);
        return this.access(one);
      case "effect":
        return this.nodes(one.args).append(OPCODES[one.name]);
      case "call":
        this.nodes(one.args);
        if (one.trace) this.traces.set(bytes.length, one.trace);
        if (one.callee.is === "signature") bytes.byte(CALL_INDIRECT).unsigned(this.indices.ofType(one.callee)).byte(0);
        else bytes.byte(CALL).unsigned(this.indices.ofFunction(one.callee));
        return one.results.toReversed().forEach((result) => this.assign(result));
      case "check":
        this.node(op("ge_u", one.index, one.count));
        return this.nested(IF, undefined, one.failure);
      case "if":
        this.node(one.condition);
        return this.nested(IF, undefined, one.then, one.otherwise);
      case "block":
      case "loop":
        return this.nested(one.is === "block" ? BLOCK : LOOP, one.label, one.body);
      case "branch":
        if (one.condition) this.node(one.condition);
        return bytes.byte(one.condition ? BR_IF : BR).unsigned(this.depthOf(one.label));
      case "switch":
        this.node(one.index);
        bytes.byte(BR_TABLE).unsigned(one.labels.length - 1);
        return one.labels.forEach((label) => bytes.unsigned(this.depthOf(label)));
      case "counted":
        throw new Error("A counted loop has not been expanded");
    }
  }
}
