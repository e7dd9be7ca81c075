// Makes nodes and instructions. Arithmetic on i32 constants is folded, since addresses are full of it.

import { OPCODES } from "./opcodes";
import type { Access, Constant, Instruction, Label, Load, Local, Node, Signature, Store, ValueType } from "./tree";

let locals = 0;

export const local = (type: ValueType, lasting = false): Local => ({ is: "local", type, id: locals++, lasting });

export const label = (): Label => ({});

export function constant(type: ValueType, value: number | bigint): Constant {
  if (type === "i64") return { is: "constant", type, value: BigInt.asIntN(64, BigInt(value)) };
  return { is: "constant", type, value: type === "i32" ? Number(value) | 0 : Number(value) };
}

export const i32 = (value: number): Constant => constant("i32", value);

/** A number stands for a constant of the other operand's type. */
export type Operand = Node | number;

export const numberOf = (node: Node): number | undefined => (node.is === "constant" ? Number(node.value) : undefined);

const FOLDS: Record<string, ((a: number, b: number) => number | boolean) | undefined> = {
  "i32.add": (a, b) => a + b,
  "i32.sub": (a, b) => a - b,
  "i32.mul": Math.imul,
  "i32.and": (a, b) => a & b,
  "i32.or": (a, b) => a | b,
  "i32.eq": (a, b) => a === b,
  "i32.ne": (a, b) => a !== b,
  "i32.lt_s": (a, b) => a < b,
  "i32.le_s": (a, b) => a <= b,
  "i32.gt_s": (a, b) => a > b,
  "i32.ge_s": (a, b) => a >= b,
  "i32.lt_u": (a, b) => a >>> 0 < b >>> 0,
  "i32.ge_u": (a, b) => a >>> 0 >= b >>> 0,
  "i32.div_u": (a, b) => (a >>> 0) / (b >>> 0),
};

const COMPARISON = /^(eqz?|ne|[lg][te](_[su])?)$/;

/** The instruction of this full name, whose result has the given type. */
export function operation(type: ValueType, name: string, ...args: Node[]): Node {
  if (!(name in OPCODES)) throw new Error(`WebAssembly has no instruction ${name}`);
  return { is: "operation", type, name, args, lanes: undefined };
}

const known: Record<ValueType, Map<string, { name: string; type: ValueType }>> = {
  i32: new Map(),
  i64: new Map(),
  f32: new Map(),
  f64: new Map(),
  v128: new Map(),
};

/** The full name and the result of an instruction. They are kept, because a new string is slow to compare and look up. */
function described(short: string, operand: ValueType): { name: string; type: ValueType } {
  let found = known[operand].get(short);
  if (found) return found;
  const name = `${operand}.${short}`;
  known[operand].set(short, (found = { name, type: COMPARISON.test(short) ? "i32" : operand }));
  return found;
}

/** The instruction of this short name, such as "add", for the type of its operands. */
export function op(short: string, left: Node, right?: Operand): Node {
  const { name, type } = described(short, left.type);
  if (right === undefined) return operation(type, name, left);
  const other = typeof right === "number" ? constant(left.type, right) : right;
  if (left.type !== "i32") return operation(type, name, left, other);
  const a = numberOf(left);
  const b = numberOf(other);
  const fold = FOLDS[name];
  if (fold && a !== undefined && b !== undefined) return i32(Number(fold(a, b)));
  if (short === "add" || short === "sub") {
    if (b !== undefined) return plus(left, short === "add" ? b : -b);
    if (a !== undefined && short === "add") return plus(other, a);
  }
  if (short === "mul" && (a === 1 || b === 1)) return a === 1 ? other : left;
  if (short === "mul" && (a === 0 || b === 0)) return i32(0);
  return operation(type, name, left, other);
}

function plus(node: Node, amount: number): Node {
  if (node.is === "operation" && node.name === "i32.add" && node.args[1].is === "constant")
    return plus(node.args[0], amount + Number(node.args[1].value));
  return (amount | 0) === 0 ? node : operation("i32", "i32.add", node, i32(amount));
}

export const add = (a: Node, b: Operand): Node => op("add", a, b);
export const sub = (a: Node, b: Operand): Node => op("sub", a, b);
export const mul = (a: Node, b: Operand): Node => op("mul", a, b);
export const div = (a: Node, b: Operand): Node => op("div", a, b);

export const not = (a: Node): Node => (a.is === "constant" ? i32(Number(!a.value)) : op("eqz", a));

/** Both choices are evaluated. */
export function select(condition: Node, then: Node, otherwise: Node): Node {
  if (condition.is === "constant") return condition.value ? then : otherwise;
  return operation(then.type, "select", then, otherwise, condition);
}

export const atLeastZero = (a: Node): Node => select(op("gt_s", a, 0), a, constant(a.type, 0));

/** A conversion, by its short name, such as "promote_f32". */
export const cast = (type: ValueType, short: string, value: Node): Node => operation(type, `${type}.${short}`, value);

export const SIZES: Record<ValueType, number> = { i32: 4, i64: 8, f32: 4, f64: 8, v128: 16 };

type Where = Pick<Access, "address"> & Partial<Pick<Access, "offset" | "regions">>;

/** An integer of fewer bytes than its type has its sign extended. */
export function load(type: ValueType, { address, offset = 0, regions }: Where, bytes = SIZES[type]): Load {
  const name = `${type}.load${bytes < SIZES[type] ? `${8 * bytes}_s` : ""}`;
  return { is: "load", type, name, bytes, address, offset, regions };
}

export function store({ address, offset = 0, regions }: Where, value: Node, bytes = SIZES[value.type]): Store {
  const name = `${value.type}.store${bytes < SIZES[value.type] ? 8 * bytes : ""}`;
  return { is: "store", name, bytes, address, offset, regions, value };
}

export const set = (target: Local, value: Node): Instruction => ({ is: "set", local: target, value });

export const branch = (target: Label, condition?: Node): Instruction => ({ is: "branch", label: target, condition });

export const when = (condition: Node, then: Instruction[], otherwise: Instruction[] = []): Instruction => ({
  is: "if",
  condition,
  then,
  otherwise,
});

export const block = (name: Label, body: Instruction[]): Instruction => ({ is: "block", label: name, body });

export const loop = (name: Label, body: Instruction[]): Instruction => ({ is: "loop", label: name, body });

export const UNREACHABLE: Instruction = { is: "effect", name: "unreachable", args: [] };

export const signature = (parameters: ValueType[], results: ValueType[]): Signature => ({
  is: "signature",
  parameters,
  results,
});

/** Works a value out now, into a new local. */
export function copied(value: Node, into: Instruction[]): Local {
  const copy = local(value.type);
  into.push(set(copy, value));
  return copy;
}

/** Works a value out now, unless it is a constant. */
export const pinned = (value: Node, into: Instruction[]): Local | Constant =>
  value.is === "constant" ? value : copied(value, into);
