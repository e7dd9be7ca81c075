// Parses a type as it is written in a declaration, an IMPLICIT, a FUNCTION statement, an ALLOCATE or a constructor.

import { Refusal } from "../diagnostics";
import type { Cursor } from "./cursor";
import { actuals, expression } from "./expressions";
import type { ExpressionSyntax, IntrinsicTypeSpec, TypeSpec } from "./tree";
import { refuseFeature } from "./unsupported";

const BASE = /integer|real|doubleprecision|doublecomplex|complex|logical|character|byte/y;

export function isTypeName(name: string): boolean {
  BASE.lastIndex = 0;
  return BASE.exec(name)?.[0] === name;
}

/** Parses what follows the first `*` of `*8`, `*(N+1)`, `*(*)` or `*(:)`. */
export function size(cursor: Cursor, depth = 1): ExpressionSyntax | "*" | ":" {
  if (cursor.sees("("))
    return cursor.parenthesised(() => (cursor.take("*") ? "*" : cursor.take(":") ? ":" : expression(cursor, depth)));
  return { is: "integer", digits: cursor.digits() ?? cursor.fail("a size") };
}

function withSelector(cursor: Cursor, type: IntrinsicTypeSpec, depth: number): TypeSpec {
  const order = type.base === "character" ? ["len", "kind"] : ["kind"];
  actuals(cursor, depth).forEach(({ keyword, value }, k) => {
    const key = keyword ?? order[k];
    if (key === "len" && value.is === "range" && !value.lower && !value.upper && !value.step)
      return void (type.size = ":");
    if (!order.includes(key) || value.is === "label" || value.is === "range" || (value.is === "star" && key === "kind"))
      throw new Refusal(
        "syntax-error",
        `This type takes only ${order.join(" and ").toUpperCase()} in its parentheses.`,
      );
    if (value.is === "star") type.size = "*";
    else type[key === "len" ? "size" : "kind"] = value;
  });
  return type;
}

/** Parses an intrinsic type, or the name of a derived one with no TYPE( ) around it. */
function bareType(cursor: Cursor, depth: number): TypeSpec {
  const name = cursor.peek(/[a-z][\w$]*/y)?.[0] ?? cursor.fail("a type");
  const intrinsic = isTypeName(name) && typeSpec(cursor, false, depth);
  if (intrinsic) return intrinsic;
  const derived: TypeSpec = { base: "derived", name: cursor.name() };
  return cursor.sees("(") ? refuseFeature("parameterisedTypes") : derived;
}

/** Parses the `type ::` that may start the list of an ALLOCATE or a constructor. */
export function leadingType(cursor: Cursor, depth = 1): TypeSpec | undefined {
  if (!cursor.finds("::")) return undefined;
  const type = bareType(cursor, depth + 1);
  cursor.expect("::");
  return type;
}

/**
 * Parses a type, if one comes next. IMPLICIT sets `beforeLetters`, because there the last parentheses hold the letters
 * and are not a kind or a length.
 */
export function typeSpec(cursor: Cursor, beforeLetters = false, depth = 1): TypeSpec | undefined {
  if (cursor.sees("class(")) refuseFeature("classes");
  if (cursor.sees("type(*)")) refuseFeature("cBinding");
  if (cursor.match(/type(?=\()/y)) return cursor.parenthesised(() => bareType(cursor, depth));
  const word = cursor.match(BASE)?.[0];
  if (!word) return undefined;
  if (word === "byte") return { base: "integer", size: { is: "integer", digits: "1" } };
  const base = word.replace("double", "double ") as IntrinsicTypeSpec["base"];
  if (base.startsWith("double")) return { base };
  if (cursor.take("*")) return { base, size: size(cursor, depth) };
  const selects = cursor.sees("(") && (!beforeLetters || cursor.code[cursor.after()] === "(");
  return selects ? withSelector(cursor, { base }, depth) : { base };
}
