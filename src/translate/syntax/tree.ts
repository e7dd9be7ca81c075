// The syntax tree of a source file. It records what was written, before anything is known about what the names mean.
// All names are in lower case.

import type { Location } from "../diagnostics";
import type { Comment } from "../source/statement";

export type UnaryOperator = "+" | "-" | "not";
export type Comparison = "==" | "/=" | "<" | "<=" | ">" | ">=";
/** The extension .XOR. is represented as "neqv", which means the same. */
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
  /**
   * An array element, a function reference or a substring, which look alike until the name is resolved. In `A(I)(1:2)`,
   * one of these is the target of another.
   */
  | { is: "apply"; target: ExpressionSyntax; args: Actual[] }
  /** `A%B`. In `A(I)%B(J)`, this is the target of an "apply", and its own target is one too. */
  | { is: "component"; target: ExpressionSyntax; name: string }
  /** An array constructor, in either kind of brackets. */
  | { is: "array"; type?: TypeSpec; items: ListItem[] }
  /** An operator that the program defines, with one operand or two. `operator` has its dots, as in ".cross.". */
  | { is: "defined"; operator: string; operands: ExpressionSyntax[] }
  | { is: "unary"; operator: UnaryOperator; operand: ExpressionSyntax }
  | { is: "binary"; operator: BinaryOperator; left: ExpressionSyntax; right: ExpressionSyntax }
  | { is: "parentheses"; inner: ExpressionSyntax };

export interface Range {
  is: "range";
  lower?: ExpressionSyntax;
  upper?: ExpressionSyntax;
  step?: ExpressionSyntax;
}

/** An item of a parenthesised list, such as `1:N`, `KIND=8`, `*` or the alternate return `*30`. */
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

/** An item of an I/O list, of DATA or of an array constructor. */
export type ListItem = ExpressionSyntax | ({ is: "implied-do"; items: ListItem[] } & DoControlSyntax);

export type TypeSpec = IntrinsicTypeSpec | { base: "derived"; name: string };

export interface IntrinsicTypeSpec {
  /** BYTE is represented as an integer of size 1. */
  base: "integer" | "real" | "double precision" | "complex" | "double complex" | "logical" | "character";
  /** The n of `*n`, or a CHARACTER's length however it is written. A deferred length is ":". */
  size?: ExpressionSyntax | "*" | ":";
  kind?: ExpressionSyntax;
}

export interface Declarator {
  name: string;
  /** The upper bound is ":" in `(:)` and `(0:)`. */
  bounds?: { lower?: ExpressionSyntax; upper: ExpressionSyntax | "*" | ":" }[];
  /** The declarator's own `*n`, which overrides the size in the statement's type. */
  size?: ExpressionSyntax | "*" | ":";
  /** The initial value, written as `= value`, as `=> NULL()` or in the older form `/values/`. */
  initial?: ExpressionSyntax | DataValue[];
}

export interface DataValue {
  repeat?: ExpressionSyntax;
  value: ExpressionSyntax;
}

/** VOLATILE, ASYNCHRONOUS, PROTECTED and CONTIGUOUS change nothing in a valid program, so the parser drops them. */
export interface Attributes {
  allocatable?: boolean;
  pointer?: boolean;
  target?: boolean;
  optional?: boolean;
  value?: boolean;
  access?: "public" | "private";
  parameter?: boolean;
  save?: boolean;
  external?: boolean;
  intrinsic?: boolean;
  intent?: "in" | "out" | "inout";
}

/** A dummy argument's name, or "*" for an alternate return. */
export type DummyName = string;

/**
 * A name that USE, PUBLIC, PRIVATE or INTERFACE can give: an ordinary name, "assignment(=)", or an operator such as
 * "operator(+)" or "operator(.cross.)". An intrinsic operator is spelt as in `BinaryOperator`, so .EQ. is "operator(==)"
 * and .NOT. is "operator(not)".
 */
export type GenericName = string;

export type Specification =
  /** With `only`, nothing but `names` is imported. Without it, they are renames. */
  | { is: "use"; module: string; only: boolean; names: { local: GenericName; remote: GenericName }[] }
  /** With no names, it imports everything. */
  | { is: "import"; names: string[] }
  /** A statement such as `ALLOCATABLE A(:)` or `INTENT(IN) B`. PUBLIC and PRIVATE have a statement of their own. */
  | { is: "attributes"; attributes: Attributes; declarators: Declarator[] }
  /** With no names, it sets the module's default. */
  | { is: "access"; access: "public" | "private"; names: GenericName[] }
  /** The components are "type" statements and comments. A PRIVATE among them is dropped. */
  | {
      is: "derived-type";
      name: string;
      access?: "public" | "private";
      sequence?: boolean;
      components: StatementSyntax[];
    }
  /** `procedures` has the names from MODULE PROCEDURE. */
  | { is: "interface"; name?: GenericName; abstract: boolean; bodies: UnitSyntax[]; procedures: string[] }
  /** `PROCEDURE(MODEL) :: F, G`. In place of the name of an interface there may be a type, or nothing. */
  | { is: "procedure"; model?: string | TypeSpec; attributes: Attributes; names: string[] }
  /** A DIMENSION attribute has been copied to each declarator that has no bounds of its own. */
  | { is: "type"; type: TypeSpec; attributes: Attributes; declarators: Declarator[] }
  | { is: "dimension"; declarators: Declarator[] }
  /** Blank COMMON is named "". */
  | { is: "common"; blocks: { name: string; members: Declarator[] }[] }
  | { is: "equivalence"; sets: ExpressionSyntax[][] }
  /** IMPLICIT NONE has no rules. In `letters`, each range such as A-H is written out in full. */
  | { is: "implicit"; rules: { type: TypeSpec; letters: string }[] }
  | { is: "parameter"; definitions: { name: string; value: ExpressionSyntax }[] }
  | { is: "external" | "intrinsic"; names: string[] }
  /** With no names and no blocks, it saves everything. */
  | { is: "save"; names: string[]; blocks: string[] }
  | { is: "data"; sets: { targets: ListItem[]; values: DataValue[] }[] }
  | { is: "namelist"; groups: { name: string; members: string[] }[] }
  /** `edits` is the format as it was written, with its outer parentheses and its blanks. */
  | { is: "format"; edits: string }
  | { is: "entry"; name: string; dummies: DummyName[]; result?: string };

