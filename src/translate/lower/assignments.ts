// Assignment of any type and rank, with its allocation of the left side, and WHERE.

import { comparison, not, primitive, truth } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { isData } from "../meaning/procedure-references";
import { partsOf, wholeOf } from "../meaning/ranks";
import { bare } from "../meaning/walk";
import { INTEGER, LOGICAL } from "../values/types";
import { preparedOperands, substituting } from "./array-values";
import { lowerCall } from "./calls";
import type { Context } from "./context";
import { allocate, copied, copyElements, ownsStorage, release, store, temporary } from "./copies";
import { designatorElements, inquire, isNull, viewHolderOf, wholeElements } from "./designators";
import {
  type Elements,
  allOf,
  anyOf,
  commonExtents,
  eachIndex,
  fixed,
  lengthOfElements,
  scalarElements,
} from "./elements";
import { lowerBoundsOf } from "./inquiries";
import { dependsOn, reads } from "./overlap";
import { declaredLengthOf } from "./pointers";

/** The elements of a left side. A vector subscript that the assignment would change is copied first. */
export function targetElements(target: model.Designator, context: Context): Elements {
  return designatorElements(target, context, (vector) => {
    const elements = context.elements(vector);
    return dependsOn(vector, target, context.environment.ownership, false) ? copied(elements, context) : elements;
  });
}

function sourceElements(
  target: model.Designator,
  value: model.Expression,
  context: Context,
  mask?: Elements,
): Elements {
  const source = context.elements(value);
  return dependsOn(value, target, context.environment.ownership)
    ? copied(source, context, value.rank > 0 ? mask : undefined)
    : source;
}

/** The right side must be out of the storage that may be freed, unless its shape is sure to be the same. */
function reallocatedSource(
  target: model.Designator,
  value: model.Expression,
  isDeferred: boolean,
  context: Context,
): Elements {
  const { ownership } = context.environment;
  if (value.rank > 0 && !isDeferred) return sourceElements(target, value, context);
  if (value.rank === 0 && value.type.base !== "derived") {
    const lowered = context.expression(value);
    const source = scalarElements(value.type, context.once(lowered, "value"));
    return reads(value, target, ownership) && isDeferred ? copied(source, context) : source;
  }
  const source = context.elements(value);
  return reads(value, target, ownership) ? copied(source, context) : source;
}

function reallocate(
  variable: model.Variable,
  target: model.Designator,
  value: model.Expression,
  context: Context,
): void {
  const isDeferred = variable.length === "deferred";
  const source = reallocatedSource(target, value, isDeferred, context);
  const holder = viewHolderOf(target, context);
  // An array keeps its bounds through the conversion that the assignment implies.
  const shaped = value.is === "convert" && value.rank > 0 && wholeOf(value.operand) ? value.operand : value;
  const keepsShape = value.rank < target.rank;
  const own = (name: "lower" | "extent") => variable.bounds.map((_, d) => inquire(name, holder, d));
  const [lowers, extents] = keepsShape
    ? [own("lower"), own("extent")].map((list) => list.map((e) => context.hold(e, "bound")))
    : [lowerBoundsOf(shaped, shaped === value ? source : context.elements(shaped)), source.extents];
  const length = isDeferred ? fixed(lengthOfElements(source, context) as ir.Expression, "length", context) : undefined;
  const differences = keepsShape ? [] : own("extent").map((extent, d) => comparison("/=", extent, extents[d]));
  if (isDeferred && length) differences.push(comparison("/=", primitive("len", [holder], INTEGER), length));
  context.when(anyOf([isNull(holder), ...differences]), () => {
    release(variable, holder, context);
    allocate(
      holder,
      variable.name.toUpperCase(),
      extents.map((extent, d) => ({ lower: lowers[d], extent })),
      length ?? declaredLengthOf(variable, context),
      context,
    );
  });
  copyElements(wholeElements(variable, holder, context), source, context);
}

