// New storage for a variable, and the statements that give it its initial values.

import { Refusal } from "../../diagnostics";
import { valueOf } from "../../ir/evaluate";
import type { Constant, InitialRun, RecordConstant, Variable } from "../../ir/index";
import { product } from "../../ir/index-arithmetic";
import type { RecordType } from "../../values/types";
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
  cast,
  construct,
  element,
  isLiteral,
  literal,
  math,
  member,
  method,
  name,
} from "./tree/build";
import type { Node, Step } from "./tree/nodes";
import { sameNode } from "./tree/walk";
import { arrayClassOf, valueTypeOf } from "./types";
import { setBits } from "./exact-copies";

/** A run of equal values that is this long is filled in rather than listed. */
const LONG_RUN = 8;
/** A longer list is split, since each of its values may become an argument of one call. */
const LONGEST_LIST = 10_000;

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

function initialiseFields({ fields }: RecordType, value: RecordConstant, record: Node, context: Context): void {
  fields.forEach((field, k) => {
    const [initial = [], target] = [value.fields[k], member(record, field.name)];
    const { form } = context.port.representation.layoutOf(field);
    if (needsInitialising(field, form)) return initialise({ ...field, initial }, form, target, context);
    const given = initial.length > 0 && field.type.base !== "view" && exact(initial[0].value as Constant, context);
    if (given && !isZero(given)) context.evaluate(assign(target, given));
  });
}

const isZero = (node: Node): boolean => node.is === "literal" && (Object.is(node.value, 0) || node.value === false);

function initialiseRecords(type: RecordType, run: InitialRun, records: Node, context: Context): void {
  const { start, count } = run;
  const value = run.value as RecordConstant;
  if (count === 1) return initialiseFields(type, value, element(records, literal(start)), context);
  const binding = context.fresh("at");
  const body = context.block(() => initialiseFields(type, value, element(records, name(binding)), context));
  if (body.length === 0) return;
  context.add({
    is: "for",
    start: [{ binding, value: literal(start) }],
    test: binary(name(binding), "<", literal(start + count)),
    updates: [{ is: "update", operator: "++", target: name(binding) }],
    body,
  });
}

/** Whether a variable gets its initial values from `initialise`, rather than from `allocationOf`. */
export const needsInitialising = ({ type }: Variable, form: Form): boolean =>
  form === "array" || form === "bytes" || type.base === "record";

/** Adds the statements that put a variable's initial values in its storage. */
export function initialise(variable: Variable, form: Form, storage: Node, context: Context): void {
  const { type } = variable;
  if (type.base === "record")
    return variable.initial.forEach((run) =>
      form === "array"
        ? initialiseRecords(type, run, storage, context)
        : initialiseFields(type, run.value as RecordConstant, storage, context),
    );
  const initial = variable.initial as (InitialRun & { value: Constant })[];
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
    const given = type.base !== "view" && initial.at(0)?.value;
    const value = given && given.is === "constant" ? exact(given, context) : zero();
    if (access.form === "value") return value;
    return context.runtime("ref", type.base === "view" ? cast(value, valueTypeOf(type, context.port)) : value);
  }
  const count = entryCount(variable, access, context);
  if (type.base === "record") return context.runtime("recordArray", count, name(context.port.records.makerOf(type)));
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
  if (type.base === "record" || type.base === "view")
    throw new Refusal(
      "unsupported-feature",
      `${name.toUpperCase()} is a pointer or has a derived type, so it cannot be in COMMON or an EQUIVALENCE. Put it in a module.`,
    );
  if (type.base !== "character" && offset % type.kind !== 0)
    throw new Refusal(
      "misaligned-storage",
      `${name.toUpperCase()} would start at byte ${offset} of its storage, which is not a multiple of its size. Reorder its COMMON or EQUIVALENCE.`,
    );
  return construct(arrayClassOf(type), buffer, ...(offset ? [literal(offset)] : []));
}

/** A buffer with room for so many bytes, rounded up so that a view of any type fits it. */
export const bufferOf = (bytes: number): Node => construct("ArrayBuffer", literal(8 * Math.ceil(bytes / 8)));
