// FORALL. Each assignment is a nest of loops of its own. Where it reads what it changes, one nest works out every value and a
// second stores them.

import { Refusal } from "../diagnostics";
import { constant, convert } from "../ir/build";
import type * as model from "../meaning/model";
import { partsOf } from "../meaning/ranks";
import { eachStatement, expressionsOf } from "../meaning/walk";
import { INTEGER, LOGICAL } from "../values/types";
import { targetElements } from "./assignments";
import { Buffer } from "./buffer";
import type { Context } from "./context";
import { copyElements } from "./copies";
import { type Elements, scalarElements } from "./elements";
import { lowerLoop } from "./loops";
import { reads } from "./overlap";

type Forall = model.Statement & { is: "forall" };

/** Emits the loops and the masks of the enclosing FORALLs around what `write` emits. */
type Nest = (write: () => void) => void;

function targetsOf(body: model.Statement[]): model.Designator[] {
  const targets: model.Designator[] = [];
  eachStatement(body, (statement) => {
    const target =
      statement.is === "assignment" ? statement.target : statement.is === "call" ? statement.args[0] : undefined;
    if (target?.is === "designator") targets.push(target);
  });
  return targets;
}

/** Works some values out for every trip now, and keeps them in order. */
function saved(type: model.Type, nest: Nest, valuesOf: () => Elements, context: Context): Buffer {
  const buffer = new Buffer(
    type,
    undefined,
    type.base === "character" && type.length !== undefined ? constant(type.length) : undefined,
    context,
  );
  nest(() => buffer.append(valuesOf()));
  return buffer;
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
  nest(() => {
    changing.forEach((one, k) => {
      const subscript = subscripts[k].next();
      context.substitutes.set(one, () => subscript);
    });
    const elements = targetElements(target, context);
    for (const one of changing) context.substitutes.delete(one);
    copyElements(elements, { ...elements, at: () => values.next() }, context);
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
  if (!isChanged(mask)) return (write) => loops(() => context.when(context.expression(condition), write));
  const masks = saved(LOGICAL, loops, () => scalarElements(LOGICAL, context.expression(mask)), context);
  return (write) => {
    masks.rewind();
    loops(() => context.when(masks.next(), write));
  };
}

export function lowerForall(forall: Forall, context: Context, outer?: Nest): void {
  const nest = nestOf(forall, outer, context);
  const { ownership } = context.environment;
  for (const statement of forall.body) {
    const write = () => {
      if (statement.is === "comment") return context.emit(statement);
      if (statement.is === "forall") return lowerForall(statement, context, nest);
      const read: model.Expression[] = [];
      eachStatement([statement], (one) => read.push(...expressionsOf(one)));
      const isTangled = targetsOf([statement]).some((target) => read.some((e) => reads(e, target, ownership, true)));
      if (!isTangled) return nest(() => context.emit(...context.environment.body([statement], context)));
      if (statement.is === "assignment") return lowerBuffered(statement, nest, context);
      throw new Refusal(
        "unsupported-feature",
        "In a FORALL, a WHERE or a defined assignment that reads other elements of its array is not supported.",
      );
    };
    context.emit(...context.block(write, statement.at));
  }
}
