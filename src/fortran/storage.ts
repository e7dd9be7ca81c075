// Storage association: values inside typed arrays, references to parts of variables, and one type seen as another.

import type { Ref } from "../convention/ref";
import type { Complex } from "./complex-array";

type Reals = Float32Array | Float64Array;
type Storage = Reals | Int8Array | Uint8Array | Int16Array | Int32Array | BigInt64Array;

/**
 * The storage of an array as another type, as when a REAL array is passed for an INTEGER one. The bytes are shared.
 *
 * @param Type The class of typed array that is wanted.
 * @param array The storage.
 * @param start The element of `array` at which the result starts.
 */
export function reinterpret<T>(
  Type: { new (buffer: ArrayBuffer, offset: number, length: number): T; BYTES_PER_ELEMENT: number },
  array: Storage,
  start = 0,
): T {
  const size = Type.BYTES_PER_ELEMENT;
  const [offset, end] = [array.byteOffset + start * array.BYTES_PER_ELEMENT, array.byteOffset + array.byteLength];
  if (offset % size !== 0 || end - offset < size)
    throw new RangeError(
      `An argument of another type is taken for values of ${size} bytes, but is too short or out of line for them`,
    );
  return new Type(array.buffer as ArrayBuffer, offset, Math.floor((end - offset) / size));
}

/**
 * A COMPLEX element.
 *
 * @param array The real and imaginary parts in turn.
 * @param at The index of the real part.
 */
export const complexAt = (array: Reals, at: number): Complex => ({ re: array[at], im: array[at + 1] });

/**
 * Sets a COMPLEX element.
 *
 * @param array The real and imaginary parts in turn.
 * @param at The index of the real part.
 * @param value What to store.
 */
export function setComplex(array: Reals, at: number, value: Complex): void {
  array[at] = value.re;
  array[at + 1] = value.im;
}

/**
 * A COMPLEX value as it is stored.
 *
 * @param value The value, whose real part comes first.
 */
export const partsOf = (value: Complex): number[] => [value.re, value.im];

/**
 * Characters that are stored as bytes.
 *
 * @param bytes The storage, in Latin-1.
 * @param at The index of the first.
 * @param length How many there are.
 */
export function textAt(bytes: Uint8Array, at: number, length: number): string {
  let text = "";
  for (let k = 0; k < length; k++) text += String.fromCharCode(bytes[at + k] ?? 32);
  return text;
}

/**
 * A CHARACTER array that is stored as bytes.
 *
 * @param bytes The storage, in Latin-1.
 * @param at The index of the first character.
 * @param length The length of each element.
 * @param count The number of elements.
 */
export const textsAt = (bytes: Uint8Array, at: number, length: number, count: number): string[] =>
  Array.from({ length: count }, (_, k) => textAt(bytes, at + k * length, length));

/**
 * Stores characters as bytes.
 *
 * @param bytes The storage, in Latin-1.
 * @param at The index for the first character.
 * @param text What to store.
 */
export function setText(bytes: Uint8Array, at: number, text: string): void {
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k);
    if (code > 255)
      throw new RangeError(`"${text[k]}" does not fit in one byte, as it must where CHARACTER storage is shared`);
    bytes[at + k] = code;
  }
}

/**
 * New storage that holds some characters.
 *
 * @param text The characters, which become bytes in Latin-1.
 */
export function bytesOfText(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  setText(bytes, 0, text);
  return bytes;
}

/**
 * The value of a CHARACTER variable after an assignment to a substring of it.
 *
 * @param whole Its value before.
 * @param first Where the substring starts, from 1.
 * @param part The substring's new value, at its full length.
 */
export function overwrite(whole: string, first: number, part: string): string {
  if (part === "") return whole;
  const last = first + part.length - 1;
  if (first < 1 || last > whole.length)
    throw new RangeError(`The substring (${first}:${last}) is outside a length of ${whole.length}`);
  return whole.slice(0, first - 1) + part + whole.slice(last);
}

class MemberRef<Owner, Key extends keyof Owner> {
  constructor(
    private readonly owner: Owner,
    private readonly key: Key,
  ) {}

