// The elements of a Fortran array: column-major, with declared bounds, and with every subscript checked.

import { describe } from "../convention/arrays";

export type Storage = Float64Array | Float32Array | Int32Array;

export type Bounds = readonly (readonly [lower: number, upper: number])[];

/** An array from `dimension()`. Every routine accepts one. */
export interface FortranArray<Data extends Storage = Float64Array> {
  /** All the elements, in column-major order. */
  readonly data: Data;
  readonly bounds: Bounds;
  /** @throws RangeError for a subscript outside its bounds, or an element beyond the storage. */
  get(...subscripts: number[]): number;
  /** The subscripts, then the value. */
  set(...subscriptsAndValue: number[]): void;
  /** The storage from an element on, which is what Fortran passes for `CALL S(F(1,K))`. It shares the elements. */
  from(...subscripts: number[]): Data;
}

const showBounds = (bounds: Bounds): string => `(${bounds.map((pair) => pair.join(":")).join(", ")})`;

export const showElement = (given: number[], count: number): string =>
  `(${given.slice(0, count).map(describe).join(", ")})`;

export class AnyRank<Data extends Storage> implements FortranArray<Data> {
  constructor(
    readonly data: Data,
    readonly bounds: Bounds,
  ) {}

  /** The index of the first subscript that is out of bounds, or −1. */
  private firstBad(subscripts: number[]): number {
    return this.bounds.findIndex((pair, d) => !within(subscripts[d], pair[0], extentOf(pair)));
  }

  /** Says which of the first `count` entries of `given` is out of bounds, if any is. */
  fault(given: number[], count: number): string | undefined {
    const d = this.firstBad(given);
    if (d < 0) return undefined;
    const relation = Number.isInteger(given[d]) ? "is outside" : "is not an integer within";
    return `Subscript ${d + 1} of ${showElement(given, count)} ${relation} the bounds ${showBounds(this.bounds)}`;
  }

  /** Explains why an access with `count` subscripts failed. In `given`, a value to be stored follows them. */
  protected refuse(count: number, ...given: number[]): never {
    const { bounds } = this;
    const declared = showBounds(bounds);
    if (count !== bounds.length)
      throw new RangeError(`An array with the bounds ${declared} needs ${bounds.length} subscripts, but got ${count}`);
    const fault = this.fault(given, count);
    if (fault) throw new RangeError(fault);
    const element = showElement(given, count);
    if (this.place(given) >= this.data.length)
      throw new RangeError(`Element ${element} is beyond the storage, which has ${this.data.length} elements`);
    throw new TypeError(`An element must be set to a number, but got ${describe(given[count])}`);
  }

  /** The offset that the subscripts give, whether or not they are within their bounds. */
  place(subscripts: number[]): number {
    const { bounds } = this;
    let place = 0;
    for (let d = bounds.length - 1; d >= 0; d--) place = place * extentOf(bounds[d]) + subscripts[d] - bounds[d][0];
    return place;
  }

  /** Returns the offset in storage of the element whose subscripts are the first `count` entries of `given`. */
  offset(given: number[], count: number): number {
    if (count !== this.bounds.length || this.firstBad(given) >= 0) this.refuse(count, ...given);
    const place = this.place(given);
    return place < this.data.length ? place : this.refuse(count, ...given);
  }

  get(...subscripts: number[]): number {
    return this.data[this.offset(subscripts, subscripts.length)];
  }

  set(...given: number[]): void {
    const count = given.length - 1;
    this.data[this.offset(given, count)] =
      typeof given[count] === "number" ? given[count] : this.refuse(count, ...given);
  }

  from(...subscripts: number[]): Data {
    return this.data.subarray(this.offset(subscripts, subscripts.length)) as Data;
  }
}

/** Whether `at` is a whole number from `low` on, among `extent` of them. */
const within = (at: number, low: number, extent: number): boolean => (at | 0) === at && (at - low) >>> 0 < extent;

