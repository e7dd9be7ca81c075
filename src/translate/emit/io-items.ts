// The items of a READ or a WRITE, as calls on its statement object.

import { Refusal } from "../diagnostics";
import type { Designator, Expression, Item, Namelist, Type, Variable } from "../analysis/model";
import { countOf, elementAt, load, store, wholeOf } from "./access";
import { called, quoted } from "./code";
import { expression, index } from "./expressions";
import { countedLoop } from "./loops";
import type { Scope } from "./scope";

export const isWhole = (item: Item): boolean =>
  item.is === "designator" && item.variable.bounds.length > 0 && item.subscripts.length === 0;

/** The method for a scalar, and what follows the value among its arguments. */
function methodFor(type: Type, verb: "read" | "write"): [name: string, ...rest: string[]] {
  if (type.base === "character") return ["character"];
  const { base, kind } = type;
  if (base === "real" || base === "complex") return [kind === 4 ? `${base}4` : base];
  if (base === "integer" && kind === 8) return [verb === "read" ? "integer8" : base];
  return kind === 4 ? [base] : [base, String(kind)];
}

function wholeArray(array: Designator, object: string, scope: Scope): void {
  const { base } = array.type;
  const as = base === "complex" || base === "logical" ? [`"${base}"`] : [];
  scope.line(`${called(`${object}.array`, wholeOf(array, scope), ...as).text};`);
}

function readScalar(target: Designator, input: string, scope: Scope): void {
  const [method, ...rest] = methodFor(target.type, "read");
  scope.line(`${store(target, called(`${input}.${method}`, load(target, scope), ...rest), scope)};`);
}

/** Strings are not read in place, since the array may be a copy of its storage. */
function readStrings(variable: Variable, input: string, scope: Scope): void {
  const counter = scope.counter("element");
  const k = scope.name(counter);
  scope.block(`for (let ${k} = 0; ${k} < ${countOf(variable, scope).text}; ${k}++)`, () =>
    readScalar(elementAt(variable, counter), input, scope),
  );
}

export function readItems(items: Item[], input: string, scope: Scope): void {
  for (const item of items)
    if (item.is === "implied-do") countedLoop(item, scope, () => readItems(item.items, input, scope));
    else if (item.is !== "designator")
      throw new Refusal("variable-required", "A READ can only read into variables. Take the expression out");
    else if (!isWhole(item)) readScalar(item, input, scope);
    else if (item.type.base === "character") readStrings(item.variable, input, scope);
    else wholeArray(item, input, scope);
}

export function writeItems(items: Item[], output: string, scope: Scope): void {
  for (const item of items)
    if (item.is === "implied-do") countedLoop(item, scope, () => writeItems(item.items, output, scope));
    else if (isWhole(item)) wholeArray(item as Designator, output, scope);
    else {
      const [method, ...rest] = methodFor(item.type, "write");
      scope.line(`${called(`${output}.${method}`, expression(item, scope), ...rest).text};`);
    }
}

const isOne = (bound: Expression): boolean => bound.is === "constant" && bound.value === 1;

function boundsOf(variable: Variable, scope: Scope): string[] {
  return variable.bounds.map(({ lower, upper }) => {
    if (!upper)
      throw new Refusal(
        "unknown-size",
        `${variable.name.toUpperCase()} is in a NAMELIST, so give it a last bound, not *`,
      );
    const last = index(upper, scope).text;
    return isOne(lower) ? last : `[${index(lower, scope).text}, ${last}]`;
  });
}

export function namelistItems({ members }: Namelist, verb: "read" | "write", object: string, scope: Scope): void {
  for (const variable of members) {
    const item: Designator = {
      is: "designator",
      type: variable.type,
      rank: variable.bounds.length,
      variable,
      subscripts: [],
    };
    const bounds = verb === "read" ? boundsOf(variable, scope) : [];
    const member = called(`${object}.member`, quoted(variable.name.toUpperCase()), ...bounds).text;
    if (verb === "write") writeItems([item], member, scope);
    else if (isWhole(item) && item.type.base === "character") {
      scope.line(`${member};`);
      readItems([item], object, scope);
    } else readItems([item], member, scope);
  }
}
