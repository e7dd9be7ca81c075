// List-directed READ, for items whose Fortran types are known.

import type { Complex } from "../complex-array";
import { logicalOf, realOf, wholeOf } from "../io/constants";
import { KINDS, type Kind, type Numeric } from "../io/kinds";
import { type Constant, ListScanner, complexOf } from "../io/read-list";
import type { RecordSource } from "../io/records";
import type { ItemReader } from "./statement";

const inPrecision = (value: number, type: Kind): number => (type === KINDS.real4 ? Math.fround(value) : value);

function numberOf({ text, form }: Constant, type: Kind): Numeric | undefined {
  if (form !== "bare") return undefined;
  if (type.real) {
    const value = realOf(text);
    return value && inPrecision(value, type);
  }
  const whole = wholeOf(text, "I");
  if (whole === undefined || BigInt.asIntN(8 * type.size, whole) !== whole) return undefined;
  return type.size === 8 ? whole : Number(whole);
}

/** Gives each item the value of a constant. */
export abstract class ConstantReader implements ItemReader {
  /** Returns the constant for the next item, or undefined if the item is to keep its value. */
  protected abstract next(isCharacter: boolean): Constant | undefined;
  protected abstract refuse(constant: Constant, needed: string): never;
  abstract end(): void;

  number(old: Numeric, type: Kind): Numeric {
    const constant = this.next(false);
    if (!constant) return old;
    return numberOf(constant, type) ?? this.refuse(constant, type.real ? "a number" : `an INTEGER*${type.size}`);
  }

  logical(old: boolean | undefined): boolean | undefined {
    const constant = this.next(false);
    if (!constant) return old;
    return (constant.form === "bare" ? logicalOf(constant.text) : undefined) ?? this.refuse(constant, "T or F");
  }

  character(old: string): string {
    return this.next(true)?.text.slice(0, old.length).padEnd(old.length) ?? old;
  }

  complex(old: Complex, type: Kind): Complex {
    const constant = this.next(false);
    if (!constant) return old;
    const [re, im] = complexOf(constant) ?? this.refuse(constant, "a complex number, such as (1.5, 2)");
    return { re: inPrecision(re, type), im: inPrecision(im, type) };
  }
}

export class ListReader extends ConstantReader {
  private readonly scanner: ListScanner;

  constructor(private readonly records: RecordSource) {
    super();
    this.scanner = new ListScanner(records);
  }

  protected next(isCharacter: boolean): Constant | undefined {
    return this.scanner.next(isCharacter);
  }

  protected refuse({ position, text }: Constant, needed: string): never {
    throw this.records.badItem(position, this.scanner.done - 1, needed, text);
  }

  end(): void {
    // The rest of the record is dropped.
  }
}