export const extentOf = (pair: Bounds[number]): number => Math.max(0, pair[1] - pair[0] + 1);

// Ranks 1 to 3 have classes with their checks written out, because an engine inlines only a little code into a loop.
// The storage is never longer than the array, so a read that gives undefined is itself the check of the last subscript.

class Rank1<Data extends Storage> extends AnyRank<Data> {
  private readonly low1 = this.bounds[0][0] | 0;
  private readonly high1 = this.bounds[0][1] | 0;

  override get(i: number): number {
    if ((i | 0) !== i || arguments.length !== 1) this.refuse(arguments.length, i);
    return this.data[i - this.low1] ?? this.refuse(1, i);
  }

  override set(i: number, value: number): void {
    if ((i | 0) !== i || arguments.length !== 2 || typeof value !== "number" || i < this.low1 || i > this.high1)
      this.refuse(arguments.length - 1, i, value);
    this.data[i - this.low1] = value;
  }
}

class Columns<Data extends Storage> extends AnyRank<Data> {
  protected readonly low1 = this.bounds[0][0] | 0;
  protected readonly high1 = this.bounds[0][1] | 0;
  protected readonly low2 = this.bounds[1][0] | 0;
  protected readonly high2 = this.bounds[1][1] | 0;
  protected readonly column = extentOf(this.bounds[0]) | 0;
}

// prettier-ignore
class Rank2<Data extends Storage> extends Columns<Data> {
  /** Where element (0, 0) would be. */
  private readonly origin = 0 - this.low1 - this.low2 * this.column;

  override get(i: number, j: number): number {
    if ((i | 0) !== i || (j | 0) !== j || arguments.length !== 2 || i < this.low1 || i > this.high1) this.refuse(arguments.length, i, j);
    return this.data[this.origin + i + j * this.column] ?? this.refuse(2, i, j);
  }

  override set(i: number, j: number, value: number): void {
    if ((i | 0) !== i || (j | 0) !== j || arguments.length !== 3 || typeof value !== "number" ||
      i < this.low1 || i > this.high1) this.refuse(arguments.length - 1, i, j, value);
    const at = this.origin + i + j * this.column;
    if (at < 0 || at >= this.data.length) this.refuse(2, i, j, value);
    this.data[at] = value;
  }
}

class Rank3<Data extends Storage> extends Columns<Data> {
  private readonly low3 = this.bounds[2][0] | 0;
  private readonly columns = extentOf(this.bounds[1]) | 0;

  /** The offset of an element, which lies outside the storage if a subscript is bad. */
  private find(i: number, j: number, k: number): number {
    if ((i | 0) !== i || (j | 0) !== j || (k | 0) !== k) return -1;
    if (i < this.low1 || i > this.high1 || j < this.low2 || j > this.high2) return -1;
    return i - this.low1 + (j - this.low2 + (k - this.low3) * this.columns) * this.column;
  }

  override get(i: number, j: number, k: number): number {
    return this.data[arguments.length === 3 ? this.find(i, j, k) : -1] ?? this.refuse(arguments.length, i, j, k);
  }

  override set(i: number, j: number, k: number, value: number): void {
    const at = this.find(i, j, k);
    if (arguments.length !== 4 || typeof value !== "number" || this.data[at] === undefined)
      this.refuse(arguments.length - 1, i, j, k, value);
    this.data[at] = value;
  }
}

/**
 * Makes an array of the class that suits its rank. `data` must have as many elements as the bounds give, except that it
 * may end inside the last column.
 */
export function wrap<Data extends Storage>(data: Data, bounds: Bounds): FortranArray<Data> {
  if (bounds.length === 1) return new Rank1(data, bounds);
  if (bounds.length === 2) return new Rank2(data, bounds);
  return bounds.length === 3 ? new Rank3(data, bounds) : new AnyRank(data, bounds);
}
