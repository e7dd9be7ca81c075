// Pointer assignment, and the statements that allocate and free.

import { comparison, constant, not, placeOf, primitive, text } from "../ir/build";
import type * as ir from "../ir/index";
import { extentOf, product } from "../ir/index-arithmetic";
import type * as model from "../meaning/model";
import { isDynamic, lastOf, wholeOf } from "../meaning/ranks";
import { INTEGER } from "../values/types";
import type { Context } from "./context";
import { allocate, applyToEach, copyElements, elementsIn, hasDefaults, madeUp, nullify, release } from "./copies";
import { designatorView, inquire, isNull, stridesOf, viewHolderOf, wholeElements } from "./designators";
import { atLeastZero, fixed, lengthOfElements, one } from "./elements";
import { viewTypeOf } from "./representation";

/** gfortran's STAT for an allocation that fails, and for a deallocation. */
const [ALLOCATION_FAILED, NOT_ALLOCATED] = [5014, 1];

/** The view that a pointer would have if it were made to point to this. */
export function targetOf(e: model.Expression, context: Context): ir.Expression {
  if (e.is === "null") return { is: "null", type: viewTypeOf(e.type, e.rank) };
  if (e.is !== "designator") return context.environment.pointerResult(e as model.Call, context);
  const whole = wholeOf(e);
  return whole && isDynamic(whole) ? viewHolderOf(e, context) : designatorView(e, context);
}

function dimensionsOf(bounds: model.Bound[], context: Context): ir.Dimension[] {
  return bounds.map((bound) => {
    const lower = context.once(context.expression(bound.lower), "lower");
    return { lower, extent: atLeastZero(extentOf(lower, context.expression(bound.upper as model.Expression))) };
  });
}

export function lowerPointerAssignment(
  { target, value, bounds }: model.Statement & { is: "pointer-assignment" },
  context: Context,
): void {
  let view = targetOf(value, context);
  if (bounds?.every(({ upper }) => upper)) {
    const variable = madeUp("target", value.type, value.rank, context);
    const old = placeOf(context.variable(variable));
    context.assign(old, primitive("rebase", [view, ...variable.bounds.map(one)]));
    const given = dimensionsOf(bounds, context).map(({ lower, extent }) => ({
      lower,
      extent: fixed(extent, "extent", context),
    }));
    const strides = stridesOf(given.map(({ extent }) => extent));
    const dimensions = given.map((dimension, d) => ({
      ...dimension,
      stride: product(strides[d], inquire("stride", old, 0)),
    }));
    const origin = { ...(elementsIn(variable, context).at(variable.bounds.map(one)) as ir.Place), unchecked: true };
    view = { is: "view", type: viewTypeOf(target.type, target.rank), origin, dimensions };
  } else if (bounds) view = primitive("rebase", [view, ...bounds.map(({ lower }) => context.expression(lower))]);
  const [holder, variable] = [viewHolderOf(target, context), lastOf(target)];
  context.assign(holder, view);
  const { name, length, inBlock } = variable;
  if (typeof length !== "object" || inBlock || context.environment.ownership.ownerOf(variable) !== context.unit) return;
  // A view has the length of its target, which would silently replace the one declared.
  const differs = comparison("/=", primitive("len", [holder], INTEGER), atLeastZero(context.onEntry(length, "length")));
  context.when(not(isNull(holder)), () =>
    context.failIf(differs, `${name.toUpperCase()} is declared with another length than its target has`),
  );
}

type Outcomes = Pick<model.Allocation, "status" | "message">;

/** Sets STAT to 0, and gives the function that reports a failure, in STAT if there is one. */
function reporter({ status, message }: Outcomes, context: Context): (code: number, reason: string) => void {
  const code = status && context.stable(context.place(status));
  if (!code) return (_, reason) => context.emit({ at: context.at, is: "trap", message: reason });
  context.assign(code, constant(0));
  return (value, reason) => {
    context.assign(code, constant(value));
    if (message) context.assign(context.place(message), text(reason));
  };
}

export function lowerAllocation(statement: model.Allocation, context: Context): void {
  const { objects, source, mold, status } = statement;
  const [fail, example] = [reporter(statement, context), source ?? mold];
  const values = example && context.elements(example);
  for (const { target, bounds } of objects) {
    const [variable, holder] = [lastOf(target), viewHolderOf(target, context)];
    const name = variable.name.toUpperCase();
    const lowers = example && wholeOf(example) ? values?.storage?.lowers : undefined;
    const perform = () => {
      const dimensions = bounds
        ? dimensionsOf(bounds, context)
        : (values?.extents ?? []).map((extent, d) => ({ lower: lowers?.[d] ?? one(), extent }));
      const given =
        variable.length === "deferred"
          ? statement.length
            ? atLeastZero(context.expression(statement.length))
            : values && lengthOfElements(values, context)
          : undefined;
      allocate(holder, name, dimensions, given ?? declaredLengthOf(variable, context), context, status && true);
      const define = () => {
        if (source && values) copyElements(wholeElements(variable, holder, context), values, context);
        else if (hasDefaults(variable.type))
          applyToEach("initialise", wholeElements(variable, holder, context), context);
      };
      if (status) context.when(isNull(holder), () => fail(ALLOCATION_FAILED, `There is no memory for ${name}`), define);
      else define();
    };
    const refuse = () => fail(ALLOCATION_FAILED, `${name} is already allocated`);
    if (variable.allocatable && status) context.when(isNull(holder), perform, refuse);
    else {
      if (variable.allocatable) context.when(not(isNull(holder)), refuse);
      perform();
    }
  }
}

/** The length that a variable's declaration gives its characters. */
export function declaredLengthOf(variable: model.Variable, context: Context): ir.Expression | undefined {
  const { name, type, length, role } = variable;
  if (type.base !== "character") return undefined;
  if (role === "dummy" && type.length === undefined && length === undefined) {
    const assumed = context.assumedLengths.get(variable) ?? constant(-1);
    context.failIf(
      comparison("<", assumed, constant(0)),
      `Allocating ${name.toUpperCase()}, whose length is (*), is not supported here. Declare its length`,
    );
    return assumed;
  }
  return typeof length === "object" ? atLeastZero(context.expression(length)) : constant(type.length ?? 0);
}

export function lowerDeallocation(statement: model.Statement & { is: "deallocate" }, context: Context): void {
  const fail = reporter(statement, context);
  for (const object of statement.objects) {
    const [variable, holder] = [lastOf(object), viewHolderOf(object, context)];
    context.when(isNull(holder), () =>
      fail(NOT_ALLOCATED, `${variable.name.toUpperCase()} is not allocated, so it cannot be deallocated`),
    );
    release(variable, holder, context);
  }
}

export function lowerMove({ from, to }: model.Statement & { is: "move-alloc" }, context: Context): void {
  const [source, target] = [from, to].map((e) => viewHolderOf(e, context));
  // The source may be a component of what the target holds, so it is taken out first.
  const moved = context.hold(source, "moved");
  nullify(source, context);
  release(lastOf(to), target, context);
  context.assign(target, moved);
}
