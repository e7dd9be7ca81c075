// Works out the bounds of arrays, and which part of a variable a constant subscript or substring selects.

import { Refusal } from "../diagnostics";
import type { Actual, ExpressionSyntax } from "../syntax/tree";
import { integerOf } from "./constants";
import { converted, expressionOf } from "./expressions";
import { valueOf } from "./fold";
import type { Expression, Variable } from "./model";
import type { SymbolEntry } from "./scope";
import type { Symbols } from "./symbols";
import { INTEGER, integerConstant, sizeOf } from "./types";
import { eachExpression } from "./walk";

const MAX_RANK = 15;
const MAX_BYTES = 0x1_0000_0000;
const MAX_ELEMENTS = 0x7fff_ffff;

/** The lower bound and the extent of each dimension, if all are constant. */
function shapeOf({ bounds }: Variable): { lower: number; extent: number }[] | undefined {
  const shape = [];
  for (const bound of bounds) {
    const [lower, upper] = [valueOf(bound.lower), bound.upper && valueOf(bound.upper)];
    if (lower === undefined || upper === undefined) return undefined;
    shape.push({ lower: Number(lower), extent: Math.max(0, Number(upper) - Number(lower) + 1) });
  }
  return shape;
}

/** The number of elements, if it is constant. */
export const elementsOf = (variable: Variable) => shapeOf(variable)?.reduce((count, { extent }) => count * extent, 1);

function boundOf(node: ExpressionSyntax, order: number, symbols: Symbols): Expression {
  const bound = expressionOf(node, symbols);
  if (bound.type.base !== "integer")
    throw new Refusal("invalid-bounds", "An array bound must be an integer. Check its type.");
  if (valueOf(bound) === undefined)
    eachExpression(bound, (part) => {
      if (part.is !== "designator") return;
      const { name, role } = part.variable;
      const { common, dimensions } = symbols.declare(name);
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
    });
  return converted(bound, INTEGER);
}

/** Works out an array's bounds, once every name that they may use has its type. */
export function setBounds(variable: Variable, { dimensions, common, saved }: SymbolEntry, symbols: Symbols): void {
  if (!dimensions) return;
  const { bounds, order } = dimensions;
  const name = variable.name.toUpperCase();
  if (bounds.length > MAX_RANK)
    throw new Refusal("limit-exceeded", `An array may have at most ${MAX_RANK} dimensions.`);
  variable.bounds = bounds.map(({ lower, upper }, k) => {
    if (upper === "*" && (k < bounds.length - 1 || variable.role !== "dummy"))
      throw new Refusal("invalid-bounds", `Only the last bound of an argument can be *. Give ${name} its size.`);
    const first = lower ? boundOf(lower, order, symbols) : integerConstant(1);
    return upper === "*" ? { lower: first } : { lower: first, upper: boundOf(upper, order, symbols) };
  });
  if (variable.role === "dummy") return;
  const count = elementsOf(variable);
  if (count === undefined) {
    if (common !== undefined || saved || symbols.unit.is === "program" || symbols.unit.is === "block data")
      throw new Refusal("invalid-bounds", `The bounds of ${name} must be constant. Use numbers or PARAMETERs.`);
  } else if (count > MAX_ELEMENTS || count * sizeOf(variable.type) > MAX_BYTES)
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
  if (role !== "local")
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
