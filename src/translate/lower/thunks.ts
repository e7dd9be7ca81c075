// Passes an internal procedure as an argument. What it takes from its host cannot go with it as further arguments, so the
// host leaves that in static storage for the length of the statement, and passes a thunk that hands it on from there.

import { Refusal } from "../diagnostics";
import { addVariable, binary, comparison, constant, placeOf, truth } from "../ir/build";
import { integerOf } from "../ir/evaluate";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { type Type, type ViewType, sizeOf } from "../values/types";
import type { Context } from "./context";
import { addArea } from "./variables";
import { emptyRoutine } from "./routines";

interface Thunk {
  routine: ir.Routine;
  /** The block for each further argument of the procedure, and the variable that it holds. */
  slots: [ir.Block, ir.Variable][];
}

const thunks = new WeakMap<model.Unit, Thunk>();

/** An array or a record is left where it is, and reached through a view. */
const isStorage = ({ bounds, type }: ir.Variable): boolean => bounds.length > 0 || type.base === "record";

function differs(a: ir.Expression, b: ir.Expression): ir.Expression {
  if (a.type.base === "view") return truth(true);
  return a.type.base === "logical" ? binary("neqv", a, b) : comparison("/=", a, b);
}

function slotIn(routine: ir.Routine, [block, slot]: Thunk["slots"][number]): ir.Place {
  const known = routine.areas.find((area) => area.block === block)?.members[0];
  const variable = known ?? addVariable(routine, { ...slot });
  if (!known) addArea(routine, [[variable, 0]], sizeOf(slot.type), block);
  return placeOf(variable);
}

function makeThunk(unit: model.Unit, count: number, { environment: { linker } }: Context): Thunk {
  const callee = linker.routineOf(unit);
  const { at, name, returns } = callee;
  const own = (one: ir.Routine["parameters"][number]) =>
    one.is === "variable" && one.bounds.length > 0 ? { ...one, bounds: [{ lower: constant(1) }] } : { ...one };
  const parameters = callee.parameters.slice(0, -count).map(own);
  const routine: ir.Routine = {
    ...emptyRoutine(unit, `${name}Thunk`, at, returns),
    parameters,
    variables: parameters.filter((one) => one.is === "variable"),
  };
  const args = parameters.map((one): ir.Argument =>
    one.is === "variable" ? { by: "reference", value: placeOf(one) } : { by: "procedure", procedure: one },
  );
  const slots = callee.parameters.slice(-count).map((one): Thunk["slots"][number] => {
    if (one.is !== "variable" || (one.type.base === "character" && one.type.length === undefined))
      throw new Refusal(
        "unsupported-feature",
        `${name.toUpperCase()} uses ${one.name.toUpperCase()} of the procedure that contains it, so it cannot be an argument. Pass that on in a module.`,
      );
    const type: Type = isStorage(one)
      ? {
          base: "view",
          of: one.type.base === "character" ? { base: "character" } : (one.type as ViewType["of"]),
          rank: Math.min(one.bounds.length, 1),
        }
      : one.type;
    const slot: Thunk["slots"][number] = [
      linker.ownedBlock(one, one.name, unit),
      { ...one, type, bounds: [], role: "local", storageClass: "static" },
    ];
    const value = slotIn(routine, slot);
    const referent: ir.Variable = { ...one, role: "referent", bounds: one.bounds.slice(0, 1) };
    args.push({ by: "reference", value: isStorage(one) ? { ...placeOf(referent), within: value } : value });
    return slot;
  });
  for (const [block] of slots) block.owner = routine;
  const call: ir.Call = {
    at,
    callee,
    args,
    resultLength: returns?.base === "character" ? constant(returns.length ?? 0) : undefined,
  };
  routine.body = returns
    ? [{ at, is: "return", value: { is: "call", type: returns, call } }]
    : [
        { at, is: "call", call },
        { at, is: "return" },
      ];
  linker.thunks.set(routine, callee);
  return { routine, slots };
}

/** `lent` are the further arguments that a call of the procedure would be given here. */
export function thunkFor(unit: model.Unit, lent: ir.Argument[], context: Context): ir.Routine {
  const thunk = thunks.get(unit) ?? makeThunk(unit, lent.length, context);
  thunks.set(unit, thunk);
  thunk.slots.forEach((one, k) => {
    const [slot, { value }] = [slotIn(context.routine, one), lent[k] as ir.Argument & { value: ir.Expression }];
    // A recursive host may be in the middle of the same statement further up.
    const outer = context.hold(slot, "outer");
    context.later(() => context.assign(slot, outer));
    if (value.is === "place" && isStorage(value.variable)) {
      const extent = constant(
        value.variable.bounds.reduce(
          (size, { lower, upper }) =>
            size * Math.max(Number(integerOf(upper ?? lower)) - Number(integerOf(lower)) + 1, 0),
          1,
        ),
      );
      const dimensions = value.variable.bounds
        .slice(0, 1)
        .map(() => ({ lower: constant(1), extent, stride: constant(1) }));
      return context.assign(slot, { is: "view", type: slot.type as ViewType, origin: value, dimensions });
    }
    context.assign(slot, value);
    if (lent[k].by !== "reference" || value.is !== "place" || value.variable.intent === "in") return;
    // Only a value that the procedure has changed goes back, since the call may itself set the variable.
    const before = context.hold(value, "before");
    context.later(() => context.when(differs(slot, before), () => context.assign(value, slot)));
  });
  return thunk.routine;
}
