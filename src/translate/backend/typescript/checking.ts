// What the options `checked` and `keepGoing` write for an element of an array.

import { constant } from "../../ir/build";
import type { Expression, Place } from "../../ir/index";
import { product } from "../../ir/index-arithmetic";
import type { Access, Context } from "./context";
import { asIndex } from "./operands";
import { accessTo } from "./parts";
import { array, literal, method, object } from "./tree/build";
import type { Node } from "./tree/nodes";

const passedOn = new WeakSet<Expression>();

/** Notes that an element only marks where an array argument starts, so it is neither read nor written here. */
export const notePassedOn = (value: Expression): void => void passedOn.add(value);

/** The object that checks the subscripts of this place, if any does. One that reports them is told the line. */
export function checkerOf(place: Place, context: Context): Node | undefined {
  const { checker } = accessTo(place, context);
  if (!checker || place.subscripts.length === 0 || place.unchecked) return undefined;
  if (context.port.checked !== "report") return checker;
  const { file, line } = context.at;
  return method(checker, passedOn.has(place) ? "passedAt" : "at", literal(`${file}:${line}`));
}

/** Whether the subscripts of a place within a record or a view are checked. No object is kept for that. */
export const isCheckedPart = ({ within, subscripts, unchecked }: Place, context: Context): boolean =>
  !!context.port.checked && !!within && subscripts.length > 0 && !unchecked;

/** A view of all of a field that is an array. */
function viewOfField({ type }: Place, { node, dimensions, length }: Access, context: Context): Node {
  let stride: Expression = constant(1);
  const shape = dimensions.map(({ lower, extent = stride }) => {
    const entries = Object.entries({ lower, extent, stride });
    stride = product(stride, extent);
    return object(entries.map(([key, value]) => [key, asIndex(value, context)]));
  });
  if (length) return context.runtime("textViewOf", node, literal(0), asIndex(length, context), ...shape);
  return context.runtime(type.base === "complex" ? "complexViewOf" : "viewOf", node, literal(0), ...shape);
}

/** Where an element within a record or a view starts in its storage, if its subscripts are checked. */
export function checkedStartOf(place: Place, context: Context): Expression | undefined {
  if (!isCheckedPart(place, context)) return undefined;
  const access = accessTo(place, context);
  const named = [literal(place.variable.name.toUpperCase()), access.view?.node ?? viewOfField(place, access, context)];
  const subscripts = place.subscripts.map((one) => asIndex(one, context));
  if (context.port.checked !== "report")
    return context.standIn(context.runtime("checkedIndex", ...named, ...subscripts));
  const { file, line } = context.at;
  const isPassed = passedOn.has(place) ? [literal(true)] : [];
  return context.standIn(
    context.runtime("reportedIndex", literal(`${file}:${line}`), ...named, array(subscripts), ...isPassed),
  );
}
