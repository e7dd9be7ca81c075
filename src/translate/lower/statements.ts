// Lowers the executable statements of a unit.

import type { Location } from "../diagnostics";
import { SUBROUTINES } from "../intrinsics/table";
import { assignment, constant, convert, not, placeOf } from "../ir/build";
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
  if (typeof call === "string") return [{ at, is: "trap", message: call }];
  if (!taken) return [{ at, is: "call", call }];
  return [assignment(at, placeOf(context.variable(taken)), { is: "call", type: INTEGER, call })];
}

function lowerIntrinsicCall({ at, name, args }: model.Statement & { is: "intrinsic-call" }, context: Context) {
  const row = SUBROUTINES.get(name);
  if (!row) throw new Error(`There is no intrinsic subroutine ${name}`);
  const given = Object.entries(args).map(([keyword, arg]) => [keyword, context.expression(arg)] as const);
  return row.lower(Object.fromEntries(given), at);
}

/** A condition that needs statements before it cannot be an ELSE IF, so it starts an IF within an ELSE. */
function lowerBranches(sources: (model.Statement & { is: "if" })["branches"], context: Context): ir.Statement[] {
  const outermost: ir.Statement[] = [];
  let branches: ir.Branch[] | undefined;
  for (const { at, condition: source, body } of sources) {
    const [prelude, condition] = context.withPrelude(at, () => source && context.expression(source));
    if (!branches || prelude.length > 0) {
      const list = branches ? [] : outermost;
      branches?.push({ at, body: list });
      list.push(...prelude, { at, is: "if", branches: (branches = []) });
    }
    branches.push({ at, condition, body: lowerBody(body, context) });
  }
  return outermost;
}

/** A condition that needs statements before it is tested inside the loop. */
function lowerWhile(source: model.Statement & { is: "while" }, context: Context): ir.Statement[] {
  const { at } = source;
  const [prelude, condition] = context.withPrelude(at, () => source.condition && context.expression(source.condition));
  const body = lowerBody(source.body, context);
  if (!condition || prelude.length === 0) return [{ at, is: "while", condition, body }];
  const label = `done${context.routine.variables.length}`;
  const test: ir.Statement = {
    at,
    is: "if",
    branches: [{ at, condition: not(condition), body: [{ at, is: "goto", label }] }],
  };
  return [
    { at, is: "while", body: [...prelude, test, ...body] },
    { at, is: "label", label },
  ];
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
    case "if":
      return lowerBranches(statement.branches, context);
    case "select":
      return lowerSelect(statement, context, lowerInner);
    case "do":
      return lowerLoop(statement, at, context, () => lowerInner(statement.body));
    case "while":
      return lowerWhile(statement, context);
  }
}

export function lowerBody(body: model.Statement[], context: Context): ir.Statement[] {
  return body.flatMap((statement) =>
    context.withPrelude(statement.at, () => lowerStatement(statement, context)).flat(),
  );
}
