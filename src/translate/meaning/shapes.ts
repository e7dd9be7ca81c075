// Works out the bounds of arrays, and which part of a variable a constant subscript or substring selects.

import { Refusal } from "../diagnostics";
import type { Actual, ExpressionSyntax } from "../syntax/tree";
import { integerOf } from "./constants";
import { storageSizeOf } from "./layout";
import { converted } from "./operations";
import { elementsOf, isDynamic, shapeOf } from "./ranks";
import { valueOf } from "./fold";
import type { Expression, Variable } from "./model";
import type { SymbolEntry } from "./scope";
import type { Symbols } from "./symbols";
import { INTEGER, integerConstant } from "./types";
import { operandsOf } from "./walk";

const MAX_RANK = 15;
const MAX_BYTES = 0x1_0000_0000;
const MAX_ELEMENTS = 0x7fff_ffff;

function boundOf(node: ExpressionSyntax, order: number, symbols: Symbols): Expression {
  const bound = symbols.expression(node);
  if (bound.type.base !== "integer" || bound.rank > 0)
    throw new Refusal("invalid-bounds", "An array bound must be an integer. Check its type.");
  const check = (part: Expression): void => {
    // An inquiry does not need the value of its argument, and an implied DO has a variable of its own.
    if (part.is === "array-intrinsic" || part.is === "array" || (part.is === "intrinsic" && part.name === "len"))
      return;
    operandsOf(part).forEach(check);
    const symbol = part.is === "designator" && symbols.scope.symbols.get(part.variable.name);
    if (!symbol || symbol.entity !== part.variable || symbol.module !== undefined || part.variable.constant) return;
    const { name, role, common, dimensions } = symbol;
    if (dimensions && dimensions.order >= order)
      throw new Refusal(
        "invalid-bounds",
        `${name.toUpperCase()} is in a bound, so it must get its own dimensions first.`,
      );
    if (role !== "dummy" && common === undefined)
      throw new Refusal(
        "invalid-bounds",
        `${name.toUpperCase()} is in a bound, so it must be a PARAMETER, an argument or in COMMON.`,
      );
  };
  if (valueOf(bound) === undefined) check(bound);
  return converted(bound, INTEGER);
}

/** The symbols whose bounds have been worked out. */
const finished = new WeakSet<SymbolEntry>();

/** Works out an array's bounds, once every name that they may use has its type, or sooner if an inquiry asks for them. */
export function setBounds(symbol: SymbolEntry, symbols: Symbols): void {
  const { dimensions, common, saved, entity: variable } = symbol;
  if (!dimensions || variable?.is !== "variable" || symbol.module !== undefined || finished.has(symbol)) return;
  finished.add(symbol);
  const { bounds, order } = dimensions;
  const name = variable.name.toUpperCase();
  if (bounds.length > MAX_RANK)
    throw new Refusal("limit-exceeded", `An array may have at most ${MAX_RANK} dimensions.`);
  const isDeferred = isDynamic(variable);
  const hasColons = bounds.some(({ upper }) => upper === ":");
  if (hasColons && !isDeferred && variable.role !== "dummy")
    throw new Refusal(
      "invalid-bounds",
      `${name} needs its bounds, unless it is an argument, ALLOCATABLE or a POINTER.`,
    );
  if ((hasColons || isDeferred) && bounds.some(({ lower, upper }) => upper !== ":" || (isDeferred && lower)))
    throw new Refusal("invalid-bounds", `Give ${name} a colon for each of its dimensions.`);
  if (hasColons && !isDeferred) variable.assumedShape = true;
  variable.bounds = bounds.map(({ lower, upper }, k) => {
    if (upper === "*" && (k < bounds.length - 1 || variable.role !== "dummy"))
      throw new Refusal("invalid-bounds", `Only the last bound of an argument can be *. Give ${name} its size.`);
    const first = lower ? boundOf(lower, order, symbols) : integerConstant(1);
    return typeof upper === "string" ? { lower: first } : { lower: first, upper: boundOf(upper, order, symbols) };
  });
  if (variable.role === "dummy" || isDeferred) return;
  const count = elementsOf(variable);
  if (count === undefined) {
    const isInProcedure = symbols.scope !== symbols.unitScope || ["subroutine", "function"].includes(symbols.unit.is);
    if (common !== undefined || saved || variable.role === "component" || !isInProcedure)
      throw new Refusal("invalid-bounds", `The bounds of ${name} must be constant. Use numbers or PARAMETERs.`);
  } else if (count > MAX_ELEMENTS || count * storageSizeOf(variable.type) > MAX_BYTES)
    throw new Refusal(
      "limit-exceeded",
      `${name} is too large: an array may hold 4 GiB, in fewer than 2^31 elements. Make it smaller.`,
    );
}

