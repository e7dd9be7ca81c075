// Parses the statements that share names and describe procedures: USE, IMPORT, PUBLIC, PRIVATE and PROCEDURE.

import { attributeList } from "./attributes";
import type { Cursor } from "./cursor";
import { intrinsicOperator } from "./operators";
import type { GenericName, Specification, TypeSpec } from "./tree";
import { isTypeName, typeSpec } from "./types";
import { refuseFeature } from "./unsupported";

export function genericName(cursor: Cursor): GenericName {
  if (cursor.take("assignment(=)")) return "assignment(=)";
  if (cursor.peek(/(read|write)\((un)?formatted\)/y)) refuseFeature("classes");
  if (!cursor.take("operator(")) return cursor.name();
  const written = cursor.match(/\*\*|\/\/|[=/<>]=|[-+*/<>]|\.[a-z]+\./y)?.[0] ?? cursor.fail("an operator");
  cursor.expect(")");
  return `operator(${written === ".not." ? "not" : (intrinsicOperator(written) ?? written)})`;
}

function use(cursor: Cursor): Specification {
  cursor.match(/(,(non_)?intrinsic)?::/y);
  const module = cursor.name();
  if (module === "iso_c_binding") refuseFeature("cBinding");
  const only = cursor.take(",only:");
  const listed = only ? !cursor.done : cursor.take(",");
  const imported = () => {
    const local = genericName(cursor);
    if (only && !cursor.sees("=>")) return { local, remote: local };
    cursor.expect("=>");
    return { local, remote: genericName(cursor) };
  };
  return { is: "use", module, only, names: listed ? cursor.list(imported) : [] };
}

function procedureModel(cursor: Cursor): string | TypeSpec | undefined {
  if (cursor.sees(")")) return undefined;
  const name = cursor.peek(/[a-z][\w$]*(?=\))/y)?.[0];
  return name && !isTypeName(name) ? cursor.name() : (typeSpec(cursor) ?? cursor.fail("an interface or a type"));
}

function procedure(cursor: Cursor): Specification {
  const model = cursor.sees("(") ? cursor.parenthesised(() => procedureModel(cursor)) : undefined;
  const attributes = cursor.finds("::") ? attributeList(cursor).attributes : {};
  if (attributes.pointer) refuseFeature("procedurePointers");
  return { is: "procedure", ...(model && { model }), attributes, names: cursor.list(() => cursor.name()) };
}

function optionalNames(cursor: Cursor): GenericName[] {
  return cursor.take("::") || !cursor.done ? cursor.list(() => genericName(cursor)) : [];
}

export function moduleStatement(cursor: Cursor): Specification | undefined {
  if (cursor.take("use")) return use(cursor);
  if (cursor.take("import")) return { is: "import", names: optionalNames(cursor) };
  if (cursor.take("procedure")) return procedure(cursor);
  const access = cursor.take("public") ? "public" : cursor.take("private") ? "private" : undefined;
  return access && { is: "access", access, names: optionalNames(cursor) };
}
