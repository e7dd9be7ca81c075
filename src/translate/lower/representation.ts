// The IR's form for each of the model's types and variables.

import { constant } from "../ir/build";
import type * as ir from "../ir/index";
import { valueOf } from "../meaning/fold";
import { defaultRunsOf } from "../meaning/initial-values";
import type * as model from "../meaning/model";
import { elementsOf, isDynamic } from "../meaning/ranks";
import { operandsOf, specificationOf } from "../meaning/walk";
import { type IntrinsicType, type RecordType, type Type, type ViewType, sizeOf } from "../values/types";
import type { Ownership } from "./ownership";

const records = new WeakMap<model.DerivedType, RecordType>();

/** The record of a derived type. `Representation` gives it its fields. */
function recordOf(type: model.DerivedType): RecordType {
  const record = records.get(type) ?? { base: "record", name: type.name, at: type.at, fields: [] };
  records.set(type, record);
  return record;
}

export const typeOf = (type: model.Type): IntrinsicType | RecordType =>
  type.base === "derived" ? recordOf(type) : type;

/** A view of characters always knows their length, so that views of any length are of one type. */
export const viewTypeOf = (type: model.Type, rank: number): ViewType => ({
  base: "view",
  of: type.base === "character" ? { base: "character" } : typeOf(type),
  rank,
});

export function loweredConstant({ type: declared, value, hollerith }: model.Constant): ir.Constant {
  const type = typeOf(declared);
  const parts = typeof value === "object" ? [value.re, value.im] : [value];
  if (hollerith === undefined || !parts.some(Number.isNaN)) return { is: "constant", type, value };
  const bytes = [...hollerith.padEnd(sizeOf(type))].map((character) => BigInt(character.charCodeAt(0) & 255));
  return { is: "constant", type, value, bits: bytes.reduceRight((bits, byte) => (bits << 8n) | byte, 0n) };
}

export const loweredRuns = (runs: model.Run[]): ir.InitialRun[] =>
  runs.map(({ start, count, value }) => ({
    start,
    count,
    value: value.is === "constant" ? loweredConstant(value) : { is: "record", fields: value.fields.map(loweredRuns) },
  }));

/** How a function gives its result: as a value, as a view that the caller frees, or in storage that the caller passes. */
export function deliveryOf(result: model.Variable): "value" | "view" | "argument" {
  if (isDynamic(result) || result.length !== undefined || elementsOf(result) === undefined) return "view";
  return result.bounds.length > 0 || result.type.base === "derived" ? "argument" : "value";
}

export class Representation {
  /** The derived types that the program uses. */
  readonly types = new Set<model.DerivedType>();
  private readonly views = new Map<model.Variable, boolean>();
  private readonly referents = new Map<model.Variable, ir.Variable>();
  private readonly fields = new Map<model.Variable, ir.Variable>();

  constructor(private readonly ownership: Ownership) {}

  /** Whether a back end can evaluate a bound on entry, before any statement has run. */
  private isPlain(e: model.Expression): boolean {
    if (valueOf(e) !== undefined) return true;
    if (e.is === "designator" && (e.components || e.variable.value || e.variable.length || this.isView(e.variable)))
      return false;
    if (
      e.is === "function-call"
        ? e.callee.interface
        : ["array-intrinsic", "array", "triplet", "structure", "present"].includes(e.is)
    )
      return false;
    return operandsOf(e).every((operand) => this.isPlain(operand));
  }

  private needsView(variable: model.Variable): boolean {
    const { role, type, length, assumedShape, inBlock } = variable;
    if (isDynamic(variable) || assumedShape || (length !== undefined && role !== "dummy")) return true;
    if (variable.bounds.length === 0 || elementsOf(variable) !== undefined) return false;
    if (
      role === "result" ||
      inBlock ||
      this.ownership.isLifted(variable) ||
      (role === "local" && type.base === "derived")
    )
      return true;
    return !specificationOf({ ...variable, length: undefined }).every((bound) => this.isPlain(bound));
  }

  /** Whether the IR's variable holds a view of the variable's storage, and not the storage itself. */
  isView(variable: model.Variable): boolean {
    const isView = this.views.get(variable) ?? this.needsView(variable);
    this.views.set(variable, isView);
    return isView;
  }

  /** Whether a scalar is held as an array of one element, since a view needs an array to lie in. */
  isBoxed(variable: model.Variable): boolean {
    return this.ownership.pointedTo.has(variable) && !this.isView(variable);
  }

  private note(type: model.Type): void {
    if (type.base !== "derived" || this.types.has(type)) return;
    this.types.add(type);
    for (const component of type.components) {
      const field = { ...this.declared(component), role: "field" as const, initial: [], saved: false };
      this.fields.set(component, field);
      recordOf(type).fields.push(field);
    }
  }

  /** A new variable of the IR. Bounds that are not constant are left for its routine to fill in. */
  declared(source: model.Variable): ir.Variable {
    const { name, at, type, intent, role } = source;
    this.note(type);
    const [isView, isSaved] = [this.isView(source), role === "local" && this.ownership.isSaved(source)];
    const known = (e?: model.Expression) => constant(Number((e && valueOf(e)) ?? 1));
    const bounds = this.isBoxed(source) ? [{ lower: undefined, upper: undefined }] : isView ? [] : source.bounds;
    const initial = loweredRuns(source.initial.length === 0 && isSaved ? defaultRunsOf(source) : source.initial);
    return {
      is: "variable",
      name,
      at,
      type: isView ? viewTypeOf(type, source.bounds.length) : typeOf(type),
      bounds: bounds.map(({ lower, upper }) => ({ lower: known(lower), upper: known(upper) })),
      role: role === "dummy" ? "parameter" : role === "component" ? "field" : role,
      storageClass: "automatic",
      saved: source.saved || initial.length > 0,
      intent: isView ? undefined : intent,
      initial,
    };
  }

  /** The type of the value that a function with this result returns, if it returns one. */
  returnedFor(result: model.Variable): Type | undefined {
    const delivery = deliveryOf(result);
    this.note(result.type);
    return delivery === "view"
      ? viewTypeOf(result.type, result.bounds.length)
      : delivery === "value"
        ? typeOf(result.type)
        : undefined;
  }

  field(component: model.Variable): ir.Variable {
    return this.fields.get(component) as ir.Variable;
  }

  /** What stands in the IR for the storage that a variable's view refers to. */
  referent(source: model.Variable): ir.Variable {
    const referent: ir.Variable = this.referents.get(source) ?? {
      ...this.declared(source),
      type: typeOf(source.type),
      bounds: source.bounds.map(() => ({ lower: constant(1) })),
      role: "referent",
    };
    this.referents.set(source, referent);
    return referent;
  }
}
