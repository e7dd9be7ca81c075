// What translated code calls to stop, where going on would give a wrong answer.

import type { Ref } from "../convention/ref";

/**
 * Stops the program at something that cannot mean anything, such as a call that does not suit its routine.
 *
 * @param message What is wrong.
 */
export function fail(message: string): never {
  throw new Error(message);
}

/**
 * Stands in for an argument that the caller did not give. Reading or setting it fails.
 *
 * @param message What is wrong, should that happen.
 */
export const absent = <T>(message: string): Ref<T> => ({
  get value(): T {
    return fail(message);
  },
  set value(_: T) {
    fail(message);
  },
});

/**
 * Stops the program at a subscript that has left all the storage of its array.
 *
 * @param array The array's name, and where it is used.
 */
export function outside(array: string): never {
  throw new RangeError(`A subscript of ${array} is outside the array's storage. --checked shows its value`);
}

/**
 * Gives back an index if the storage has an element there, and otherwise stops the program.
 *
 * @param storage The array.
 * @param index The index, from 0.
 * @param array The array's name, and where it is used.
 */
export const inside = (storage: ArrayLike<unknown>, index: number, array: string): number =>
  index >= 0 && index < storage.length ? index : outside(array);

/**
 * Gives back the end of a whole array if its storage reaches that far, and otherwise stops the program.
 *
 * @param storage The array.
 * @param end The index after its last element.
 * @param array The array's name, and where it is used.
 */
export const ending = (storage: ArrayLike<unknown>, end: number, array: string): number =>
  end <= storage.length ? Math.max(end, 0) : outside(array);
