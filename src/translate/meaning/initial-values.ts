// Gives variables, components and structured PARAMETERs their values, as runs of equal elements.

import { Refusal } from "../diagnostics";
import { type Step, dataOf, elementAt, fitted, runsOf } from "./constant-arrays";
import type { Data } from "./constant-transformations";
import { constantOf } from "./constants";
import type { DerivedType, Element, Expression, Run, Type, Variable } from "./model";
import { converted } from "./operations";
import { elementsOf, extentsOf, isDynamic, shapeOf } from "./ranks";
import type { SymbolEntry } from "./scope";
import type { Symbols } from "./symbols";

function constantData(source: Expression, type: Type): Data {
  if (source.rank === 0 && type.base !== "derived") return { shape: [], elements: [constantOf(source, type).constant] };
  const data = dataOf(converted(source, type));
  if (data) return data;
  throw new Refusal(
    "constant-required",
    "This value must be a constant. Use only literals and PARAMETERs defined above it.",
  );
}

export const elementFor = (source: Expression, type: Type): Element =>
  fitted(constantData(source, type).elements[0], type);

function isSame(one: Element, other: Element): boolean {
  if (one.is === "record" || other.is === "record") return one === other;
  const [a, b] = [one.value, other.value];
  if (one.hollerith !== other.hollerith) return false;
  return typeof a === "object" && typeof b === "object"
    ? Object.is(a.re, b.re) && Object.is(a.im, b.im)
    : Object.is(a, b);
}

/** Joins adjacent runs that have the same value. */
export function merged(sorted: Run[]): Run[] {
  const runs: Run[] = [];
  for (const { start, count, value } of sorted) {
    const last = runs.at(-1);
    if (last && last.start + last.count === start && isSame(last.value, value)) last.count += count;
    else runs.push({ start, count, value });
  }
  return runs;
}

/** Applies the `= value` or the `=> NULL()` of a declaration. */
export function initialise(variable: Variable, source: Expression): void {
  const name = variable.name.toUpperCase();
  if (variable.role !== "local" && variable.role !== "component")
    throw new Refusal("invalid-data", `${name} is an argument or a result, so it cannot have an initial value.`);
  if (source.is === "null" && variable.pointer) return void (variable.saved = variable.role === "local");
  if (variable.pointer)
    throw new Refusal(
      "unsupported-feature",
      `The only initial value that a pointer can have is NULL(). Point ${name} with a statement.`,
    );
  const shape = isDynamic(variable) ? undefined : shapeOf(variable)?.map(({ extent }) => extent);
  if (!shape) throw new Refusal("invalid-bounds", `${name} has an initial value, so its bounds must be constant.`);
  const data = constantData(source, variable.type);
  if (source.rank > 0 && data.shape.join() !== shape.join())
    throw new Refusal(
      "shape-mismatch",
      `${name} has the shape (${shape.join(", ")}), and its value has (${data.shape.join(", ")}).`,
    );
  variable.initial = merged(runsOf(data, variable));
  if (variable.type.base === "derived" && variable.role === "local") variable.saved = true;
}

/** A PARAMETER that is an array or a structure is a variable that never changes. */
export function defineStructuredConstant(symbol: SymbolEntry, source: Expression, symbols: Symbols): void {
  const { dimensions } = symbol;
  // The bounds may be left to the value, as in `(*)`.
  if (dimensions && source.rank === dimensions.bounds.length)
    dimensions.bounds = dimensions.bounds.map(({ lower, upper }, d) => {
      if (upper !== "*") return { lower, upper };
      const extent = { is: "integer", digits: String(extentsOf(source)[d] ?? dataOf(source)?.shape[d] ?? 0) } as const;
      const before =
        lower && ({ is: "binary", operator: "-", left: lower, right: { is: "integer", digits: "1" } } as const);
      return { lower, upper: before ? { is: "binary", operator: "+", left: before, right: extent } : extent };
    });
  const variable = symbols.variable(symbol.name);
  if (variable.type.base === "character" && variable.type.length === undefined)
    variable.type = dataOf(source)?.elements[0]?.type ?? source.type;
  symbols.environment.setBounds(symbol, symbols);
  initialise(variable, source);
  variable.constant = true;
}

/** The value that a derived type has by default, if any of its components has one. */
export function defaultOf(type: Type): Element | undefined {
  if (type.base !== "derived" || type.components.every(({ initial }) => initial.length === 0)) return undefined;
  return { is: "record", type, fields: type.components.map(({ initial }) => initial) };
}

/** The runs that a variable has by default. */
export function defaultRunsOf(variable: Variable): Run[] {
  const [value, count] = isDynamic(variable) ? [] : [defaultOf(variable.type), elementsOf(variable)];
  return value && count ? [{ start: 0, count, value }] : [];
}

/** The runs with one element, or one part of it, replaced. */
function withPart(runs: Run[], [{ variable, position }, ...rest]: Step[], source: Expression): Run[] {
  let value: Element;
  if (rest.length === 0) value = elementFor(source, variable.type);
  else {
    const type = variable.type as DerivedType;
    const old = elementAt(runs, position);
    const fields = old?.is === "record" ? old.fields : type.components.map(({ initial }) => initial);
    const k = type.components.indexOf(rest[0].variable);
    value = { is: "record", type, fields: fields.with(k, withPart(fields[k], rest, source)) };
  }
  const within = (from: number, to: number) =>
    runs.flatMap((run) => {
      const [start, end] = [Math.max(run.start, from), Math.min(run.start + run.count, to)];
      return start < end ? [{ ...run, start, count: end - start }] : [];
    });
  return [...within(0, position), { start: position, count: 1, value }, ...within(position + 1, Infinity)];
}

/** Applies DATA to one element of a component. */
export function setPart(variable: Variable, path: Step[], source: Expression): void {
  variable.initial = withPart(variable.initial.length > 0 ? variable.initial : defaultRunsOf(variable), path, source);
  variable.saved = true;
}
