// OPEN, CLOSE, INQUIRE and the statements that position a file, each as a call of the run-time function of its name.

import { asNumber } from "../intrinsics/rows";
import { assignment, comparison, constant, effectfulCall, outcome, truth } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { INTEGER, type Type, isInteger8 } from "../values/types";
import type { Context } from "./context";

const TEXT: Type = { base: "character" };

/** The type in which INQUIRE gives an answer for a variable. A file's size may need all of an INTEGER*8. */
function answerType(type: Type): Type {
  if (type.base === "character") return TEXT;
  return type.base === "integer" && !isInteger8(type) ? INTEGER : type;
}

export function lowerFileStatement(statement: model.Statement & { is: "file" }, context: Context): ir.Statement[] {
  const { at, verb, handles } = statement;
  const { iomsg, newunit, ...specifiers } = statement.specifiers;
  const place = (target: model.Expression) => context.place(target as model.Designator);
  const lowered: ir.Statement[] = [];
  if (newunit) lowered.push(assignment(at, place(newunit), effectfulCall("newUnit", [], INTEGER)));
  const subject: model.Expression | undefined = statement.unit ?? newunit;
  const unit = subject && asNumber(context.expression(subject));
  const status = statement.status && place(statement.status);

  const isInquiry = verb === "inquire";
  const options: Record<string, ir.Expression> = isInquiry && unit ? { unit } : {};
  const results: ir.Statement[] = [];
  const answer = (field: string, target: ir.Place) =>
    results.push(assignment(at, target, outcome(field, answerType(target.type))));
  for (const [name, value] of Object.entries(specifiers))
    if (isInquiry && name !== "file") answer(name, place(value));
    else options[name] = asNumber(context.expression(value));
  if (handles.error) options.recover = truth(true);
  if (isInquiry && status) answer("iostat", status);

  const call: ir.RuntimeCall = { name: verb, args: unit && !isInquiry ? [unit] : [], sideEffects: true };
  if (Object.keys(options).length > 0) call.options = options;
  if (status && !isInquiry) lowered.push(assignment(at, status, { is: "runtime", type: INTEGER, call }));
  else lowered.push({ at, is: "runtime", call, results, outcome: "inquiry" });

  if (iomsg && status) {
    const condition = comparison("/=", status, constant(0, status.type));
    const body = [assignment(at, place(iomsg), effectfulCall("ioMessage", [], TEXT))];
    lowered.push({ at, is: "if", branches: [{ at, condition, body }] });
  }
  return lowered;
}
