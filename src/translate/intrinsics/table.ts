// Looks up the table of intrinsics, whose rows are in functions.ts, extensions.ts, later.ts, subroutines.ts and
// services.ts.

import { valueOf } from "../ir/evaluate";
import type { Constant, Expression } from "../ir/index";
import type { Type, TypeKeyword, Value } from "../values/types";
import { EXTENSIONS } from "./extensions";
import { FUNCTIONS as STANDARD } from "./functions";
import { LATER } from "./later";
import type { FunctionRow, SubroutineRow } from "./rows";
import { SERVICES } from "./services";
import { SUBROUTINES as USUAL } from "./subroutines";

export type { Result } from "./rows";

export interface Parameter {
  keyword: string;
  /** The types that it takes, by letter: i INTEGER, r REAL, z COMPLEX, l LOGICAL and c CHARACTER. */
  takes: string;
  optional: boolean;
  /** Whether the procedure gives it a value. */
  set: boolean;
  /** Whether it must be a whole array, or may be one. */
  array?: "always" | "maybe";
}

/** Another name for a generic function. */
export interface Specific {
  generic: string;
  /** The one type that its arguments must have, if there is one. */
  takes?: TypeKeyword;
  /** The type to which its result is converted, if there is one. */
  gives?: TypeKeyword;
}

type Parsed<Row> = Omit<Row, "parameters"> & { parameters: Parameter[] };

const FUNCTIONS = { ...STANDARD, ...EXTENSIONS, ...LATER };
const SUBROUTINE_ROWS = { ...USUAL, ...SERVICES };

const KEYWORDS: Record<string, TypeKeyword | undefined> = {
  i: "integer",
  r: "real",
  d: "double precision",
  c: "complex",
  z: "double complex",
};

const wordsOf = (list = ""): string[] => list.match(/\S+/g) ?? [];

/** Reads a list of parameters that is written as a row has it. */
export function parametersOf(text: string): Parameter[] {
  return wordsOf(text).map((word): Parameter => {
    const [keyword, marked] = word.split(":");
    return {
      keyword,
      takes: marked.replace(/[^a-z]/g, ""),
      optional: marked.endsWith("?"),
      set: marked.includes("!"),
      array: marked.includes("[]") ? "always" : marked.includes("[?]") ? "maybe" : undefined,
    };
  });
}

const parsed = <Row extends { parameters: string }>(row: Row): Parsed<Row> => ({
  ...row,
  parameters: parametersOf(row.parameters),
});

export const GENERICS: ReadonlyMap<string, Parsed<FunctionRow>> = new Map(
  Object.entries(FUNCTIONS).map(([name, row]) => [name, parsed(row)]),
);

export const SPECIFICS: ReadonlyMap<string, Specific> = new Map(
  Object.entries(FUNCTIONS).flatMap(([generic, { aliases }]) =>
    wordsOf(aliases).map((word) => {
      const [name, takes, gives] = word.split(/[:>]/);
      return [name, { generic, takes: KEYWORDS[takes], gives: KEYWORDS[gives] }] as const;
    }),
  ),
);

export const SUBROUTINES: ReadonlyMap<string, Parsed<SubroutineRow>> = new Map(
  Object.entries(SUBROUTINE_ROWS).flatMap(([name, row]) =>
    [name, ...wordsOf(row.aliases)].map((alias) => [alias, parsed(row)] as const),
  ),
);

export const isIntrinsicFunction = (name: string): boolean => GENERICS.has(name) || SPECIFICS.has(name);

/** Whether a function of this name that the sources define is called in place of the intrinsic, whatever the arguments. */
export const yieldsToSources = (name: string): boolean => Object.hasOwn(LATER, name);

/** Whether a reference that does not fit the intrinsic of this name is taken to mean a routine of the program's. */
export const givesWay = (name: string, isFunction: boolean): boolean =>
  isFunction
    ? Object.hasOwn(EXTENSIONS, SPECIFICS.get(name)?.generic ?? name) || yieldsToSources(name)
    : Object.hasOwn(SERVICES, name);

/** The IR for a reference to a generic function that is neither a conversion nor an inquiry. */
export function lowerIntrinsic(name: string, args: Expression[], type: Type): Expression {
  const lower = GENERICS.get(name)?.lower;
  if (typeof lower !== "function") throw new Error(`The intrinsic ${name} has no IR of its own`);
  return lower(args, type);
}

/** The value of a function of constants, or undefined if only the run can tell. */
export const intrinsicValue = (name: string, args: Constant[], type: Type): Value | undefined =>
  valueOf(lowerIntrinsic(name, args, type));
