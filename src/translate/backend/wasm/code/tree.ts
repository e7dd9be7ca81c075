// WebAssembly as a tree. A node only works out a value, so it can be moved or dropped. Every effect is an instruction.

import type { Location } from "../../../diagnostics";

export type ValueType = "i32" | "i64" | "f32" | "f64" | "v128";

export interface Local {
  is: "local";
  type: ValueType;
  id: number;
  /** A local that is not `lasting` is set before it is read, so its register can serve again after its last use. */
  lasting: boolean;
}

export interface Constant {
  is: "constant";
  type: ValueType;
  /** Only an i64 is a bigint. */
  value: number | bigint;
}

export interface Operation {
  is: "operation";
  type: ValueType;
  /** The name in WebAssembly's text format, such as "f32.add". */
  name: string;
  args: Node[];
  /** The lane of a vector that is meant, or for a shuffle the source of each byte. */
  lanes?: number[];
}

export interface Access {
  /** The name of the load or the store in WebAssembly's text format. */
  name: string;
  bytes: number;
  address: Node;
  offset: number;
  /** The pieces of storage in which the address may lie. If this is absent it may lie anywhere. */
  regions?: ReadonlySet<object>;
}

export type Load = { is: "load"; type: ValueType } & Access;

/** A call of a function that has no effect, and reads no memory that the program can change. */
export interface Application {
  is: "application";
  type: ValueType;
  callee: Callee;
  args: Node[];
}

export type Node = Local | Constant | Operation | Load | Application;

/** A label is known by its identity. */
export type Label = Record<string, never>;

export type Store = { is: "store"; value: Node } & Access;

/** Runs `failure` unless `index` is less than `count`, both being unsigned. That leaves the program's variables alone. */
export interface Check {
  is: "check";
  index: Node;
  count: Node;
  failure: Instruction[];
}

export interface Call {
  is: "call";
  /** With a bare signature, the last argument is the callee's index in the table. */
  callee: Callee | Signature;
  args: Node[];
  results: Local[];
  /** The statement that makes the call, and then the calls of the routines that were inlined to reach it. */
  trace?: Location[];
}

/** Runs the body and adds the step to the counter, `trips` times, which is not 0. The body sets none of these. */
export interface Counted {
  is: "counted";
  counter: Local;
  trips: Local;
  step: Local | Constant;
  body: Instruction[];
}

export type Instruction =
  | Store
  | Check
  | Call
  | Counted
  | { is: "set"; local: Local; value: Node }
  /** An instruction that gives no value, such as "memory.fill". */
  | { is: "effect"; name: string; args: Node[] }
  | { is: "if"; condition: Node; then: Instruction[]; otherwise: Instruction[] }
  /** A branch to a block's label leaves it. A branch to a loop's label starts it again, and nothing else does. */
  | { is: "block" | "loop"; label: Label; body: Instruction[] }
  | { is: "branch"; label: Label; condition?: Node }
  /** The last label is taken if the index is out of range. */
  | { is: "switch"; index: Node; labels: Label[] };

export interface Signature {
  is: "signature";
  parameters: ValueType[];
  results: ValueType[];
}

export interface Definition {
  is: "definition";
  parameters: Local[];
  body: Instruction[];
  /** These are evaluated after the body. */
  results: Node[];
}

export interface Import {
  is: "import";
  /** An import is a function of the run-time, or a way into the host for the calls of one signature. */
  module: "fortran" | "host";
  name: string;
  signature: Signature;
}

export type Callee = Definition | Import;
