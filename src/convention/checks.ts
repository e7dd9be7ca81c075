// Argument checks for the mistakes that have no error code because Fortran could not detect them. Each error names the
// routine and the argument, and says what was needed and what was passed.

import { MAX_LENGTH, MAX_VALUES } from "../core/limits";
import type { Values } from "../core/runtime/copy";
import { asReals, describe, isListOfNumbers, storageOf, typedName } from "./arrays";
import type { Ref } from "./ref";

export class Checks {
  /** Checks the number of arguments: `given` must equal `needed`, or be up to `optional` fewer. */
  constructor(
    readonly routine: string,
    given: number,
    needed: number,
    optional = 0,
  ) {
    if (given > needed || given < needed - optional)
      throw new TypeError(
        `${routine} takes ${optional ? `${needed - optional} or ` : ""}${needed} arguments, but got ${given}`,
      );
  }

  wrongType(name: string, needed: string, value: unknown): TypeError {
    return new TypeError(`${this.routine}: ${name} must be ${needed}, but got ${describe(value)}`);
  }

  outOfRange(name: string, needed: string, value: number | string): RangeError {
    return new RangeError(`${this.routine}: ${name} must be ${needed}, but got ${value}`);
  }

  integer(name: string, value: number): void {
    if (Number.isInteger(value)) return;
    if (typeof value !== "number") throw this.wrongType(name, "an integer", value);
    const hint = Number.isFinite(value) ? " (Fortran's integer division truncates, and JavaScript's does not)" : "";
    throw this.outOfRange(name, "an integer", value + hint);
  }

  /** Checks that several values are integers. The keys are the arguments' names. */
  integers(values: Record<string, number>): void {
    for (const name in values) this.integer(name, values[name]);
  }

  atLeast(name: string, value: number, least: number): void {
    this.integer(name, value);
    if (value < least) throw this.outOfRange(name, `at least ${least}`, value);
  }

  real(name: string, value: number): void {
    if (Number.isFinite(value)) return;
    throw typeof value === "number" ? this.outOfRange(name, "finite", value) : this.wrongType(name, "a number", value);
  }

  /** The first letter of a CHARACTER argument, in upper case. */
  letter(name: string, value: string): string {
    if (typeof value !== "string") throw this.wrongType(name, "a string", value);
    const code = value.charCodeAt(0);
    return code >= 97 && code <= 122 ? String.fromCharCode(code - 32) : value.charAt(0);
  }

  output(name: string, value: unknown): void {
    if (typeof value === "number" || (typeof value === "object" && value !== null && "value" in (value as Ref))) return;
    throw this.wrongType(name, "a Ref, such as ref(0), or a number", value);
  }

  /** Checks that an object of named arguments has no key outside `names`, which catches misspellings. */
  options<Options extends object>(
    given: Options,
    names: readonly (keyof Options & string)[],
    name = "its argument",
  ): Options {
    if (typeof given !== "object" || given === null)
      throw this.wrongType(name, `an object with ${names.join(", ")}`, given);
    const unknown = Object.keys(given).find((key) => !(names as readonly string[]).includes(key));
    if (unknown !== undefined)
      throw new TypeError(`${this.routine}: ${name} has "${unknown}", which is not one of ${names.join(", ")}`);
    return given;
  }

  positive(name: string, value: number): void {
    this.real(name, value);
    if (value <= 0) throw this.outOfRange(name, "positive", value);
  }

  /** A function that the routine calls, wrapped so that it must return a number. */
  function<Arguments extends number[]>(
    name: string,
    given: (...values: Arguments) => number,
  ): (...values: Arguments) => number {
    if (typeof given !== "function") throw this.wrongType(name, "a function", given);
    return (...values) => {
      const result = given(...values);
      if (typeof result !== "number") throw this.wrongType(`${name}(${values.join(", ")})`, "a number", result);
      return result;
    };
  }

  /** The storage of a REAL array, which must have `length` elements or more. */
  reals(name: string, value: unknown, length: number): Values {
    const values = asReals(value);
    if (!values)
      throw this.wrongType(
        name,
        "a Float64Array, a Float32Array, a flat array of numbers or a dimension() array",
        value,
      );
    this.length(name, values, length);
    return values;
  }

  /** The storage of an INTEGER array, which must have `length` elements or more. */
  integerArray(name: string, value: unknown, length: number): Int32Array | number[] {
    const storage = storageOf(value);
    // A Float64Array holds integers as exactly as an array of numbers does.
    const kind = typedName(storage);
    if (kind !== "Int32Array" && kind !== "Float64Array" && !isListOfNumbers(storage))
      throw this.wrongType(name, "an Int32Array, a flat array of numbers or an INTEGER dimension() array", value);
    this.length(name, storage as Int32Array, length);
    return storage as Int32Array | number[];
  }

  length(name: string, array: { length: number }, needed: number): void {
    if (array.length < needed)
      throw new RangeError(`${this.routine}: ${name} needs ${needed} elements, but has ${array.length}`);
  }

  /** Checks the length of a transform, or the side of a grid, against the size limit. */
  side(name: string, value: number): void {
    if (value > MAX_LENGTH) throw this.outOfRange(name, `within the size limit of ${MAX_LENGTH}`, value);
  }

  /** Checks the number of values in the data against the size limit. */
  total(name: string, value: number): void {
    if (value > MAX_VALUES) throw this.outOfRange(name, `within the size limit of ${MAX_VALUES}`, value);
  }
}
