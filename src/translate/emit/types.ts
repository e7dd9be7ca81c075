// How Fortran's types are spelt in TypeScript, and stored.

import type { Form, Passing, Signature } from "../analysis/program";
import type { Type } from "../analysis/model";
import { type Code, atom, called, quoted } from "./code";
import { literal } from "./literals";
import type { Scope } from "./scope";

const INTEGER_ARRAYS = { 1: "Int8Array", 2: "Int16Array", 4: "Int32Array", 8: "BigInt64Array" };

/** The typed array that holds a type. Characters are taken as bytes. */
export function arrayClassOf(type: Type): string {
  if (type.base === "character") return "Uint8Array";
  return type.base === "real" || type.base === "complex" ? `Float${8 * type.kind}Array` : INTEGER_ARRAYS[type.kind];
}

export function valueTypeOf(type: Type, scope: Scope): string {
  if (type.base === "character") return "string";
  if (type.base === "complex") return scope.runtimeType("Complex");
  return type.base === "logical" ? "boolean" : type.base === "integer" && type.kind === 8 ? "bigint" : "number";
}

function heldAs(type: Type, form: Form, scope: Scope): string {
  if (form === "bytes") return "Uint8Array";
  if (form === "array") return type.base === "character" ? "string[]" : arrayClassOf(type);
  const value = valueTypeOf(type, scope);
  return form === "value" ? value : scope.runtimeType("Ref") + (value === "number" ? "" : `<${value}>`);
}

/** Whether the length of a dummy's elements has to come with it. */
export const needsLength = (passing: Passing): boolean =>
  passing.is === "data" &&
  passing.form === "bytes" &&
  passing.type.base === "character" &&
  passing.type.length === undefined;

export const needsResultLength = ({ result }: Signature): boolean =>
  result?.base === "character" && result.length === undefined;

/** The JavaScript parameters for one dummy: itself, then any offset, then any length. */
export function parametersFor(passing: Passing, name: string, scope: Scope): string[] {
  const number = scope.typed(() => ": number");
  if (passing.is === "unused") return [name + scope.typed(() => ": unknown")];
  if (passing.is === "procedure") return [name + scope.typed(() => `: ${functionTypeOf(passing.signature, scope)}`)];
  return [
    name + scope.typed(() => `: ${heldAs(passing.type, passing.form, scope)}`),
    ...(passing.offset ? [`${name}At${number}`] : []),
    ...(needsLength(passing) ? [`${name}Length${number}`] : []),
  ];
}

export function parameterListOf(signature: Signature, scope: Scope): string[] {
  const names = signature.parameters.map(({ name }) => scope.module.names.plain(name));
  const distinct = (name: string, k: number) => (name && names.indexOf(name) === k ? name : `argumentNo${k + 1}`);
  const list = signature.parameters.flatMap((passing, k) => parametersFor(passing, distinct(names[k], k), scope));
  return needsResultLength(signature) ? [...list, `resultLength${scope.typed(() => ": number")}`] : list;
}

export const resultTypeOf = ({ result, alternates }: Signature, scope: Scope): string =>
  result ? valueTypeOf(result, scope) : alternates ? "number" : "void";

/** A procedure may, through its arguments, be passed itself, so the types go only so deep. */
let depth = 0;

function functionTypeOf(signature: Signature, scope: Scope): string {
  if (depth > 4) return "never";
  depth++;
  const parameters = parameterListOf(signature, scope);
  depth--;
  return `(${parameters.join(", ")}) => ${resultTypeOf(signature, scope)}`;
}

/** What a variable holds before it is set: zero, as if its storage had been cleared; but blanks for characters. */
export function zeroOf(type: Type, scope: Scope, length?: string): Code {
  if (type.base === "character") {
    const count = length ?? String(type.length ?? 0);
    return Number(count) <= 8 ? quoted(" ".repeat(Number(count))) : called('" ".repeat', count);
  }
  if (type.base === "complex") return literal({ re: 0, im: 0 }, type, scope);
  return atom(type.base === "logical" ? "false" : type.base === "integer" && type.kind === 8 ? "0n" : "0");
}
