// Resolves the names in an expression, and gives each of its nodes a type and a rank.

import { Refusal } from "../diagnostics";
import type { Actual, Range, ExpressionSyntax } from "../syntax/tree";
import { bozLiteral, integerLiteral, realLiteral, typeOfKind } from "./literals";
import { integerOf, valueOf } from "./fold";
import { warnIfHiding } from "./intrinsic-arguments";
import { intrinsicReference, passedIntrinsic } from "./intrinsic-functions";
import { isIntrinsicFunction, UNSUPPORTED } from "../intrinsics/table";
import type { Argument, Designator, Expression, NumericType, StatementFunction, Type, Variable } from "./model";
import { binary, converted, isTypeless, unary } from "./operations";
import type { Symbols } from "./symbols";
import { defaultType, INTEGER, isNumber, textConstant, typeName } from "./types";
import { valueAs } from "../values/arithmetic";

export { converted };

/** The longest chain of operators, such as a sum, since every later stage recurses along it. */
const LONGEST_CHAIN = 1000;

/** The designator of a whole variable. */
export const designator = (variable: Variable): Designator => ({
  is: "designator",
  type: variable.type,
  rank: variable.bounds.length,
  variable,
  subscripts: [],
});

/** Returns the expression if it is a scalar, and refuses it otherwise. */
export function scalar<T extends Expression>(e: T): T {
  if (e.rank === 0) return e;
  const what = e.is === "designator" ? e.variable.name.toUpperCase() : "This";
  throw new Refusal(
    "unsupported-feature",
    `${what} is a whole array, and array expressions are not supported. Give it subscripts, in a DO loop if need be.`,
  );
}

/** Resolves an expression that must be a scalar. */
export const expressionOf = (node: ExpressionSyntax, symbols: Symbols): Expression =>
  scalar(valueOrArray(node, symbols));

/** Resolves a scalar expression that must have the given base type. `what` names it in a refusal. */
export function typedExpression(
  node: ExpressionSyntax,
  base: Type["base"],
  what: string,
  symbols: Symbols,
): Expression {
  const e = expressionOf(node, symbols);
  if (e.type.base !== base)
    throw new Refusal("type-mismatch", `${what} must be ${base.toUpperCase()}, not ${typeName(e.type)}.`);
  return e;
}

/** Resolves a subscript or another index. Old programs may use a REAL, which is truncated as gfortran does. */
export function indexOf(node: ExpressionSyntax, what: string, symbols: Symbols): Expression {
  const e = expressionOf(node, symbols);
  if (e.type.base === "integer" || e.type.base === "real")
    return e.type.base === "integer" && e.type.kind < 8 ? e : converted(e, INTEGER);
  throw new Refusal("type-mismatch", `${what} must be INTEGER, not ${typeName(e.type)}.`);
}

/** Resolves something that can be assigned to: a variable, an element, a substring or a whole array. */
export function designatorOf(node: ExpressionSyntax, symbols: Symbols): Designator {
  const e = valueOrArray(node, symbols);
  if (e.is === "designator" && e.variable.role !== "temporary") return e;
  const name =
    node.is === "name" ? node.name : node.is === "apply" && node.target.is === "name" ? node.target.name : "";
  if (!name) throw new Refusal("variable-required", "A variable is needed here, not an expression.");
  if (symbols.lookup(name)?.is === "named-constant")
    throw new Refusal("variable-required", `${name.toUpperCase()} is a PARAMETER, and cannot be given a value.`);
  throw new Refusal(
    "rank-mismatch",
    `${name.toUpperCase()} is not an array. Declare its dimensions; a statement function must come before the executable statements.`,
  );
}

/** The expression in an argument, where a range, an asterisk or an alternate return is not allowed. */
export function expressionSyntaxOf({ value }: Actual): ExpressionSyntax {
  if (value.is === "range")
    throw new Refusal("unsupported-feature", "Array sections are not supported. Use a DO loop, or an implied DO.");
  if (value.is === "star" || value.is === "label")
    throw new Refusal("syntax-error", "An expression is needed in place of the asterisk.");
  return value;
}

