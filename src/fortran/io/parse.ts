// Reads the text of a FORMAT into a tree of edit descriptors.

import { quoted } from "./errors";
import { MAX_NESTING, MAX_REPEAT, MAX_WIDTH } from "./limits";

export interface DataEdit {
  kind: "data";
  code: "I" | "B" | "O" | "Z" | "F" | "E" | "D" | "ES" | "EN" | "G" | "L" | "A";
  /** The width of the field. Zero asks for the least width that holds the value. */
  width: number;
  /** The number of digits after the point or, for an integer, the least number of digits to print. */
  digits?: number;
  exponent?: number;
}

/** DEC's I, F, E and the like with no width, which take one from the type of each item. */
export interface WidthlessEdit {
  kind: "data";
  code: "widthless";
  letters: DataEdit["code"];
}

export type ItemEdit = DataEdit | WidthlessEdit;

export type Edit =
  | ItemEdit
  | { kind: "text" | "hollerith"; text: string }
  | { kind: "tab" | "move" | "scale"; by: number }
  | { kind: "plus" | "blankIsZero" | "staysOpen"; on: boolean }
  | { kind: "record" }
  | { kind: "colon" };

export interface Group {
  kind: "group";
  repeat: number;
  /**
   * Whether the group was written in parentheses. If it was not, it only stands for a repeat count, as in 3I4, and the
   * format does not revert to it.
   */
  bracketed: boolean;
  items: (Edit | Group)[];
}

