// Writes the routines that set a derived type's defaults, copy it and free its components, each when it is first needed.

import { constant, not, placeOf, primitive } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { isDynamic, shapeOf } from "../meaning/ranks";
import { scalarVariable } from "../meaning/symbols";
import { bare } from "../meaning/walk";
import { Context, type Environment } from "./context";
import { applyToEach, nullify, release } from "./copies";
import { componentElements, holderOf, inquire, isNull } from "./designators";
import { type Elements, eachIndex } from "./elements";
import { loweredConstant } from "./representation";
import { emptyRoutine, emptyUnit } from "./routines";

export type TypeOperation = "initialise" | "copy" | "free";

export const componentOf = (record: model.Variable, component: model.Variable): model.Designator => ({
  ...bare(record),
  type: component.type,
  rank: component.bounds.length,
  components: [{ component, subscripts: [] }],
});

function setElement(place: ir.Expression, value: model.Element, context: Context): void {
  if (value.is === "constant") return context.assign(place as ir.Place, loweredConstant(value));
  value.type.components.forEach((component, k) => setRuns(component, place, value.fields[k], context));
}

function setRuns(component: model.Variable, record: ir.Expression, runs: model.Run[], context: Context): void {
  if (runs.length === 0) return;
  const elements: Elements = componentElements(component, record, context);
  const extents = shapeOf(component)?.map(({ extent }) => extent) ?? [];
  const sizeOf = (rank: number) => extents.slice(0, rank).reduce((a, b) => a * b, 1);
  if (runs[0].count === sizeOf(extents.length))
    return eachIndex(elements.extents, context, (index) => setElement(elements.at(index), runs[0].value, context));
  for (const { start, count, value } of runs)
    for (let position = start; position < start + count; position++)
      setElement(
        elements.at(extents.map((extent, d) => constant(1 + (Math.floor(position / sizeOf(d)) % extent)))),
        value,
        context,
      );
}

type Write = (component: model.Variable, records: model.Variable[], context: Context) => void;

const fieldOf = (component: model.Variable, record: model.Variable, context: Context): ir.Place =>
  holderOf(component, placeOf(context.variable(record)), context);

const initialise: Write = (component, [record], context) => {
  const place = placeOf(context.variable(record));
  if (isDynamic(component)) return nullify(fieldOf(component, record, context), context);
  applyToEach("initialise", componentElements(component, place, context), context);
  setRuns(component, place, component.initial, context);
};

const free: Write = (component, [record], context) => {
  if (component.allocatable) release(component, fieldOf(component, record, context), context);
  else if (!component.pointer)
    applyToEach("free", componentElements(component, placeOf(context.variable(record)), context), context);
};

const copy: Write = (component, records, context) => {
  const [to, from] = records.map((record) => fieldOf(component, record, context));
  const [target, value] = records.map((record) => componentOf(record, component));
  if (component.pointer) return context.assign(to, from);
  if (!component.allocatable) return context.perform({ is: "assignment", target, value });
  context.when(
    not(isNull(from)),
    () => {
      context.perform({ is: "assignment", target, value });
      // Storage of the right shape is used again, but not its bounds.
      if (target.rank > 0)
        context.assign(to, primitive("rebase", [to, ...component.bounds.map((_, d) => inquire("lower", from, d))]));
    },
    () => release(component, to, context),
  );
};

const WRITERS = { initialise, copy, free };

export class TypeRoutines {
  readonly routines = new Map<model.DerivedType, Partial<Record<TypeOperation, ir.Routine>>>();

  of(operation: TypeOperation, type: model.DerivedType, environment: Environment): ir.Routine {
    const own = this.routines.get(type) ?? {};
    this.routines.set(type, own);
    if (own[operation]) return own[operation];
    const { at } = type;
    const records = (operation === "copy" ? ["target", "source"] : [type.name]).map((name) =>
      scalarVariable(name, at, type, "dummy"),
    );
    const unit = emptyUnit(`${operation}${type.name[0].toUpperCase()}${type.name.slice(1)}`, at, records);
    const routine = (own[operation] = emptyRoutine(unit, unit.name, at, undefined));
    const context = new Context(unit, routine, environment);
    routine.parameters = records.map((record) => context.variable(record));
    const body = type.components.flatMap((component) =>
      context.block(() => WRITERS[operation](component, records, context)),
    );
    routine.body = [...body, { at, is: "return" }];
    return routine;
  }
}
