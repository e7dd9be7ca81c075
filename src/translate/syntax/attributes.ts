// Parses the attributes of a declaration, and the bounds of an array.

import type { Cursor } from "./cursor";
import { expression } from "./expressions";
import type { Attributes, Declarator } from "./tree";
import { refuseFeature, refuseUnsupported } from "./unsupported";

type Bounds = NonNullable<Declarator["bounds"]>;
type Flag = Exclude<keyof Attributes, "intent" | "access">;

function dimension(cursor: Cursor): Bounds[number] {
  if (cursor.sees("..")) refuseFeature("assumedRank");
  if (cursor.take(":")) return { upper: ":" };
  if (cursor.take("*")) return { upper: "*" };
  const first = expression(cursor);
  if (!cursor.take(":")) return { upper: first };
  return { lower: first, upper: cursor.peek(/[,)]/y) ? ":" : cursor.take("*") ? "*" : expression(cursor) };
}

export const bounds = (cursor: Cursor): Bounds => cursor.parenthesised(() => cursor.list(() => dimension(cursor)));

export function declarator(cursor: Cursor): Declarator {
  const name = cursor.name();
  const result = cursor.sees("(") ? { name, bounds: bounds(cursor) } : { name };
  return cursor.sees("[") ? refuseFeature("coarrays") : result;
}

/** Parses one attribute other than DIMENSION, if one comes next. One that changes nothing gives an empty result. */
export function attribute(cursor: Cursor): Attributes | undefined {
  const flag = cursor.match(/parameter|save|external|intrinsic|allocatable|pointer|target|optional|value/y)?.[0];
  if (flag) return { [flag as Flag]: true };
  const intent = cursor.match(/intent\((in|out|inout)\)/y)?.[1];
  if (intent) return { intent: intent as Attributes["intent"] };
  const access = cursor.match(/public|private/y)?.[0];
  if (access) return { access: access as Attributes["access"] };
  return cursor.match(/volatile|asynchronous|protected|contiguous/y) && {};
}

/** Parses the attributes that follow a type, and the `::` after them. `shared` is from a DIMENSION among them. */
export function attributeList(cursor: Cursor): { attributes: Attributes; shared?: Bounds } {
  const attributes: Attributes = {};
  let shared: Bounds | undefined;
  while (cursor.take(",")) {
    refuseUnsupported(cursor);
    if (cursor.take("dimension")) shared = bounds(cursor);
    else Object.assign(attributes, attribute(cursor) ?? cursor.fail("an attribute"));
  }
  cursor.expect("::");
  if (attributes.pointer && attributes.external) refuseFeature("procedurePointers");
  return { attributes, shared };
}
