// Refuses arguments that the translator would otherwise have to ignore or guess at.

import type { SourceFile, TranslateOptions } from "./options";

const NAMES = [
  "real",
  "columns",
  "include",
  "define",
  "library",
  "checked",
  "keepGoing",
  "convert",
  "backslash",
  "backend",
];
export const BACK_ENDS = ["wasm", "js"] as const;
export const BYTE_ORDERS = ["native", "little-endian", "big-endian"] as const;
const isSource = (file?: SourceFile) =>
  typeof file?.name === "string" && (typeof file.content === "string" || ArrayBuffer.isView(file.content));

/** Matches the name of a macro, with its parameters if it has any. */
export const MACRO_HEAD = /^[A-Za-z_]\w*(\([\w\s,]*\))?$/;

function checkMacros(define: unknown): void {
  if (typeof define !== "object" || define === null || Symbol.iterator in define)
    throw new TypeError("define must be an object, such as { NLAT: 64 }");
  for (const [name, value] of Object.entries(define)) {
    if (!MACRO_HEAD.test(name)) throw new RangeError(`define has ${JSON.stringify(name)}, which cannot name a macro`);
    if (typeof value === "string" ? /[\r\n\0]/.test(value) : !Number.isFinite(value))
      throw new TypeError(`The macro ${name} must be a number or one line of text`);
  }
}

export function checkOptions(sources: readonly SourceFile[], options: TranslateOptions): void {
  if (!Array.isArray(sources) || sources.length === 0 || !sources.every(isSource))
    throw new TypeError("The sources must be an array of one or more { name, content }, each with text or bytes");
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown) throw new TypeError(`There is no option "${unknown}". The options are ${NAMES.join(", ")}`);
  const { real = 4, columns = 72, library = "all", convert = "native", backend = "wasm" } = options;
  if (real !== 4 && real !== 8) throw new RangeError(`real must be 4 or 8, but is ${JSON.stringify(real)}`);
  if (!(Number.isInteger(columns) || columns === Infinity) || columns < 7)
    throw new RangeError(`columns must be a whole number from 7 up, but is ${JSON.stringify(columns)}`);
  if (!BYTE_ORDERS.includes(convert))
    throw new RangeError(`convert must be one of ${BYTE_ORDERS.join(", ")}, but is ${JSON.stringify(convert)}`);
  if (!BACK_ENDS.includes(backend))
    throw new RangeError(`backend must be wasm or js, but is ${JSON.stringify(backend)}`);
  if (options.define !== undefined) checkMacros(options.define);
  if (options.keepGoing && !options.checked) throw new TypeError("keepGoing needs checked as well");
  if (library !== "all" && !Array.isArray(library)) throw new TypeError('library must be "all" or an array of names');
}
