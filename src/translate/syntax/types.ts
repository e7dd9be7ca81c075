// Parses a type as it is written in a declaration, an IMPLICIT or a FUNCTION statement.

import { Refusal } from "../diagnostics";
import type { Cursor } from "./cursor";
import { actuals, expression } from "./expressions";
import type { ExpressionSyntax, TypeSpec } from "./tree";

const BASE = /integer|real|doubleprecision|doublecomplex|complex|logical|character|byte/y;

/** Parses what follows the first `*` of `*8`, `*(N+1)` or `*(*)`. */
export function size(cursor: Cursor): ExpressionSyntax | "*" {
  if (cursor.sees("(")) return cursor.parenthesised(() => (cursor.take("*") ? "*" : expression(cursor)));
  return { is: "integer", digits: cursor.digits() ?? cursor.fail("a size") };
}

function withSelector(cursor: Cursor, type: TypeSpec): TypeSpec {
  const order = type.base === "character" ? ["len", "kind"] : ["kind"];
  actuals(cursor).forEach(({ keyword, value }, k) => {
    const key = keyword ?? order[k];
    if (value.is === "range")
      throw new Refusal("unsupported-feature", "Allocatable strings are not supported. Give the string a length.");
    if (!order.includes(key) || value.is === "label" || (value.is === "star" && key === "kind"))
      throw new Refusal(
        "syntax-error",
        `This type takes only ${order.join(" and ").toUpperCase()} in its parentheses.`,
      );
    if (value.is === "star") type.size = "*";
    else type[key === "len" ? "size" : "kind"] = value;
  });
  return type;
}

/**
 * Parses a type, if one comes next. IMPLICIT sets `beforeLetters`, because there the last parentheses hold the letters
 * and are not a kind or a length.
 */
export function typeSpec(cursor: Cursor, beforeLetters = false): TypeSpec | undefined {
  const word = cursor.match(BASE)?.[0];
  if (!word) return undefined;
  if (word === "byte") return { base: "integer", size: { is: "integer", digits: "1" } };
  const base = word.replace("double", "double ") as TypeSpec["base"];
  if (base.startsWith("double")) return { base };
  if (cursor.take("*")) return { base, size: size(cursor) };
  const selects = cursor.sees("(") && (!beforeLetters || cursor.code[cursor.after()] === "(");
  return selects ? withSelector(cursor, { base }) : { base };
}
