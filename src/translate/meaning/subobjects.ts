// Builds a designator, part by part: subscripts, sections, components and substrings.

import { Refusal } from "../diagnostics";
import type { Actual, ExpressionSyntax, Range } from "../syntax/tree";
import { folded } from "./constant-arrays";
import { integerOf, valueOf } from "./fold";
import type { Designator, Expression } from "./model";
import { converted } from "./operations";
import { isAssumedSize, isDynamic, lastOf, partsOf, rankOf, scalar, withShape } from "./ranks";
import type { Symbols } from "./symbols";
import { INTEGER, textConstant, typeName } from "./types";
import { bare } from "./walk";

/** The expression in an argument, where a range, an asterisk or an alternate return is not allowed. */
export function expressionSyntaxOf({ value }: Actual): ExpressionSyntax {
  if (value.is === "range")
    throw new Refusal("rank-mismatch", "Only an array or a string can take a range. Declare its dimensions.");
  if (value.is === "star" || value.is === "label")
    throw new Refusal("syntax-error", "An expression is needed in place of the asterisk.");
  return value;
}

/** A subscript or another index. Old programs may use a REAL, which is truncated as gfortran does. */
export function asIndex(e: Expression, what: string): Expression {
  if (e.type.base === "integer" || e.type.base === "real")
    return e.type.base === "integer" && e.type.kind < 8 ? e : converted(e, INTEGER);
  throw new Refusal("type-mismatch", `${what} must be INTEGER, not ${typeName(e.type)}.`);
}

const limitOf = (node: ExpressionSyntax | undefined, what: string, symbols: Symbols): Expression | undefined =>
  node && asIndex(scalar(symbols.expression(node)), what);

function subscriptOf(actual: Actual, symbols: Symbols): Expression {
  const { keyword, value } = actual;
  if (keyword)
    throw new Refusal("syntax-error", `A subscript cannot have a keyword such as ${keyword.toUpperCase()}=.`);
  if (value.is !== "range") {
    const subscript = withShape(asIndex(symbols.expression(expressionSyntaxOf(actual)), "A subscript"));
    if (subscript.rank > 1) throw new Refusal("rank-mismatch", "A vector subscript must have one dimension.");
    return subscript;
  }
  const [lower, upper, step] = [value.lower, value.upper, value.step].map((node) =>
    limitOf(node, "A subscript", symbols),
  );
  if (step && integerOf(step) === 0) throw new Refusal("invalid-loop", "The stride of a section cannot be zero.");
  return { is: "triplet", type: INTEGER, rank: 1, lower, upper, step };
}

function withRank(e: Designator): Designator {
  e.rank = e.components ? partsOf(e).reduce((rank, part) => rank + rankOf(part), 0) : rankOf(e);
  return e;
}

/** Applies a list in parentheses, which is an array's subscripts or else the range of a substring. */
export function subscripted(parent: Expression, args: Actual[], symbols: Symbols): Expression {
  const isOpen =
    parent.is === "designator" && !parent.substring && (parent.components?.at(-1) ?? parent).subscripts.length === 0;
  const rank = isOpen ? lastOf(parent).bounds.length : 0;
  if (!isOpen || rank === 0) {
    const [{ value } = { value: undefined }, ...more] = args;
    if (value?.is === "range" && !value.step && more.length === 0) return substring(parent, value, symbols);
    throw new Refusal("invalid-substring", "Only a substring, such as (1:4), can follow here.");
  }
  const subscripts = args.map((actual) => subscriptOf(actual, symbols));
  const component = lastOf(parent);
  if (args.length !== rank)
    throw new Refusal(
      "rank-mismatch",
      `${component.name.toUpperCase()} takes ${rank} subscript${rank > 1 ? "s" : ""}, not ${args.length}.`,
    );
  const last = subscripts[rank - 1];
  if (last.is === "triplet" && !last.upper && !parent.components && isAssumedSize(parent)) withShape(parent);
  if (!parent.components) return withRank({ ...parent, subscripts });
  return withRank({ ...parent, components: [...parent.components.slice(0, -1), { component, subscripts }] });
}

export function componentOf(parent: Expression, name: string): Expression {
  if (parent.type.base !== "derived" && ["re", "im", "kind", "len"].includes(name))
    throw new Refusal(
      "unsupported-feature",
      "%RE, %IM, %KIND and %LEN are not supported. Use REAL, AIMAG, CMPLX, KIND or LEN.",
    );
  if (parent.is !== "designator" || parent.type.base !== "derived")
    throw new Refusal(
      "type-mismatch",
      `Only a variable of a derived type has components such as ${name.toUpperCase()}.`,
    );
  const component = parent.type.components.find((one) => one.name === name);
  if (!component)
    throw new Refusal("type-mismatch", `${typeName(parent.type)} has no component ${name.toUpperCase()}.`);
  if (withShape(parent).rank > 0 && isDynamic(component))
    throw new Refusal(
      "rank-mismatch",
      `${name.toUpperCase()} is ALLOCATABLE or a POINTER, so it cannot be taken from an array.`,
    );
  const components = [...(parent.components ?? []), { component, subscripts: [] }];
  return withRank({ ...parent, type: component.type, components });
}

/** Checks a reference once it has all its parts. A scalar part of a PARAMETER becomes its value. */
export function completed(e: Expression): Expression {
  if (e.is !== "designator") return e;
  if (e.components && partsOf(e).filter((part) => rankOf(part) > 0).length > 1)
    throw new Refusal("rank-mismatch", "Only one part of a reference can be an array. Give the others subscripts.");
  return e.variable.constant ? folded(e) : e;
}

function substring(parent: Expression, { lower, upper }: Range, symbols: Symbols): Expression {
  if (parent.type.base !== "character")
    throw new Refusal("invalid-substring", `Only CHARACTER data has substrings, not ${typeName(parent.type)}.`);
  const [first, last] = [lower, upper].map((node) => limitOf(node, "A substring's bound", symbols));
  const whole = parent.type.length;
  const from = first ? integerOf(first) : 1;
  const to = last ? integerOf(last) : whole;
  const length = from === undefined || to === undefined ? undefined : Math.max(to - from + 1, 0);
  if (length && ((from ?? 1) < 1 || (to ?? 0) > (whole ?? Infinity))) {
    throw new Refusal("out-of-bounds", `The substring (${from}:${to}) lies outside its string.`);
  }
  const text = valueOf(parent);
  if (typeof text === "string") {
    if (from !== undefined && length !== undefined) return textConstant(text.slice(from - 1, from - 1 + length));
    // In the model only a variable can have a substring, so the constant is stored in a temporary.
    const holder = symbols.temporary(parent.is === "named" ? parent.constant.name : "text", parent.type);
    holder.initial.push({ start: 0, count: 1, value: textConstant(text) });
    parent = bare(holder);
  }
  if (parent.is !== "designator" || parent.substring)
    throw new Refusal(
      "invalid-substring",
      "Only a variable or a constant has substrings. Assign this value to a variable first.",
    );
  return { ...parent, type: { base: "character", length }, substring: { first, last } };
}
