// The syntax of a source file: what was written, with nothing yet known about any name. Names are in lower case.

import type { Location } from "../diagnostics";

export type UnaryOperator = "+" | "-" | "not";
export type Comparison = "==" | "/=" | "<" | "<=" | ">" | ">=";
/** .XOR. is "neqv". */
export type BinaryOperator = "+" | "-" | "*" | "/" | "**" | "//" | Comparison | "and" | "or" | "eqv" | "neqv";

export type Term =
  /** Literals have no sign. `suffix` is the kind after an underscore. */
  | { is: "integer"; digits: string; suffix?: Term }
  /** `text` is as JavaScript reads it, such as "1.5e-3"; `letter` is that of the exponent as written. */
  | { is: "real"; text: string; letter?: "e" | "d" | "q"; suffix?: Term }
  | { is: "complex"; re: Term; im: Term }
  | { is: "logical"; value: boolean; suffix?: Term }
  | { is: "string" | "hollerith"; value: string }
  | { is: "boz"; digits: string; radix: 2 | 8 | 16 }
  | { is: "name"; name: string }
  /** An element, a function reference or a substring. `A(I)(1:2)` is one within another. */
  | { is: "apply"; target: Term; args: Actual[] }
  | { is: "unary"; operator: UnaryOperator; operand: Term }
  | { is: "binary"; operator: BinaryOperator; left: Term; right: Term }
  | { is: "parentheses"; inner: Term };

export interface Range {
  is: "range";
  lower?: Term;
  upper?: Term;
}

/** One thing in a parenthesised list, such as `1:N`, `KIND=8`, `*` or the alternate return `*30`. */
export interface Actual {
  keyword?: string;
  value: Term | Range | { is: "star" } | { is: "label"; label: number };
}

export interface LoopControl {
  variable: string;
  first: Term;
  last: Term;
  step?: Term;
}

/** An item of an I/O list or of DATA. */
export type ListItem = Term | ({ is: "implied-do"; items: ListItem[] } & LoopControl);

export interface TypeSpec {
  /** BYTE is an integer of size 1. */
  base: "integer" | "real" | "double precision" | "complex" | "double complex" | "logical" | "character";
  /** The n of `*n`, or a CHARACTER's length however it is written. */
  size?: Term | "*";
  kind?: Term;
}

export interface Declarator {
  name: string;
  bounds?: { lower?: Term; upper: Term | "*" }[];
  /** A `*n` of its own. */
  size?: Term | "*";
  /** `= value`, or the old `/values/`. */
  initial?: Term | DataValue[];
}

export interface DataValue {
  repeat?: Term;
  value: Term;
}

export interface Attributes {
  parameter?: boolean;
  save?: boolean;
  external?: boolean;
  intrinsic?: boolean;
  intent?: "in" | "out" | "inout";
}

/** A dummy argument's name, or "*" for an alternate return. */
export type DummyName = string;

export type Specification =
  /** A DIMENSION attribute has been copied to each declarator that has no bounds of its own. */
  | { is: "type"; type: TypeSpec; attributes: Attributes; declarators: Declarator[] }
  | { is: "dimension"; declarators: Declarator[] }
  /** Blank COMMON is named "". */
  | { is: "common"; blocks: { name: string; members: Declarator[] }[] }
  | { is: "equivalence"; sets: Term[][] }
  /** No rules means IMPLICIT NONE. `letters` has each letter of the ranges. */
  | { is: "implicit"; rules: { type: TypeSpec; letters: string }[] }
  | { is: "parameter"; definitions: { name: string; value: Term }[] }
  | { is: "external" | "intrinsic"; names: string[] }
  /** With no names and no blocks, it saves everything. */
  | { is: "save"; names: string[]; blocks: string[] }
  | { is: "data"; sets: { targets: ListItem[]; values: DataValue[] }[] }
  | { is: "namelist"; groups: { name: string; members: string[] }[] }
  /** `edits` has its parentheses, and its blanks as written. */
  | { is: "format"; edits: string }
  | { is: "entry"; name: string; dummies: DummyName[] };

export type FileVerb = "open" | "close" | "inquire" | "rewind" | "backspace" | "endfile" | "flush";

export type Action =
  /** This may be the definition of a statement function, which only the symbols can tell. */
  | { is: "assignment"; target: Term; value: Term }
  | { is: "call"; name: string; args: Actual[] }
  | { is: "continue" }
  | { is: "goto"; target: number }
  | { is: "computed-goto"; targets: number[]; index: Term }
  | { is: "assign"; target: number; variable: string }
  | { is: "assigned-goto"; variable: string; targets?: number[] }
  | { is: "arithmetic-if"; value: Term; targets: [number, number, number] }
  /**
   * A logical IF is one branch of one statement. ELSE has no condition. The END IF, END DO or END SELECT of a construct
   * is a "continue" if it has a label: after an IF or SELECT, and last in the body of a loop.
   */
  | { is: "if"; name?: string; branches: { at: Location; condition?: Term; body: Sentence[] }[] }
  /** The terminal statement is last in the body; of the innermost loop, where several share it. */
  | { is: "do"; name?: string; control?: LoopControl; condition?: Term; body: Sentence[] }
  /** CASE DEFAULT has no values. */
  | { is: "select"; name?: string; value: Term; cases: { at: Location; values?: (Term | Range)[]; body: Sentence[] }[] }
  | { is: "exit" | "cycle"; name?: string }
  | { is: "return"; alternate?: Term }
  | { is: "stop" | "pause"; code?: Term }
  /** Every control has its keyword, even `unit` and `fmt`. PRINT is a WRITE to unit `*`. */
  | { is: "read" | "write"; controls: Actual[]; items: ListItem[] }
  | { is: "file"; verb: FileVerb; controls: Actual[] };

/** A comment line or a remark after `!`, without its mark. A blank line has the text "". */
export interface Comment {
  is: "comment";
  text: string;
  /** It followed code on its line, and comes after that statement. */
  trailing?: boolean;
}

/** A statement. Lines of an INCLUDE file stand in its place, with their own locations. */
export type Sentence = { at: Location; label?: number } & (Specification | Action | Comment);

export interface UnitSyntax {
  is: "program" | "subroutine" | "function" | "block data";
  /** "" if it has none. */
  name: string;
  at: Location;
  dummies: DummyName[];
  /** A function's type, if its first line gives one, and the name in RESULT( ). */
  type?: TypeSpec;
  result?: string;
  recursive?: boolean;
  /** The comments before its first line. */
  preamble: string[];
  /** An END with a label is a last "continue". */
  body: Sentence[];
}

export interface FileSyntax {
  name: string;
  units: UnitSyntax[];
  /** The comments after the last END. */
  postscript: string[];
}
