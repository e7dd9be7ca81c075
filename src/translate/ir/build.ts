// Makes the nodes of the IR.

import type { Location } from "../diagnostics";
import { DOUBLE, INTEGER, LOGICAL, type Type, isInteger8, lengthOf, sameKind } from "../values/types";
import type {
  Binary,
  Constant,
  CountedLoop,
  Expression,
  Place,
  Primitive,
  Routine,
  Statement,
  Variable,
} from "./index";

export const constant = (value: number, type: Type = INTEGER): Constant => ({
  is: "constant",
  type,
  value: isInteger8(type) ? BigInt(value) : value,
});

export const truth = (value: boolean): Constant => ({ is: "constant", type: LOGICAL, value });

export const text = (value: string): Constant => ({
  is: "constant",
  type: { base: "character", length: value.length },
  value,
});

export const placeOf = (variable: Variable, subscripts: Expression[] = []): Place => ({
  is: "place",
  type: variable.type,
  variable,
  subscripts,
});

export function binary(operator: Binary["operator"], left: Expression, right: Expression, type = left.type): Binary {
  return { is: "binary", type, operator, left, right };
}

export const comparison = (operator: Binary["operator"], left: Expression, right: Expression): Binary =>
  binary(operator, left, right, LOGICAL);

export const not = (operand: Expression): Expression =>
  operand.is === "not" ? operand.operand : { is: "not", type: operand.type, operand };

export function primitive(name: Primitive, args: Expression[], type = args[0].type): Expression {
  return { is: "primitive", type, name, args };
}

/** A call of a run-time function that has no side effect. */
export function pureCall(name: string, args: Expression[], type: Type): Expression {
  return { is: "runtime", type, call: { name, args, sideEffects: false } };
}

export function effectfulCall(name: string, args: Expression[], type: Type): Expression {
  return { is: "runtime", type, call: { name, args, sideEffects: true } };
}

export const outcome = (field: string, type: Type): Expression => ({ is: "outcome", type, field });

export function callStatement(at: Location, name: string, args: Expression[]): Statement {
  return { at, is: "runtime", call: { name, args, sideEffects: true }, results: [] };
}

export const tripsOf = ({ first, last, step }: CountedLoop): Expression =>
  primitive("trips", [first, last, step], DOUBLE);

export const convert = (operand: Expression, type: Type): Expression =>
  sameKind(operand.type, type) ? operand : { is: "convert", type, operand };

/** The length of some characters, as a constant if their type gives it. */
export function lengthExpression(value: Expression): Expression {
  const length = lengthOf(value.type);
  return length === undefined ? primitive("len", [value], INTEGER) : constant(length);
}

/** Characters that are cut or padded to a length, unless they are known to have it. */
export function fit(value: Expression, length: Expression): Expression {
  const known = length.is === "constant" ? Number(length.value) : undefined;
  if (known !== undefined && known === lengthOf(value.type)) return value;
  return primitive("fit", [value, length], { base: "character", length: known });
}

/** An assignment, with the conversion or the padding that the target needs. */
export function assignment(at: Location, target: Place, value: Expression): Statement {
  const { type } = target;
  const fitted = type.base === "character" ? fit(value, lengthExpression(target)) : convert(value, type);
  return { at, is: "assignment", target, value: fitted };
}

/** An automatic scalar that no routine lists yet. */
export function scalarVariable(name: string, at: Location, type: Type, role: Variable["role"]): Variable {
  return { is: "variable", name, at, type, bounds: [], role, storageClass: "automatic", saved: false, initial: [] };
}

/** The names in use in each routine that has been given a temporary, with the last suffix tried for each. */
const usedNames = new WeakMap<Routine, Map<string, number>>();

/** Adds a temporary to a routine. Its name is the hint, with a number after it if that is taken. */
export const addTemporary = (routine: Routine, hint: string, type: Type): Variable =>
  addVariable(routine, scalarVariable(hint, routine.at, type, "temporary"));

/** Adds a variable to a routine, with a number after its name if that is taken. */
export function addVariable(routine: Routine, variable: Variable): Variable {
  const hint = variable.name;
  let used = usedNames.get(routine);
  if (!used) {
    const symbols = [routine, ...routine.variables, ...routine.parameters, ...routine.inlineFunctions];
    usedNames.set(routine, (used = new Map(symbols.map(({ name }) => [name, 1]))));
  }
  let [name, suffix] = [hint, used.get(hint) ?? 1];
  while (used.has(name)) name = `${hint}${++suffix}`;
  used.set(name, 1).set(hint, suffix);
  variable.name = name;
  routine.variables.push(variable);
  return variable;
}
