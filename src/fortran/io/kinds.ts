// Fortran's numeric types, and how each is stored.

export type Numeric = number | bigint;

export interface Kind {
  real: boolean;
  /** The size of one value, in bytes. */
  size: number;
  get(view: DataView, at: number, little?: boolean): Numeric;
  set(view: DataView, at: number, value: Numeric, little?: boolean): void;
}

function kind(stored: "Int8" | "Int16" | "Int32" | "Float32" | "Float64", size: number): Kind {
  const [get, set] = [`get${stored}`, `set${stored}`] as ["getInt32", "setInt32"];
  return {
    real: stored.startsWith("Float"),
    size,
    get: (view, at, little) => view[get](at, little),
    set: (view, at, value, little) => view[set](at, Number(value), little),
  };
}

/** The numeric types, keyed by the names that a READ gives them. */
export const KINDS = {
  "integer*1": kind("Int8", 1),
  "integer*2": kind("Int16", 2),
  integer: kind("Int32", 4),
  "integer*8": {
    real: false,
    size: 8,
    get: (view, at, little) => view.getBigInt64(at, little),
    set: (view, at, value, little) => view.setBigInt64(at, BigInt(value), little),
  } as Kind,
  real4: kind("Float32", 4),
  real: kind("Float64", 8),
};

export type KindName = keyof typeof KINDS;

export const kindNamed = (name: string): Kind | undefined =>
  Object.hasOwn(KINDS, name) ? KINDS[name as KindName] : undefined;

/**
 * The type of the elements of each class of typed array. Fortran has no unsigned types, so an unsigned array stands for
 * the signed type with the same bits.
 */
export const ARRAY_KINDS: Record<string, Kind | undefined> = {
  Int8Array: KINDS["integer*1"],
  Uint8Array: KINDS["integer*1"],
  Uint8ClampedArray: KINDS["integer*1"],
  Int16Array: KINDS["integer*2"],
  Uint16Array: KINDS["integer*2"],
  Int32Array: KINDS.integer,
  Uint32Array: KINDS.integer,
  BigInt64Array: KINDS["integer*8"],
  BigUint64Array: KINDS["integer*8"],
  Float32Array: KINDS.real4,
  Float64Array: KINDS.real,
};

const scratch = new DataView(new ArrayBuffer(8));

/** Returns the stored bits of a value, as an unsigned whole number. */
export function bitsOf(value: Numeric, type: Kind): bigint {
  scratch.setBigUint64(0, 0n);
  type.set(scratch, 0, value, true);
  return scratch.getBigUint64(0, true);
}

/** Returns the value whose stored bits are the lowest bits of `bits`. */
export function fromBits(bits: bigint, type: Kind): Numeric {
  scratch.setBigUint64(0, bits, true);
  return type.get(scratch, 0, true);
}

/** Returns the characters that a number's bytes spell, which is how Hollerith data is written. */
export function charactersOf(value: Numeric, type: Kind): string {
  type.set(scratch, 0, value, true);
  return String.fromCharCode(...new Uint8Array(scratch.buffer, 0, type.size));
}

/** Returns the number whose bytes spell `text`, which must have one character for each byte of the type. */
export function fromCharacters(text: string, type: Kind): Numeric {
  for (let k = 0; k < type.size; k++) scratch.setUint8(k, text.charCodeAt(k));
  return type.get(scratch, 0, true);
}
