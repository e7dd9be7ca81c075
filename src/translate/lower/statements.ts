// Lowers the executable statements of a unit.

import type { Location } from "../diagnostics";
import { SUBROUTINES } from "../intrinsics/table";
import { assignment, constant, convert, placeOf } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { INTEGER } from "../values/types";
import { lowerCall } from "./calls";
import type { Context } from "./context";
import { lowerFileStatement } from "./file-statements";
import { lowerLoop } from "./loops";
import { lowerSelect } from "./select";
import { lowerTransfer } from "./transfers";

/** A function returns its result, and a subroutine with alternate returns gives the number of the one taken, or 0. */
export function lowerReturn(at: Location, alternate: model.Expression | undefined, context: Context): ir.Statement {
  const { result, returns } = context.routine;
  if (result) return { at, is: "return", value: placeOf(result) };
  if (!returns) return { at, is: "return" };
  return { at, is: "return", value: alternate ? convert(context.expression(alternate), INTEGER) : constant(0) };
}

function lowerCallStatement(statement: model.Statement & { is: "call" }, context: Context): ir.Statement[] {
  const { at, taken } = statement;
  const call = lowerCall(statement, context);
  if (!call) return [];
  if (!taken) return [{ at, is: "call", call }];
  return [assignment(at, placeOf(context.variable(taken)), { is: "call", type: INTEGER, call })];
}

function lowerIntrinsicCall({ at, name, args }: model.Statement & { is: "intrinsic-call" }, context: Context) {
  const row = SUBROUTINES.get(name);
  if (!row) throw new Error(`There is no intrinsic subroutine ${name}`);
  const given = Object.entries(args).map(([keyword, arg]) => [keyword, context.expression(arg)] as const);
  return row.lower(Object.fromEntries(given), at);
}

function lowerStatement(statement: model.Statement, context: Context): ir.Statement | ir.Statement[] {
  const { at } = statement;
  const lowerInner = (body: model.Statement[]) => lowerBody(body, context);
  const optional = (e?: model.Expression) => e && context.expression(e);
  switch (statement.is) {
    case "comment":
    case "label":
    case "goto":
      return statement;
    case "assignment":
      return assignment(at, context.place(statement.target), context.expression(statement.value));
    case "call":
      return lowerCallStatement(statement, context);
    case "intrinsic-call":
      return lowerIntrinsicCall(statement, context);
    case "read":
    case "write":
      return lowerTransfer(statement, context);
    case "file":
      return lowerFileStatement(statement, context);
    case "return":
      return lowerReturn(at, statement.alternate, context);
    case "stop":
    case "pause": {
      const code = optional(statement.code);
      const args = code ? [code.type.base === "integer" ? convert(code, INTEGER) : code] : [];
      const call = { name: statement.is, args, sideEffects: true };
      return { at, is: "runtime", call, results: [], terminates: statement.is === "stop" };
    }
    case "fault":
      return { at, is: "trap", message: statement.message };
    case "if": {
      const branches = statement.branches.map((branch) => ({
        at: branch.at,
        condition: optional(branch.condition),
        body: lowerInner(branch.body),
      }));
      return { at, is: "if", branches };
    }
    case "select":
      return lowerSelect(statement, context, lowerInner);
    case "do":
      return lowerLoop(statement, at, context, () => lowerInner(statement.body));
    case "while":
      return { at, is: "while", condition: optional(statement.condition), body: lowerInner(statement.body) };
  }
}

export const lowerBody = (body: model.Statement[], context: Context): ir.Statement[] =>
  body.flatMap((statement) => lowerStatement(statement, context));
