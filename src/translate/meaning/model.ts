// What a program unit means: every name resolved, every expression typed, and every conversion written out.

import type { Location } from "../diagnostics";
import type { BinaryOperator, FileVerb } from "../syntax/tree";
import type { CharacterType, NumericType, Type as IntrinsicType, Value } from "../values/types";

export type { CharacterType, IntrinsicType, NumericType, Value };

/**
 * A type that the program defines. Two derived types are the same only if they are the same object. No source gives rise
 * to one yet, because the parser refuses TYPE.
 */
export interface DerivedType {
  base: "derived";
  name: string;
  /** In order of declaration. */
  components: Component[];
  /** The size of one value, including its padding. */
  bytes: number;
}

export interface Component {
  name: string;
  type: Type;
  /** Empty for a scalar. */
  bounds: Bound[];
  /** In bytes, from the start of the value that holds the component. */
  offset: number;
}

/** `isIntrinsicType` and `intrinsicType`, in types.ts, narrow this for code that handles only intrinsic types. */
export type Type = IntrinsicType | DerivedType;

export type Intent = "in" | "out" | "inout";

export interface Bound {
  lower: Expression;
  /** Absent for `*`. */
  upper?: Expression;
}

export interface Variable {
  is: "variable";
  name: string;
  at: Location;
  type: Type;
  /** Empty for a scalar. A local array whose bounds are not constant is automatic. */
  bounds: Bound[];
  /** A "temporary" was made up by the translator; a "formal" is an argument of a statement function. */
  role: "local" | "dummy" | "result" | "temporary" | "formal";
  /** For a member of COMMON or an EQUIVALENCE: its area, and its offset in bytes. */
  shared?: { area: Area; offset: number };
  /** The INTENT of a dummy argument, if it is declared. */
  intent?: Intent;
  /** Named by SAVE. */
  saved: boolean;
  /** From DATA, converted to the variable's type: runs of equal elements, in storage order from element 0. */
  initial: { start: number; count: number; value: Constant }[];
}

/** Storage that several variables of one unit share: its view of a COMMON block, or a set joined by EQUIVALENCE. */
export interface Area {
  /** The block's name, "" for blank COMMON; absent if the area is local. */
  common?: string;
  /** In order of offset. They overlap only through EQUIVALENCE. */
  members: Variable[];
  bytes: number;
}

export interface NamedConstant {
  is: "named-constant";
  name: string;
  at: Location;
  type: Type;
  value: Value;
  /** Converted to `type`. */
  definition: Expression;
}

export interface StatementFunction {
  is: "statement-function";
  name: string;
  at: Location;
  type: Type;
  formals: Variable[];
  /** Converted to `type`. */
  body: Expression;
}

/** A subprogram as this unit knows it. */
export interface External {
  is: "external";
  name: string;
  /** Whether it is one of the unit's arguments. */
  dummy: boolean;
  /** The type that it has here, if it is used or declared as a function. */
  type?: Type;
  /** A specific intrinsic, such as DSQRT, that is passed as an argument: what a call of it computes. */
  intrinsic?: StatementFunction;
}

export interface Namelist {
  is: "namelist";
  name: string;
  members: Variable[];
}

export interface Format {
  label: number;
  at: Location;
  edits: string;
}

/** What every expression has. */
interface Typed {
  type: Type;
  /** The number of dimensions of the value, which is 0 for a scalar. So far, only a whole array has a higher rank. */
  rank: number;
}

export interface Constant extends Typed {
  is: "constant";
  value: Value;
  /** The digits of a real as they were written, in JavaScript's notation. */
  text?: string;
  /** The characters, if it was written as Hollerith data. As an argument it has character type, and suits any dummy. */
  hollerith?: string;
  /** The bits, if it was written in binary, octal or hexadecimal and has not yet been given a type. */
  bits?: bigint;
}

/** A variable or a part of one. An array with no subscripts is whole, as it may be in an argument or an I/O list. */
export interface Designator extends Typed {
  is: "designator";
  variable: Variable;
  subscripts: Expression[];
  /**
   * The components that are selected after the subscripts, outermost first: `A(I)%B(J)%C` has B, with the subscript J,
   * and then C. The designator's type is that of the last. It is absent if there are none.
   */
  components?: { component: Component; subscripts: Expression[] }[];
  substring?: { first?: Expression; last?: Expression };
}

export type Argument = Expression | { is: "procedure"; external: External };

/** Alternate returns are not among the arguments: a subroutine returns the number of the one that it takes, or 0. */
export interface Call {
  at: Location;
  callee: External;
  args: Argument[];
}

