// Parses expressions, argument lists and implied DO lists. A sign directly after an operator, as in `A**-B`, is an
// extension, and has the precedence that gfortran gives it.

import { Refusal } from "../diagnostics";
import { MAX_EXPRESSION_DEPTH } from "../source/limits";
import type { Cursor } from "./cursor";
import { literal } from "./literals";
import { COMPARISON, DEFINED, NOT, OPERATORS, POWER, PRODUCT, isDefinedOperator } from "./operators";
import type { Actual, ListItem, DoControlSyntax, Range, ExpressionSyntax } from "./tree";
import { leadingType } from "./types";
import { refuseFeature } from "./unsupported";

/** A slash before `)` is no operator, but the end of an array constructor. */
const OPERATOR = /\*\*|\/\/|[=/<>]=|\/(?!\))|[-+*<>]|\.[a-z]+\./y;

function checkDepth(depth: number): void {
  if (depth > MAX_EXPRESSION_DEPTH)
    throw new Refusal(
      "limit-exceeded",
      `An expression may be at most ${MAX_EXPRESSION_DEPTH} operations deep. Split it into several statements.`,
    );
}

type Node = Actual["value"] | ListItem;

function childrenOf(node: Node): (Node | undefined)[] {
  switch (node.is) {
    case "binary":
      return [node.left, node.right];
    case "unary":
      return [node.operand];
    case "defined":
      return node.operands;
    case "parentheses":
      return [node.inner];
    case "range":
      return [node.lower, node.upper, node.step];
    case "component":
      return [node.target];
    case "apply":
      return [node.target, ...node.args.map(({ value }) => value)];
    case "array":
      return node.items;
    case "implied-do":
      return [...node.items, node.first, node.last, node.step];
    default:
      return [];
  }
}

/** A chain such as A+B+C is parsed by a loop, so the parser's own depth does not bound its height. This measures it. */
function checkHeight(node: Node, depth = 1): void {
  checkDepth(depth);
  for (const child of childrenOf(node)) if (child) checkHeight(child, depth + 1);
}

/** Parses an expression whose operators all bind at least as tightly as `level`, by precedence climbing. */
function operation(cursor: Cursor, level: number, depth: number): ExpressionSyntax {
  checkDepth(depth);
  let left = operand(cursor, level, depth);
  for (let compared = false; ;) {
    const text = cursor.peek(OPERATOR)?.[0] ?? "";
    if (level === DEFINED && isDefinedOperator(text)) {
      cursor.at += text.length;
      left = { is: "defined", operator: text, operands: [left, operation(cursor, DEFINED + 1, depth + 1)] };
      continue;
    }
    const found = OPERATORS[text];
    if (!found || found[1] < level) return left;
    const [operator, own] = found;
    if (own === COMPARISON && compared)
      throw new Refusal("syntax-error", "Comparisons cannot be chained. Join them with .AND.");
    compared = own === COMPARISON;
    cursor.at += text.length;
    left = { is: "binary", operator, left, right: operation(cursor, own === POWER ? own : own + 1, depth + 1) };
  }
}

function operand(cursor: Cursor, level: number, depth: number): ExpressionSyntax {
  if (level <= NOT && cursor.take(".not."))
    return { is: "unary", operator: "not", operand: operation(cursor, NOT, depth + 1) };
  const dotted = cursor.peek(/\.[a-z]+\./y)?.[0];
  if (dotted && isDefinedOperator(dotted)) {
    cursor.at += dotted.length;
    return { is: "defined", operator: dotted, operands: [primary(cursor, depth + 1)] };
  }
  const operator = cursor.take("-") ? "-" : cursor.take("+") ? "+" : undefined;
  if (!operator) return primary(cursor, depth);
  return { is: "unary", operator, operand: operation(cursor, Math.max(level, PRODUCT), depth + 1) };
}

function isComplexPart(node: ExpressionSyntax): boolean {
  return ["integer", "real", "name"].includes(
    (node.is === "unary" && node.operator !== "not" ? node.operand : node).is,
  );
}