function positional(actual: Actual): ExpressionSyntax {
  if (actual.keyword)
    throw new Refusal(
      "unsupported-feature",
      `Only an intrinsic takes a keyword such as ${actual.keyword.toUpperCase()}=. Give the arguments in order.`,
    );
  return expressionSyntaxOf(actual);
}

/** Resolves an actual argument, which may also be a whole array or a procedure. */
export function argumentOf(actual: Actual, symbols: Symbols): Argument {
  const node = positional(actual);
  if (node.is === "name") {
    const known = symbols.lookup(node.name);
    if (symbols.isDeclaredIntrinsic(node.name))
      return { is: "procedure", external: passedIntrinsic(node.name, symbols) };
    if (known?.is === "external") return { is: "procedure", external: known };
  }
  return valueOrArray(node, symbols);
}

/** Like `expressionOf`, but a whole array is allowed. */
export function valueOrArray(node: ExpressionSyntax, symbols: Symbols): Expression {
  const typed = (base: NumericType["base"], suffix: ExpressionSyntax | undefined, kind: number) =>
    typeOfKind(base, suffix ? integerOf(expressionOf(suffix, symbols)) : kind);
  switch (node.is) {
    case "integer":
      return integerLiteral(BigInt(node.digits), typed("integer", node.suffix, 4));
    case "real":
      if (node.letter === "q")
        throw new Refusal("unsupported-kind", "Quadruple precision is not supported. Write the exponent with D.");
      return realLiteral(node.text, typed("real", node.suffix, node.letter === "d" ? 8 : (symbols.options.real ?? 4)));
    case "complex":
      return complexLiteral(expressionOf(node.re, symbols), expressionOf(node.im, symbols), symbols);
    case "logical":
      return { is: "constant", type: typed("logical", node.suffix, 4), rank: 0, value: node.value };
    case "string":
      return textConstant(node.value);
    case "hollerith":
      return { ...textConstant(node.value), hollerith: node.value };
    case "boz":
      return bozLiteral(node);
    case "name":
      return named(node.name, symbols);
    case "apply":
      return applied(node.target, node.args, symbols);
    case "unary":
      if (node.operator === "-" && node.operand.is === "integer") {
        return integerLiteral(-BigInt(node.operand.digits), typed("integer", node.operand.suffix, 4));
      }
      return unary(node.operator, expressionOf(node.operand, symbols));
    case "binary":
      return chain(node, symbols);
    case "parentheses": {
      const operand = expressionOf(node.inner, symbols);
      return isTypeless(operand) ? operand : { is: "parentheses", type: operand.type, rank: operand.rank, operand };
    }
  }
}

function chain(node: ExpressionSyntax, symbols: Symbols): Expression {
  const links = [];
  for (; node.is === "binary"; node = node.left) links.push(node);
  if (links.length > LONGEST_CHAIN)
    throw new Refusal("limit-exceeded", `This expression has more than ${LONGEST_CHAIN} operators in a row. Split it.`);
  return links.reduceRight(
    (left, { operator, right }) => binary(operator, left, expressionOf(right, symbols)),
    expressionOf(node, symbols),
  );
}

function complexLiteral(re: Expression, im: Expression, symbols: Symbols): Expression {
  const kinds = [re, im].flatMap(({ type }) => (type.base === "real" ? [type.kind] : []));
  const type = kinds.length ? typeOfKind("complex", Math.max(...kinds)) : defaultType("complex", symbols.options);
  const [x, y] = [re, im].map((e) => (e.type.base === "real" || e.type.base === "integer" ? valueOf(e) : undefined));
  const value = x === undefined || y === undefined ? undefined : valueAs({ re: Number(x), im: Number(y) }, type);
  if (value === undefined)
    throw new Refusal("invalid-constant", "The parts of a complex constant must be constant numbers. Use CMPLX(X, Y).");
  return { is: "constant", type, rank: 0, value };
}