const SWITCHES: Record<string, Edit> = {
  S: { kind: "plus", on: false },
  SS: { kind: "plus", on: false },
  SP: { kind: "plus", on: true },
  BN: { kind: "blankIsZero", on: false },
  BZ: { kind: "blankIsZero", on: true },
  ":": { kind: "colon" },
  $: { kind: "staysOpen", on: true },
};
const PAIRS = ["ES", "EN", "TL", "TR", "SS", "SP", "BN", "BZ"];
const NEEDS_DIGITS = ["F", "E", "D", "ES", "EN"];
const DATA = ["I", "B", "O", "Z", "G", "L", "A", ...NEEDS_DIGITS];

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  private fail(problem: string): never {
    const near = this.at < this.text.length ? `at ${quoted(this.text.slice(this.at))}` : "at its end";
    throw new SyntaxError(`FORMAT ${quoted(this.text)}: ${problem}, in column ${this.at + 1}, ${near}`);
  }

  /** Returns the next significant character in upper case. Outside quoted text, blanks and case mean nothing. */
  private peek(): string {
    while (this.at < this.text.length && " \t\r\n".includes(this.text[this.at])) this.at++;
    return this.text.charAt(this.at).toUpperCase();
  }

  private take(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.at++;
    return found;
  }

  private number(what: string, limit: number): number | undefined {
    let value: number | undefined;
    for (let digit = this.peek(); digit >= "0" && digit <= "9"; digit = this.peek()) {
      value = 10 * (value ?? 0) + Number(digit);
      this.within(what, value, limit);
      this.at++;
    }
    return value;
  }

  private within(what: string, value: number, limit: number): number {
    if (value <= limit) return value;
    throw new RangeError(
      `FORMAT ${quoted(this.text)}: ${what} in column ${this.at + 1} is above the limit of ${limit}`,
    );
  }

  private needed(what: string, least = 0): number {
    const value = this.number(what, MAX_WIDTH) ?? this.fail(`expected ${what}`);
    return value < least ? this.fail(`${what} must be positive`) : value;
  }

  whole(): Group {
    if (!this.take("(")) this.fail('expected "("');
    // As in Fortran, whatever follows the closing parenthesis is ignored.
    return this.group(1, 1);
  }

  private group(repeat: number, depth: number): Group {
    this.within("the depth of nesting", depth, MAX_NESTING);
    const items: Group["items"] = [];
    while (!this.take(")")) if (!this.take(",")) items.push(this.item(depth));
    return { kind: "group", repeat, bracketed: true, items };
  }

  private item(depth: number): Edit | Group {
    if (this.take("*")) return this.take("(") ? this.group(Infinity, depth + 1) : this.fail('expected "(" after "*"');
    const sign = this.take("-") ? -1 : this.take("+") ? 1 : 0;
    const count = this.number("a repeat count", MAX_REPEAT);
    if (count !== undefined && this.take("P"))
      return { kind: "scale", by: (sign || 1) * this.within("a scale factor", count, MAX_WIDTH) };
    if (sign !== 0) this.fail("expected a scale factor, such as -1P");
    if (count === 0) this.fail("a count must be positive");
    if (this.take("(")) return this.group(count ?? 1, depth + 1);
    if (this.take("X")) return { kind: "move", by: this.within("a width", count ?? 1, MAX_WIDTH) };
    if (count !== undefined && this.take("H")) return this.hollerith(count);
    const edit = this.edit();
    if (count === undefined) return edit;
    if (edit.kind !== "data" && edit.kind !== "record") this.fail("that edit descriptor cannot be repeated");
    return { kind: "group", repeat: count, bracketed: false, items: [edit] };
  }

  private hollerith(count: number): Edit {
    if (this.at + count >= this.text.length) this.fail(`${count}H runs past the end`);
    this.at += count;
    return { kind: "hollerith", text: this.text.slice(this.at - count, this.at) };
  }

  private literal(quote: string): Edit {
    let text = "";
    do {
      const end = this.text.indexOf(quote, this.at + 1);
      if (end < 0) this.fail("a quote is not closed");
      text += quote + this.text.slice(this.at + 1, end);
      this.at = end + 1;
    } while (this.text[this.at] === quote);
    return { kind: "text", text: text.slice(1) };
  }

  private edit(): Edit {
    let code = this.peek();
    if (code === "'" || code === '"') return this.literal(code);
    if (code === "") this.fail('expected ")"');
    if (code !== "/" && code !== "T" && !DATA.includes(code) && !(code in SWITCHES))
      this.fail("expected an edit descriptor");
    this.at++;
    if (PAIRS.includes(code + this.peek())) code += this.text[this.at++].toUpperCase();
    if (code === "/") return { kind: "record" };
    if (code === "T") return { kind: "tab", by: this.needed("a column", 1) };
    if (code[0] === "T") return { kind: "move", by: (code === "TL" ? -1 : 1) * this.needed("a distance", 1) };
    return SWITCHES[code] ?? this.data(code as DataEdit["code"]);
  }

  private data(code: DataEdit["code"]): ItemEdit {
    const next = this.peek();
    const hasWidth = next >= "0" && next <= "9";
    if (code === "A") return { kind: "data", code, width: hasWidth ? this.needed("a width", 1) : 0 };
    if (!hasWidth && code !== "L" && next !== ".") return { kind: "data", code: "widthless", letters: code };
    const width = code === "L" && !hasWidth ? 1 : this.needed("a width", /^[ED]/.test(code) ? 1 : 0);
    const digits = code !== "L" && this.take(".") ? this.needed("a number of digits") : undefined;
    // DEC's F8 is F8.0. gfortran takes ES and EN in the same way, but not E, D or G.
    if (digits === undefined && ["F", "ES", "EN"].includes(code) && width > 0)
      return { kind: "data", code, width, digits: 0 };
    if (digits === undefined && ((code === "G" && width > 0) || NEEDS_DIGITS.includes(code)))
      this.fail(`expected ".d" after ${code}${width}`);
    const exponent =
      (code[0] === "E" || code === "G") && width > 0 && this.take("E")
        ? this.needed("an exponent's width", 1)
        : undefined;
    if (code === "G" && width === 0 && digits !== undefined && this.peek() === "E")
      this.fail("G0.d takes no exponent's width");
    return { kind: "data", code, width, digits, exponent };
  }
}

const parsed = new Map<string, Group>();

export function parseFormat(text: string): Group {
  let format = parsed.get(text);
  if (!format) {
    if (parsed.size >= 256) parsed.clear();
    parsed.set(text, (format = new Parser(text).whole()));
  }
  return format;
}
