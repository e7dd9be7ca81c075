// Prepares an expression of any rank to be read element by element.

import type * as ir from "../ir/index";
import { valueOf as irValueOf } from "../ir/evaluate";
import { valueOf } from "../meaning/fold";
import type * as model from "../meaning/model";
import { operandsOf } from "../meaning/walk";
import { lengthOf } from "../values/types";
import { presenceFor } from "./arguments";
import { functionResult } from "./calls";
import { constructorElements } from "./constructors";
import type { Context } from "./context";
import { copied } from "./copies";
import { designatorElements } from "./designators";
import { type Elements, type Index, commonExtents, fixed, scalarElements } from "./elements";
import { reductionElements } from "./reductions";
import { transferElements } from "./bit-transfer";
import { transformationElements } from "./transformations";

/** A scalar is evaluated once. Characters and structures that are variables stay where they are. */
function scalarOperand(e: model.Expression, context: Context): Elements {
  const { type } = e;
  if (e.is === "designator" && (type.base === "character" || type.base === "derived"))
    return designatorElements(e, context);
  const value = context.expression(e);
  if (type.base === "derived" || valueOf(e) !== undefined) return scalarElements(type, value);
  if (type.base !== "character") return scalarElements(type, fixed(value, "scalar", context));
  if (lengthOf(value.type) !== undefined) return scalarElements(type, context.hold(value, "text"));
  return copied(scalarElements(type, context.once(value, "text")), context);
}

/** Gives the function that runs `write` with each of some operands standing for one of its elements. */
export function substituting(operands: Map<model.Expression, Elements>, context: Context) {
  return <Result>(index: Index, write: () => Result): Result => {
    operands.forEach((elements, operand) => {
      // The operand's own elements may be made by lowering it, and must not then find this substitute.
      const substitute = () => {
        context.substitutes.delete(operand);
        const element = elements.at(index);
        context.substitutes.set(operand, substitute);
        return element;
      };
      context.substitutes.set(operand, substitute);
    });
    try {
      return write();
    } finally {
      for (const operand of operands.keys()) context.substitutes.delete(operand);
    }
  };
}

/**
 * A constant needs no preparing, and the lowering of a power or an intrinsic may want to see it. A scalar argument of `call`
 * that may be absent must not be read.
 */
export function preparedOperands(
  operands: model.Expression[],
  context: Context,
  call?: model.Call,
): Map<model.Expression, Elements> {
  const prepared = new Map<model.Expression, Elements>();
  for (const operand of operands) {
    if (valueOf(operand) !== undefined) continue;
    const isPresent = presenceFor(operand, call?.callee.interface?.().dummies[call.args.indexOf(operand)], context);
    if (irValueOf(isPresent) === true) prepared.set(operand, context.elements(operand));
    else if (operand.rank > 0) prepared.set(operand, { ...context.elements(operand), isPresent });
  }
  return prepared;
}

function elementalElements(e: model.Expression, context: Context): Elements {
  const operands = preparedOperands(operandsOf(e), context, e.is === "function-call" ? e : undefined);
  const within = substituting(operands, context);
  const at = (index: Index): ir.Expression => within(index, () => context.expression(e));
  return { type: e.type, extents: commonExtents([...operands.values()], context), at };
}

export function intrinsicElements(e: model.Expression & { is: "array-intrinsic" }, context: Context): Elements {
  if (e.name === "transfer") return transferElements(e, context);
  return reductionElements(e, context) ?? transformationElements(e, context);
}

export function lowerElements(e: model.Expression, context: Context): Elements {
  if (e.rank === 0) return scalarOperand(e, context);
  if (e.is === "designator") return designatorElements(e, context);
  if (e.is === "array") return constructorElements(e, context);
  if (e.is === "array-intrinsic") return intrinsicElements(e, context);
  if (e.is === "function-call" && !e.callee.interface?.().elemental) return functionResult(e, context);
  return elementalElements(e, context);
}
