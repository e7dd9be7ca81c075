// Works out constant arrays and structures, for PARAMETERs and initial values.

import { valueOf } from "./fold";
import { type Data, transformed } from "./constant-transformations";
import type { Constant, Designator, Element, Expression, Item, Run, Type, Variable } from "./model";
import { extentsOf, isDynamic, partsOf, shapeOf, sizeOfShape } from "./ranks";
import { integerConstant } from "./types";
import { operandsOf } from "./walk";

/** The most elements that a constant expression may have. */
const MOST_ELEMENTS = 1 << 20;

/** The value that each index of an implied DO has at the moment. */
type Indices = ReadonlyMap<Variable, number>;

/** One part of a designator, with the number in storage order of the element that it selects. */
export interface Step {
  variable: Variable;
  position: number;
}

const NO_INDICES: Indices = new Map();

const scalar = (element?: Element): Data | undefined => element && { shape: [], elements: [element] };

function all<T, U>(list: T[], change: (item: T) => U | undefined): U[] | undefined {
  const results: U[] = [];
  for (const item of list) {
    const result = change(item);
    if (result === undefined) return undefined;
    results.push(result);
  }
  return results;
}

function integersOf(e: Expression, indices: Indices): number[] | undefined {
  return dataOf(e, indices)?.elements.map((element) => Number((element as Constant).value));
}

function sequence(limits: (Expression | number | undefined)[], indices: Indices): number[] | undefined {
  const [first, last, step] = limits.map((one) => (typeof one === "object" ? integersOf(one, indices)?.[0] : one));
  if (first === undefined || last === undefined || !step) return undefined;
  const length = Math.max(0, Math.trunc((last - first + step) / step));
  return length > MOST_ELEMENTS ? undefined : Array.from({ length }, (_, k) => first + k * step);
}

/** The path to each element of a designator, in order, and its shape, if constants select them. */
function selectionOf(e: Designator, indices: Indices): { paths: Step[][]; shape: number[] } | undefined {
  let paths: Step[][] = [[]];
  const shape: number[] = [];
  for (const { variable, subscripts } of partsOf(e)) {
    const dimensions = shapeOf(variable);
    if (!dimensions || isDynamic(variable)) return undefined;
    let [positions, stride] = [[0], 1];
    for (const [d, { lower, extent }] of dimensions.entries()) {
      const one: Expression | undefined = subscripts[d];
      const range = one?.is === "triplet" ? one : undefined;
      const chosen =
        one && !range
          ? integersOf(one, indices)
          : sequence([range?.lower ?? lower, range?.upper ?? lower + extent - 1, range?.step ?? 1], indices);
      if (!chosen || chosen.some((k) => k < lower || k >= lower + extent)) return undefined;
      if (chosen.length * positions.length > MOST_ELEMENTS) return undefined;
      if (one?.rank !== 0) shape.push(chosen.length);
      positions = chosen.flatMap((k) => positions.map((position) => position + (k - lower) * stride));
      stride *= extent;
    }
    paths = paths.flatMap((path) => positions.map((position) => [...path, { variable, position }]));
  }
  return { paths, shape };
}

export const positionsOf = (e: Designator): Step[][] | undefined => selectionOf(e, NO_INDICES)?.paths;

/** The element at a position among runs that are in order. */
export function elementAt(runs: Run[], position: number): Element | undefined {
  let [low, high] = [0, runs.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (runs[middle].start <= position) low = middle;
    else high = middle - 1;
  }
  const run: Run | undefined = runs[low];
  return run && run.start <= position && position < run.start + run.count ? run.value : undefined;
}

function selected(e: Designator, indices: Indices): Data | undefined {
  const index = indices.get(e.variable);
  if (index !== undefined)
    return scalar({
      ...integerConstant(index),
      type: e.type,
      value: e.type.base === "integer" && e.type.kind === 8 ? BigInt(index) : index,
    });
  const selection =
    (e.variable.constant || (e.variable.role === "temporary" && e.variable.initial.length > 0)) &&
    selectionOf(e, indices);
  const ends = all([e.substring?.first, e.substring?.last], (end) => (end ? integersOf(end, indices) : []));
  if (!selection || !ends) return undefined;
  const elements = all(selection.paths, ([root, ...rest]) => {
    let element = elementAt(root.variable.initial, root.position);
    for (const { variable, position } of rest)
      element =
        element?.is === "record"
          ? elementAt(element.fields[element.type.components.indexOf(variable)], position)
          : undefined;
    if (!e.substring || element?.is !== "constant") return element;
    const value = String(element.value).slice((ends[0][0] ?? 1) - 1, ends[1][0]);
    return { ...element, type: { base: "character", length: value.length } as const, value };
  });
  return elements && { shape: selection.shape, elements };
}

