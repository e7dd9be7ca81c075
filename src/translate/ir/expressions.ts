// The expressions of the IR. Every conversion is explicit, so the operands of an operation always have one type.
//
// Integer arithmetic wraps round, and an integer division by zero fails. Each operation on reals is rounded to its
// type. A complex product rounds each of its steps, and a complex quotient follows Smith's method.

import type { Location } from "../diagnostics";
import type { Operator, Type, Value, ViewType } from "../values/types";
import type { InlineFunction, NamedConstant, Procedure, Variable } from "./program";

export interface Constant {
  is: "constant";
  type: Type;
  value: Value;
  /** The bits of a NaN that was written as text or in hexadecimal, since its value would not give them back. */
  bits?: bigint;
}

/**
 * A variable, an element or a substring. An array with no subscripts stands for all its elements, and may appear only
 * as an argument, as an item of a transfer, or under a primitive that says so.
 */
export interface Place {
  is: "place";
  type: Type;
  variable: Variable;
  subscripts: Expression[];
  /**
   * For a field, this is the place of its record. For a referent it is a view, which has no side effects and whose bounds
   * the subscripts follow. A whole array within a view is always contiguous. To touch a place within the null view fails.
   */
  within?: Expression;
  /** Whether the subscripts may be out of bounds even when those are checked, because an empty section starts here. */
  unchecked?: boolean;
  /** The ends count from 1 and are both included. One that is absent is that of the variable. */
  substring?: { first?: Expression; last?: Expression };
}

/**
 * The operations that a back end implements itself, because a call of the run-time would be too slow or would read
 * badly. Most have the name and the meaning of a Fortran intrinsic. These do not:
 *
 * - `square(x)` is `x * x`, with `x` evaluated once.
 * - `fit(text, length)` cuts the text or pads it with blanks.
 * - `join(array)` is the elements of a whole array of characters, one after another.
 * - `both(a, b)` and `either(a, b)` are "and" and "or", but always evaluate both operands.
 * - `trips(first, last, step)` is the number of trips of a loop, as a REAL*8. It is 0 if `last` comes before `first`, and
 *   otherwise one more than the whole part of `(last - first) / step`, in which integers do not wrap. A zero step fails.
 * - `lower(view, d)`, `extent(view, d)` and `stride(view, d)` describe the dimension `d`, a constant that counts from 0. A
 *   stride is in elements, and may be negative. `len(view)` is the length of a view's characters.
 * - `isNull(view)` tests for the null view, and `sameStart(a, b)` whether two views that are not null start at one element.
 * - `rebase(view, ...lowers)` is the same view with other lower bounds. The null view stays null.
 */
export type Primitive =
  | ("abs" | "max" | "min" | "mod" | "modulo" | "sign" | "dim" | "sqrt" | "square" | "isnan" | "merge")
  | ("aint" | "anint" | "nint" | "floor" | "ceiling")
  | ("cmplx" | "aimag" | "conjg")
  | ("len" | "ichar" | "fit" | "join")
  | ("both" | "either" | "trips")
  | ("lower" | "extent" | "stride" | "isNull" | "sameStart" | "rebase")
  | BitPrimitive;

export type BitPrimitive =
  | ("iand" | "ior" | "ieor" | "not" | "ibset" | "ibclr" | "btest" | "ibits")
  | ("ishft" | "ishftc" | "shiftl" | "shiftr" | "shifta");

/** A call of a function that `fishpak/fortran` exports. An INTEGER*8 is passed as a bigint, and a whole array in place. */
export interface RuntimeCall {
  name: string;
  args: Expression[];
  /** These follow the arguments, as the properties of one object. */
  options?: Record<string, Expression>;
  /** Whether it does more than work out its value. If so, it may also change the whole arrays among its arguments. */
  sideEffects: boolean;
}

export type Argument =
  /** The callee works on the caller's storage from this place onwards. `as` is the type that a library routine sees. */
  | { by: "reference"; value: Place; as?: Type }
  /** The callee works on a temporary. If that is `padded`, blanks fill it to a multiple of eight bytes. */
  | { by: "copy"; value: Expression; as?: Type; padded?: boolean }
  | { by: "procedure"; procedure: Procedure }
  /** The callee must not touch this parameter. */
  | { by: "absent" };

export interface Call {
  at: Location;
  callee: Exclude<Procedure, InlineFunction>;
  /** A routine of the program may be given fewer than it has parameters. It fails if it touches one that it was not given. */
  args: Argument[];
  /** For a function that returns characters: the length that this caller expects. */
  resultLength?: Expression;
}

export interface Binary {
  is: "binary";
  type: Type;
  /** Characters compare as if the shorter had blanks added. "and" and "or" skip a right operand that cannot matter. */
  operator: Exclude<Operator, "**">;
  left: Expression;
  right: Expression;
}

export interface PrimitiveCall {
  is: "primitive";
  type: Type;
  name: Primitive;
  args: Expression[];
}

/** One dimension of a view. The extent is never negative. */
export interface Dimension {
  lower: Expression;
  extent: Expression;
}

export type ViewExpression =
  | { is: "null"; type: ViewType }
  /**
   * A view of storage that exists. It starts at `origin`, which is an element, a whole array or a record, and is not
   * touched. Only a view with no dimensions may start at a substring. The strides count elements of the origin's array. The
   * storage may be changed through the view for as long as it lasts.
   *
   * With a `depth`, the origin lies that many fields deep in an element of an array of records. The strides then count
   * those records, and the view has the same part of each. What `stride` gives for it is a multiple of the back end's
   * choosing, which is 1 only if the parts are contiguous.
   */
  | { is: "view"; type: ViewType; origin: Place; dimensions: (Dimension & { stride: Expression })[]; depth?: number }
  /**
   * A contiguous view of new storage, which starts as zero bytes and lasts until a "free". It has a `length` if its
   * characters have no fixed one. If there is no memory, a `tentative` one gives the null view, and any other fails with `name`
   * in its message. It is only ever the whole value of an assignment.
   */
  | { is: "allocate"; type: ViewType; name: string; dimensions: Dimension[]; length?: Expression; tentative?: boolean };

export type Expression =
  | ViewExpression
  | Constant
  | Place
  | Binary
  | PrimitiveCall
  | { is: "named"; type: Type; constant: NamedConstant }
  | { is: "negate" | "not"; type: Type; operand: Expression }
  /** A real becomes an integer by dropping its fraction, and a complex value a real by dropping its imaginary part. */
  | { is: "convert"; type: Type; operand: Expression }
  | { is: "runtime"; type: Type; call: RuntimeCall }
  /** Among the `results` of a statement, this is one property of that statement's outcome. */
  | { is: "outcome"; type: Type; field: string }
  | { is: "inline-call"; type: Type; callee: InlineFunction; args: Expression[] }
  | { is: "call"; type: Type; call: Call };
