// New storage for a variable, and the statements that give it its initial values.

import { Refusal } from "../../diagnostics";
import { constant } from "../../ir/build";
import { valueOf } from "../../ir/evaluate";
import type { Constant, Variable } from "../../ir/index";
import { extentOf, product } from "../../ir/index-arithmetic";
import { lengthOf } from "../../values/types";
import { sizeOfArray, strideOf } from "./access";
import type { Access, Context } from "./context";
import { zeroOf } from "./literals";
import { asIndex, exact, forStorage } from "./operands";
import type { Form } from "./representation/types";
import {
  array,
  assign,
  binary,
  builtin,
  builtinType,
  construct,
  element,
  isLiteral,
  literal,
  math,
  method,
  name,
} from "./tree/build";
import type { Node, Step } from "./tree/nodes";
import { sameNode } from "./tree/walk";
import { arrayClassOf } from "./types";
import { setBits } from "./exact-copies";

/** A run of equal values that is this long is filled in rather than listed. */
const LONG_RUN = 8;
/** A longer list is split, since each of its values may become an argument of one call. */
const LONGEST_LIST = 10_000;

/** The access to a variable with its declared shape and length. */
export function declaredAccess({ bounds, type }: Variable, form: Form, node: Node): Access {
  const dimensions = bounds.map(({ lower, upper }) => ({ lower, extent: upper && extentOf(lower, upper) }));
  const length = lengthOf(type);
  return { form, node, dimensions, length: length === undefined ? undefined : constant(length) };
}

/** The entries of a typed array that one element takes. */
function entriesOf(initial: Constant, context: Context): Node[] {
  const { type, value } = initial;
  if (type.base === "logical") return [literal(type.kind === 8 ? BigInt(value as boolean) : Number(value))];
  return typeof value === "object" ? [literal(value.re), literal(value.im)] : [forStorage(initial, context)];
}

function fillPairs(storage: Node, pair: Node[], first: number, end: number): Step {
  const at = { name: "at" };
  return {
    is: "for",
    start: [{ binding: at, value: literal(first) }],
    test: binary(name(at), "<", literal(end)),
    updates: [assign(name(at), literal(2), "+=")],
    body: [{ is: "expression", value: method(storage, "set", array(pair), name(at)) }],
    compact: true,
  };
}

/** Adds the statements that put a variable's initial values in its storage. */
export function initialise({ type, initial }: Variable, form: Form, storage: Node, context: Context): void {
  if (form === "bytes")
    return initial.forEach(({ start, count, value: { value } }) => {
      const text = count > 1 ? method(literal(String(value)), "repeat", literal(count)) : literal(String(value));
      context.evaluate(context.runtime("setText", storage, literal(start * String(value).length), text));
    });
  const parts = type.base === "complex" ? 2 : 1;
  let [listed, from]: [Node[], number] = [[], 0];
  const flush = () => {
    if (listed.length === 1) context.evaluate(assign(element(storage, literal(from)), listed[0]));
    else if (listed.length > 0 && type.base === "character")
      context.evaluate(method(storage, "splice", literal(from), literal(listed.length), ...listed));
    else if (listed.length > 0)
      context.evaluate(method(storage, "set", array(listed), ...(from ? [literal(from)] : [])));
    listed = [];
  };
  for (const { start, count, value } of initial) {
    if (value.bits !== undefined) {
      for (let k = start; k < start + count; k++)
        context.evaluate(setBits(storage, literal(parts * k), value, context));
      continue;
    }
    const entries = entriesOf(value, context);
    const [first, end] = [parts * start, parts * (start + count)];
    if (count >= LONG_RUN || first !== from + listed.length || listed.length > LONGEST_LIST) flush();
    if (listed.length === 0) from = first;
    if (count < LONG_RUN) for (let k = 0; k < count; k++) listed.push(...entries);
    else if (entries.some((entry) => !sameNode(entry, entries[0])))
      context.add(fillPairs(storage, entries, first, end));
    else if (!isLiteral(entries[0], 0))
      context.evaluate(method(storage, "fill", entries[0], literal(first), literal(end)));
  }
  flush();
}

/** The length of the array that holds a variable. */
export function entryCount(variable: Variable, access: Access, context: Context): Node {
  const size = sizeOfArray(access);
  const count = asIndex(product(strideOf(variable, access), size), context);
  return Number(valueOf(size)) >= 0 ? count : math("max", count, literal(0));
}

/** What a variable starts as. An array's initial values are left to `initialise`. */
export function allocationOf(variable: Variable, access: Access, context: Context): Node {
  const { type, initial } = variable;
  const zero = () => zeroOf(type, context, access.length && asIndex(access.length, context));
  if (access.form === "value" || access.form === "reference") {
    const value = initial[0] ? exact(initial[0].value, context) : zero();
    return access.form === "value" ? value : context.runtime("ref", value);
  }
  const count = entryCount(variable, access, context);
  if (access.form === "bytes" || type.base !== "character") return construct(arrayClassOf(type), count);
  return method(
    { is: "new", callee: builtin("Array"), args: [count], typeArgument: builtinType("string") },
    "fill",
    zero(),
  );
}

/** A view of a shared buffer, from the variable's first element to the buffer's end. */
export function viewOf({ type, name, shared }: Variable, buffer: Node): Node {
  const offset = shared?.offset ?? 0;
  if (type.base !== "character" && offset % type.kind !== 0)
    throw new Refusal(
      "misaligned-storage",
      `${name.toUpperCase()} would start at byte ${offset} of its storage, which is not a multiple of its size. Reorder its COMMON or EQUIVALENCE.`,
    );
  return construct(arrayClassOf(type), buffer, ...(offset ? [literal(offset)] : []));
}

/** A buffer with room for so many bytes, rounded up so that a view of any type fits it. */
export const bufferOf = (bytes: number): Node => construct("ArrayBuffer", literal(8 * Math.ceil(bytes / 8)));