function parentheses(cursor: Cursor, depth: number): ExpressionSyntax {
  const inner = expression(cursor, depth + 1);
  if (!cursor.take(",")) return { is: "parentheses", inner };
  const im = expression(cursor, depth + 1);
  if (isComplexPart(inner) && isComplexPart(im)) return { is: "complex", re: inner, im };
  throw new Refusal(
    "invalid-constant",
    "The parts of a complex constant must be constants. Use CMPLX, or remove the parentheses.",
  );
}

function constructor(cursor: Cursor, close: string, depth: number): ExpressionSyntax {
  const type = leadingType(cursor, depth);
  const item = () => listItem(cursor, expression, depth + 1);
  const items = type && cursor.sees(close) ? [] : cursor.list(item);
  cursor.expect(close);
  return { is: "array", ...(type && { type }), items };
}

/** Parses a constant, a constructor, a parenthesised expression, or a name with its subscripts and components. */
export function primary(cursor: Cursor, depth = 1): ExpressionSyntax {
  if (cursor.take("(/")) return constructor(cursor, "/)", depth);
  if (cursor.take("[")) return constructor(cursor, "]", depth);
  if (cursor.peek(/%(val|ref|loc|descr)\(/y))
    throw new Refusal("unsupported-feature", "%VAL, %REF and %LOC are not supported. Pass the argument itself.");
  if (cursor.sees("(")) return cursor.parenthesised(() => parentheses(cursor, depth));
  let node: ExpressionSyntax = literal(cursor) ?? {
    is: "name",
    name: cursor.optionalName() ?? cursor.fail("an expression"),
  };
  if (node.is !== "name" && node.is !== "string") return node;
  for (let height = depth; ; height += 3) {
    checkDepth(height);
    for (let groups = 0; groups < 2 && cursor.sees("("); groups++)
      node = { is: "apply", target: node, args: actuals(cursor, depth + 1) };
    if (cursor.sees("[")) refuseFeature("coarrays");
    if (!cursor.take("%")) return node;
    node = { is: "component", target: node, name: cursor.name() };
  }
}

export function expression(cursor: Cursor, depth = 1): ExpressionSyntax {
  const start = cursor.at;
  const node = operation(cursor, DEFINED, depth);
  if (cursor.at - start > MAX_EXPRESSION_DEPTH) checkHeight(node, depth);
  return node;
}

export function expressionOrRange(cursor: Cursor, depth = 1): ExpressionSyntax | Range {
  const lower = cursor.sees(":") ? undefined : expression(cursor, depth);
  if (!cursor.take(":") && lower) return lower;
  const upper = cursor.peek(/[,):]/y) ? undefined : expression(cursor, depth);
  return cursor.take(":")
    ? { is: "range", lower, upper, step: expression(cursor, depth) }
    : { is: "range", lower, upper };
}

export function actual(cursor: Cursor, depth = 1): Actual {
  const keyword = cursor.match(/([a-z][\w$]*)=(?!=)/y)?.[1];
  let value: Actual["value"];
  if (cursor.take("*")) {
    const label = cursor.optionalLabel();
    value = label === undefined ? { is: "star" } : { is: "label", label };
  } else value = expressionOrRange(cursor, depth);
  return keyword ? { keyword, value } : { value };
}

export const actuals = (cursor: Cursor, depth = 1): Actual[] => cursor.group(() => actual(cursor, depth));

export function doControl(cursor: Cursor, depth = 1): DoControlSyntax {
  const variable = cursor.name();
  cursor.expect("=");
  const first = expression(cursor, depth);
  cursor.expect(",");
  const last = expression(cursor, depth);
  return cursor.take(",") ? { variable, first, last, step: expression(cursor, depth) } : { variable, first, last };
}

/** Parses an item of an I/O list, of DATA or of a constructor. It is an implied DO, or else it is parsed by `plain`. */
export function listItem(cursor: Cursor, plain: typeof expression, depth = 1): ListItem {
  if (!cursor.sees("(") || cursor.sees("(/") || !cursor.finds("=", cursor.at + 1)) return plain(cursor, depth);
  return cursor.parenthesised(() => {
    const items: ListItem[] = [];
    do {
      items.push(listItem(cursor, plain, depth + 1));
      cursor.expect(",");
    } while (!cursor.peek(/[a-z][\w$]*=(?!=)/y));
    return { is: "implied-do", items, ...doControl(cursor, depth + 1) };
  });
}
