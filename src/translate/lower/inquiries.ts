// The inquiries that only the run can answer: about bounds, allocation, pointers and optional arguments.

import { comparison, constant, convert, not, placeOf, primitive, truth } from "../ir/build";
import { integerOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import { difference, sum } from "../ir/index-arithmetic";
import type * as model from "../meaning/model";
import { wholeOf } from "../meaning/ranks";
import { INTEGER, LOGICAL } from "../values/types";
import type { Context } from "./context";
import { inquire, isNull, viewHolderOf } from "./designators";
import { type Elements, allOf, anyOf, byDimension, chosen, fixed, one, sizeOf } from "./elements";
import type { Named } from "./ownership";
import { targetOf } from "./pointers";
import { hasFlag } from "./variables";

export const presenceOf = (dummy: Named, context: Context): ir.Expression =>
  hasFlag(dummy) || dummy.is === "external"
    ? placeOf(context.variables.flag(dummy))
    : not(isNull(placeOf(context.variable(dummy))));

/** Whether an intrinsic has an optional argument. It has not if that is an OPTIONAL dummy that is absent. */
export function isGiven(arg: model.Expression | undefined, context: Context): ir.Expression {
  const dummy = arg && wholeOf(arg);
  return dummy?.optional ? presenceOf(dummy, context) : truth(arg !== undefined);
}

/** What LBOUND gives: the bounds of a whole array, and 1 for any other or for a dimension that is empty. */
export function lowerBoundsOf(array: model.Expression, { extents, storage }: Elements): ir.Expression[] {
  const lowers = wholeOf(array) && storage ? storage.lowers : extents.map(one);
  return lowers.map((lower, d) =>
    integerOf(lower) === 1 ? lower : chosen(comparison(">", extents[d], constant(0)), lower, one()),
  );
}

function association({ pointer, target }: Record<string, model.Expression>, context: Context): ir.Expression {
  if (pointer.is === "null" || target?.is === "null") return truth(false);
  const [a, b] = [pointer, target].map((e) => {
    const view = e && targetOf(e, context);
    return !view || view.is === "place" ? view : context.hold(view, "view");
  });
  if (!b) return not(isNull(a));
  const isSame = (name: "extent" | "stride", d: number) => comparison("==", inquire(name, a, d), inquire(name, b, d));
  const dimensions = Array.from({ length: pointer.rank }, (_, d) => {
    const extent = inquire("extent", a, d);
    return allOf([
      comparison(">", extent, constant(0)),
      isSame("extent", d),
      anyOf([comparison("==", extent, one()), isSame("stride", d)]),
    ]);
  });
  if (pointer.type.base === "character") dimensions.push(comparison(">", primitive("len", [a], INTEGER), constant(0)));
  return allOf([not(isNull(a)), not(isNull(b)), primitive("sameStart", [a, b], LOGICAL), ...dimensions]);
}

/** Gives undefined if the intrinsic is not an inquiry. */
export function lowerInquiry(
  { name, args }: model.Expression & { is: "array-intrinsic" },
  context: Context,
): ir.Expression | undefined {
  if (name === "allocated") return not(isNull(viewHolderOf(args.array as model.Designator, context)));
  if (name === "associated") return association(args, context);
  if (name !== "size" && name !== "lbound" && name !== "ubound") return undefined;
  const elements = context.elements(args.array);
  const { extents } = elements;
  if (!args.dim) return sizeOf(extents);
  const [dim, lowers] = [
    fixed(convert(context.expression(args.dim), INTEGER), "dim", context),
    lowerBoundsOf(args.array, elements),
  ];
  const whole = byDimension(dim, extents.length, (d) =>
    name === "size" ? extents[d] : name === "lbound" ? lowers[d] : difference(sum(lowers[d], extents[d]), one()),
  );

  const dummy = wholeOf(args.dim);
  return dummy?.optional && name === "size" ? chosen(presenceOf(dummy, context), whole, sizeOf(extents)) : whole;
}
