// Evaluates what declarations need at translation time: constant values, kinds and lengths.

import { Refusal } from "../diagnostics";
import type { Declarator, ExpressionSyntax, TypeSpec } from "../syntax/tree";
import { converted } from "./operations";
import { valueOf } from "./fold";
import type { Constant, Expression, Type, Variable } from "./model";
import type { Symbols } from "./symbols";
import { INTEGER, defaultType } from "./types";

const MAX_LENGTH = 1 << 28;

/** The value of a constant integer expression. `what` names it in a refusal. */
export function integerOf(node: ExpressionSyntax, symbols: Symbols, what: string): number {
  const expression = symbols.expression(node);
  const value = expression.type.base === "integer" ? valueOf(expression) : undefined;
  if (value === undefined)
    throw new Refusal("constant-required", `${what} must be an integer constant. Use a number or a PARAMETER.`);
  return Number(value);
}

export const padded = (text: string, length: number) => text.slice(0, length).padEnd(length);

/**
 * Converts a constant expression to `type` by the rules of assignment. It returns both the converted expression, so
 * that a port can show how the value was written, and the value itself.
 */
export function constantOf(source: Expression, type: Type): { definition: Expression; constant: Constant } {
  if (type.base === "character" && source.type.base !== "character")
    throw new Refusal("type-mismatch", "A CHARACTER name needs a character value. Put it in quotes, or use CHAR.");
  const definition = type.base === "character" ? source : converted(source, type);
  const value = valueOf(definition);
  if (value === undefined)
    throw new Refusal(
      "constant-required",
      "This value must be a constant. Use only literals and PARAMETERs defined above it.",
    );
  if (typeof value !== "string")
    return {
      definition,
      constant: definition.is === "constant" ? definition : { is: "constant", type, rank: 0, value },
    };
  const length = (type.base === "character" ? type.length : undefined) ?? value.length;
  const constant: Constant = {
    is: "constant",
    type: { base: "character", length },
    rank: 0,
    value: padded(value, length),
  };
  return { definition: length === value.length ? definition : constant, constant };
}

/** The length that a declaration gives to characters, if it is neither constant nor `*`. */
export function lengthFrom(spec: TypeSpec, symbols: Symbols, own?: Declarator["size"]): Variable["length"] {
  const size = spec.base === "character" ? (own ?? spec.size) : undefined;
  if (size === undefined || size === "*") return undefined;
  if (size === ":") return "deferred";
  const length = symbols.expression(size);
  if (length.type.base !== "integer" || length.rank > 0)
    throw new Refusal("type-mismatch", "A CHARACTER length must be an integer.");
  return valueOf(length) === undefined ? converted(length, INTEGER) : undefined;
}

/** The type that a declaration names. `own` is a declarator's own `*n`. */
export function typeFrom(spec: TypeSpec, symbols: Symbols, own?: Declarator["size"]): Type {
  if (spec.base === "derived") {
    const type = symbols.resolve(spec.name)?.derived;
    if (type) return type;
    throw new Refusal(
      "missing-type",
      `There is no type ${spec.name.toUpperCase()} here. Define it above, or USE its module.`,
    );
  }
  const size = own ?? spec.size;
  const usual = defaultType(spec.base, symbols.options);
  const written = spec.kind && integerOf(spec.kind, symbols, "A kind");
  if (usual.base === "character") {
    if (written !== undefined && written !== 1)
      throw new Refusal("unsupported-kind", "Only CHARACTER of kind 1 is supported.");
    if (size === "*" || size === ":" || lengthFrom(spec, symbols, own)) return { base: "character" };
    const length = size ? Math.max(0, integerOf(size, symbols, "A CHARACTER length")) : 1;
    if (length > MAX_LENGTH)
      throw new Refusal("limit-exceeded", `A CHARACTER length may be at most ${MAX_LENGTH}. Use a shorter one.`);
    return { base: "character", length };
  }
  if (size === "*" || size === ":")
    throw new Refusal("invalid-declaration", "Only CHARACTER can have the length (*). Give a number of bytes.");
  const { base } = usual;
  const parts = base === "complex" ? 2 : 1;
  const kind = size ? integerOf(size, symbols, "A size") / parts : (written ?? usual.kind);
  const hasSmallKinds = base === "integer" || base === "logical";
  if (kind === 4 || kind === 8 || (hasSmallKinds && (kind === 1 || kind === 2))) return { base, kind };
  const name = base.toUpperCase();
  throw new Refusal(
    "unsupported-kind",
    `${name}*${kind * parts} is not supported. Use ${name}*${4 * parts} or ${name}*${8 * parts}.`,
  );
}
