// List-directed READ.

import { integerOf, logicalOf, realOf } from "./constants";
import { MAX_REPEAT } from "./limits";
import type { Records } from "./records";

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

interface Constant {
  text: string;
  form: "quoted" | "bracketed" | "bare";
  position: number;
}

function complexOf({ text, form }: Constant): ListTypes["complex"] | undefined {
  const [re, im, ...more] = text.split(",").map((part) => realOf(part.trim()));
  return form === "bracketed" && re !== undefined && im !== undefined && more.length === 0 ? [re, im] : undefined;
}

const bare =
  <T>(parse: (text: string) => T) =>
  (constant: Constant) =>
    constant.form === "bare" ? parse(constant.text) : undefined;

const CONVERSIONS = {
  integer: ["an integer", bare(integerOf)],
  /** For an element of an Int32Array, where a larger one would wrap round. */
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
  /** With no type to go by, a word is more likely a mistake than a string. */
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

const SEPARATORS = " \t,/";

class ListStatement {
  private readonly values: (ListValue | undefined)[] = [];
  private record: string;
  private at = 0;

  constructor(
    private readonly records: Records,
    private readonly count: number,
    private readonly typeOf: (item: number) => Conversion | undefined,
  ) {
    this.record = records.next(0, count);
  }

  private nextRecord(): void {
    this.record = this.records.next(this.values.length, this.count);
    this.at = 0;
  }

  private atSeparator(): boolean {
    return this.at >= this.record.length || SEPARATORS.includes(this.record[this.at]);
  }

  /** Up to the closing character, which may be on a later record. A doubled quote stands for one. */
  private enclosed(closing: string): string {
    const unclosed = this.records.error(this.at++, `the closing ${closing} is missing`);
    for (let text = ""; ;) {
      const end = this.record.indexOf(closing, this.at);
      text += this.record.slice(this.at, end < 0 ? undefined : end);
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

  private constant(type?: Conversion): Constant {
    const position = this.at;
    const first = this.record[position];
    if (first === "'" || first === '"') return { text: this.enclosed(first), form: "quoted", position };
    if (first === "(" && type !== "character") return { text: this.enclosed(")"), form: "bracketed", position };
    while (!this.atSeparator()) this.at++;
    return { text: this.record.slice(position, this.at), form: "bare", position };
  }

  private repeatCount(): number {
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

  private store(constant: Constant | undefined, repeat: number): void {
    const { values, records } = this;
    let [lastType, value]: [string?, ListValue?] = [];
    for (; repeat > 0 && values.length < this.count; repeat--) {
      const type = this.typeOf(values.length) ?? "any";
      if (constant && (type !== lastType || typeof value === "object")) {
        value = CONVERSIONS[type][1](constant);
        if (value === undefined)
          throw records.badItem(constant.position, values.length, CONVERSIONS[type][0], constant.text);
        if (typeof value === "string") records.certain(constant.position, value);
        lastType = type;
      }
      values.push(value);
    }
  }

  read(): (ListValue | undefined)[] {
    // A comma after a value only ends it. Any other comma ends a null value.
    for (let afterValue = false; this.values.length < this.count;) {
      const next = this.record[this.at];
      if (next === undefined) this.nextRecord();
      else if (next === "/") this.store(undefined, Infinity);
      else if (next === " " || next === "\t") this.at++;
      else if (next === ",") {
        if (!afterValue) this.store(undefined, 1);
        afterValue = false;
        this.at++;
      } else {
        const repeat = this.repeatCount();
        this.store(this.atSeparator() ? undefined : this.constant(this.typeOf(this.values.length)), repeat);
        afterValue = true;
      }
    }
    return this.values;
  }
}

/** An item that the input leaves alone is undefined. */
export function readList(records: Records, count: number, typeOf: (item: number) => Conversion | undefined) {
  return new ListStatement(records, count, typeOf).read();
}
