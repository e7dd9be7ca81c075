// Parses expressions, argument lists and implied DO lists. A sign directly after an operator, as in `A**-B`, is an
// extension, and has the precedence that gfortran gives it.

import { Refusal } from "../diagnostics";
import { MAX_EXPRESSION_DEPTH } from "../source/limits";
import type { Cursor } from "./cursor";
import { literal } from "./literals";
import type { Actual, BinaryOperator, ListItem, DoControlSyntax, Range, ExpressionSyntax } from "./tree";

const [EQUIVALENCE, OR, AND, NOT, COMPARISON, JOIN, SUM, PRODUCT, POWER] = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const OPERATOR = /\*\*|\/\/|[=/<>]=|[-+*/<>]|\.[a-z]+\./y;
const OPERATORS: Record<string, [BinaryOperator, number] | undefined> = {
  ".eqv.": ["eqv", EQUIVALENCE],
  ".neqv.": ["neqv", EQUIVALENCE],
  ".xor.": ["neqv", EQUIVALENCE],
  ".or.": ["or", OR],
  ".and.": ["and", AND],
  ".eq.": ["==", COMPARISON],
  ".ne.": ["/=", COMPARISON],
  ".lt.": ["<", COMPARISON],
  ".le.": ["<=", COMPARISON],
  ".gt.": [">", COMPARISON],
  ".ge.": [">=", COMPARISON],
  "==": ["==", COMPARISON],
  "/=": ["/=", COMPARISON],
  "<": ["<", COMPARISON],
  "<=": ["<=", COMPARISON],
  ">": [">", COMPARISON],
  ">=": [">=", COMPARISON],
  "//": ["//", JOIN],
  "+": ["+", SUM],
  "-": ["-", SUM],
  "*": ["*", PRODUCT],
  "/": ["/", PRODUCT],
  "**": ["**", POWER],
};

function checkDepth(depth: number): void {
  if (depth > MAX_EXPRESSION_DEPTH)
    throw new Refusal(
      "limit-exceeded",
      `An expression may be at most ${MAX_EXPRESSION_DEPTH} operations deep. Split it into several statements.`,
    );
}

function childrenOf(node: Actual["value"]): (Actual["value"] | undefined)[] {
  if (node.is === "binary") return [node.left, node.right];
  if (node.is === "unary") return [node.operand];
  if (node.is === "parentheses") return [node.inner];
  if (node.is === "range") return [node.lower, node.upper];
  return node.is === "apply" ? [node.target, ...node.args.map(({ value }) => value)] : [];
}

/** A chain such as A+B+C is parsed by a loop, so the parser's own depth does not bound its height. This measures it. */
function checkHeight(node: Actual["value"], depth = 1): void {
  checkDepth(depth);
  for (const child of childrenOf(node)) if (child) checkHeight(child, depth + 1);
}

/** Parses an expression whose operators all bind at least as tightly as `level`, by precedence climbing. */
function operation(cursor: Cursor, level: number, depth: number): ExpressionSyntax {
  checkDepth(depth);
  let left = operand(cursor, level, depth);
  for (let compared = false; ;) {
    const text = cursor.peek(OPERATOR)?.[0] ?? "";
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

/** Parses a constant, a parenthesised expression, or a name with its subscripts and substring. */
export function primary(cursor: Cursor, depth = 1): ExpressionSyntax {
  if (cursor.sees("(/") || cursor.sees("["))
    throw new Refusal(
      "unsupported-feature",
      "Array constructors are not supported. Use a DATA statement, or assign each element.",
    );
  if (cursor.sees("(")) return cursor.parenthesised(() => parentheses(cursor, depth));
  let node: ExpressionSyntax = literal(cursor) ?? {
    is: "name",
    name: cursor.optionalName() ?? cursor.fail("an expression"),
  };
  if (node.is !== "name" && node.is !== "string") return node;
  for (let groups = 0; groups < 2 && cursor.sees("("); groups++)
    node = { is: "apply", target: node, args: actuals(cursor, depth + 1) };
  return node;
}

export function expression(cursor: Cursor, depth = 1): ExpressionSyntax {
  const start = cursor.at;
  const node = operation(cursor, EQUIVALENCE, depth);
  if (cursor.at - start > MAX_EXPRESSION_DEPTH) checkHeight(node, depth);
  return node;
}

export function expressionOrRange(cursor: Cursor, depth = 1): ExpressionSyntax | Range {
  const lower = cursor.sees(":") ? undefined : expression(cursor, depth);
  if (!cursor.take(":") && lower) return lower;
  const upper = cursor.peek(/[,):]/y) ? undefined : expression(cursor, depth);
  if (cursor.sees(":"))
    throw new Refusal("unsupported-feature", "Array sections are not supported. Write a DO loop over the elements.");
  return { is: "range", lower, upper };
}

export function actual(cursor: Cursor, depth = 1): Actual {
  const keyword = cursor.match(/([a-z]\w*)=(?!=)/y)?.[1];
  let value: Actual["value"];
  if (cursor.take("*")) {
    const label = cursor.optionalLabel();
    value = label === undefined ? { is: "star" } : { is: "label", label };
  } else value = expressionOrRange(cursor, depth);
  return keyword ? { keyword, value } : { value };
}

export const actuals = (cursor: Cursor, depth = 1): Actual[] => cursor.group(() => actual(cursor, depth));

export function doControl(cursor: Cursor): DoControlSyntax {
  const variable = cursor.name();
  cursor.expect("=");
  const first = expression(cursor);
  cursor.expect(",");
  const last = expression(cursor);
  return cursor.take(",") ? { variable, first, last, step: expression(cursor) } : { variable, first, last };
}

/** Parses an item of an I/O list or of DATA. It is an implied DO, or else it is parsed by `plain`. */
export function listItem(cursor: Cursor, plain: (cursor: Cursor) => ExpressionSyntax): ListItem {
  if (!cursor.sees("(") || cursor.sees("(/") || !cursor.finds("=", cursor.at + 1)) return plain(cursor);
  return cursor.parenthesised(() => {
    const items: ListItem[] = [];
    do {
      items.push(listItem(cursor, plain));
      cursor.expect(",");
    } while (!cursor.peek(/[a-z][\w$]*=(?!=)/y));
    return { is: "implied-do", items, ...doControl(cursor) };
  });
}
