// Visits the statements of a unit and the expressions in them.

import type {
  Argument,
  Bound,
  DoControl,
  Designator,
  Expression,
  InputOutput,
  Item,
  Statement,
  Unit,
  Variable,
} from "./model";

/** The lists of statements that a statement holds. */
export function bodiesOf(statement: Statement): Statement[][] {
  switch (statement.is) {
    case "if":
    case "where":
      return statement.branches.map((branch) => branch.body);
    case "select":
      return statement.cases.map((choice) => choice.body);
    case "do":
    case "while":
    case "forall":
      return [statement.body];
    default:
      return [];
  }
}

/** Visits each statement, and then those that it holds. */
export function eachStatement(body: Statement[], visit: (statement: Statement) => void): void {
  for (const statement of body) {
    visit(statement);
    for (const inner of bodiesOf(statement)) eachStatement(inner, visit);
  }
}

const present = (expressions: (Argument | undefined)[]): Expression[] =>
  expressions.filter((e): e is Expression => e !== undefined && e.is !== "procedure" && e.is !== "absent");

/** The designator of a whole variable. */
export function bare(variable: Variable): Designator {
  return { is: "designator", type: variable.type, rank: variable.bounds.length, variable, subscripts: [] };
}

function doControlExpressions({ variable, first, last, step }: DoControl): Expression[] {
  return present([bare(variable), first, last, step]);
}

const limitsOf = (bounds: Bound[] = []): Expression[] => present(bounds.flatMap(({ lower, upper }) => [lower, upper]));

/** The expressions in a variable's declaration, which are evaluated on entry. */
export const specificationOf = ({ bounds, length }: Variable): Expression[] =>
  typeof length === "object" ? [...limitsOf(bounds), length] : limitsOf(bounds);

function itemExpressions(item: Item): Expression[] {
  return item.is === "implied-do" ? [...doControlExpressions(item), ...item.items.flatMap(itemExpressions)] : [item];
}

function controlExpressions({ unit, status, specifiers }: InputOutput): Expression[] {
  return present([unit, status, ...Object.values(specifiers)]);
}

/**
 * A statement's own expressions, without those of the statements that it holds. Targets are among them, and a
 * designator stands for each variable that the statement names bare, such as a DO variable or a NAMELIST's members.
 */
export function expressionsOf(statement: Statement): Expression[] {
  switch (statement.is) {
    case "assignment":
      return [statement.target, statement.value];
    case "pointer-assignment":
      return [statement.target, statement.value, ...limitsOf(statement.bounds)];
    case "allocate": {
      const { objects, source, mold, length, status, message } = statement;
      const targets = objects.flatMap(({ target, bounds }) => [target, ...limitsOf(bounds)]);
      return present([...targets, source, mold, length, status, message]);
    }
    case "deallocate":
      return present([...statement.objects, statement.status, statement.message]);
    case "move-alloc":
      return [statement.from, statement.to];
    case "forall":
      return present([...statement.controls.flatMap(doControlExpressions), statement.mask]);
    case "call":
      return present([...statement.args, statement.taken && bare(statement.taken)]);
    case "intrinsic-call":
      return Object.values(statement.args);
    case "read":
    case "write": {
      const { editing } = statement;
      return [
        ...controlExpressions(statement),
        ...(editing.is === "text" ? [editing.value] : []),
        ...(editing.is === "assigned" ? [bare(editing.variable)] : []),
        ...(editing.is === "namelist" ? editing.group.members.map(bare) : []),
        ...statement.items.flatMap(itemExpressions),
      ];
    }
    case "file":
      return controlExpressions(statement);
    case "return":
      return present([statement.alternate]);
    case "stop":
    case "error-stop":
    case "pause":
      return present([statement.code]);
    case "if":
    case "where":
      return present(statement.branches.map((branch) => branch.condition));
    case "select":
      return present([
        statement.value,
        ...statement.cases.flatMap(({ ranges = [] }) => ranges.flatMap(({ lower, upper }) => [lower, upper])),
      ]);
    case "do":
      return doControlExpressions(statement);
    case "while":
      return present([statement.condition]);
    default:
      return [];
  }
}

/** The expressions directly inside one: operands, subscripts or arguments. */
export function operandsOf(e: Expression): Expression[] {
  switch (e.is) {
    case "constant":
    case "named":
    case "null":
    case "present":
      return [];
    case "triplet":
      return present([e.lower, e.upper, e.step]);
    case "array":
      return present([...e.items.flatMap(itemExpressions), e.length]);
    case "structure":
      return present(e.values);
    case "array-intrinsic":
      return Object.values(e.args);
    case "designator": {
      const subscripts = e.components ? [e, ...e.components].flatMap((part) => part.subscripts) : e.subscripts;
      return e.substring ? present([...subscripts, e.substring.first, e.substring.last]) : subscripts;
    }
    case "binary":
      return [e.left, e.right];
    case "intrinsic":
    case "statement-call":
      return e.args;
    case "function-call":
      return present(e.args);
    default:
      return [e.operand];
  }
}

/** Visits an expression, and then its operands from the left. It does not enter the body of a statement function. */
export function eachExpression(e: Expression, visit: (e: Expression) => void): void {
  const pending = [e];
  for (let next = pending.pop(); next; next = pending.pop()) {
    visit(next);
    const operands = operandsOf(next);
    for (let i = operands.length - 1; i >= 0; i--) pending.push(operands[i]);
  }
}

const namedOutside = new WeakMap<Unit, Set<Variable>>();

/** The variables that a unit names anywhere but in the DO loops and implied DOs that they control. */
export function namedOutsideTheirLoops(unit: Unit): ReadonlySet<Variable> {
  const known = namedOutside.get(unit);
  if (known) return known;
  const named = new Set<Variable>();
  const counters: Variable[] = [];
  const note = (root: Expression) =>
    eachExpression(root, (e) => {
      if (e.is === "designator" && !counters.includes(e.variable)) named.add(e.variable);
    });
  const loop = ({ variable, first, last, step }: DoControl, visitBody: () => void) => {
    present([first, last, step]).forEach(note);
    counters.push(variable);
    visitBody();
    counters.pop();
  };
  const visitItem = (item: Item): void =>
    item.is === "implied-do" ? loop(item, () => item.items.forEach(visitItem)) : note(item);
  const visit = (statement: Statement): void => {
    if (statement.is === "do") return loop(statement, () => statement.body.forEach(visit));
    const hasItems = statement.is === "read" || statement.is === "write";
    expressionsOf(hasItems ? { ...statement, items: [] } : statement).forEach(note);
    if (hasItems) statement.items.forEach(visitItem);
    for (const body of bodiesOf(statement)) body.forEach(visit);
  };
  unit.body.forEach(visit);
  for (const { body } of unit.statementFunctions) note(body);
  namedOutside.set(unit, named);
  return named;
}