  get value(): Owner[Key] {
    return this.owner[this.key];
  }

  set value(value: Owner[Key]) {
    this.owner[this.key] = value;
  }
}

/**
 * A `Ref` to an element of an array, or to a member of a COMMON block.
 *
 * @param owner The array or the block.
 * @param key The element's index from 0, or the member's name.
 */
export const refTo = <Owner, Key extends keyof Owner>(owner: Owner, key: Key): Ref<Owner[Key]> =>
  new MemberRef(owner, key);

/**
 * This is kept apart from `MemberRef` because an engine learns how to reach a property at each place in the source. One
 * place that saw both names and indices would fall back on a general search for all of them.
 */
class ElementRef<T> {
  constructor(
    private readonly array: Record<number, T>,
    private readonly at: number,
  ) {}

  get value(): T {
    return this.array[this.at];
  }

  set value(value: T) {
    this.array[this.at] = value;
  }
}

/**
 * A `Ref` to an element of a numeric array. It is faster than `refTo` in a program that also refers to members.
 *
 * @param array The storage.
 * @param at The element's index from 0.
 */
export const elementRef = <T>(array: Record<number, T>, at: number): Ref<T> => new ElementRef(array, at);

class ComputedRef<T> {
  constructor(
    private readonly load: () => T,
    private readonly store: (value: T) => unknown,
  ) {}

  get value(): T {
    return this.load();
  }

  set value(value: T) {
    this.store(value);
  }
}

/**
 * A `Ref` to a COMPLEX element.
 *
 * @param array The real and imaginary parts in turn.
 * @param at The index of the real part.
 */
export const complexRef = (array: Reals, at: number): Ref<Complex> =>
  new ComputedRef(
    () => complexAt(array, at),
    (value) => setComplex(array, at, value),
  );

/**
 * A `Ref` to a LOGICAL element.
 *
 * @param array The elements, as ones and zeros.
 * @param at Its index.
 */
export const logicalRef = (array: Storage, at: number): Ref<boolean> =>
  new ComputedRef(
    () => Boolean(array[at]),
    (value) => (array[at] = typeof array[at] === "bigint" ? BigInt(value) : +value),
  );

/**
 * A `Ref` to characters that are stored as bytes.
 *
 * @param bytes The storage, in Latin-1.
 * @param at The index of the first.
 * @param length How many there are.
 */
export const textRef = (bytes: Uint8Array, at: number, length: number): Ref<string> =>
  new ComputedRef(
    () => textAt(bytes, at, length),
    (value) => setText(bytes, at, value),
  );

/**
 * A `Ref` to a substring.
 *
 * @param whole The CHARACTER variable.
 * @param first Where the substring starts, from 1.
 * @param last Where it ends.
 */
export const substringRef = (whole: Ref<string>, first: number, last: number): Ref<string> =>
  new ComputedRef(
    () => whole.value.slice(first - 1, last),
    (value) => (whole.value = overwrite(whole.value, first, value)),
  );

/**
 * A `Ref` that rounds to single precision, for a routine of the library to store in a REAL*4.
 *
 * @param target The variable.
 */
export const real4Ref = (target: Ref): Ref =>
  new ComputedRef(
    () => target.value,
    (value) => (target.value = Math.fround(value)),
  );

/**
 * Arrays that lie one after another, as in a COMMON block. Each reaches to the end of the last, so that a subscript that
 * runs off one goes on into the next.
 *
 * @param Type The class of typed array.
 * @param lengths The length of each array, by its name, in order.
 */
export function adjoining<T extends { subarray(start: number): unknown }, Name extends string>(
  Type: new (length: number) => T,
  lengths: Record<Name, number>,
): Record<Name, T> {
  const entries = Object.entries<number>(lengths);
  const all = new Type(entries.reduce((sum, [, length]) => sum + length, 0));
  let end = 0;
  return Object.fromEntries(entries.map(([name, length]) => [name, all.subarray((end += length) - length)])) as Record<
    Name,
    T
  >;
}
