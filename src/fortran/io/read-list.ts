// List-directed READ.

import { integerOf, logicalOf, realOf } from "./constants";
import { MAX_REPEAT } from "./limits";
import type { RecordSource, Records } from "./records";

/** The JavaScript value of each Fortran type. */
export interface ListTypes {
  integer: number;
  real: number;
  complex: [re: number, im: number];
  logical: boolean;
  character: string;
}

export type ListType = keyof ListTypes;
export type ListValue = ListTypes[ListType];

export interface Constant {
  text: string;
  form: "quoted" | "bracketed" | "bare";
  position: number;
}

export function complexOf({ text, form }: Constant): ListTypes["complex"] | undefined {
  const [re, im, ...more] = text.split(",").map((part) => realOf(part.trim()));
  return form === "bracketed" && re !== undefined && im !== undefined && more.length === 0 ? [re, im] : undefined;
}

const bare =
  <T>(parse: (text: string) => T) =>
  (constant: Constant) =>
    constant.form === "bare" ? parse(constant.text) : undefined;

const CONVERSIONS = {
  integer: ["an integer", bare(integerOf)],
  /** This is for an element of an Int32Array, in which a larger integer would silently wrap round. */
  int32: [
    "an integer that fits in 32 bits",
    bare((text) => {
      const value = integerOf(text);
      return value !== undefined && (value | 0) === value ? value : undefined;
    }),
  ],
  real: ["a number", bare(realOf)],
  complex: ["a complex number, such as (1.5, 2)", complexOf],
  logical: ["T or F", bare(logicalOf)],
  character: ["a string", ({ text }: Constant) => text],
  /** When the type is not given, an unquoted word is refused, since it is more likely a mistake than a string. */
  any: [
    "a number, a quoted string, T or F",
    (constant: Constant) => {
      if (constant.form !== "bare") return constant.form === "quoted" ? constant.text : complexOf(constant);
      return /^\.?(t|f|true|false)\.?$/i.test(constant.text) ? logicalOf(constant.text) : realOf(constant.text);
    },
  ],
} as const;

export const isListType = (name: unknown): boolean =>
  name !== "any" && name !== "int32" && Object.hasOwn(CONVERSIONS, name as string);

type Conversion = keyof typeof CONVERSIONS;

/** Gives the constants of list-directed input, one for each item. */
export class ListScanner {
  /** The number of items that have been scanned so far. */
  done = 0;
  protected record: string;
  protected at = 0;
  /** How many more items take `repeated`. */
  private repeats = 0;
  private repeated?: Constant;
  /**
   * Whether a value came last. A comma after a value only ends that value, but any other comma stands for a null value.
   */
  protected afterValue = false;
  protected separators = " \t,/";

  constructor(protected readonly records: RecordSource) {
    this.record = records.next(0);
  }

  protected nextRecord(): void {
    this.record = this.records.next(this.done);
    this.at = 0;
  }

  protected atSeparator(): boolean {
    return this.at >= this.record.length || this.separators.includes(this.record[this.at]);
  }

  /** Reads up to the closing character, which may be on a later record. A doubled quote stands for one quote. */
  private enclosed(closing: string): string {
    const start = this.at++;
    let unclosed: Error | undefined;
    for (let text = ""; ;) {
      const end = this.record.indexOf(closing, this.at);
      text += this.record.slice(this.at, end < 0 ? undefined : end);
      if (end < 0) unclosed ??= this.records.error(start, `the closing ${closing} is missing`);
      if (end < 0 && this.records.atEnd) throw unclosed;
      if (end < 0) this.nextRecord();
      else if (closing !== ")" && this.record[end + 1] === closing) [text, this.at] = [text + closing, end + 2];
      else {
        this.at = end + 1;
        if (this.atSeparator()) return text;
        throw this.records.error(this.at, `a blank, a comma or a slash must follow the closing ${closing}`);
      }
    }
  }

  protected constant(isCharacter: boolean): Constant {
    const position = this.at;
    const first = this.record[position];
    if (first === "'" || first === '"') return { text: this.enclosed(first), form: "quoted", position };
    if (first === "(" && !isCharacter) return { text: this.enclosed(")"), form: "bracketed", position };
    while (!this.atSeparator()) this.at++;
    return { text: this.record.slice(position, this.at), form: "bare", position };
  }

  protected repeatCount(): number {
    const pattern = /(\d+)\*/y;
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.record);
    if (!found) return 1;
    const repeat = Number(found[1]);
    if (repeat < 1 || repeat > MAX_REPEAT)
      throw this.records.error(this.at, `a repeat count must be from 1 to the limit of ${MAX_REPEAT}`);
    this.at = pattern.lastIndex;
    return repeat;
  }

  /** Returns the constant for the next item. It is undefined for a null value, and for every item after a slash. */
  next(isCharacter: boolean): Constant | undefined {
    while (this.repeats === 0) {
      const next = this.record[this.at];
      if (next === undefined) this.nextRecord();
      else if (next === "/") [this.repeated, this.repeats] = [undefined, Infinity];
      else if (next === " " || next === "\t") this.at++;
      else if (next === ",") {
        if (!this.afterValue) [this.repeated, this.repeats] = [undefined, 1];
        this.afterValue = false;
        this.at++;
      } else {
        this.repeats = this.repeatCount();
        this.repeated = this.atSeparator() ? undefined : this.constant(isCharacter);
        this.afterValue = true;
      }
    }
    this.repeats--;
    this.done++;
    return this.repeated;
  }
}

/** Reads `count` items. The value of an item that the input leaves alone is undefined. */
export function readList(records: Records, count: number, typeOf: (item: number) => Conversion | undefined) {
  records.count = count;
  const scanner = new ListScanner(records);
  const values: (ListValue | undefined)[] = [];
  let [last, lastType, value]: [Constant?, string?, ListValue?] = [];
  for (let item = 0; item < count; item++) {
    const type = typeOf(item) ?? "any";
    const constant = scanner.next(type === "character");
    if (constant && (constant !== last || type !== lastType || typeof value === "object")) {
      value = CONVERSIONS[type][1](constant);
      if (value === undefined) throw records.badItem(constant.position, item, CONVERSIONS[type][0], constant.text);
      if (typeof value === "string") records.checkEncoding(constant.position, value);
      [last, lastType] = [constant, type];
    }
    values.push(constant && value);
  }
  return values;
}
