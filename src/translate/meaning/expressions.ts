// Resolves the names in an expression, and gives each of its nodes a type and a rank.

import { Refusal } from "../diagnostics";
import type { Actual, BinaryOperator, ExpressionSyntax, UnaryOperator } from "../syntax/tree";
import { arrayIntrinsicReference, isArrayIntrinsic } from "./array-intrinsics";
import { arrayConstructor, structureConstructor } from "./constructors";
import { bozLiteral, integerLiteral, realLiteral, typeOfKind } from "./literals";
import { integerOf, valueOf } from "./fold";
import { warnIfHiding } from "./intrinsic-arguments";
import { intrinsicReference, passedIntrinsic } from "./intrinsic-functions";
import { isIntrinsicFunction, yieldsToSources } from "../intrinsics/table";
import type { Argument, Designator, Expression, NumericType, StatementFunction, Type } from "./model";
import { binary, converted, isTypeless, unary } from "./operations";
import {
  type Given,
  definedOperation,
  functionCall,
  genericCall,
  noSpecific,
  specificCall,
} from "./procedure-references";
import { scalar } from "./ranks";
import { asIndex, completed, componentOf, expressionSyntaxOf, subscripted } from "./subobjects";
import type { Symbols } from "./symbols";
import { defaultType, isNumber, textConstant, typeName } from "./types";
import { valueAs } from "../values/arithmetic";
import { bare as designator } from "./walk";

export { converted, designator, expressionSyntaxOf, scalar };

/** The longest chain of operators, such as a sum, since every later stage recurses along it. */
const LONGEST_CHAIN = 1000;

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

/** Resolves a scalar subscript or another index. */
export const indexOf = (node: ExpressionSyntax, what: string, symbols: Symbols): Expression =>
  asIndex(expressionOf(node, symbols), what);

/** Resolves something that can be assigned to: a variable or a part of one. */
export function designatorOf(node: ExpressionSyntax, symbols: Symbols): Designator {
  const e = valueOrArray(node, symbols);
  if (e.is === "designator" && e.variable.role !== "temporary" && !e.variable.constant) return e;
  const name =
    node.is === "name" ? node.name : node.is === "apply" && node.target.is === "name" ? node.target.name : "";
  if (!name) throw new Refusal("variable-required", "A variable is needed here, not an expression.");
  const known = symbols.lookup(name);
  if (known?.is === "named-constant" || (known?.is === "variable" && known.constant))
    throw new Refusal("variable-required", `${name.toUpperCase()} is a PARAMETER, and cannot be given a value.`);
  throw new Refusal(
    "rank-mismatch",
    `${name.toUpperCase()} is not an array. Declare its dimensions; a statement function must come before the executable statements.`,
  );
}

/** Resolves an actual argument, which may also be a procedure. */
export function argumentOf(actual: Actual, symbols: Symbols): Argument {
  const node = expressionSyntaxOf(actual);
  if (node.is === "name") {
    const known = symbols.lookup(node.name);
    if (symbols.isDeclaredIntrinsic(node.name))
      return { is: "procedure", external: passedIntrinsic(node.name, symbols) };
    if (known?.is === "external") return { is: "procedure", external: symbols.external(node.name, false) };
  }
  return valueOrArray(node, symbols);
}

export const givenArguments = (actuals: Actual[], symbols: Symbols): Given[] =>
  actuals.map((actual) => ({ keyword: actual.keyword, value: argumentOf(actual, symbols) }));

/** Resolves an expression of any rank. */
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
      settleBounds(node.name, symbols);
      return named(node.name, symbols);
    case "apply":
    case "component":
      return completed(reference(node, symbols));
    case "array":
      return arrayConstructor(node, symbols);
    case "defined":
      return definedOperation(
        node.operator,
        node.operands.map((operand) => valueOrArray(operand, symbols)),
        symbols,
      );
    case "unary":
      if (node.operator === "-" && node.operand.is === "integer") {
        return integerLiteral(-BigInt(node.operand.digits), typed("integer", node.operand.suffix, 4));
      }
      return operation(node.operator, [valueOrArray(node.operand, symbols)], symbols);
    case "binary":
      return chain(node, symbols);
    case "parentheses": {
      const operand = valueOrArray(node.inner, symbols);
      return isTypeless(operand) ? operand : { is: "parentheses", type: operand.type, rank: operand.rank, operand };
    }
  }
}

/** An operator has its intrinsic meaning if its operands allow that, and otherwise one that the program gives it. */
function operation(operator: BinaryOperator | UnaryOperator, operands: Expression[], symbols: Symbols): Expression {
  const [a, b] = operands;
  try {
    return b ? binary(operator as BinaryOperator, a, b) : unary(operator as UnaryOperator, a);
  } catch (error) {
    if (!(error instanceof Refusal) || symbols.specificsOf(`operator(${operator})`).length === 0) throw error;
    return definedOperation(operator, operands, symbols);
  }
}

