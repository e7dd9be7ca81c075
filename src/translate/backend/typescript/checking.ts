// What the options `checked` and `keepGoing` write for an element of an array.

import type { Expression, Place } from "../../ir/index";
import type { Context } from "./context";
import { literal, method } from "./tree/build";
import type { Node } from "./tree/nodes";

const passedOn = new WeakSet<Expression>();

/** Notes that an element only marks where an array argument starts, so it is neither read nor written here. */
export const notePassedOn = (value: Expression): void => void passedOn.add(value);

/** The object that checks the subscripts of this place, if any does. One that reports them is told the line. */
export function checkerOf(place: Place, context: Context): Node | undefined {
  const { checker } = context.accessOf(place.variable);
  if (!checker || place.subscripts.length === 0) return undefined;
  if (context.port.checked !== "report") return checker;
  const { file, line } = context.at;
  return method(checker, passedOn.has(place) ? "passedAt" : "at", literal(`${file}:${line}`));
}
