// How the TypeScript back end holds each variable and passes each argument.

import type { Block, Procedure, Variable } from "../../../ir/index";
import type { Type } from "../../../values/types";

/**
 * How a variable is held, from the cheapest to the most general.
 *
 * - "value": a JavaScript number, bigint, boolean, string or Complex, a view, or the object of a record.
 * - "reference": a `Ref` to one, because a callee can change it.
 * - "array": a typed array, or an array of strings or records. So is a scalar that is passed as an array, or that shares storage.
 * - "bytes": characters in a `Uint8Array`, because their storage is also seen with another length or type.
 */
export type Form = "value" | "reference" | "array" | "bytes";

export interface Layout {
  /** A parameter has the form in which it is passed. */
  form: Form;
  /** For a parameter that is an array: whether an offset comes with it, because some caller passes an element. An array in
   * a buffer has one if its subscripts may reach back before its start. */
  offset: boolean;
  /** For a parameter that is an array of strings: whether it may be empty, and so have no string to show their length. */
  mayBeEmpty?: boolean;
}

export type Passing =
  /** A library routine's array is `optional` if it may be left unused, so a scalar is passed to it as it is. */
  | ({ is: "data"; name: string; type: Type; changed: boolean; optional?: boolean } & Layout)
  | { is: "procedure"; name: string; signature: Signature }
  /** This takes anything. It is a parameter that is never used, or a library routine's work array. */
  | { is: "unused"; name: string };

export interface Signature {
  parameters: Passing[];
  /** If this is characters of no fixed length, the caller passes the length as a last argument. */
  returns?: Type;
}

export interface Representation {
  layoutOf(variable: Variable): Layout;
  /** How every view holds elements of a type. */
  formInViews(type: Type): Form;
  /** All the routines that can reach one procedure parameter have the same forms in their signatures. */
  signatureOf(procedure: Procedure): Signature;
  /** The blocks that are bytes, of which each routine has its own views. Any other is an object with named members. */
  buffers: Set<Block>;
  /** The arrays in blocks that may be used beyond their ends, for all that is known. */
  unbounded: Set<Variable>;
  /** The variables of modules that cannot change while the routine that has them runs. */
  steady: Set<Variable>;
}
