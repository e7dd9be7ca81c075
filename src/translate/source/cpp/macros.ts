// Macro definitions, and the macros that gfortran defines by itself.

import { type Location, Refusal } from "../../diagnostics";

/** Stands for a C comment in a definition. It separates two names while parameters are found, and then vanishes. */
export const COMMENT = "\0";

export interface Macro {
  /** The number of parameters. A macro with no parentheses has none at all, which differs from 0. */
  arity?: number;
  /** The body's text, and the places where an argument goes. */
  body: (string | { parameter: number; inDoubleQuotes: boolean })[];
}

/** A macro such as __LINE__ is a function of the place where it is used. */
export type Macros = Map<string, Macro | ((at: Location) => string)>;

/** Traditional cpp replaces a parameter even inside quotes, which is its only way to make a string of an argument. */
function bodyOf(text: string, parameters: string[]): Macro["body"] {
  const body: Macro["body"] = [];
  const places = new Map(parameters.map((name, k) => [name, k]));
  let literal = "";
  let quote = "";
  for (const [piece] of text.matchAll(/[A-Za-z_]\w*|\\[\\'"]|./gs)) {
    const parameter = places.get(piece);
    if (piece === quote) quote = "";
    else if (!quote && (piece === "'" || piece === '"')) quote = piece;
    if (parameter !== undefined) {
      body.push(literal, { parameter, inDoubleQuotes: quote === '"' });
      literal = "";
    } else if (piece !== COMMENT) literal += piece;
  }
  return [...body, literal];
}

/** Parses what follows `#define`. */
export function definition(text: string): [name: string, macro: Macro] {
  const head = /^[\s\0]*([A-Za-z_]\w*)(\([^)]*\)?)?/.exec(text);
  if (!head || head[1] === "defined") throw new Refusal("preprocessor", "#define needs the name of a macro.");
  const [whole, name, list] = head;
  const inner = list?.slice(1, -1).replaceAll(COMMENT, " ").trim();
  const parameters = inner ? inner.split(",").map((parameter) => parameter.trim()) : [];
  const valid = parameters.every((parameter) => /^[A-Za-z_]\w*$/.test(parameter));
  if (list && (!list.endsWith(")") || !valid || new Set(parameters).size < parameters.length))
    throw new Refusal(
      "preprocessor",
      `The parameters of ${name} must be different names, with commas between. If this is its value, put a blank before the (.`,
    );
  const rest = text.slice(whole.length);
  const isBlank = (k: number) => /[\s\0]/.test(rest[k]);
  let [start, end] = [0, rest.length];
  while (start < end && isBlank(start)) start++;
  while (start < end && isBlank(end - 1)) end--;
  return [name, { ...(list && { arity: parameters.length }), body: bodyOf(rest.slice(start, end), parameters) }];
}

/** These are gfortran 12's on x86-64, less those that announce kinds which the translator does not have. */
const PREDEFINED = {
  __GFORTRAN__: "1",
  _LANGUAGE_FORTRAN: "1",
  __GNUC__: "12",
  __GNUC_MINOR__: "2",
  __GNUC_PATCHLEVEL__: "0",
  __VERSION__: '"12.2.0"',
  __GFC_INT_1__: "1",
  __GFC_INT_2__: "1",
  __GFC_INT_8__: "1",
  _LP64: "1",
  __LP64__: "1",
  __CHAR_BIT__: "8",
  __SIZEOF_SHORT__: "2",
  __SIZEOF_INT__: "4",
  __SIZEOF_LONG__: "8",
  __SIZEOF_LONG_LONG__: "8",
  __SIZEOF_POINTER__: "8",
  __SIZEOF_SIZE_T__: "8",
  __SIZEOF_FLOAT__: "4",
  __SIZEOF_DOUBLE__: "8",
  __ORDER_LITTLE_ENDIAN__: "1234",
  __ORDER_BIG_ENDIAN__: "4321",
  __BYTE_ORDER__: "1234",
};

export function predefinedMacros(): Macros {
  const macros: Macros = new Map(Object.entries(PREDEFINED).map(([name, text]) => [name, { body: [text] }]));
  const [, month, day, year, time] = new Date().toString().split(" ");
  macros.set("__DATE__", { body: [`"${month} ${day.replace(/^0/, " ")} ${year}"`] });
  macros.set("__TIME__", { body: [`"${time}"`] });
  macros.set("__LINE__", ({ line }) => String(line));
  macros.set("__FILE__", ({ file }) => `"${file.replaceAll('"', '""')}"`);
  return macros;
}
