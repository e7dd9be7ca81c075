// Matches the arguments of an intrinsic procedure to its parameters, and checks their types.

import { Refusal } from "../diagnostics";
import type { Actual } from "../syntax/tree";
import { scalar } from "./ranks";
import { expressionSyntaxOf } from "./subobjects";
import { type Parameter, givesWay } from "../intrinsics/table";
import type { Expression, Type } from "./model";
import type { Symbols } from "./symbols";
import { typeName } from "./types";

const LETTERS: Record<Type["base"], string> = {
  derived: "t",
  integer: "i",
  real: "r",
  complex: "z",
  logical: "l",
  character: "c",
};

export function intrinsicArgumentError(name: string, problem: string): Refusal {
  return new Refusal(
    "intrinsic-arguments",
    `The intrinsic ${name.toUpperCase()} ${problem}. If you mean a routine of your own, declare it EXTERNAL.`,
  );
}

/** As in gfortran, an intrinsic hides a subprogram of its name that is not declared EXTERNAL. */
export function warnIfHiding(name: string, symbols: Symbols): void {
  // Whether an extension hides anything depends on its arguments, so `ifFitting` gives that warning.
  if (!givesWay(name, true)) warnOfHiding(name, symbols);
}

export function warnOfHiding(name: string, symbols: Symbols): void {
  if (!symbols.defined.has(name) || symbols.isDeclaredIntrinsic(name)) return;
  symbols.diagnostics.warning(
    symbols.at,
    "intrinsic-hides-routine",
    `This calls the intrinsic ${name.toUpperCase()}, as gfortran does. To call the one in the sources, declare it EXTERNAL.`,
  );
}

/**
 * Resolves a reference to an intrinsic that gives way to a routine of the same name. The result is undefined if the
 * arguments do not fit the intrinsic, and could be a routine's.
 */
export function ifFitting<T>(name: string, actuals: Actual[], symbols: Symbols, resolve: () => T): T | undefined {
  try {
    const resolved = resolve();
    warnOfHiding(name, symbols);
    return resolved;
  } catch (error) {
    if (error instanceof Refusal && !symbols.isDeclaredIntrinsic(name) && !actuals.some(({ keyword }) => keyword))
      return undefined;
    throw error;
  }
}

/** The arguments that are present, by keyword, in the order of `parameters`. */
export function intrinsicArguments(
  name: string,
  parameters: Parameter[],
  actuals: Actual[],
  symbols: Symbols,
  isElemental = false,
): Map<string, Expression> {
  if (actuals.length > parameters.length)
    throw intrinsicArgumentError(name, `does not take ${actuals.length} arguments`);
  const given = new Map<string, Actual>();
  actuals.forEach((actual, i) => {
    const keyword = actual.keyword ?? parameters[i].keyword;
    if (given.has(keyword)) throw intrinsicArgumentError(name, `is given ${keyword.toUpperCase()} twice`);
    if (actual.keyword && !parameters.some((p) => p.keyword === keyword))
      throw intrinsicArgumentError(name, `has no argument ${keyword.toUpperCase()}`);
    given.set(keyword, actual);
  });
  const args = new Map<string, Expression>();
  for (const { keyword, takes, optional, set, array } of parameters) {
    const actual = given.get(keyword);
    if (!actual && optional) continue;
    if (!actual) throw intrinsicArgumentError(name, `needs its argument ${keyword.toUpperCase()}`);
    const e = symbols.expression(expressionSyntaxOf(actual));
    if (set && (e.is !== "designator" || e.variable.constant || e.variable.role === "temporary"))
      throw new Refusal(
        "variable-required",
        `${name.toUpperCase()} sets its argument ${keyword.toUpperCase()}, so that must be a variable.`,
      );
    if (!takes.includes(LETTERS[e.type.base]))
      throw intrinsicArgumentError(name, `does not take ${typeName(e.type)} as its argument ${keyword.toUpperCase()}`);
    if (array === "always" && e.rank === 0)
      throw intrinsicArgumentError(name, `needs an array as its argument ${keyword.toUpperCase()}`);
    args.set(keyword, array || isElemental ? e : scalar(e));
  }
  return args;
}