/** Characters are cut or padded to the type's length. Anything else has the type already. */
export function fitted(element: Element, type: Type): Element {
  if (type.base !== "character" || type.length === undefined || element.is !== "constant") return element;
  return { is: "constant", type, rank: 0, value: String(element.value).slice(0, type.length).padEnd(type.length) };
}

/** The runs of a variable that has this value, which may be a scalar for all of its elements. */
export function runsOf({ shape, elements }: Data, variable: Variable): Run[] {
  const count = shape.length > 0 ? 1 : (sizeOfShape(shapeOf(variable)?.map(({ extent }) => extent) ?? []) as number);
  return count === 0 ? [] : elements.map((element, start) => ({ start, count, value: fitted(element, variable.type) }));
}

function listed(items: Item[], indices: Indices, into: Element[]): boolean {
  return items.every((item) => {
    if (item.is === "implied-do") {
      const values = sequence([item.first, item.last, item.step ?? 1], indices);
      return values?.every((value) => listed(item.items, new Map(indices).set(item.variable, value), into));
    }
    const data = dataOf(item, indices);
    for (const element of data?.elements ?? []) into.push(element);
    return data && into.length <= MOST_ELEMENTS;
  });
}

function elemental(e: Expression, indices: Indices): Data | undefined {
  const operands = all(operandsOf(e), (operand) => dataOf(operand, indices));
  if (!operands) return undefined;
  const model = operands.find(({ shape }) => shape.length > 0) ?? operands[0];
  const elements = all([...(model?.elements.keys() ?? [])], (k): Element | undefined => {
    const args = operands.map(({ shape, elements }) => elements[shape.length > 0 ? k : 0]) as Constant[];
    if (e.is === "parentheses") return args[0];
    const parts =
      e.is === "binary" ? { left: args[0], right: args[1] } : e.is === "intrinsic" ? { args } : { operand: args[0] };
    const value = valueOf({ ...e, ...parts, rank: 0 } as Expression);
    const type: Type = typeof value === "string" ? { base: "character", length: value.length } : e.type;
    return value === undefined ? undefined : { is: "constant", type, rank: 0, value };
  });
  return model && elements && { shape: model.shape, elements };
}

/** The value of a constant expression of any type and rank. */
export function dataOf(e: Expression, indices = NO_INDICES): Data | undefined {
  if (e.is === "constant") return scalar(e);
  const value = valueOf(e);
  if (value !== undefined) return scalar({ is: "constant", type: e.type, rank: 0, value });
  switch (e.is) {
    case "designator":
      return selected(e, indices);
    case "array": {
      const elements: Element[] = [];
      return !e.length && listed(e.items, indices, elements)
        ? { shape: [elements.length], elements: elements.map((one) => fitted(one, e.type)) }
        : undefined;
    }
    case "structure": {
      const fields = all([...e.type.components.entries()], ([k, component]) => {
        const given = e.values[k];
        if (!given || given.is === "null") return component.initial;
        const data = isDynamic(component) ? undefined : dataOf(given, indices);
        return data && runsOf(data, component);
      });
      return scalar(fields && { is: "record", type: e.type, fields });
    }
    case "array-intrinsic": {
      if ((sizeOfShape(extentsOf(e)) ?? 0) > MOST_ELEMENTS) return undefined;
      const needed = Object.entries(e.args).filter(([keyword]) => keyword !== "mold");
      const args = all(needed, ([keyword, arg]) => {
        const data = dataOf(arg, indices);
        return data && ([keyword, data] as const);
      });
      return args && transformed(e, Object.fromEntries(args));
    }
    case "binary":
    case "intrinsic":
    case "negate":
    case "not":
    case "convert":
    case "parentheses":
      return elemental(e, indices);
    default:
      return undefined;
  }
}

/** A scalar of intrinsic type is replaced by its value, if that is constant. */
export function folded(e: Expression): Expression {
  const element = e.rank === 0 && e.type.base !== "derived" ? dataOf(e)?.elements[0] : undefined;
  return element?.is === "constant" ? element : e;
}
