// The specifiers that each I/O statement takes, other than its unit, format, status and labels.

import { Refusal } from "../diagnostics";
import type { FileVerb, ExpressionSyntax } from "../syntax/tree";
import { designatorOf, scalar, typedExpression } from "./expressions";
import type { Expression, Type } from "./model";
import type { Symbols } from "./symbols";

export type Verb = FileVerb | "read" | "write";
type Keywords = Partial<Record<Type["base"], string>>;

const TRANSFER: Keywords = { integer: "rec pos", character: "advance" };

const GIVEN: Partial<Record<Verb, Keywords>> = {
  read: TRANSFER,
  write: TRANSFER,
  open: {
    integer: "recl",
    logical: "readonly",
    character: "file status access form blank position action delim pad convert carriagecontrol share",
  },
  close: { character: "status" },
  inquire: { character: "file" },
};

const RECEIVED: Partial<Record<Verb, Keywords>> = {
  read: { integer: "size" },
  open: { integer: "newunit" },
  inquire: {
    logical: "exist opened named",
    integer: "number recl nextrec pos size",
    character:
      "name access sequential direct stream form formatted unformatted blank position action read write readwrite delim pad convert",
  },
};

const baseIn = (keywords: Keywords = {}, keyword: string) =>
  (Object.keys(keywords) as Type["base"][]).find((base) => keywords[base]?.split(" ").includes(keyword));

/** Resolves the variable in which a specifier such as IOSTAT= or EXIST= stores its result. */
export function outputSpecifier(keyword: string, node: ExpressionSyntax, base: Type["base"], symbols: Symbols) {
  const target = scalar(designatorOf(node, symbols));
  if (target.type.base !== base)
    throw new Refusal("type-mismatch", `${keyword.toUpperCase()}= needs a variable of type ${base.toUpperCase()}.`);
  return target;
}

export function specifierOf(verb: Verb, keyword: string, node: ExpressionSyntax, symbols: Symbols): Expression {
  const given = baseIn(GIVEN[verb], keyword);
  if (given) return typedExpression(node, given, `${keyword.toUpperCase()}=`, symbols);
  const received = keyword === "iomsg" ? "character" : baseIn(RECEIVED[verb], keyword);
  if (received) return outputSpecifier(keyword, node, received, symbols);
  throw new Refusal(
    "invalid-io-control",
    `${keyword.toUpperCase()}= is not supported in ${verb.toUpperCase()}. Remove it.`,
  );
}
