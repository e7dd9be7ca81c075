// Parses declarations, DATA and the other statements that are not executed.

import { Refusal } from "../diagnostics";
import { attribute, attributeList, bounds, declarator } from "./attributes";
import type { Cursor } from "./cursor";
import { expression, listItem, primary } from "./expressions";
import { dummies } from "./headings";
import { moduleStatement } from "./modules";
import type { DataValue, Declarator, Specification, ExpressionSyntax, TypeSpec } from "./tree";
import { size, typeSpec } from "./types";
import { refuseFeature } from "./unsupported";

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

function signed(cursor: Cursor): ExpressionSyntax {
  const operator = cursor.take("-") ? "-" : cursor.take("+") ? "+" : undefined;
  return operator ? { is: "unary", operator, operand: primary(cursor) } : primary(cursor);
}

function dataValues(cursor: Cursor): DataValue[] {
  cursor.expect("/");
  const values = cursor.list(() => {
    const first = signed(cursor);
    return cursor.take("*") ? { repeat: first, value: signed(cursor) } : { value: first };
  });
  cursor.expect("/");
  return values;
}

function entity(cursor: Cursor, shared: Declarator["bounds"]): Declarator {
  const result = declarator(cursor);
  if (cursor.take("*")) result.size = size(cursor);
  if (!result.bounds && cursor.sees("(")) result.bounds = bounds(cursor);
  if (shared) result.bounds ??= shared;
  if (cursor.match(/=>?/y)) result.initial = expression(cursor);
  else if (cursor.sees("/")) result.initial = dataValues(cursor);
  return result;
}

function declaration(cursor: Cursor, type: TypeSpec): Specification {
  const listed = cursor.finds("::");
  const { attributes, shared } = listed ? attributeList(cursor) : { attributes: {}, shared: undefined };
  if (!listed && type.base === "character") cursor.take(",");
  return { is: "type", type, attributes, declarators: cursor.list(() => entity(cursor, shared)) };
}

function letters(cursor: Cursor): string {
  const [, first, last = first] = cursor.match(/([a-z$])(?:-([a-z$]))?/y) ?? cursor.fail("a letter");
  if (first === "$") return first;
  if (last === "$") return ALPHABET.slice(ALPHABET.indexOf(first)) + last;
  if (last < first) throw new Refusal("syntax-error", "The letters of a range must be in alphabetical order.");
  return ALPHABET.slice(ALPHABET.indexOf(first), ALPHABET.indexOf(last) + 1);
}

function implicit(cursor: Cursor): Specification {
  if (cursor.match(/none(\((type|external,type|type,external)?\))?/y)) return { is: "implicit", rules: [] };
  const rules = cursor.list(() => ({
    type: typeSpec(cursor, true) ?? cursor.fail("a type"),
    letters: cursor.parenthesised(() => cursor.list(() => letters(cursor))).join(""),
  }));
  return { is: "implicit", rules };
}

/** Parses the lists of a COMMON or NAMELIST statement, each of which follows its `/name/`. */
function namedLists<T>(cursor: Cursor, member: () => T): { name: string; members: T[] }[] {
  const lists = [];
  do {
    let name = "";
    if (cursor.take("/")) {
      name = cursor.optionalName() ?? "";
      cursor.expect("/");
    }
    const members = [member()];
    while (cursor.take(",") && !cursor.sees("/")) members.push(member());
    lists.push({ name, members });
  } while (cursor.sees("/"));
  return lists;
}

function save(cursor: Cursor): Specification {
  const names: string[] = [];
  const blocks: string[] = [];
  if (!cursor.done)
    cursor.list(() => {
      if (!cursor.take("/")) return void names.push(cursor.name());
      blocks.push(cursor.name());
      cursor.expect("/");
    });
  return { is: "save", names, blocks };
}

function data(cursor: Cursor): Specification {
  const sets = [];
  do sets.push({ targets: cursor.list(() => listItem(cursor, primary)), values: dataValues(cursor) });
  while (cursor.take(",") || !cursor.done);
  return { is: "data", sets };
}

function definition(cursor: Cursor): { name: string; value: ExpressionSyntax } {
  const name = cursor.name();
  cursor.expect("=");
  return { name, value: expression(cursor) };
}

/**
 * Parses DEC's `PARAMETER N = 3`, which differs from an assignment only by its blank. The names have their declared or
 * implicit types, as in the standard form.
 */
export function bareParameter(cursor: Cursor): Specification | undefined {
  if (!/^\s*parameter\s/i.test(cursor.statement.text) || !cursor.match(/parameter(?=[a-z][\w$]*=)/y)) return undefined;
  return { is: "parameter", definitions: cursor.list(() => definition(cursor)) };
}

/** Parses a statement that gives one attribute to a list of names, such as `ALLOCATABLE A(:)`. */
function attributeStatement(cursor: Cursor): Specification | undefined {
  if (cursor.sees("pointer(")) refuseFeature("crayPointers");
  const attributes = attribute(cursor);
  if (!attributes) return undefined;
  cursor.take("::");
  return { is: "attributes", attributes, declarators: cursor.list(() => declarator(cursor)) };
}

export function specification(cursor: Cursor): Specification | undefined {
  const type = typeSpec(cursor);
  if (type) return declaration(cursor, type);
  const word = cursor.match(
    /(dimension|external|intrinsic|save)(?:::)?|common|equivalence|implicit|parameter|data|namelist|entry/y,
  );
  const is = word?.[1] ?? word?.[0];
  switch (is) {
    case "dimension":
      return { is, declarators: cursor.list(() => ({ name: cursor.name(), bounds: bounds(cursor) })) };
    case "common":
      return { is, blocks: namedLists(cursor, () => declarator(cursor)) };
    case "equivalence":
      return { is, sets: cursor.list(() => cursor.parenthesised(() => cursor.list(() => primary(cursor)))) };
    case "implicit":
      return implicit(cursor);
    case "parameter":
      return { is, definitions: cursor.parenthesised(() => cursor.list(() => definition(cursor))) };
    case "external":
    case "intrinsic":
      return { is, names: cursor.list(() => cursor.name()) };
    case "save":
      return save(cursor);
    case "data":
      return data(cursor);
    case "namelist":
      if (!cursor.peek(/\/[a-z]/y)) cursor.fail("the group's name between slashes");
      return { is, groups: namedLists(cursor, () => cursor.name()) };
    case "entry": {
      const entry = { is, name: cursor.name(), dummies: dummies(cursor) };
      return cursor.take("result") ? { ...entry, result: cursor.parenthesised(() => cursor.name()) } : entry;
    }
    default:
      return moduleStatement(cursor) ?? attributeStatement(cursor);
  }
}
