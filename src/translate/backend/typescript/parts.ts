// Reaches the places that lie within something else: the fields of a record, and the elements of a view.

import { constant } from "../../ir/build";
import type { Expression, Place, Variable } from "../../ir/index";
import { extentOf } from "../../ir/index-arithmetic";
import { type ViewType, lengthOf } from "../../values/types";
import type { Access, Context } from "./context";
import { exact } from "./operands";
import type { Form } from "./representation/types";
import { literal, member, method, name } from "./tree/build";
import type { Node } from "./tree/nodes";
import { isRecordPointer, valueTypeOf } from "./types";

/** The run-time's `View` has fields for this many dimensions, and methods for the rest. */
const DIMENSIONS_WITH_FIELDS = 4;

/** The access to a variable with its declared shape and length. */
export function declaredAccess({ bounds, type }: Variable, form: Form, node: Node): Access {
  const dimensions = bounds.map(({ lower, upper }) => ({ lower, extent: upper && extentOf(lower, upper) }));
  const length = lengthOf(type);
  return { form, node, dimensions, length: length === undefined ? undefined : constant(length) };
}

/** One number that describes a view's dimension `d`, which counts from 0. */
export const describing = (view: Node, what: "lower" | "extent" | "stride", d: number): Node =>
  d < DIMENSIONS_WITH_FIELDS ? member(view, `${what}${d + 1}`) : method(view, what, literal(d + 1));

function referentAccess({ variable }: Place, within: Expression, context: Context): Access {
  const { port } = context;
  const { of, rank } = within.type as ViewType;
  const view = exact(within, context);
  if (isRecordPointer(within.type)) {
    const callee = name(port.runtime("pointee"));
    return {
      form: "value",
      node: { is: "call", callee, args: [view], pointee: valueTypeOf(of, port) },
      dimensions: [],
    };
  }
  const each = <Part>(make: (d: number) => Part) => Array.from({ length: rank }, (_, d) => make(d));
  const length = lengthOf(variable.type);
  return {
    form: port.representation.formInViews(of),
    node: member(view, "data"),
    offset: context.standIn(member(view, "start")),
    dimensions: each((d) => ({
      lower: context.standIn(describing(view, "lower", d)),
      extent: context.standIn(describing(view, "extent", d)),
    })),
    length: length === undefined ? context.standIn(member(view, "length")) : constant(length),
    view: {
      node: view,
      origin: context.standIn(member(view, "origin")),
      strides: each((d) =>
        d === 0 && port.facts.hasUnitStride(within) ? constant(1) : context.standIn(describing(view, "stride", d)),
      ),
    },
  };
}

/** How the code reaches the variable, the field or the view in which a place lies. */
export function accessTo(place: Place, context: Context): Access {
  const { variable, within } = place;
  if (!within) return context.accessOf(variable);
  // A place is looked at several times as it is written, which would multiply at each level of a nest of records.
  const known = context.parts.get(place);
  if (known?.at === context.at) return known.access;
  const { form } = context.port.representation.layoutOf(variable);
  const access =
    variable.role === "field"
      ? { ...declaredAccess(variable, form, member(exact(within, context), variable.name)), exact: true }
      : referentAccess(place, within, context);
  context.parts.set(place, { at: context.at, access });
  return access;
}
