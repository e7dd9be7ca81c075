// Lowers expressions. Whatever gfortran works out while compiling is worked out here, since its rounding may differ.

import { lowerIntrinsic } from "../intrinsics/table";
import { binary, convert, primitive } from "../ir/build";
import type * as ir from "../ir/index";
import { valueOf } from "../meaning/fold";
import type * as model from "../meaning/model";
import { INTEGER } from "../values/types";
import { lowerFunctionCall } from "./calls";
import { type Context, fittedTo, loweredConstant, typeOf } from "./context";
import { lowerPower } from "./powers";
import { hasSideEffects } from "../ir/walk";

function lowerPlace({ type, variable, subscripts, substring }: model.Designator, context: Context): ir.Place {
  const index = (e: model.Expression) => convert(context.expression(e), INTEGER);
  const place: ir.Place = {
    is: "place",
    type: typeOf(type),
    variable: context.variable(variable),
    subscripts: subscripts.map(index),
  };
  if (!substring) return place;
  const { first, last } = substring;
  // The ends of a substring give its length as well as its start, so they are used twice.
  return context.stable({ ...place, substring: { first: first && index(first), last: last && index(last) } });
}

function lowerBinary(e: model.Expression & { is: "binary" }, context: Context): ir.Expression {
  const [type, left, right] = [typeOf(e.type), context.expression(e.left), context.expression(e.right)];
  if (e.operator === "**") return lowerPower(left, right, valueOf(e));
  // gfortran rounds a complex product or quotient of constants only once.
  const value = type.base === "complex" && (e.operator === "*" || e.operator === "/") ? valueOf(e) : undefined;
  if (value !== undefined) return { is: "constant", type, value };
  if (left.type.base !== "logical") return binary(e.operator, left, right, type);
  const operands = [convert(left, type), convert(right, type)] as const;
  // gfortran evaluates both operands, even when the left one settles the answer.
  if (hasSideEffects(right) && (e.operator === "and" || e.operator === "or"))
    return primitive(e.operator === "and" ? "both" : "either", [...operands]);
  return binary(e.operator, ...operands);
}

function lowerNamed(source: model.NamedConstant, context: Context): ir.Expression {
  const { name, at, value } = source;
  return context.namedConstant(source, () => {
    const type = typeOf(source.type);
    return {
      is: "named-constant",
      name,
      at,
      type,
      value,
      definition: fittedTo(context.expression(source.definition), type),
    };
  });
}

export function lowerExpression(e: model.Expression, context: Context): ir.Expression {
  const type = typeOf(e.type);
  switch (e.is) {
    case "constant":
      return loweredConstant(e);
    case "designator":
      return lowerPlace(e, context);
    case "named":
      return lowerNamed(e.constant, context);
    case "parentheses":
      // The shape of the tree keeps the order of evaluation, and an argument says for itself that it is a copy.
      return lowerExpression(e.operand, context);
    case "negate":
    case "not":
    case "convert":
      return { is: e.is, type, operand: lowerExpression(e.operand, context) };
    case "binary":
      return lowerBinary(e, context);
    case "intrinsic":
      return lowerIntrinsic(
        e.name,
        e.args.map((arg) => lowerExpression(arg, context)),
        type,
      );
    case "statement-call": {
      const callee = context.inlineFunction(e.callee);
      const args = e.args.map((arg, k) => fittedTo(lowerExpression(arg, context), callee.formals[k].type));
      return { is: "inline-call", type: callee.body.type, callee, args };
    }
    case "function-call":
      return lowerFunctionCall(e, type, context);
  }
}
