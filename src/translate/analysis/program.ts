// What is known of the whole program: what each call reaches, how arguments pass, and where each variable lives.

import type { Location } from "../diagnostics";
import type { Area, Entry, External, FileMeaning, Type, Unit, Variable } from "./model";

/**
 * How a variable is held, from the cheapest to the most general.
 *
 * - "value": a JavaScript number, bigint, boolean, string or Complex.
 * - "reference": a `Ref` to one, because a callee can change it.
 * - "array": a typed array, or an array of strings. So is a scalar that is passed as an array, or that shares storage.
 * - "bytes": characters in a `Uint8Array`, because their storage is also seen with another length or type.
 */
export type Form = "value" | "reference" | "array" | "bytes";

export interface Home {
  /** A dummy has the form in which it is passed. A member of an area that is a buffer is "array" or "bytes". */
  form: Form;
  /** For a dummy array: an offset comes with it, because some caller passes an element. */
  offset: boolean;
  /** For a local: it keeps its value between calls. Those of the main program are never kept. */
  kept: boolean;
  /** Whether its unit, or anything that it is passed to, can change it. */
  changed: boolean;
}

export type Passing =
  /** A library routine's array is `optional` if it may be left unused, so a scalar is passed to it as it is. */
  | { is: "data"; name: string; type: Type; form: Form; offset: boolean; changed: boolean; optional?: boolean }
  | { is: "procedure"; name: string; signature: Signature }
  /** A dummy that is never used and receives different things, or a library routine's work array. It takes anything. */
  | { is: "unused"; name: string };

export interface Signature {
  parameters: Passing[];
  /** A function's type. A CHARACTER*(*) function gets the length of its result as a last argument. */
  result?: Type;
  /** Whether it returns the number of an alternate return. */
  alternates: boolean;
}

/** All the source procedures that can reach one dummy procedure have the same forms in their signatures. */
export type Procedure = { name: string; signature: Signature } & (
  | { origin: "source"; unit: Unit; entry: Entry }
  /** Its arrays have no offsets, so an element is passed as a subarray. It takes reals of either kind. */
  | { origin: "library"; module: string }
  | { origin: "missing"; at: Location }
  | { origin: "dummy" | "intrinsic" }
);

export interface Block {
  /** "" for blank COMMON. */
  name: string;
  /** Each unit's declaration of it. */
  areas: Area[];
  /**
   * "members": the declarations agree but for names and shapes, so it is one object with a property for each member.
   * "buffer": it is bytes, of which each declaration has its own views. A local area is always a buffer.
   */
  layout: "members" | "buffer";
  bytes: number;
}

export interface Program {
  /** Without the units that `library` replaces. */
  files: FileMeaning[];
  main?: Unit;
  blocks: Map<string, Block>;
  homes: Map<Variable, Home>;
  /** What each entry of the sources is, and what each unit's name for a subprogram reaches. */
  procedures: Map<Entry | External, Procedure>;
}
