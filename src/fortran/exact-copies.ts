// Copies that keep every bit. A REAL may hold an integer or text whose bits spell a NaN, and an engine is free to change
// those bits when it loads them as a number.

import { located } from "./components";

type Storage = Float32Array | Float64Array | Int8Array | Int16Array | Int32Array | BigInt64Array;

function bytesAt(storage: Storage, index: number, count: number): Uint8Array {
  const [array, at] = located(storage, index);
  return new Uint8Array(array.buffer, array.byteOffset + at * array.BYTES_PER_ELEMENT, count * array.BYTES_PER_ELEMENT);
}

/**
 * Assigns one element to another, bit for bit.
 *
 * @param target The array that is set.
 * @param at The index in it.
 * @param source The array that is read.
 * @param from The index of what is read.
 * @param count How many entries the element takes, which is 2 if it is COMPLEX.
 */
export function copyBits<T extends Storage>(target: T, at: number, source: T, from: number, count = 1): void {
  const value = source[from];
  if (count === 1 && !Number.isNaN(value)) target[at] = value;
  else bytesAt(target, at, count).set(bytesAt(source, from, count));
}

/**
 * Sets an element to a pattern of bits.
 *
 * @param target The array that is set.
 * @param at The index in it.
 * @param bits The bits, of which the lowest go first in memory.
 * @param count How many entries the element takes, which is 2 if it is COMPLEX.
 */
export function setBits(target: Storage, at: number, bits: bigint, count = 1): void {
  bytesAt(target, at, count).forEach((_, k, bytes) => (bytes[k] = Number((bits >> BigInt(8 * k)) & 255n)));
}

/** The bits of the last result that `returnBits` was given. */
let returned: Uint8Array | undefined;

/**
 * Notes the bits of a function's result for `receiveBits`, and gives back its value.
 *
 * @param value The result as it is returned.
 * @param storage The array that holds it.
 */
export function returnBits<Value>(value: Value, storage: Storage): Value {
  returned = bytesAt(storage, 0, storage.length);
  return value;
}

/**
 * Assigns the result of a function that has just used `returnBits`, bit for bit.
 *
 * @param target The array that is set.
 * @param at The index in it.
 * @param _result The call of the function.
 */
export function receiveBits(target: Storage, at: number, _result: unknown): void {
  if (returned) bytesAt(target, at, returned.length / target.BYTES_PER_ELEMENT).set(returned);
}
