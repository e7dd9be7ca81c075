// Rewrites the statements that choose among labels as an "if" or a "select" of plain jumps, so that later stages need
// to know only one kind of jump.

import { Refusal } from "../diagnostics";
import type { Action } from "../syntax/tree";
import { designator, expressionOf, indexOf } from "./expressions";
import type { Labels } from "./labels";
import type { Designator, Expression, Statement } from "./model";
import { binary, converted } from "./operations";
import type { Symbols } from "./symbols";
import { integerConstant, typeName } from "./types";

type Select = Extract<Statement, { is: "select" }>;
type Of<Kind> = Extract<Action, { is: Kind }>;

/**
 * Jumps to `targets[i]` if the value equals `keys[i]`, which is i + 1 by default. If none matches, control falls
 * through.
 */
export function jumpTable(
  value: Expression,
  targets: number[],
  labels: Labels,
  symbols: Symbols,
  keys?: number[],
): Select {
  const cases = new Map<number, Required<Omit<Select["cases"][number], "also">>>();
  targets.forEach((target, i) => {
    const key = converted(integerConstant(keys?.[i] ?? i + 1), value.type);
    const choice = cases.get(target) ?? { ranges: [], body: [labels.jump(target)] };
    choice.ranges.push({ lower: key, upper: key });
    cases.set(target, choice);
  });
  return { at: symbols.at, is: "select", value, cases: [...cases.values()] };
}

export function computedGoto(s: Of<"computed-goto">, labels: Labels, symbols: Symbols): Statement {
  return jumpTable(indexOf(s.index, "The index of a computed GO TO", symbols), s.targets, labels, symbols);
}

function labelVariable(name: string, symbols: Symbols): Designator {
  const e = expressionOf({ is: "name", name }, symbols);
  if (e.is === "designator" && e.type.base === "integer") return e;
  throw new Refusal("type-mismatch", `${name.toUpperCase()} must be an INTEGER variable to hold a label.`);
}

export function assign(s: Of<"assign">, labels: Labels, symbols: Symbols): Statement {
  if (!labels.isExecutable(s.target) && !symbols.formats.has(s.target)) {
    throw new Refusal("undefined-label", `No executable statement or FORMAT in this unit has the label ${s.target}.`);
  }
  const target = labelVariable(s.variable, symbols);
  return { at: symbols.at, is: "assignment", target, value: converted(integerConstant(s.target), target.type) };
}

/** As in gfortran, the jump may go to any label that is ASSIGNed to the variable, even one that is not in the list. */
export function assignedGoto(s: Of<"assigned-goto">, labels: Labels, symbols: Symbols): Statement {
  const assigned = labels.assignedTo(s.variable).filter((label) => labels.isExecutable(label));
  const targets = [...new Set([...(s.targets ?? []), ...assigned])];
  const select = jumpTable(labelVariable(s.variable, symbols), targets, labels, symbols, targets);
  const message = `${s.variable.toUpperCase()} has not been assigned a label to go to.`;
  select.cases.push({ body: [{ at: symbols.at, is: "fault", message }] });
  return select;
}

export function arithmeticIf(s: Of<"arithmetic-if">, labels: Labels, symbols: Symbols): Statement[] {
  const { at } = symbols;
  let value = expressionOf(s.value, symbols);
  if (value.type.base !== "integer" && value.type.base !== "real") {
    throw new Refusal("type-mismatch", `An arithmetic IF tests an INTEGER or a REAL, not ${typeName(value.type)}.`);
  }
  const [negative, zero, positive] = s.targets;
  const before: Statement[] = [];
  const when = (operator: "<" | "<=" | "==" | "/=", target: number) => ({
    at,
    condition: binary(operator, value, integerConstant(0)),
    body: [labels.jump(target)],
  });
  const otherwise = (target: number) => ({ at, body: [labels.jump(target)] });
  const threeWays = new Set(s.targets).size === 3;
  if (threeWays && !(value.is === "designator" && value.subscripts.length === 0 && !value.components)) {
    const target = designator(symbols.temporary("tested", value.type));
    before.push({ at, is: "assignment", target, value });
    value = target;
  }
  // These are gfortran's tests, so a NaN goes the same way.
  let branches;
  if (threeWays) branches = [when("<", negative), when("==", zero), otherwise(positive)];
  else if (negative === zero) branches = [when("<=", negative), otherwise(positive)];
  else branches = [when(zero === positive ? "<" : "/=", negative), otherwise(zero)];
  return [...before, { at, is: "if", branches }];
}
