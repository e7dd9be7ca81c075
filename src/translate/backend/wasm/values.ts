// How the values of Fortran's types are held. A COMPLEX is two reals, an integer of under 4 bytes is an i32, and a view
// is the parts of its descriptor.

import { type Type, type Value, kindOf } from "../../values/types";
import { cast, constant, load, op, store } from "./code/build";
import type { Access, Instruction, Node, ValueType } from "./code/tree";
import { partCountOf } from "./descriptors";

/** The nodes of one value. */
export type Parts = Node[];

export type Address = Pick<Access, "address" | "regions"> & { offset?: number };

/** The type of each part as it is stored. A LOGICAL that is being used, rather than copied, is always an i32. */
export function storedType(type: Type): ValueType {
  const isWide = kindOf(type) === 8;
  if (type.base === "real" || type.base === "complex") return isWide ? "f64" : "f32";
  return isWide ? "i64" : "i32";
}

export const storedTypes = (type: Type): ValueType[] =>
  Array<ValueType>(type.base === "view" ? partCountOf(type) : type.base === "complex" ? 2 : 1).fill(storedType(type));

const partBytes = (type: Type): number => (type.base === "view" ? 4 : kindOf(type));

export const zeroOf = (type: Type): Parts => storedTypes(type).map((part) => constant(part, 0));

/** The stored form of a constant that is not text. `bits` are those of a NaN. */
export function constantParts(value: Value, type: Type, bits?: bigint): Parts {
  const part = storedType(type);
  if (bits !== undefined) {
    const [width, word] = part === "f32" ? [32n, "i32" as const] : [64n, "i64" as const];
    const wordAt = (k: number) => constant(word, BigInt.asIntN(Number(width), bits >> (BigInt(k) * width)));
    return storedTypes(type).map((_, k) => (part === word ? wordAt(k) : cast(part, `reinterpret_${word}`, wordAt(k))));
  }
  if (typeof value === "object") return [constant(part, value.re), constant(part, value.im)];
  return [constant(part, typeof value === "bigint" ? value : Number(value))];
}

export const loadParts = (type: Type, { address, regions, offset = 0 }: Address): Parts =>
  storedTypes(type).map((part, k) =>
    load(part, { address, regions, offset: offset + k * partBytes(type) }, partBytes(type)),
  );

export const storeParts = (type: Type, { address, regions, offset = 0 }: Address, parts: Parts): Instruction[] =>
  parts.map((part, k) => store({ address, regions, offset: offset + k * partBytes(type) }, part, partBytes(type)));

/** A value as it is used, from its stored form. Any bit makes a LOGICAL true. */
export function fromStored(type: Type, parts: Parts): Parts {
  if (type.base !== "logical") return parts;
  const [part] = parts;
  return [part.is === "constant" ? constant("i32", Number(Boolean(part.value))) : op("ne", part, 0)];
}

export const toStored = (type: Type, parts: Parts): Parts =>
  type.base === "logical" && type.kind === 8 ? [cast("i64", "extend_i32_u", parts[0])] : parts;