export type FileVerb = "open" | "close" | "inquire" | "rewind" | "backspace" | "endfile" | "flush";

/** The indices and the mask of a FORALL or a DO CONCURRENT. */
export interface ConcurrentHeader {
  controls: DoControlSyntax[];
  mask?: ExpressionSyntax;
}

export type Action =
  /** Bounds for the pointer, as in `P(0:) => A`, make the target an "apply". */
  | { is: "pointer-assignment"; target: ExpressionSyntax; value: ExpressionSyntax }
  /** `options` has STAT=, ERRMSG=, SOURCE= and MOLD=. */
  | { is: "allocate" | "deallocate" | "nullify"; type?: TypeSpec; objects: ExpressionSyntax[]; options: Actual[] }
  /** A WHERE statement is represented as one branch that holds one statement. A plain ELSEWHERE has no condition. */
  | { is: "where"; name?: string; branches: { at: Location; condition?: ExpressionSyntax; body: StatementSyntax[] }[] }
  /** A FORALL statement is represented as a construct that holds one statement. */
  | ({ is: "forall"; name?: string; body: StatementSyntax[] } & ConcurrentHeader)
  | {
      is: "associate";
      name?: string;
      associations: { name: string; selector: ExpressionSyntax }[];
      body: StatementSyntax[];
    }
  /** The body starts with the block's own declarations. */
  | { is: "block"; name?: string; body: StatementSyntax[] }
  /** This may also be the definition of a statement function. Only the declarations can tell the two apart. */
  | { is: "assignment"; target: ExpressionSyntax; value: ExpressionSyntax }
  | { is: "call"; name: string; args: Actual[] }
  | { is: "continue" }
  | { is: "goto"; target: number }
  | { is: "computed-goto"; targets: number[]; index: ExpressionSyntax }
  | { is: "assign"; target: number; variable: string }
  | { is: "assigned-goto"; variable: string; targets?: number[] }
  | { is: "arithmetic-if"; value: ExpressionSyntax; targets: [number, number, number] }
  /**
   * A logical IF is represented as one branch that holds one statement. An ELSE branch has no condition. If an END IF
   * or END SELECT has a label, a "continue" with that label follows the construct. For an END DO, it is the last
   * statement of the loop's body.
   */
  | { is: "if"; name?: string; branches: { at: Location; condition?: ExpressionSyntax; body: StatementSyntax[] }[] }
  /** The terminal statement is the last in the body. If several loops share it, it belongs to the innermost. */
  | {
      is: "do";
      name?: string;
      control?: DoControlSyntax;
      condition?: ExpressionSyntax;
      concurrent?: ConcurrentHeader;
      body: StatementSyntax[];
    }
  /** CASE DEFAULT has no values. */
  | {
      is: "select";
      name?: string;
      value: ExpressionSyntax;
      cases: { at: Location; values?: (ExpressionSyntax | Range)[]; body: StatementSyntax[] }[];
    }
  | { is: "exit" | "cycle"; name?: string }
  | { is: "return"; alternate?: ExpressionSyntax }
  | { is: "stop" | "error-stop" | "pause"; code?: ExpressionSyntax }
  /**
   * Each control has its keyword, even where the source omits `unit` or `fmt`. PRINT is represented as a WRITE to `*`,
   * and an INQUIRE by output list as a WRITE whose only control is `iolength`.
   */
  | { is: "read" | "write"; controls: Actual[]; items: ListItem[] }
  | { is: "file"; verb: FileVerb; controls: Actual[] };

/**
 * A statement or a comment. The statements of an INCLUDE file replace the INCLUDE line, and keep their own locations.
 */
export type StatementSyntax = { at: Location; label?: number } & (Specification | Action | Comment);

export interface UnitSyntax {
  is: "program" | "subroutine" | "function" | "block data" | "module";
  /** The name is "" for a main program or BLOCK DATA that has none. */
  name: string;
  at: Location;
  dummies: DummyName[];
  /** A function's type, if its first line gives one, and the name in RESULT( ). */
  type?: TypeSpec;
  result?: string;
  recursive?: boolean;
  elemental?: boolean;
  /** The procedures that follow CONTAINS. */
  contains?: UnitSyntax[];
  /** The comments before its first line. */
  preamble: string[];
  /** If the END has a label, the body ends with a "continue" that has that label. */
  body: StatementSyntax[];
}

export interface FileSyntax {
  name: string;
  units: UnitSyntax[];
  /** The comments after the last END. */
  postscript: string[];
  /** Whether the file is refused as a whole, as it is for using classes or for an #error. If so, it has no units. */
  refused?: boolean;
}
