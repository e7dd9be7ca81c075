// New storage for a variable, and its DATA.

import type { Form } from "../analysis/program";
import { Refusal } from "../diagnostics";
import { constant, extentOf, product } from "../analysis/model";
import { valueOf } from "../analysis/model";
import type { Constant, Variable } from "../analysis/model";
import { sizeIn, strideOf } from "./access";
import { called, quoted } from "./code";
import { expression, index } from "./expressions";
import type { Place, Scope } from "./scope";
import { arrayClassOf, zeroOf } from "./types";

/** A place with the variable's declared shape and length. */
export function placeFor({ bounds, type }: Variable, form: Form, text: string): Place {
  const dimensions = bounds.map(({ lower, upper }) => ({ lower, extent: upper && extentOf(lower, upper) }));
  const length = type.base === "character" && type.length !== undefined ? constant(type.length) : undefined;
  return { form, text, dimensions, length };
}

/** What goes into an array for one element. */
function cellsOf(value: Constant, scope: Scope): string[] {
  const { type } = value;
  if (type.base === "logical") return [`${Number(value.value)}${type.kind === 8 ? "n" : ""}`];
  if (type.base === "complex" && typeof value.value === "object")
    return [value.value.re, value.value.im].map((part) => (Object.is(part, -0) ? "-0" : String(part)));
  const { text } = expression(value, scope);
  // A Float32Array does its own rounding.
  return [/^\w*fround\w*\(([^()]*)\)$/i.exec(text)?.[1] ?? text];
}

/** Runs this long are filled, not listed. */
const LONG_RUN = 8;

/** The statements that put a variable's DATA in `array`, which is its storage. */
export function fillings(variable: Variable, form: Form, array: string, scope: Scope): string[] {
  const { type, initial } = variable;
  if (form === "bytes")
    return initial.map(({ start, count, value }) => {
      const text = quoted(String(value.value)).text + (count > 1 ? `.repeat(${count})` : "");
      return `${scope.runtime("setText")}(${array}, ${start * String(value.value).length}, ${text});`;
    });
  const parts = type.base === "complex" ? 2 : 1;
  const lines: string[] = [];
  let [listed, from]: [string[], number] = [[], 0];
  const flush = () => {
    if (listed.length === 1) lines.push(`${array}[${from}] = ${listed[0]};`);
    else if (listed.length && type.base === "character")
      lines.push(`${array}.splice(${from}, ${listed.length}, ${listed.join(", ")});`);
    else if (listed.length) lines.push(`${array}.set([${listed.join(", ")}]${from ? `, ${from}` : ""});`);
    listed = [];
  };
  for (const { start, count, value } of initial) {
    const cells = cellsOf(value, scope);
    const [first, end] = [parts * start, parts * (start + count)];
    if (count >= LONG_RUN || first !== from + listed.length || listed.length > 10_000) flush();
    if (listed.length === 0) from = first;
    if (count < LONG_RUN) for (let k = 0; k < count; k++) listed.push(...cells);
    else if (cells.some((cell) => cell !== cells[0]))
      lines.push(`for (let at = ${first}; at < ${end}; at += 2) ${array}.set([${cells.join(", ")}], at);`);
    else if (cells[0] !== "0") lines.push(`${array}.fill(${cells[0]}, ${first}, ${end});`);
  }
  flush();
  return lines;
}

/** The length of the array that holds a variable. */
export function cellCount(variable: Variable, place: Place, scope: Scope): string {
  const size = sizeIn(place);
  if (!size)
    throw new Refusal("invalid-bounds", `${variable.name.toUpperCase()} is not an argument, so it needs a last bound.`);
  const cells = index(product(strideOf(variable, place), size), scope).text;
  return Number(valueOf(size)) >= 0 ? cells : `Math.max(${cells}, 0)`;
}

/** What the variable starts as. The DATA of an array is left to `fillings`. */
export function allocationOf(variable: Variable, place: Place, scope: Scope): string {
  const { type, initial } = variable;
  const zero = () => zeroOf(type, scope, place.length && index(place.length, scope).text);
  if (place.form === "value" || place.form === "reference") {
    const value = initial[0] ? expression(initial[0].value, scope) : zero();
    return place.form === "value" ? value.text : called(scope.runtime("ref"), value).text;
  }
  const count = cellCount(variable, place, scope);
  if (place.form === "bytes") return `new Uint8Array(${count}).fill(32)`;
  if (type.base !== "character") return `new ${arrayClassOf(type)}(${count})`;
  return `new Array${scope.typed(() => "<string>")}(${count}).fill(${zero().text})`;
}

/** A view of a shared buffer, from the variable's first element to the buffer's end. */
export function viewOf({ type, name, shared }: Variable, buffer: string): string {
  const offset = shared?.offset ?? 0;
  if (type.base !== "character" && offset % type.kind !== 0)
    throw new Refusal(
      "misaligned-storage",
      `${name.toUpperCase()} would start at byte ${offset} of its storage, which is not a multiple of its size. Reorder its COMMON or EQUIVALENCE.`,
    );
  return `new ${arrayClassOf(type)}(${buffer}${offset ? `, ${offset}` : ""})`;
}

/** Room for `bytes`, that a view of any type fits. */
export const bufferOf = (bytes: number): string => `new ArrayBuffer(${8 * Math.ceil(bytes / 8)})`;
