// The kinds of array that routines accept, and how each is recognised. `instanceof` is not enough, because an array may
// come from another realm, such as an iframe or a test runner's sandbox.

import type { Values } from "../core/runtime/copy";

/** What `dimension()` returns, as far as a routine is concerned. */
interface Dimensioned<Storage> {
  readonly data: Storage;
  from(...subscripts: number[]): Storage;
}

/** A REAL array, in column-major order. A `Float32Array` is computed in double precision and rounded once. */
export type RealArray = Values | Dimensioned<Float64Array | Float32Array>;

/** A COMPLEX array: a real one of twice the length, with the real and imaginary parts in turn, as from `dimension.complex`. */
export type ComplexArray = RealArray;

/** An INTEGER array, in column-major order. */
export type IntegerArray = Int32Array | number[] | Dimensioned<Int32Array>;

/** A REAL array that some calls do not reference. In those it may be anything. */
export type RealArrayOrDummy = RealArray | number | null | undefined;

/** A work array. fishpak has its own workspace, so the argument may be anything. */
export type WorkArray = unknown;

/** Returns the storage of a `dimension()` array, and any other value unchanged. */
export function storageOf(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return value;
  const { data, from } = (value ?? {}) as Partial<Dimensioned<unknown>>;
  return typeof from === "function" && ArrayBuffer.isView(data) ? data : value;
}

/** The class of a typed array, or undefined. */
export function typedName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Float64Array)[Symbol.toStringTag] : undefined;
}

/**
 * Whether a value is a plain array of numbers. Checking only the first element is enough to catch nested arrays and
 * unparsed text.
 */
export function isListOfNumbers(value: unknown): value is number[] {
  return Array.isArray(value) && (value[0] === undefined || typeof value[0] === "number");
}

export function asReals(value: unknown): Values | undefined {
  if (value instanceof Float64Array) return value;
  const storage = storageOf(value);
  const name = typedName(storage);
  return name === "Float64Array" || name === "Float32Array" || isListOfNumbers(storage)
    ? (storage as Values)
    : undefined;
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === "string")
    return `the string ${JSON.stringify(value.length > 20 ? `${value.slice(0, 20)}…` : value)}`;
  if (typeof value === "bigint") return `the BigInt ${value}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value))
    return isListOfNumbers(value)
      ? "an array"
      : `an array that starts with ${Array.isArray(value[0]) ? "another" : describe(value[0])}`;
  const name = typedName(storageOf(value));
  if (name) return `${name.startsWith("I") ? "an" : "a"} ${name}`;
  return "value" in value ? "a Ref" : "an object";
}