export function lowerAssignment(
  target: model.Designator,
  value: model.Expression,
  context: Context,
  mask?: Elements,
): void {
  const whole = mask ? undefined : wholeOf(target);
  if (whole?.allocatable && (value.rank === target.rank || whole.length === "deferred"))
    return reallocate(whole, target, value, context);
  if (target.rank > 0) {
    const source = sourceElements(target, value, context, mask);
    return copyElements(targetElements(target, context), source, context, mask);
  }
  const place = context.place(target);
  // What a call leaves to be done, such as copying an argument back, must not undo the assignment.
  let source = value.type.base === "derived" ? context.expression(value) : context.control(value);
  // A value that lies within one of the target's own components would be freed while it is read.
  if (
    ownsStorage(target.type) &&
    value.is === "designator" &&
    value.variable === target.variable &&
    partsOf(value).length > partsOf(target).length
  )
    source = copied(scalarElements(value.type, source), context).at([]);
  store(place, source, target.type, context);
}

/**
 * Runs a call once for each element of its arguments. Those that are `changed` must not alter the values of the others, except
 * that a variable that is passed to a procedure of the sources, in `call`, is not copied.
 */
export function elementwise(
  args: model.Expression[],
  changed: model.Expression[],
  context: Context,
  write: () => void,
  mask?: Elements,
  call?: model.Call,
): void {
  const isValue = (arg: model.Expression) => arg.is !== "designator" || (!call && !changed.includes(arg));
  const isAltered = (arg: model.Expression) =>
    changed.some((target) => target.is === "designator" && dependsOn(arg, target, context.environment.ownership));
  const operands = preparedOperands(
    args.filter(({ rank }) => rank > 0),
    context,
    call,
  );
  for (const [arg, elements] of operands)
    if (isValue(arg) && isAltered(arg)) operands.set(arg, copied(elements, context, mask));
  for (const [arg, elements] of preparedOperands(
    args.filter((arg) => arg.rank === 0 && isValue(arg)),
    context,
  ))
    operands.set(arg, elements);
  const within = substituting(operands, context);
  eachIndex(commonExtents([...operands.values()], context), context, (index) =>
    context.when(mask ? mask.at(index) : truth(true), () => within(index, write)),
  );
}

export function lowerCallStatement(
  statement: model.Statement & { is: "call" },
  context: Context,
  mask?: Elements,
): void {
  const { at, taken, callee } = statement;
  const write = () => {
    const call = lowerCall(statement, context);
    if (typeof call === "string") context.emit({ at, is: "trap", message: call });
    else if (taken) context.assign(context.place(bare(taken)), { is: "call", type: INTEGER, call });
    else context.emit({ at, is: "call", call });
  };
  const args = statement.args.filter(isData);
  const declared = callee.interface?.();
  if (!declared?.elemental || args.every(({ rank }) => rank === 0)) return write();
  const changed = args.filter((arg) => {
    const dummy = declared.dummies[statement.args.indexOf(arg)];
    return dummy?.is === "variable" && dummy.intent !== "in";
  });
  elementwise(args, changed, context, write, mask, statement);
}

/** A mask is worked out in full before its assignments start, unless there is one assignment and it cannot change the mask. */
export function lowerWhere({ branches }: model.Statement & { is: "where" }, context: Context, outer?: Elements): void {
  let pending = outer;
  for (const [k, { at, condition, body }] of branches.entries()) {
    const [before, mask, after] = context.framed(at, () => {
      if (!condition) return pending as Elements;
      const test = context.elements(condition);
      const [only, ...more] = body.filter(({ is }) => is !== "comment");
      const isAlone = !pending && branches.length === 1 && more.length === 0 && only?.is === "assignment";
      if (
        isAlone &&
        !dependsOn(condition, only.target, context.environment.ownership) &&
        !dependsOn(only.value, only.target, context.environment.ownership)
      )
        return test;
      const [within, result] = [pending, temporary("mask", LOGICAL, test.extents, undefined, context)];
      if (within) copyElements(result, scalarElements(LOGICAL, truth(false)), context);
      copyElements(result, test, context, within);
      const isLeft = (index: ir.Expression[]) => allOf([within?.at(index) ?? truth(true), not(result.at(index))]);
      if (k < branches.length - 1) pending = { type: LOGICAL, extents: result.extents, at: isLeft };
      return result;
    });
    context.emit(...before);
    context.later(() => context.emit(...after));
    for (const statement of body) {
      const write = () => {
        if (statement.is === "assignment") lowerAssignment(statement.target, statement.value, context, mask);
        else if (statement.is === "call") lowerCallStatement(statement, context, mask);
        else if (statement.is === "where") lowerWhere(statement, context, mask);
        else if (statement.is === "comment") context.emit(statement);
      };
      context.emit(...context.block(write, statement.at));
    }
  }
}
