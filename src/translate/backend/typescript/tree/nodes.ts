// The syntax tree of the TypeScript that the back end writes. It holds no parentheses and no layout, which only the
// printer knows about.

import type { Location } from "../../../diagnostics";

/** What a name refers to. Two uses mean the same thing only if they share one binding. */
export interface Binding {
  name: string;
  /** For something that a file of the port or a module of fishpak exports: that module, and its name there. */
  origin?: { module: string; name: string; isType?: boolean };
}

export type TypeNode =
  /** A type that needs no import, such as `number` or `Float64Array`. */
  | { is: "builtin"; name: string }
  | { is: "imported"; binding: Binding; argument?: TypeNode }
  | { is: "function"; parameters: Parameter[]; returns: TypeNode }
  | { is: "array" | "nullable"; of: TypeNode };

export interface Parameter {
  binding: Binding;
  type: TypeNode;
}

export interface Property {
  key: string;
  value: Node;
}

/** A member that is written on a line of its own, perhaps with comments above it and after it. */
export interface OwnLine {
  at?: Location;
  above?: string[];
  note?: string;
}

export type Node =
  | { is: "name"; binding: Binding }
  | { is: "literal"; value: number | bigint | string | boolean | null | undefined }
  | { is: "unary"; operator: "-" | "!" | "~" | "void"; operand: Node }
  /** For `===` and `!==`, `operandType` is the type to which an operand can be cast to undo TypeScript's narrowing. */
  | { is: "binary"; operator: string; left: Node; right: Node; operandType?: TypeNode }
  | { is: "conditional"; test: Node; then: Node; otherwise: Node }
  /** A call that follows a pointer has the type of its `pointee`, in case TypeScript has to be told. */
  | { is: "call"; callee: Node; args: Node[]; typeArgument?: TypeNode; pointee?: TypeNode }
  | { is: "new"; callee: Node; args: Node[]; typeArgument?: TypeNode }
  | { is: "member"; object: Node; key: string }
  | { is: "index"; object: Node; index: Node }
  | { is: "array"; items: Node[] }
  | { is: "object"; properties: Property[] }
  | { is: "arrow"; parameters: Parameter[]; body: Node }
  | { is: "cast"; operand: Node; type: TypeNode }
  /** The operator is `=`, or one such as `+=`. */
  | { is: "assign"; operator: string; target: Node; value: Node }
  | { is: "update"; operator: "++" | "--"; target: Node };

export interface Declaration {
  is: "declaration";
  keyword: "let" | "const";
  binding: Binding;
  type?: TypeNode;
  /** The type of a view, which is written only if its first value would not show the type of later ones. */
  ownType?: TypeNode;
  value: Node;
  exported?: boolean;
  /** Whether it is left out if nothing uses it. */
  optional?: boolean;
}

export interface ForLoop {
  is: "for";
  label?: string;
  /** The loop's head either declares some variables, or evaluates an expression. */
  start: { binding: Binding; value: Node; type?: TypeNode }[] | Node;
  test?: Node;
  updates: Node[];
  body: Step[];
  /** Whether its one statement goes on the same line. */
  compact?: boolean;
}

export interface SwitchCase {
  /** An undefined test is `default`. */
  tests: (Node | undefined)[];
  body: Step[];
  fallsThrough?: boolean;
}

/** A statement of TypeScript. It has this name to keep it apart from a statement of the IR. */
export type Step = { at?: Location } & (
  | Declaration
  | ForLoop
  | { is: "expression"; value: Node }
  /** `const { key: binding } = owner`, without the properties that nothing uses. */
  | { is: "destructuring"; properties: { key: string; binding: Binding }[]; owner: Node }
  /** A constant whose value is an object, with a line for each property, or what the function `maker` makes of that. */
  | { is: "record"; binding: Binding; properties: (Property & OwnLine)[]; maker?: Node; exported?: boolean }
  | { is: "interface"; binding: Binding; members: ({ key: string; type: TypeNode } & OwnLine)[]; exported: boolean }
  /** This reads a variable that nothing else reads, so that a linter does not object to it. */
  | { is: "unread"; binding: Binding }
  | { is: "if"; branches: { at?: Location; condition?: Node; body: Step[] }[] }
  | { is: "while"; label?: string; condition: Node; body: Step[] }
  | { is: "do"; label?: string; condition: Node; body: Step[] }
  | { is: "block"; label?: string; body: Step[] }
  | { is: "switch"; value: Node; cases: SwitchCase[] }
  | { is: "break" | "continue"; label?: string }
  | { is: "return"; value?: Node }
  | { is: "throw"; value: Node }
  | { is: "function"; binding: Binding; parameters: Parameter[]; returns: TypeNode; body: Step[]; exported: boolean }
  /** With a `namespace`, the whole module is imported under that name. */
  | { is: "import"; module: string; bindings: Binding[]; namespace?: Binding }
  /** A comment with no text is a blank line. A trailing one goes at the end of the line before it. */
  | { is: "comment"; text: string; trailing?: boolean }
);

export type StepOf<Kind extends Step["is"]> = Step & { is: Kind };
export type NodeOf<Kind extends Node["is"]> = Node & { is: Kind };
