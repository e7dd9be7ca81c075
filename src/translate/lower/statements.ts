// Lowers the executable statements of a unit.

import type { Location } from "../diagnostics";
import { SUBROUTINES } from "../intrinsics/table";
import { constant, convert, not, placeOf } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import { bare } from "../meaning/walk";
import { INTEGER } from "../values/types";
import { elementwise, lowerAssignment, lowerCallStatement, lowerWhere } from "./assignments";
import type { Context } from "./context";
import { lowerFileStatement } from "./file-statements";
import { lowerForall } from "./forall";
import { enter, leave } from "./lifetimes";
import { isGiven } from "./inquiries";
import { lowerLoop } from "./loops";
import { lowerAllocation, lowerDeallocation, lowerMove, lowerPointerAssignment } from "./pointers";
import { lowerSelect } from "./select";
import { lowerTransfer } from "./transfers";
import { valueOrWhole } from "./whole-arrays";

/** A function returns its result, and a subroutine with alternate returns gives the number of the one taken, or 0. */
export function lowerReturn(at: Location, alternate: model.Expression | undefined, context: Context): ir.Statement {
  const { result, returns } = context.routine;
  const source = context.unit.entries[0].result;
  if (result)
    return {
      at,
      is: "return",
      value: source && result.bounds.length > 0 ? context.place(bare(source)) : placeOf(result),
    };
  if (!returns) return { at, is: "return" };
  return { at, is: "return", value: alternate ? convert(context.control(alternate), INTEGER) : constant(0) };
}

function lowerIntrinsicCall({ at, name, args }: model.Statement & { is: "intrinsic-call" }, context: Context): void {
  const row = SUBROUTINES.get(name);
  if (!row) throw new Error(`There is no intrinsic subroutine ${name}`);
  const isSet = (keyword: string) => row.parameters.some((one) => one.keyword === keyword && one.set);
  type Entries = [string, model.Expression][];
  // An OPTIONAL dummy that is absent leaves out the optional argument for which it is given.
  const writeWith = (taken: Entries, [next, ...rest]: Entries): void => {
    if (next) {
      const isOptional = row.parameters.some(({ keyword, optional }) => optional && keyword === next[0]);
      const include = () => writeWith([...taken, next], rest);
      return isOptional ? context.when(isGiven(next[1], context), include, () => writeWith(taken, rest)) : include();
    }
    const given = taken.map(([keyword, arg]) => [keyword, valueOrWhole(arg, isSet(keyword), context)] as const);
    context.emit(...row.lower(Object.fromEntries(given), at));
  };
  const write = () => writeWith([], Object.entries(args));
  const isElemental = row.parameters.some(({ keyword, array }) => !array && args[keyword]?.rank > 0);
  const changed = Object.keys(args)
    .filter(isSet)
    .map((keyword) => args[keyword]);
  if (isElemental) elementwise(Object.values(args), changed, context, write);
  else write();
}

/** A condition that needs statements before it cannot be an ELSE IF, so it starts an IF within an ELSE. */
function lowerBranches(sources: (model.Statement & { is: "if" })["branches"], context: Context): ir.Statement[] {
  const outermost: ir.Statement[] = [];
  let branches: ir.Branch[] | undefined;
  for (const { at, condition: source, body } of sources) {
    const [prelude, condition] = context.framed(at, () => source && context.control(source));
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
  const [prelude, condition] = context.framed(at, () => source.condition && context.control(source.condition));
  const body = lowerBody(source.body, context);
  if (!condition || prelude.length === 0) return [{ at, is: "while", condition, body }];
  const label = context.newLabel("done");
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

function lowerStatement(statement: model.Statement, context: Context): ir.Statement | ir.Statement[] | undefined {
  const { at } = statement;
  const lowerInner = (body: model.Statement[]) => lowerBody(body, context);
  const optional = (e?: model.Expression) => e && context.expression(e);
  switch (statement.is) {
    case "comment":
    case "label":
    case "goto":
      return statement;
    case "assignment":
      return void lowerAssignment(statement.target, statement.value, context);
    case "pointer-assignment":
      return void lowerPointerAssignment(statement, context);
    case "allocate":
      return void lowerAllocation(statement, context);
    case "deallocate":
      return void lowerDeallocation(statement, context);
    case "move-alloc":
      return void lowerMove(statement, context);
    case "where":
      return void lowerWhere(statement, context);
    case "forall":
      return void lowerForall(statement, context);
    case "declare":
      // A jump may leave a BLOCK, so its variables are freed only when it is entered again or its procedure returns.
      leave(statement.variables, context);
      return void enter(statement.variables, context);
    case "call":
      return void lowerCallStatement(statement, context);
    case "intrinsic-call":
      return void lowerIntrinsicCall(statement, context);
    case "read":
    case "write":
      return lowerTransfer(statement, context);
    case "file":
      return lowerFileStatement(statement, context);
    case "return":
      if (!context.exit || statement.alternate) return lowerReturn(at, statement.alternate, context);
      context.exit.isUsed = true;
      return { at, is: "goto", label: context.exit.label };
    case "stop":
    case "error-stop":
    case "pause": {
      const code = optional(statement.code);
      const args = code ? [code.type.base === "integer" ? convert(code, INTEGER) : code] : [];
      const call = { name: statement.is === "error-stop" ? "errorStop" : statement.is, args, sideEffects: true };
      return { at, is: "runtime", call, results: [], terminates: statement.is !== "pause" };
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
  return body.flatMap((statement) => {
    const lower = () => context.framed(statement.at, () => lowerStatement(statement, context) ?? []).flat();
    return context.environment.diagnostics.attempt(statement.at, lower) ?? [];
  });
}
