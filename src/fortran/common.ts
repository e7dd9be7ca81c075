// COMMON blocks whose members lie one after another in memory, so that a subscript can run from one into the next.

type Numbers = Float32Array | Float64Array | Int8Array | Int16Array | Int32Array | BigInt64Array;

interface NumbersClass<T extends Numbers> {
  new (buffer: ArrayBuffer, offset?: number, length?: number): T;
  BYTES_PER_ELEMENT: number;
}

/** A member of a block that lies in its shared memory, and has a value of type `T`. `stored` makes one. */
export class Stored<T> {
  /** This is never set. It only carries the type. */
  declare readonly value?: T;

  /**
   * @param Type The class of typed array that holds it.
   * @param shape The length of an array, or what kind of scalar it is.
   */
  constructor(
    readonly Type: NumbersClass<Numbers>,
    readonly shape: number | "number" | "logical",
  ) {}
}

/**
 * Describes a numeric scalar for `common`.
 *
 * @param Type The class of typed array that holds it.
 */
export function stored<T extends Numbers>(Type: NumbersClass<T>): Stored<T[number]>;
/**
 * Describes an array for `common`.
 *
 * @param Type Its class.
 * @param shape Its length.
 */
export function stored<T extends Numbers>(Type: NumbersClass<T>, shape: number): Stored<T>;
/**
 * Describes a LOGICAL scalar for `common`.
 *
 * @param Type The class of typed array that holds it.
 * @param shape The word `"logical"`.
 */
export function stored(Type: NumbersClass<Numbers>, shape: "logical"): Stored<boolean>;
export function stored(Type: NumbersClass<Numbers>, shape?: number | "logical"): Stored<unknown> {
  return new Stored(Type, shape ?? "number");
}

/** Each class has accessors of its own, so that an engine sees only one class in each and can inline them. */
function accessorsFor(cell: Numbers, isLogical: boolean): PropertyDescriptor {
  if (isLogical) {
    const word = cell instanceof BigInt64Array ? BigInt : Number;
    return { get: () => Boolean(cell[0]), set: (value: boolean) => (cell[0] = word(value)) };
  }
  if (cell instanceof Float32Array) return { get: () => cell[0], set: (value: number) => (cell[0] = value) };
  if (cell instanceof Float64Array) return { get: () => cell[0], set: (value: number) => (cell[0] = value) };
  if (cell instanceof Int32Array) return { get: () => cell[0], set: (value: number) => (cell[0] = value) };
  return { get: () => cell[0], set: (value: number) => (cell[0] = value) };
}

/** The room that each member of a run takes is aligned to the size of its elements, as it is in gfortran. */
function layOut(run: [string, Stored<unknown>][], block: object): void {
  let end = 0;
  const offsets = run.map(([, { Type, shape }]) => {
    const offset = Math.ceil(end / Type.BYTES_PER_ELEMENT) * Type.BYTES_PER_ELEMENT;
    end = offset + Type.BYTES_PER_ELEMENT * (typeof shape === "number" ? shape : 1);
    return offset;
  });
  const buffer = new ArrayBuffer(end);
  run.forEach(([name, { Type, shape }], k) => {
    const view = new Type(buffer, offsets[k], typeof shape === "number" ? shape : 1);
    const property = typeof shape === "number" ? { value: view } : accessorsFor(view, shape === "logical");
    Object.defineProperty(block, name, { ...property, enumerable: true });
  });
}

/**
 * A COMMON block. Neighbouring members that are `stored` share one piece of memory, and each array has its own length.
 *
 * @param members Each member in order: what `stored` gives, or else its initial value.
 * @example
 * const state = common({ u: stored(Float32Array, 10), time: stored(Float32Array), title: "    " });
 */
export function common<Members extends object>(
  members: Members,
): { [Name in keyof Members]: Members[Name] extends Stored<infer T> ? T : Members[Name] } {
  const block: Record<string, unknown> = {};
  const run: [string, Stored<unknown>][] = [];
  for (const [name, member] of Object.entries(members))
    if (member instanceof Stored) run.push([name, member]);
    else {
      layOut(run.splice(0), block);
      block[name] = member;
    }
  layOut(run, block);
  return block as ReturnType<typeof common<Members>>;
}

/**
 * The numeric arrays of a block, each reaching on over the members that are stored after it. They are for code whose
 * subscripts may run past an array's end, as Fortran allowed.
 *
 * @param block What `common` gave.
 */
export function onward<Block extends object>(
  block: Block,
): {
  [Name in keyof Block as Block[Name] extends Numbers ? Name : never]: Block[Name];
} {
  const arrays = Object.entries(block).flatMap(([name, value]) => {
    if (!ArrayBuffer.isView(value)) return [];
    const Type = value.constructor as NumbersClass<Numbers>;
    const length = Math.floor((value.buffer.byteLength - value.byteOffset) / Type.BYTES_PER_ELEMENT);
    return [[name, new Type(value.buffer as ArrayBuffer, value.byteOffset, length)]];
  });
  return Object.fromEntries(arrays) as ReturnType<typeof onward<Block>>;
}
