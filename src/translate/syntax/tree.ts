// The syntax of a source file: what was written, with nothing yet known about any name. Names are in lower case.

import type { Location } from "../diagnostics";

export type UnaryOperator = "+" | "-" | "not";
export type Comparison = "==" | "/=" | "<" | "<=" | ">" | ">=";
/** .XOR. is "neqv". */
export type BinaryOperator = "+" | "-" | "*" | "/" | "**" | "//" | Comparison | "and" | "or" | "eqv" | "neqv";

export type ExpressionSyntax =
  /** Literals have no sign. `suffix` is the kind after an underscore. */
  | { is: "integer"; digits: string; suffix?: ExpressionSyntax }
  /** `text` is as JavaScript reads it, such as "1.5e-3"; `letter` is that of the exponent as written. */
  | { is: "real"; text: string; letter?: "e" | "d" | "q"; suffix?: ExpressionSyntax }
  | { is: "complex"; re: ExpressionSyntax; im: ExpressionSyntax }
  | { is: "logical"; value: boolean; suffix?: ExpressionSyntax }
  | { is: "string" | "hollerith"; value: string }
  | { is: "boz"; digits: string; radix: 2 | 8 | 16 }
  | { is: "name"; name: string }
  /** An element, a function reference or a substring. `A(I)(1:2)` is one within another. */
  | { is: "apply"; target: ExpressionSyntax; args: Actual[] }
  | { is: "unary"; operator: UnaryOperator; operand: ExpressionSyntax }
  | { is: "binary"; operator: BinaryOperator; left: ExpressionSyntax; right: ExpressionSyntax }
  | { is: "parentheses"; inner: ExpressionSyntax };

export interface Range {
  is: "range";
  lower?: ExpressionSyntax;
  upper?: ExpressionSyntax;
}

/** One thing in a parenthesised list, such as `1:N`, `KIND=8`, `*` or the alternate return `*30`. */
export interface Actual {
  keyword?: string;
  value: ExpressionSyntax | Range | { is: "star" } | { is: "label"; label: number };
}

export interface DoControlSyntax {
  variable: string;
  first: ExpressionSyntax;
  last: ExpressionSyntax;
  step?: ExpressionSyntax;
}

/** An item of an I/O list or of DATA. */
export type ListItem = ExpressionSyntax | ({ is: "implied-do"; items: ListItem[] } & DoControlSyntax);

export interface TypeSpec {
  /** BYTE is an integer of size 1. */
  base: "integer" | "real" | "double precision" | "complex" | "double complex" | "logical" | "character";
  /** The n of `*n`, or a CHARACTER's length however it is written. */
  size?: ExpressionSyntax | "*";
  kind?: ExpressionSyntax;
}

export interface Declarator {
  name: string;
  bounds?: { lower?: ExpressionSyntax; upper: ExpressionSyntax | "*" }[];
  /** A `*n` of its own. */
  size?: ExpressionSyntax | "*";
  /** `= value`, or the old `/values/`. */
  initial?: ExpressionSyntax | DataValue[];
}

export interface DataValue {
  repeat?: ExpressionSyntax;
  value: ExpressionSyntax;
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
  | { is: "equivalence"; sets: ExpressionSyntax[][] }
  /** No rules means IMPLICIT NONE. `letters` has each letter of the ranges. */
  | { is: "implicit"; rules: { type: TypeSpec; letters: string }[] }
  | { is: "parameter"; definitions: { name: string; value: ExpressionSyntax }[] }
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
  | { is: "assignment"; target: ExpressionSyntax; value: ExpressionSyntax }
  | { is: "call"; name: string; args: Actual[] }
  | { is: "continue" }
  | { is: "goto"; target: number }
  | { is: "computed-goto"; targets: number[]; index: ExpressionSyntax }
  | { is: "assign"; target: number; variable: string }
  | { is: "assigned-goto"; variable: string; targets?: number[] }
  | { is: "arithmetic-if"; value: ExpressionSyntax; targets: [number, number, number] }
  /**
   * A logical IF is one branch of one statement. ELSE has no condition. The END IF, END DO or END SELECT of a construct
   * is a "continue" if it has a label: after an IF or SELECT, and last in the body of a loop.
   */
  | { is: "if"; name?: string; branches: { at: Location; condition?: ExpressionSyntax; body: StatementSyntax[] }[] }
  /** The terminal statement is last in the body; of the innermost loop, where several share it. */
  | { is: "do"; name?: string; control?: DoControlSyntax; condition?: ExpressionSyntax; body: StatementSyntax[] }
  /** CASE DEFAULT has no values. */
  | {
      is: "select";
      name?: string;
      value: ExpressionSyntax;
      cases: { at: Location; values?: (ExpressionSyntax | Range)[]; body: StatementSyntax[] }[];
    }
  | { is: "exit" | "cycle"; name?: string }
  | { is: "return"; alternate?: ExpressionSyntax }
  | { is: "stop" | "pause"; code?: ExpressionSyntax }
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
export type StatementSyntax = { at: Location; label?: number } & (Specification | Action | Comment);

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
  body: StatementSyntax[];
}

export interface FileSyntax {
  name: string;
  units: UnitSyntax[];
  /** The comments after the last END. */
  postscript: string[];
}