function named(name: string, symbols: Symbols): Expression {
  const known = symbols.lookup(name) ?? symbols.variable(name);
  if (known.is === "variable") return designator(known);
  if (known.is === "named-constant") return { is: "named", type: known.type, rank: 0, constant: known };
  const what = known.is === "namelist" ? "a NAMELIST group" : "a procedure";
  throw new Refusal("variable-required", `${name.toUpperCase()} is ${what}, and cannot be used as a variable.`);
}

function applied(target: ExpressionSyntax, args: Actual[], symbols: Symbols): Expression {
  const range = args.length === 1 && args[0].value.is === "range" ? args[0].value : undefined;
  if (target.is !== "name") {
    if (!range) throw new Refusal("invalid-substring", "Only a substring, such as (1:4), can follow here.");
    return substring(expressionOf(target, symbols), range, symbols);
  }
  const { name } = target;
  const known = symbols.lookup(name);
  if (known?.is === "variable" && known.bounds.length > 0) return element(known, args, symbols);
  if (range) return substring(named(name, symbols), range, symbols);
  if (known?.is === "statement-function") return statementCall(known, args, symbols);
  if (known && known.is !== "external") {
    throw new Refusal(
      "rank-mismatch",
      `${name.toUpperCase()} is neither an array nor a function. Declare its dimensions, or rename the variable.`,
    );
  }
  if (!known && !symbols.isDummy(name)) {
    if (isIntrinsicFunction(name)) {
      warnIfHiding(name, symbols);
      return intrinsicReference(name, args, symbols);
    }
    if (symbols.isDeclaredIntrinsic(name) || (UNSUPPORTED.has(name) && !symbols.defined.has(name)))
      throw new Refusal(
        "unsupported-intrinsic",
        `The intrinsic ${name.toUpperCase()} is not supported. Write it out, or declare a function of your own EXTERNAL.`,
      );
  }
  const callee = symbols.external(name, true);
  const type = callee.type ?? symbols.typeOf(name);
  return {
    is: "function-call",
    type,
    rank: 0,
    at: symbols.at,
    callee,
    args: args.map((actual) => argumentOf(actual, symbols)),
  };
}

function element(variable: Variable, args: Actual[], symbols: Symbols): Designator {
  const subscripts = args.map((actual) => indexOf(positional(actual), "A subscript", symbols));
  const rank = variable.bounds.length;
  if (args.length !== rank) {
    throw new Refusal(
      "rank-mismatch",
      `${variable.name.toUpperCase()} takes ${rank} subscript${rank > 1 ? "s" : ""}, not ${args.length}.`,
    );
  }
  return { ...designator(variable), rank: 0, subscripts };
}

function substring(parent: Expression, { lower, upper }: Range, symbols: Symbols): Expression {
  if (parent.type.base !== "character")
    throw new Refusal("invalid-substring", `Only CHARACTER data has substrings, not ${typeName(parent.type)}.`);
  const [first, last] = [lower, upper].map((node) => node && indexOf(node, "A substring's bound", symbols));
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
    parent = designator(holder);
  }
  if (parent.is !== "designator" || parent.substring)
    throw new Refusal(
      "invalid-substring",
      "Only a variable or a constant has substrings. Assign this value to a variable first.",
    );
  return { ...parent, type: { base: "character", length }, substring: { first, last } };
}

function statementCall(callee: StatementFunction, actuals: Actual[], symbols: Symbols): Expression {
  const name = callee.name.toUpperCase();
  if (actuals.length !== callee.formals.length) {
    throw new Refusal(
      "argument-count",
      `The statement function ${name} takes ${callee.formals.length} arguments, not ${actuals.length}.`,
    );
  }
  const args = callee.formals.map(({ type }, i) => {
    const e = expressionOf(positional(actuals[i]), symbols);
    if (e.type.base === type.base || (isTypeless(e) && isNumber(type))) return converted(e, type);
    throw new Refusal(
      "argument-mismatch",
      `Argument ${i + 1} of ${name} must be ${typeName(type)}, not ${typeName(e.type)}.`,
    );
  });
  return { is: "statement-call", type: callee.type, rank: 0, callee, args };
}
