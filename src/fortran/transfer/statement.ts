// What READ and WRITE share: their specifiers, and how a failure becomes a status.

import { describe, storageOf, typedName } from "../../convention/arrays";
import type { Complex } from "../complex-array";
import { InputError } from "../io/errors";
import { ARRAY_KINDS, KINDS, type Kind, type Numeric } from "../io/kinds";
import { IOSTAT, IoError } from "../units/errors";

/** The specifiers of a READ or a WRITE. */
export interface TransferOptions {
  /** REC=, the record of a direct-access file, from 1. */
  rec?: number;
  /** POS=, the byte of a stream, from 1. */
  pos?: number;
  /** ADVANCE=. With `"no"`, the next statement goes on in the same record. */
  advance?: string;
  /** END=: the end of the file, or of a record that does not advance, gives a negative status and does not throw. */
  end?: boolean;
  /** EOR=: whether the end of a record gives a status, where that is to differ from `end`. */
  eor?: boolean;
  /** ERR=: an error gives a positive status and does not throw. IOSTAT= is `end` and `err` together. */
  err?: boolean;
}

/** A dimension of an array in a NAMELIST: its upper bound, or both. */
export type NamelistBound = number | readonly [lower: number, upper: number];

/** An array in an I/O list. */
export type ListArray = ArrayLike<number> | ArrayLike<bigint> | string[] | { readonly data: ArrayLike<number> };

/** One kind of READ. Each method is given the item's value, and gives it back if the input leaves it alone. */
export interface ItemReader {
  number(old: Numeric, type: Kind): Numeric;
  logical(old: boolean | undefined, type: Kind): boolean | undefined;
  character(old: string): string;
  complex(old: Complex, type: Kind): Complex;
  /**
   * Fills the stored bytes of a whole array at once. Only a reader that need not convert each element has this method.
   */
  block?(bytes: Uint8Array, type: Kind): void;
  end(): void;
}

export const UNFORMATTED = "unformatted";

const INTEGERS: Record<number, Kind | undefined> = {
  1: KINDS["integer*1"],
  2: KINDS["integer*2"],
  4: KINDS.integer,
  8: KINDS["integer*8"],
};

export function integerKind(bytes: number): Kind {
  const kind = INTEGERS[bytes];
  if (kind) return kind;
  throw new RangeError(`An INTEGER or a LOGICAL has 1, 2, 4 or 8 bytes, but got ${describe(bytes)}`);
}

/** Returns the elements of an array, and their type if it is a typed array. */
export function elementsOf(array: ListArray): { values: (Numeric | string)[]; type?: Kind } {
  const values = storageOf(array) as Numeric[];
  const type = ARRAY_KINDS[typedName(values) ?? ""];
  if (type || Array.isArray(values)) return { values, type };
  throw new TypeError(`Expected an array for an I/O list, but got ${describe(array)}`);
}

export function advances({ advance = "yes" }: TransferOptions): boolean {
  const word = advance === "yes" ? advance : advance.trim().toLowerCase();
  if (word === "yes" || word === "no") return word === "yes";
  throw new IoError(IOSTAT.badOption, `ADVANCE= must be YES or NO, but is ${describe(advance)}`);
}

export abstract class Statement {
  /** Why the statement failed, as for IOMSG=. */
  message = "";
  protected status = 0;

  constructor(
    protected readonly verb: "READ" | "WRITE",
    /** The unit's number, or undefined for an internal file. */
    private readonly unit: number | undefined,
    protected readonly options: TransferOptions,
  ) {}

  /** Whether the statement has met an error, which stops an implied DO. The end of a file or a record is not one. */
  get failed(): boolean {
    return this.status > 0;
  }

  /** Records a failure as the status if END= or ERR= asks for that, and otherwise throws it as an `IoError`. */
  protected fail(error: unknown): void {
    const failure = error instanceof IoError ? error : this.named(error);
    const { end, eor = end, err } = this.options;
    if (!(failure.iostat === IOSTAT.endOfRecord ? eor : failure.iostat < 0 ? end : err)) throw failure;
    this.status = failure.iostat;
    this.message = failure.message;
  }

  private named(error: unknown): IoError {
    const isFormat = error instanceof SyntaxError || error instanceof RangeError || error instanceof TypeError;
    if (!isFormat && !(error instanceof InputError)) throw error;
    const file = this.unit === undefined ? "an internal file" : `unit ${this.unit}`;
    return new IoError(isFormat ? IOSTAT.format : IOSTAT.readValue, `${this.verb} on ${file}: ${error.message}`);
  }
}
