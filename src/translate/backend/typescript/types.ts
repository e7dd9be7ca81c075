// The TypeScript types and typed arrays that stand for the IR's types.

import { type Type, isInteger8, isIntrinsic } from "../../values/types";
import type { Port } from "./port";
import type { Form, Passing, Signature } from "./representation/types";
import { builtinType } from "./tree/build";
import type { Binding, Parameter, TypeNode } from "./tree/nodes";

const INTEGER_ARRAYS = { 1: "Int8Array", 2: "Int16Array", 4: "Int32Array", 8: "BigInt64Array" };
export const NUMBER = builtinType("number");

/** The typed array that holds a type. Characters are taken as bytes, and records lie in a plain array. */
export function arrayClassOf(type: Type): string {
  if (!isIntrinsic(type)) return "Array";
  if (type.base === "character") return "Uint8Array";
  return type.base === "real" || type.base === "complex" ? `Float${8 * type.kind}Array` : INTEGER_ARRAYS[type.kind];
}

/** Whether a type is a view of one record, which is held as the record's own object, or as null. */
export const isRecordPointer = (type: Type): boolean =>
  type.base === "view" && type.rank === 0 && type.of.base === "record";

export function valueTypeOf(type: Type, port: Port): TypeNode {
  if (type.base === "record") return { is: "imported", binding: port.records.of(type).type };
  if (type.base === "view") {
    if (isRecordPointer(type)) return { is: "nullable", of: valueTypeOf(type.of, port) };
    const argument = heldAs(type.of, port.representation.formInViews(type.of), port);
    return { is: "imported", binding: port.runtimeType("View"), argument };
  }
  if (type.base === "complex") return { is: "imported", binding: port.runtimeType("Complex") };
  if (type.base === "character") return builtinType("string");
  return type.base === "logical" ? builtinType("boolean") : isInteger8(type) ? builtinType("bigint") : NUMBER;
}

export function heldAs(type: Type, form: Form, port: Port): TypeNode {
  if (form === "bytes") return builtinType("Uint8Array");
  if (form === "array" && !isIntrinsic(type)) return { is: "array", of: valueTypeOf(type, port) };
  if (form === "array") return builtinType(type.base === "character" ? "string[]" : arrayClassOf(type));
  const value = valueTypeOf(type, port);
  if (form === "value") return value;
  return { is: "imported", binding: port.runtimeType("Ref"), argument: value === NUMBER ? undefined : value };
}

const hasNoLength = (type: Type | undefined) => type?.base === "character" && type.length === undefined;

/** Whether the length of a parameter's elements has to be passed with it. */
export const needsLength = (passing: Passing): boolean =>
  passing.is === "data" && (passing.form === "bytes" || !!passing.mayBeEmpty) && hasNoLength(passing.type);

export const needsResultLength = ({ returns }: Signature): boolean => hasNoLength(returns);

/** The JavaScript parameters for one of the IR's. */
export interface Parameters {
  own: Parameter;
  offset?: Parameter;
  length?: Parameter;
}

export const listOf = ({ own, offset, length }: Parameters): Parameter[] =>
  [own, offset, length].filter((parameter) => parameter !== undefined);

export function parametersFor(passing: Passing, binding: Binding, port: Port): Parameters {
  if (passing.is === "unused") return { own: { binding, type: builtinType("unknown") } };
  if (passing.is === "procedure") {
    const { signature } = passing;
    const type = {
      is: "function",
      parameters: parameterListOf(signature, port),
      returns: resultTypeOf(signature, port),
    } as const;
    return { own: { binding, type } };
  }
  const number = (suffix: string) => ({ binding: { name: binding.name + suffix }, type: NUMBER });
  return {
    own: { binding, type: heldAs(passing.type, passing.form, port) },
    offset: passing.offset ? number("At") : undefined,
    length: needsLength(passing) ? number("Length") : undefined,
  };
}

export const resultLengthParameter = (): Parameter => ({ binding: { name: "resultLength" }, type: NUMBER });

/** The parameters of a function that is known only by its signature. */
export function parameterListOf(signature: Signature, port: Port): Parameter[] {
  const names = signature.parameters.map(({ name }) => port.names.plain(name));
  const distinct = (name: string, k: number) => (name && names.indexOf(name) === k ? name : `argumentNo${k + 1}`);
  const list = signature.parameters.flatMap((passing, k) =>
    listOf(parametersFor(passing, { name: distinct(names[k], k) }, port)),
  );
  return needsResultLength(signature) ? [...list, resultLengthParameter()] : list;
}

export const resultTypeOf = ({ returns }: Signature, port: Port): TypeNode =>
  returns ? valueTypeOf(returns, port) : builtinType("void");
