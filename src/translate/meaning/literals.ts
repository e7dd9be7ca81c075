// Literal constants, kinds, and the numbers that Hollerith and BOZ data stand for.

import { Refusal } from "../diagnostics";
import type { ExpressionSyntax } from "../syntax/tree";
import { decimalValue } from "../values/exact";
import type { Constant, NumericType, Value } from "./model";
import { INTEGER, sizeOf, typeName } from "./types";
import { integerValue, valueAs } from "../values/arithmetic";

/** The type with a kind that the source gives. It refuses a kind that is not supported. */
export function typeOfKind(base: NumericType["base"], kind: number | undefined): NumericType {
  if (kind === undefined) throw new Refusal("constant-required", "A kind must be an integer constant.");
  const whole = base === "integer" || base === "logical";
  if (kind === 4 || kind === 8 || (whole && (kind === 1 || kind === 2))) return { base, kind };
  throw new Refusal(
    "unsupported-kind",
    `${base.toUpperCase()} has no kind ${kind} here. Use ${whole ? "1, 2, 4" : "4"} or 8.`,
  );
}

export function integerLiteral(n: bigint, type: NumericType): Constant {
  const value = valueAs(n, type);
  if (value === undefined)
    throw new Refusal("invalid-constant", `${n} is too large for ${typeName(type)}. Give it a kind, as in ${n}_8.`);
  return { is: "constant", type, rank: 0, value };
}

export function realLiteral(text: string, type: NumericType): Constant {
  const value = decimalValue(text, type.kind);
  if (!Number.isFinite(value)) throw new Refusal("invalid-constant", `${text} is too large for ${typeName(type)}.`);
  return { is: "constant", type, rank: 0, value, text };
}

/** A binary, octal or hexadecimal constant. It counts as an integer until its context gives it a type. */
export function bozLiteral({ digits, radix }: Extract<ExpressionSyntax, { is: "boz" }>): Constant {
  const [prefix, valid] = radix === 2 ? ["0b", /^[01]+$/] : radix === 8 ? ["0o", /^[0-7]+$/] : ["0x", /^[\da-f]+$/i];
  if (!valid.test(digits)) throw new Refusal("invalid-constant", `'${digits}' is not a number in base ${radix}.`);
  const bits = BigInt(prefix + digits);
  if (bits >> 64n) throw new Refusal("invalid-constant", `'${digits}' has more than 64 bits.`);
  const type: NumericType = bits >> 32n ? { base: "integer", kind: 8 } : INTEGER;
  return { is: "constant", type, rank: 0, value: integerValue(bits, type.kind), bits };
}

function storedValue(bytes: DataView, type: NumericType): Value {
  const real = (at: number) => (type.kind === 4 ? bytes.getFloat32(at, true) : bytes.getFloat64(at, true));
  if (type.base === "real") return real(0);
  if (type.base === "complex") return { re: real(0), im: real(type.kind) };
  const n = integerValue(bytes.getBigUint64(0, true), type.kind);
  return type.base === "logical" ? Boolean(n) : n;
}

/** The value whose storage holds these characters, cut or padded with blanks. */
export function textAs(text: string, type: NumericType): Constant {
  const hollerith = text.slice(0, sizeOf(type));
  const bytes = Uint8Array.from(hollerith.padEnd(16).split(""), (c) => c.charCodeAt(0));
  return { is: "constant", type, rank: 0, value: storedValue(new DataView(bytes.buffer), type), hollerith };
}

/** The value whose storage holds these bits. */
export function bitsAs(bits: bigint, type: NumericType): Constant {
  const bytes = new DataView(new ArrayBuffer(16));
  bytes.setBigUint64(0, bits, true);
  // The bytes are kept as Hollerith data's are, since a NaN would not give them back.
  const hollerith = String.fromCharCode(...new Uint8Array(bytes.buffer, 0, sizeOf(type)));
  return { is: "constant", type, rank: 0, value: storedValue(bytes, type), hollerith };
}
