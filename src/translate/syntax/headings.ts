// Parses the first statement of a program unit.

import type { Cursor } from "./cursor";
import type { DummyName, TypeSpec, UnitSyntax } from "./tree";
import { size, typeSpec } from "./types";
import { refuseFeature } from "./unsupported";

export type Heading = Omit<UnitSyntax, "at" | "preamble" | "body">;

export function dummies(cursor: Cursor): DummyName[] {
  return cursor.sees("(") ? cursor.group(() => (cursor.take("*") ? "*" : cursor.name())) : [];
}

/** After a type, FUNCTION starts a function only if a list of names follows. `REAL FUNCTIONS(10)` declares an array. */
const TYPED_FUNCTION = /function[a-z][\w$]*(\*\d+|\*\([^()]*\))?\((\)|[a-z][\w$,]*\))(?!,)/y;

/** Matches the MODULE that marks a procedure whose body is in a submodule. */
const SEPARATE = /module(?=procedure|.*(subroutine|function)[a-z])/y;

function procedure(cursor: Cursor, mayBeTyped: boolean): Heading | undefined {
  let type: TypeSpec | undefined;
  const shared: Pick<Heading, "recursive" | "elemental"> = {};
  for (;;) {
    if (cursor.take("recursive")) shared.recursive = true;
    else if (cursor.take("elemental")) shared.elemental = true;
    else if (cursor.match(/pure|impure|non_recursive/y)) continue;
    else if (mayBeTyped && cursor.peek(SEPARATE)) refuseFeature("submodules");
    else if (type || !mayBeTyped || !(type = typeSpec(cursor))) break;
  }
  if (!type && cursor.take("subroutine"))
    return { is: "subroutine", name: cursor.name(), dummies: dummies(cursor), ...shared };
  if ((type && !cursor.peek(TYPED_FUNCTION)) || !cursor.take("function")) return undefined;
  const name = cursor.name();
  if (type && type.base !== "derived" && cursor.take("*")) type.size = size(cursor);
  if (!cursor.sees("(")) cursor.fail("the function's parentheses");
  const heading: Heading = { is: "function", name, dummies: dummies(cursor), ...(type && { type }), ...shared };
  if (cursor.take("result")) heading.result = cursor.parenthesised(() => cursor.name());
  return heading;
}

/**
 * Inside a unit, `REAL FUNCTION A(N)` declares the array FUNCTIONA. A typed FUNCTION statement is therefore recognised
 * only if `first` says that a unit may start here.
 */
export function heading(cursor: Cursor, first: boolean, outermost = false): Heading | undefined {
  if ((outermost || !first) && cursor.take("module")) return { is: "module", name: cursor.name(), dummies: [] };
  if (cursor.take("program")) {
    const name = cursor.name();
    if (cursor.sees("(")) cursor.fail("the end of the statement (OPEN the files that are listed here)");
    return { is: "program", name, dummies: [] };
  }
  if (cursor.take("blockdata")) return { is: "block data", name: cursor.optionalName() ?? "", dummies: [] };
  const start = cursor.at;
  const found = procedure(cursor, first);
  if (!found) cursor.at = start;
  return found;
}