export type Expression =
  | Constant
  | Designator
  | (Typed & { is: "named"; constant: NamedConstant })
  | (Typed & { is: "negate" | "not"; operand: Expression })
  /** Numeric operands have one type, except that an integer exponent stays one. */
  | (Typed & { is: "binary"; operator: BinaryOperator; left: Expression; right: Expression })
  /** Written in the source. It makes an argument a copy. */
  | (Typed & { is: "parentheses"; operand: Expression })
  /** Between numeric types, by the rules of assignment. INT, REAL, DBLE and their kin become this. */
  | (Typed & { is: "convert"; operand: Expression })
  /** `name` is the generic name: AMAX1 is "max", and DLOG is "log". No argument is a KIND. */
  | (Typed & { is: "intrinsic"; name: string; args: Expression[] })
  | (Typed & { is: "statement-call"; callee: StatementFunction; args: Expression[] })
  | (Typed & { is: "function-call" } & Call);

/** The bounds and step have the variable's type. */
export interface DoControl {
  variable: Variable;
  first: Expression;
  last: Expression;
  step?: Expression;
}

export type Item = Expression | ({ is: "implied-do"; items: Item[] } & DoControl);

/** What every I/O statement has. */
export interface InputOutput {
  /** Absent for `*`, and in an INQUIRE by file. One of character type is an internal file. */
  unit?: Expression;
  /**
   * Receives 0, or the negative code of an end of file, or the positive code of an error: IOSTAT, or a temporary. The
   * jumps for END= and ERR= follow as ordinary statements that test it.
   */
  status?: Designator;
  /** Which conditions set `status` and go on. The others end the program. */
  handles: { end: boolean; error: boolean };
  /** The other specifiers, such as `rec`, `pos`, `advance`, `file` or `exist`. Those that receive a value are designators. */
  specifiers: Record<string, Expression>;
}

export type Editing =
  | { is: "unformatted" | "list" }
  | { is: "labelled"; format: Format }
  /** Character data, or a whole array of any type that holds the text. */
  | { is: "text"; value: Expression }
  /** The variable holds the label of one of `formats`. */
  | { is: "assigned"; variable: Variable; formats: Format[] }
  | { is: "namelist"; group: Namelist };

/** A statement after which control goes to the next, or nowhere. */
export type Simple =
  /** A numeric value has the target's type. Characters are not yet padded. */
  | { is: "assignment"; target: Designator; value: Expression }
  /** `taken` receives the number of the alternate return, and a "select" on it follows. */
  | ({ is: "call"; taken?: Variable } & Call)
  /**
   * A subroutine of the compiler's, such as SRAND or GETARG. It changes the arguments whose indices are in `sets`. A
   * constant holds the place of an optional result that is left out before another.
   */
  | { is: "intrinsic-call"; name: string; args: Expression[]; sets: number[] }
  | ({ is: "read" | "write"; editing: Editing; items: Item[] } & InputOutput)
  | ({ is: "file"; verb: FileVerb } & InputOutput)
  | { is: "return"; alternate?: Expression }
  | { is: "stop" | "pause"; code?: Expression }
  /** A run-time error, as when an assigned GO TO has no such label. */
  | { is: "fault"; message: string }
  | { is: "comment"; text: string; trailing?: boolean };

interface CaseRange {
  lower?: Expression;
  upper?: Expression;
}

/** The statements that hold others, in lists of type `Body`. */
export type Compound<Body> =
  /** An arithmetic IF is one of these. ELSE has no condition. */
  | { is: "if"; branches: { at: Location; condition?: Expression; body: Body }[] }
  /** So are computed and assigned GO TO. A single value is a range whose two ends are one object. The default has no ranges, but may list some that `also` reach it. */
  | {
      is: "select";
      value: Expression;
      cases: { ranges?: CaseRange[]; also?: CaseRange[]; body: Body }[];
    }
  | ({ is: "do"; body: Body } & DoControl)
  /** With no condition it goes on for ever. */
  | { is: "while"; condition?: Expression; body: Body };

/**
 * A label is the source's number as text, or a made-up word, as for EXIT and CYCLE, which are jumps too. CONTINUE leaves
 * only its label, and only labels that are jumped to appear. ASSIGN stores the label's number. A jump may enter a
 * construct, as gfortran allows.
 */
export type Statement = { at: Location } & (Simple | Compound<Statement[]> | { is: "label" | "goto"; label: string });

export interface Entry {
  name: string;
  at: Location;
  /** Without the asterisks, which are counted in `alternates`. */
  dummies: (Variable | External)[];
  alternates: number;
  /** Results of one type are one variable. Those of different types share an area. */
  result?: Variable;
  /** The label where an ENTRY starts. The unit's own has none. */
  label?: string;
}

export interface Unit {
  is: "program" | "subroutine" | "function" | "block data";
  name: string;
  at: Location;
  recursive: boolean;
  /** The unit's own comes first. */
  entries: Entry[];
  /** All in order of declaration, or of first use. */
  variables: Variable[];
  constants: NamedConstant[];
  statementFunctions: StatementFunction[];
  externals: External[];
  areas: Area[];
  namelists: Namelist[];
  formats: Format[];
  /** The comments before the unit, and those before its last declaration. */
  preamble: string[];
  heading: { at: Location; text: string }[];
  body: Statement[];
}

export interface FileMeaning {
  name: string;
  units: Unit[];
  postscript: string[];
}
