// Parses the statements that open, fill and close a definition: an interface block, a derived type or an enumeration.

import { attributeList } from "./attributes";
import type { Cursor } from "./cursor";
import { expression } from "./expressions";
import { genericName } from "./modules";
import type { ExpressionSyntax, Specification } from "./tree";
import { refuseFeature } from "./unsupported";

export type Definition = Extract<Specification, { is: "interface" | "derived-type" }> | { is: "enum"; last?: string };

export type DefinitionPart =
  | { is: "define"; definition: Definition }
  | { is: "module-procedure"; names: string[] }
  | { is: "enumerator"; values: { name: string; value?: ExpressionSyntax }[] }
  | { is: "end-definition"; what: Definition["is"]; name?: string }
  /** A statement that changes nothing in a valid program, such as PRIVATE in a type. */
  | { is: "dropped" }
  | { is: "sequence" };

function derivedType(cursor: Cursor): Definition {
  const access = cursor.finds("::") ? attributeList(cursor).attributes.access : undefined;
  const name = cursor.name();
  if (cursor.sees("(")) refuseFeature(name === "is" ? "classes" : "parameterisedTypes");
  return { is: "derived-type", name, ...(access && { access }), components: [] };
}

function opened(cursor: Cursor): Definition | undefined {
  if (cursor.match(/type(?!\()/y)) return derivedType(cursor);
  if (cursor.take("enum,bind(c)")) return { is: "enum" };
  const start = cursor.match(/(abstract)?interface/y);
  if (!start) return undefined;
  const named = cursor.done ? {} : { name: genericName(cursor) };
  return { is: "interface", ...named, abstract: start[1] !== undefined, bodies: [], procedures: [] };
}

/** Parses a statement that means something of its own in the definition that is open. */
function member(cursor: Cursor, within: Definition["is"] | undefined): DefinitionPart | undefined {
  if (within === "interface" && cursor.match(/(module)?procedure(::)?/y))
    return { is: "module-procedure", names: cursor.list(() => cursor.name()) };
  if (within === "enum" && cursor.match(/enumerator(::)?/y)) {
    const values = cursor.list(() => ({
      name: cursor.name(),
      value: cursor.take("=") ? expression(cursor) : undefined,
    }));
    return { is: "enumerator", values };
  }
  if (within !== "derived-type") return undefined;
  if (cursor.peek(/contains$|final|procedure(?!\(.*pointer)/y)) refuseFeature("classes");
  if (cursor.sees("procedure")) refuseFeature("procedurePointers");
  if (cursor.match(/sequence$/y)) return { is: "sequence" };
  return cursor.match(/private$/y) && { is: "dropped" };
}

export function definitionPart(cursor: Cursor, within: Definition["is"] | undefined): DefinitionPart | undefined {
  const ended = cursor.match(/end(interface|type|enum)/y)?.[1];
  if (ended) {
    const what = ended === "type" ? "derived-type" : (ended as "interface" | "enum");
    return { is: "end-definition", what, name: cursor.done ? undefined : genericName(cursor) };
  }
  const part = member(cursor, within);
  if (part) return part;
  const definition = opened(cursor);
  return definition && { is: "define", definition };
}

/** An enumerator is an integer constant. With no value of its own, it is one more than the `last`, or else 0. */
export function enumerator(name: string, value: ExpressionSyntax | undefined, last: string | undefined): Specification {
  const initial: ExpressionSyntax =
    value ??
    (last
      ? { is: "binary", operator: "+", left: { is: "name", name: last }, right: { is: "integer", digits: "1" } }
      : { is: "integer", digits: "0" });
  return { is: "type", type: { base: "integer" }, attributes: { parameter: true }, declarators: [{ name, initial }] };
}
