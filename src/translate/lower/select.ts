// SELECT CASE, and the computed and assigned GO TO. A choice among single integers stays one, and any other is an IF.

import { binary, comparison } from "../ir/build";
import type * as ir from "../ir/index";
import type * as model from "../meaning/model";
import type { Context } from "./context";

type Select = model.Statement & { is: "select" };
type Range = NonNullable<Select["cases"][number]["ranges"]>[number];

function isWithin(choice: ir.Expression, { lower, upper }: Range, context: Context): ir.Expression {
  const test = (operator: "==" | ">=" | "<=", limit?: model.Expression) => {
    if (!limit) return [];
    const value = context.expression(limit);
    return [choice.type.base === "logical" ? binary("eqv", choice, value) : comparison(operator, choice, value)];
  };
  const tests = lower === upper ? test("==", lower) : [...test(">=", lower), ...test("<=", upper)];
  return tests.reduce((a, b) => binary("and", a, b));
}

export function lowerSelect(
  { at, value: source, cases }: Select,
  context: Context,
  lowerBody: (body: model.Statement[]) => ir.Statement[],
): ir.Statement[] {
  const value = context.control(source);
  const isSingle = ({ lower, upper }: Range) => lower === upper;
  if (value.type.base === "integer" && cases.every(({ ranges = [] }) => ranges.every(isSingle))) {
    const lowered = cases.map(({ ranges, body }) => ({
      values: (ranges ?? []).map(({ lower }) => context.expression(lower as model.Expression)),
      isDefault: !ranges,
      body: lowerBody(body),
    }));
    return [{ at, is: "select", value, cases: lowered }];
  }
  const statements: ir.Statement[] = [];
  // A temporary has no room for characters of unknown length, and no case can change them before the last is tested.
  const choice =
    value.type.base === "character" && value.type.length === undefined
      ? context.reusable(value, "choice", at, statements)
      : context.copy(value, "choice", at, statements);
  const branches = cases
    .map(({ ranges, body }) => ({
      at,
      condition: ranges?.map((range) => isWithin(choice, range, context)).reduce((a, b) => binary("or", a, b)),
      body: lowerBody(body),
    }))
    .sort((a, b) => Number(!a.condition) - Number(!b.condition));
  if (!branches[0]?.condition) return [...statements, ...(branches[0]?.body ?? [])];
  return [...statements, { at, is: "if", branches }];
}
