// The usual ways of filling in the row of an intrinsic subroutine.

import type { Location } from "../diagnostics";
import { assignment, callStatement, effectfulCall, lengthExpression, outcome } from "../ir/build";
import type { Expression, Place, Statement } from "../ir/index";
import { INTEGER, type Type } from "../values/types";
import { type SubroutineRow, asNumber } from "./rows";

export const TEXT: Type = { base: "character" };

/** Assigns to an argument, unless it was left out. */
export const set = (at: Location, target: Expression | undefined, value: Expression): Statement[] =>
  target ? [assignment(at, target as Place, value)] : [];

/** A subroutine that hands its arguments to the run-time function of the same name. */
export const direct = (name: string, parameters: string): SubroutineRow => ({
  parameters,
  lower: (args, at) => [callStatement(at, name, Object.values(args).map(asNumber))],
});

/** A subroutine that sets its last argument to what a run-time function gives for the others. */
export const getter = (name: string, type: Type, parameters: string, aliases?: string): SubroutineRow => ({
  parameters,
  aliases,
  lower(args, at) {
    const inputs = Object.values(args);
    const target = inputs.pop();
    return set(at, target, effectfulCall(name, inputs.map(asNumber), type));
  },
});

/** Calls a run-time function, and assigns the properties of its result to those of `targets` that are present. */
export function unpacked(
  at: Location,
  name: string,
  args: Expression[],
  targets: Record<string, Expression | undefined>,
): Statement[] {
  const results = Object.entries(targets).flatMap(([field, target]) =>
    set(at, target, outcome(field, target?.type.base === "character" ? TEXT : INTEGER)),
  );
  const call = { name, args: args.map(asNumber), sideEffects: true };
  return [{ at, is: "runtime", call, results, outcome: results.length > 0 ? "answer" : undefined }];
}

/** The length of the variable that receives some text, as a last argument that is left out if there is no variable. */
export const roomIn = (target?: Expression): Expression[] => (target ? [lengthExpression(target)] : []);