function chain(node: ExpressionSyntax, symbols: Symbols): Expression {
  const links = [];
  for (; node.is === "binary"; node = node.left) links.push(node);
  if (links.length > LONGEST_CHAIN)
    throw new Refusal("limit-exceeded", `This expression has more than ${LONGEST_CHAIN} operators in a row. Split it.`);
  return links.reduceRight(
    (left, { operator, right }) => operation(operator, [left, valueOrArray(right, symbols)], symbols),
    valueOrArray(node, symbols),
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

/** A declaration may use the shape of an array that was declared before it, whose bounds must then be worked out early. */
function settleBounds(name: string, symbols: Symbols): void {
  const symbol = symbols.scope.symbols.get(name);
  if (symbol?.dimensions && symbols.lookup(name)) symbols.environment.setBounds(symbol, symbols);
}

function named(name: string, symbols: Symbols): Expression {
  const known = symbols.resolve(name)?.alias ?? symbols.lookup(name) ?? symbols.variable(name);
  if (known.is === "designator") return { ...known };
  if (known.is === "variable") return designator(known);
  if (known.is === "named-constant") return { is: "named", type: known.type, rank: 0, constant: known };
  const what = known.is === "namelist" ? "a NAMELIST group" : "a procedure";
  throw new Refusal("variable-required", `${name.toUpperCase()} is ${what}, and cannot be used as a variable.`);
}

/** A name with its subscripts and components so far. Two of them may have a rank until the next subscripts are applied. */
function reference(node: ExpressionSyntax, symbols: Symbols): Expression {
  if (node.is === "component") return componentOf(reference(node.target, symbols), node.name);
  if (node.is !== "apply") return valueOrArray(node, symbols);
  const { target, args } = node;
  if (target.is !== "name") return subscripted(reference(target, symbols), args, symbols);
  const { name } = target;
  const known = symbols.lookup(name);
  const isData = symbols.resolve(name)?.alias || (known?.is === "variable" && known.bounds.length > 0);
  if (isData && args.some(({ value }) => value.is === "range")) settleBounds(name, symbols);
  if (isData || (args.length === 1 && args[0].value.is === "range"))
    return subscripted(named(name, symbols), args, symbols);
  return functionReference(name, args, symbols);
}

function functionReference(name: string, args: Actual[], symbols: Symbols): Expression {
  const open = symbols.resolve(name);
  if (open?.undecided) Object.assign(open, { entity: undefined, undecided: false });
  const [known, symbol] = [symbols.lookup(name), symbols.resolve(name)];
  if (known?.is === "statement-function") return statementCall(known, args, symbols);
  if (known && known.is !== "external") {
    throw new Refusal(
      "rank-mismatch",
      `${name.toUpperCase()} is neither an array nor a function. Declare its dimensions, or rename the variable.`,
    );
  }
  const own = symbol?.procedure === "intrinsic" ? symbol.name : name;
  if (symbol?.specifics) {
    const given = givenArguments(args, symbols);
    const call = genericCall(name, given, symbols);
    if (call) return functionCall(call);
    if (!symbol.derived && !isIntrinsicFunction(own) && !isArrayIntrinsic(own)) throw noSpecific(name, given);
  }
  if (symbol?.derived) return structureConstructor(symbol.derived, args, symbols);
  if ((!known || symbol?.specifics) && !symbols.isDummy(name)) {
    const intrinsic = isArrayIntrinsic(own) ? arrayIntrinsicReference(own, args, symbols) : undefined;
    if (intrinsic) return intrinsic;
    const yields = yieldsToSources(own) && symbols.defined.has(name) && !symbols.isDeclaredIntrinsic(name);
    if (isIntrinsicFunction(own) && !yields) {
      warnIfHiding(name, symbols);
      return intrinsicReference(own, args, symbols);
    }
    if (symbols.isDeclaredIntrinsic(name))
      throw new Refusal(
        "unsupported-intrinsic",
        `The intrinsic ${name.toUpperCase()} is not supported. Write it out, or declare a function of your own EXTERNAL.`,
      );
  }
  return functionCall(specificCall(symbols.external(name, true), givenArguments(args, symbols), symbols));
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
    const e = expressionOf(expressionSyntaxOf(actuals[i]), symbols);
    if (e.type.base === type.base || (isTypeless(e) && isNumber(type))) return converted(e, type);
    throw new Refusal(
      "argument-mismatch",
      `Argument ${i + 1} of ${name} must be ${typeName(type)}, not ${typeName(e.type)}.`,
    );
  });
  return { is: "statement-call", type: callee.type, rank: 0, callee, args };
}