/** A variable, or a part of one that constants pick out. */
export interface Subobject {
  variable: Variable;
  /** The first element that it covers, counted from 0 in storage order, and the number of elements. */
  start: number;
  count: number;
  /** The characters of a substring, counted from 0. `to` is exclusive. */
  part?: { from: number; to: number };
}

function elementOf(variable: Variable, args: Actual[], symbols: Symbols, statement: string): number {
  const shape = shapeOf(variable) ?? [];
  const name = variable.name.toUpperCase();
  if (args.length !== shape.length)
    throw new Refusal(
      "rank-mismatch",
      `${name} has ${shape.length} dimension(s), and ${args.length} subscript(s) here. Make them agree.`,
    );
  let [index, stride] = [0, 1];
  args.forEach(({ keyword, value }, k) => {
    if (keyword || value.is === "range" || value.is === "star" || value.is === "label")
      throw new Refusal(
        "unsupported-feature",
        `An array section in ${statement} is not supported. Name the elements of ${name}.`,
      );
    const { lower, extent } = shape[k];
    const subscript = integerOf(value, symbols, `A subscript in ${statement}`);
    if (statement === "DATA" && (subscript < lower || subscript >= lower + extent))
      throw new Refusal(
        "out-of-bounds",
        `Subscript ${k + 1} of ${name} is ${subscript}, outside ${lower}:${lower + extent - 1}.`,
      );
    index += (subscript - lower) * stride;
    stride *= extent;
  });
  return index;
}

/** The subobject that an item of DATA or EQUIVALENCE names. */
export function subobjectOf(node: ExpressionSyntax, symbols: Symbols, statement: "DATA" | "EQUIVALENCE"): Subobject {
  const lists: Actual[][] = [];
  for (; node.is === "apply"; node = node.target) lists.unshift(node.args);
  if (node.is !== "name")
    throw new Refusal("invalid-data", `${statement} takes only variables, array elements and substrings.`);
  const variable = symbols.variable(node.name);
  const { type, role, bounds } = variable;
  const name = node.name.toUpperCase();
  if (role !== "local" && role !== "component")
    throw new Refusal("invalid-data", `${name} is an argument or a result, so it cannot be in ${statement}.`);
  const count = elementsOf(variable);
  if (count === undefined)
    throw new Refusal("invalid-bounds", `${name} is in ${statement}, so its bounds must be constant.`);
  const subobject: Subobject = { variable, start: 0, count };
  // In EQUIVALENCE, a substring that directly follows an array's name is a substring of its first element.
  const omitsSubscripts =
    statement === "EQUIVALENCE" && type.base === "character" && lists[0]?.[0]?.value.is === "range";
  if (bounds.length > 0 && lists.length > 0 && !omitsSubscripts) {
    subobject.start = elementOf(variable, lists.shift() ?? [], symbols, statement);
    subobject.count = 1;
  }
  if (lists.length === 0) return subobject;
  const range = lists.length === 1 && lists[0].length === 1 ? lists[0][0].value : undefined;
  if (type.base !== "character" || range?.is !== "range")
    throw new Refusal("rank-mismatch", `${name} cannot take these subscripts. Check its declaration.`);
  const { length = 0 } = type;
  const first = range.lower ? integerOf(range.lower, symbols, "The start of this substring") : 1;
  const last = range.upper ? integerOf(range.upper, symbols, "The end of this substring") : length;
  if (first < 1 || last > length || last < first)
    throw new Refusal("out-of-bounds", `The substring ${first}:${last} of ${name} is empty, or outside 1:${length}.`);
  return { ...subobject, part: { from: first - 1, to: last } };
}
