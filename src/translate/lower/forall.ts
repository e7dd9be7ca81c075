// FORALL. Each assignment is a nest of loops of its own. Where it reads what it changes, one nest works out every value and a
// second stores them.

import { Refusal } from "../diagnostics";
import { constant, convert, not, truth } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { lastOf, partsOf } from "../meaning/ranks";
import { eachStatement, expressionsOf } from "../meaning/walk";
import { INTEGER, LOGICAL } from "../values/types";
import { lowerAssignment, lowerCallStatement, lowerWhere, targetElements } from "./assignments";
import { Buffer } from "./buffer";
import type { Context } from "./context";
import { copyElements, temporary } from "./copies";
import { holderOf, viewHolderOf } from "./designators";
import { type Elements, scalarElements } from "./elements";
import { lowerLoop } from "./loops";
import { reads } from "./overlap";

type Forall = model.Statement & { is: "forall" };

/** Emits the loops and the masks of the enclosing FORALLs around what `write` emits, which is given the mask of any WHERE. */
type Nest = (write: (mask?: Elements) => void) => void;

function targetsOf(body: model.Statement[]): model.Designator[] {
  const targets: model.Designator[] = [];
  eachStatement(body, (statement) => {
    const target = "target" in statement ? statement.target : statement.is === "call" ? statement.args[0] : undefined;
    if (target?.is === "designator") targets.push(target);
  });
  return targets;
}

/** Works some values out for every trip now, and keeps them in order. Those of an array are kept where the mask holds. */
function saved(type: model.Type, nest: Nest, valuesOf: () => Elements, context: Context): Buffer {
  const length = type.base === "character" && type.length !== undefined ? constant(type.length) : undefined;
  const buffer = new Buffer(type, undefined, length, context);
  nest((mask) => {
    const values = valuesOf();
    buffer.append(values, values.extents.length > 0 ? mask : undefined);
  });
  return buffer;
}

/** An array cannot hold pointers, so each is kept in a structure that is made up for it. */
function lowerPointers(
  { at, target, value, bounds }: model.Statement & { is: "pointer-assignment" },
  nest: Nest,
  context: Context,
): void {
  if (bounds)
    throw new Refusal(
      "unsupported-feature",
      "In a FORALL, a pointer that is given bounds cannot depend on the others.",
    );
  const pointer: model.Variable = { ...lastOf(target) };
  const type: model.DerivedType = { base: "derived", name: "pointer", at, components: [pointer] };
  const pointers = saved(
    type,
    nest,
    () => context.elements({ is: "structure", type, rank: 0, values: [value] }),
    context,
  );
  pointers.rewind();
  nest(() => context.assign(viewHolderOf(target, context), holderOf(pointer, pointers.next() as ir.Place, context)));
}

/** Each mask is worked out for every trip before any assignment that it controls. */
function lowerMasked({ branches }: model.Statement & { is: "where" }, outer: Nest, context: Context): void {
  let pending = outer;
  for (const { condition, body } of branches) {
    if (!condition) return lowerStatements(body, pending, context);
    const [nest, masks] = [pending, saved(LOGICAL, pending, () => context.elements(condition), context)];
    const where =
      (holds: boolean): Nest =>
      (write) => {
        masks.rewind();
        nest((within) => {
          const mask = temporary("mask", LOGICAL, context.elements(condition).extents, undefined, context);
          copyElements(mask, scalarElements(LOGICAL, truth(false)), context);
          copyElements(mask, { ...mask, at: () => (holds ? masks.next() : not(masks.next())) }, context, within);
          write(mask);
        });
      };
    lowerStatements(body, where(true), context);
    pending = where(false);
  }
}

function lowerBuffered({ target, value }: model.Statement & { is: "assignment" }, nest: Nest, context: Context): void {
  const values = saved(
    target.type,
    nest,
    () => ({ ...context.elements(value), extents: targetElements(target, context).extents }),
    context,
  );
  const changing = partsOf(target).flatMap(({ subscripts }) =>
    subscripts.filter((one) => reads(one, target, context.environment.ownership)),
  );
  if (changing.some(({ rank }) => rank > 0))
    throw new Refusal(
      "unsupported-feature",
      "In a FORALL, a section that depends on the array that is assigned is not supported.",
    );
  const subscripts = changing.map((one) =>
    saved(INTEGER, nest, () => scalarElements(INTEGER, convert(context.expression(one), INTEGER)), context),
  );
  for (const buffer of [values, ...subscripts]) buffer.rewind();
  nest((mask) => {
    changing.forEach((one, k) => {
      const subscript = subscripts[k].next();
      context.substitutes.set(one, () => subscript);
    });
    const elements = targetElements(target, context);
    for (const one of changing) context.substitutes.delete(one);
    copyElements(elements, { ...elements, at: () => values.next() }, context, mask);
  });
}

function nestOf({ at, controls, mask, body }: Forall, outer: Nest | undefined, context: Context): Nest {
  const targets = targetsOf(body);
  const isChanged = (e?: model.Expression): e is model.Expression =>
    e !== undefined && targets.some((target) => reads(e, target, context.environment.ownership));
  for (const limit of controls.flatMap(({ first, last, step }) => [first, last, step]).filter(isChanged)) {
    if (outer)
      throw new Refusal("unsupported-feature", "The limits of an inner FORALL cannot depend on what it assigns.");
    const value = context.hold(context.expression(limit), "limit");
    context.substitutes.set(limit, () => value);
  }
  const own = controls.reduce<Nest>(
    (inner, control) => (write) =>
      context.emit(...lowerLoop(control, at, context, () => context.block(() => inner(write)))),
    (write) => write(),
  );
  const loops: Nest = outer ? (write) => outer(() => own(write)) : own;
  if (!mask) return loops;
  const condition = mask;
  if (!isChanged(mask)) return (write) => loops(() => context.when(context.expression(condition), () => write()));
  const masks = saved(LOGICAL, loops, () => scalarElements(LOGICAL, context.expression(mask)), context);
  return (write) => {
    masks.rewind();
    loops(() => context.when(masks.next(), () => write()));
  };
}

function lowerStatement(statement: model.Statement, nest: Nest, context: Context): void {
  if (statement.is === "comment") return context.emit(statement);
  if (statement.is === "forall") return lowerForall(statement, context, nest);
  const read: model.Expression[] = [];
  eachStatement([statement], (one) => read.push(...expressionsOf(one)));
  if (!targetsOf([statement]).some((target) => read.some((e) => reads(e, target, context.environment.ownership, true))))
    return nest((mask) => {
      if (statement.is === "assignment") lowerAssignment(statement.target, statement.value, context, mask);
      else if (statement.is === "call") lowerCallStatement(statement, context, mask);
      else if (statement.is === "where") lowerWhere(statement, context, mask);
      else context.emit(...context.environment.body([statement], context));
    });
  if (statement.is === "assignment") return lowerBuffered(statement, nest, context);
  if (statement.is === "pointer-assignment") return lowerPointers(statement, nest, context);
  if (statement.is === "where") return lowerMasked(statement, nest, context);
  throw new Refusal(
    "unsupported-feature",
    "In a FORALL, a defined assignment that reads other elements of its array is not supported.",
  );
}

function lowerStatements(body: model.Statement[], nest: Nest, context: Context): void {
  for (const statement of body)
    context.emit(...context.block(() => lowerStatement(statement, nest, context), statement.at));
}

export function lowerForall(forall: Forall, context: Context, outer?: Nest): void {
  lowerStatements(forall.body, nestOf(forall, outer, context), context);
}
