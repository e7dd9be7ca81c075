// The intermediate representation (IR) of a whole program: its routines, its variables and the storage that they share.
//
// The IR is a typed, structured tree rather than a list of instructions, because one back end writes for people. It
// keeps names, comments, source positions, loops and subscripts. A symbol is known by its identity, never by its name.

import type { Location } from "../diagnostics";
import type { RecordType, Type, Value } from "../values/types";
import type { Constant, Expression } from "./expressions";
import type { Statement } from "./statements";

/** One dimension of an array. Both bounds are evaluated once, on entry to the routine. */
export interface Bound {
  lower: Expression;
  /** This is absent in the last dimension of a parameter whose size the routine does not know. */
  upper?: Expression;
}

/** Consecutive elements, in storage order from 0, that start with one value. */
export interface InitialRun {
  start: number;
  count: number;
  value: Constant | RecordConstant;
}

/** The initial value of a record, as the runs of each of its fields in order. */
export interface RecordConstant {
  is: "record";
  fields: InitialRun[][];
}

export interface Variable {
  is: "variable";
  name: string;
  at: Location;
  type: Type;
  /** This is empty for a scalar. The first subscript varies fastest. */
  bounds: Bound[];
  /**
   * A "parameter" stands for storage that the caller supplies. A "formal" is a parameter of an inline function, which is
   * passed by value. A "temporary" was made up by the translator. A "field" belongs to a record type. A "referent" is
   * no storage of its own: it gives a name, a type and a rank to what is reached through a view, and its bounds mean nothing.
   * No routine lists a field or a referent among its variables.
   */
  role: "local" | "parameter" | "result" | "temporary" | "formal" | "field" | "referent";
  /** Static storage lasts as long as the program. Automatic storage is new in each call. Both start as zero bytes. */
  storageClass: "static" | "automatic";
  /** Whether the source asks in so many words for the value to be kept between calls. */
  saved: boolean;
  intent?: "in" | "out" | "inout";
  /** For a variable that shares storage with others: its area, and its offset in bytes. */
  shared?: { area: Area; offset: number };
  initial: InitialRun[];
}

/** One routine's view of some storage that several variables share. */
export interface Area {
  /** The block of which this is a view. It is absent if only this routine sees the storage. */
  block?: Block;
  /** These are in order of offset, and may overlap. */
  members: Variable[];
  bytes: number;
}

/** Static storage that several routines share, each with its own view. */
export interface Block {
  /** The name is "" for blank COMMON. */
  name: string;
  areas: Area[];
  bytes: number;
  /**
   * The module or the host whose variable this is, if it is not COMMON. Such a block is one variable, after which it is
   * named, or one set that shares storage, and all its areas agree. No subscript runs on from it into another. A record or a
   * view has no size in the IR, so its block's `bytes` is 0. The owner's own area has the initial values.
   */
  owner?: Routine;
}

export interface NamedConstant {
  is: "named-constant";
  name: string;
  at: Location;
  type: Type;
  value: Value;
  definition: Expression;
  /** Whether it is the text of a FORMAT statement, which belongs beside its routine. */
  isFormat?: boolean;
}

/** A function of one expression, which can see the variables of the routine that defines it. */
export interface InlineFunction {
  is: "inline";
  name: string;
  at: Location;
  formals: Variable[];
  body: Expression;
}

/** A parameter that receives a procedure. */
export interface ProcedureParameter {
  is: "procedure-parameter";
  name: string;
  /** The type of its value, if the routine takes it for a function. */
  returns?: Type;
}

export interface Comment {
  at: Location;
  text: string;
}

export interface Routine {
  is: "routine";
  /** A "data" routine is never called. It only gives initial values to blocks, as BLOCK DATA and a module do. */
  kind: "main" | "procedure" | "data";
  name: string;
  /** The name of the source's unit, after which whatever belongs to the routine is named. It is "main" if there is none. */
  unitName: string;
  at: Location;
  /** Whether code outside the program may call it. */
  exported: boolean;
  recursive: boolean;
  parameters: (Variable | ProcedureParameter)[];
  /** The type of the value that each of its `return` statements gives. */
  returns?: Type;
  /** The variable that holds a function's result. If it is characters of no fixed length, the caller gives the length. */
  result?: Variable;
  /** Every variable, parameters included. No two have the same name. */
  variables: Variable[];
  constants: NamedConstant[];
  inlineFunctions: InlineFunction[];
  areas: Area[];
  /** The comments before the routine, and those among its declarations. */
  preamble: string[];
  heading: Comment[];
  body: Statement[];
}

export type LibraryParameter = { name: string } & (
  | { is: "input" | "output"; type: Type }
  /** An `optional` array may be left unused, so anything can stand in for it. */
  | { is: "array"; type: Type; optional?: boolean }
  | { is: "callback"; signature: LibrarySignature }
  | { is: "unused" }
);

export interface LibrarySignature {
  parameters: LibraryParameter[];
  returns?: Type;
}

/** One of fishpak's routines. It takes reals of either kind, and computes in double precision. */
export interface LibraryRoutine extends LibrarySignature {
  is: "library";
  name: string;
  /** The entry point that exports it, such as "fishpak/v4". */
  module: string;
}

/** A routine that is called but defined nowhere. A call of it fails at run time. */
export interface MissingRoutine {
  is: "missing";
  name: string;
  /** The type of its value, if a caller takes it for a function. */
  returns?: Type;
}

export type Procedure = Routine | LibraryRoutine | MissingRoutine | ProcedureParameter | InlineFunction;

export interface SourceUnit {
  /** The path of the source file. */
  name: string;
  routines: Routine[];
  /** The comments after the last routine. */
  postscript: string[];
}

export interface Program {
  files: SourceUnit[];
  main?: Routine;
  blocks: Block[];
  records: RecordType[];
  missing: MissingRoutine[];
}
