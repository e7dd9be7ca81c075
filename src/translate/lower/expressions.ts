// Lowers expressions. Whatever gfortran works out while compiling is worked out here, since its rounding may differ.

import { Refusal } from "../diagnostics";
import { lowerIntrinsic } from "../intrinsics/table";
import { binary, convert, primitive } from "../ir/build";
import type * as ir from "../ir/index";
import { valueOf } from "../meaning/fold";
import type * as model from "../meaning/model";
import { isDynamic, wholeOf } from "../meaning/ranks";
import { bare } from "../meaning/walk";
import { intrinsicElements } from "./array-values";
import { lowerFunctionCall } from "./calls";
import { lowerStructure } from "./constructors";
import { type Context, fittedTo } from "./context";
import { copied, store, temporary } from "./copies";
import { lowerPlace } from "./designators";
import { atLeastZero, lengthOfElements, scalarElements } from "./elements";
import { lowerInquiry, presenceOf } from "./inquiries";
import { lowerPower } from "./powers";
import { loweredConstant, typeOf } from "./representation";
import { isPlainArray } from "./whole-arrays";
import { hasSideEffects } from "../ir/walk";

function lowerIntrinsicReference(e: model.Expression & { is: "intrinsic" }, context: Context): ir.Expression {
  const [type, [first, second, third]] = [typeOf(e.type), e.args];
  const whole = e.name === "len" ? wholeOf(first) : undefined;
  // A pointer or an allocatable has its declared length even while it is null, and so has a result in its own bounds.
  if (
    whole &&
    (isDynamic(whole) || (whole.role === "result" && first.rank > 0)) &&
    typeof whole.length === "object" &&
    !whole.inBlock &&
    context.environment.ownership.ownerOf(whole) === context.unit
  )
    return convert(atLeastZero(context.onEntry(whole.length, "length")), type);
  if (e.name === "len" && first.rank > 0 && !isPlainArray(first, context))
    return convert(lengthOfElements(context.elements(first), context) as ir.Expression, type);
  if (e.type.base !== "derived")
    return lowerIntrinsic(
      e.name,
      e.args.map((arg) => lowerExpression(arg, context)),
      type,
    );
  // MERGE is the only one that gives a structure.
  const result = temporary("merged", e.type, [], undefined, context).at([]);
  const [then, otherwise] = [first, second].map((arg) => () => store(result, context.expression(arg), e.type, context));
  context.when(context.expression(third), then, otherwise);
  return result;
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

/** Each call works on the same formals, so its arguments are all evaluated first, and its value is copied out. */
function expanded(
  { callee: { formals, body, type }, args }: model.Expression & { is: "statement-call" },
  context: Context,
): ir.Expression {
  const copyOf = (e: model.Expression, as: model.Type) =>
    copied(scalarElements(as, context.expression(e)), context).at([]);
  const values = args.map((arg, k) => copyOf(arg, formals[k].type));
  formals.forEach((formal, k) => store(context.place(bare(formal)), values[k], formal.type, context));
  return copyOf(body, type);
}

export function lowerExpression(e: model.Expression, context: Context): ir.Expression {
  const substitute = context.substitutes.get(e);
  if (substitute) return substitute();
  const type = typeOf(e.type);
  switch (e.is) {
    case "constant":
      return loweredConstant(e);
    case "designator":
      return lowerPlace(e, context);
    case "named":
      return lowerNamed(e.constant, context);
    case "parentheses":
      if (e.type.base === "derived")
        return copied(scalarElements(e.type, lowerExpression(e.operand, context)), context).at([]);
      // The shape of the tree keeps the order of evaluation, and an argument says for itself that it is a copy.
      return lowerExpression(e.operand, context);
    case "negate":
    case "not":
    case "convert":
      return { is: e.is, type, operand: lowerExpression(e.operand, context) };
    case "binary":
      return lowerBinary(e, context);
    case "intrinsic":
      return lowerIntrinsicReference(e, context);
    case "array-intrinsic":
      return convert(lowerInquiry(e, context) ?? intrinsicElements(e, context).at([]), type);
    case "present":
      return presenceOf(e.dummy, context);
    case "structure":
      return lowerStructure(e, context);
    case "statement-call": {
      if (e.callee.isExpanded) return expanded(e, context);
      const callee = context.inlineFunction(e.callee);
      const args = e.args.map((arg, k) => fittedTo(lowerExpression(arg, context), callee.formals[k].type));
      return { is: "inline-call", type: callee.body.type, callee, args };
    }
    case "function-call":
      return lowerFunctionCall(e, context);
    default:
      throw new Refusal("type-mismatch", `${e.is === "null" ? "NULL()" : "An array"} cannot stand here.`);
  }
}
