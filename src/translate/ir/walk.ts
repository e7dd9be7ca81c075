// Visits and rebuilds the statements and expressions of the IR.

import { placeOf } from "./build";
import type { Call, Expression, Place, Program, Routine, RuntimeCall, Statement, Variable } from "./index";

const NONE: never[] = [];

export const isArray = (variable: Variable): boolean => variable.bounds.length > 0;

export const isWholeArray = (e: Expression): e is Place & { subscripts: [] } =>
  e.is === "place" && isArray(e.variable) && e.subscripts.length === 0;

/** Whether an expression is a constant or a scalar variable, so that it costs nothing to write it twice. */
export const isSimple = (e: Expression): boolean =>
  e.is === "constant" ||
  e.is === "named" ||
  (e.is === "place" && e.subscripts.length === 0 && !e.substring && !e.within);

/** Whether a variable is a field or a referent, which is reached only through something else. */
export const isIndirect = ({ role }: Variable): boolean => role === "field" || role === "referent";

/** The variable of which a place is part: its own, or for a field that of the outermost record. It may be a referent. */
export function holderOf({ variable, within }: Place): Variable {
  return variable.role === "field" && within?.is === "place" ? holderOf(within) : variable;
}

/** The record that a place lies `depth` fields deep in, and then each of those fields, of which the place is the last. */
export const pathTo = (place: Place, depth: number): Place[] =>
  depth > 0 ? [...pathTo(place.within as Place, depth - 1), place] : [place];

export const routinesOf = (program: Program): Routine[] => program.files.flatMap(({ routines }) => routines);

export const boundsOf = (variable: Variable): Expression[] =>
  variable.bounds.flatMap(({ lower, upper }) => (upper ? [lower, upper] : [lower]));

/** The lists of statements that a statement holds. */
export function bodiesOf(statement: Statement): Statement[][] {
  switch (statement.is) {
    case "if":
      return statement.branches.map(({ body }) => body);
    case "select":
    case "dispatch":
      return statement.cases.map(({ body }) => body);
    case "do":
    case "while":
    case "repeat":
    case "block":
      return [statement.body];
    case "transfer":
      return [statement.body, statement.results];
    case "runtime":
      return [statement.results];
    default:
      return NONE;
  }
}

/** A copy of a statement in which each of its lists of statements has been changed. */
export function withBodies(statement: Statement, change: (body: Statement[]) => Statement[]): Statement {
  const changed = <Part extends { body: Statement[] }>(part: Part): Part => ({ ...part, body: change(part.body) });
  switch (statement.is) {
    case "if":
      return { ...statement, branches: statement.branches.map(changed) };
    case "select":
      return { ...statement, cases: statement.cases.map(changed) };
    case "dispatch":
      return { ...statement, cases: statement.cases.map(changed) };
    case "transfer":
      return { ...changed(statement), results: change(statement.results) };
    case "runtime":
      return { ...statement, results: change(statement.results) };
    default:
      return "body" in statement ? changed(statement) : statement;
  }
}

/** Visits each statement, and then those that it holds. */
export function eachStatement(body: Statement[], visit: (statement: Statement) => void): void {
  for (const statement of body) {
    visit(statement);
    for (const inner of bodiesOf(statement)) eachStatement(inner, visit);
  }
}

const present = (expressions: (Expression | undefined)[]): Expression[] => expressions.filter((e) => e !== undefined);

const runtimeOperands = ({ args, options }: RuntimeCall) => (options ? [...args, ...Object.values(options)] : args);

const callOperands = ({ args, resultLength }: Call): Expression[] =>
  present([...args.map((arg) => ("value" in arg ? arg.value : undefined)), resultLength]);

/** A statement's own expressions, without those of the statements that it holds. Its targets are among them. */
export function expressionsOf(statement: Statement): Expression[] {
  switch (statement.is) {
    case "assignment":
      return [statement.target, statement.value];
    case "call":
      return callOperands(statement.call);
    case "runtime":
      return runtimeOperands(statement.call);
    case "transfer":
      return [statement.unit, statement.format, ...Object.values(statement.options)];
    case "item":
    case "free":
    case "return":
      return present([statement.value]);
    case "if":
      return present(statement.branches.map(({ condition }) => condition));
    case "select":
      return [statement.value, ...statement.cases.flatMap(({ values }) => values)];
    case "do":
      return [placeOf(statement.counter), statement.first, statement.last, statement.step];
    case "while":
    case "repeat":
      return present([statement.condition]);
    default:
      return NONE;
  }
}

/** The expressions directly inside one: its operands, subscripts or arguments. */
export function operandsOf(e: Expression): Expression[] {
  switch (e.is) {
    case "constant":
    case "named":
    case "outcome":
    case "null":
      return NONE;
    case "place":
      return e.substring || e.within
        ? present([e.within, ...e.subscripts, e.substring?.first, e.substring?.last])
        : e.subscripts;
    case "view":
      return [e.origin, ...e.dimensions.flatMap(({ lower, extent, stride }) => [lower, extent, stride])];
    case "allocate":
      return present([...e.dimensions.flatMap(({ lower, extent }) => [lower, extent]), e.length]);
    case "binary":
      return [e.left, e.right];
    case "primitive":
    case "inline-call":
      return e.args;
    case "runtime":
      return runtimeOperands(e.call);
    case "call":
      return callOperands(e.call);
    default:
      return [e.operand];
  }
}

/** Visits an expression, and then its operands from the left. It does not enter the body of an inline function. */
export function eachExpression(e: Expression, visit: (e: Expression) => void): void {
  visit(e);
  for (const operand of operandsOf(e)) eachExpression(operand, visit);
}

/** Whether it matters how often an expression is evaluated. */
export function hasSideEffects(e: Expression): boolean {
  if (e.is === "call" || e.is === "allocate" || (e.is === "runtime" && e.call.sideEffects)) return true;
  return (e.is === "inline-call" && hasSideEffects(e.callee.body)) || operandsOf(e).some(hasSideEffects);
}

/** The whole arrays that a run-time function may change. */
export const arraysChangedBy = (call: RuntimeCall): Place[] =>
  call.sideEffects ? call.args.filter(isWholeArray) : NONE;

/** The places that a statement itself can store into, apart from those that it passes to a procedure. */
export function targetsOf(statement: Statement): Place[] {
  switch (statement.is) {
    case "assignment":
      return [statement.target];
    case "do":
      return [placeOf(statement.counter)];
    case "runtime":
      return arraysChangedBy(statement.call);
    case "item":
      return statement.direction === "read" ? [statement.value as Place] : NONE;
    case "transfer":
      return statement.direction === "write" && statement.unit.type.base === "character"
        ? [statement.unit as Place]
        : NONE;
    default:
      return NONE;
  }
}
