// Resolves the statements that give pointers and allocatables their storage, or take it away.

import { Refusal } from "../diagnostics";
import { parametersOf } from "../intrinsics/table";
import type { Action, Actual, ExpressionSyntax } from "../syntax/tree";
import { lengthFrom, typeFrom } from "./constants";
import { designatorOf, expressionSyntaxOf, indexOf } from "./expressions";
import { intrinsicArguments } from "./intrinsic-arguments";
import type { Allocation, Bound, Designator, Expression, Statement, Variable } from "./model";
import { converted } from "./operations";
import { isDynamic, lastOf, pointerOf, wholeOf, withShape } from "./ranks";
import { outputSpecifier } from "./specifiers";
import type { Symbols } from "./symbols";
import { INTEGER, integerConstant, sameKind, typeName } from "./types";

function dynamicObject(node: ExpressionSyntax, symbols: Symbols, needsPointer = false): Designator {
  const target = designatorOf(node, symbols);
  const whole = wholeOf(target);
  if (whole && (needsPointer ? whole.pointer : isDynamic(whole))) return target;
  throw new Refusal(
    "variable-required",
    `${lastOf(target).name.toUpperCase()} must be ${needsPointer ? "" : "ALLOCATABLE or "}a POINTER.`,
  );
}

function boundsOf(actuals: Actual[], symbols: Symbols): Bound[] {
  const limit = (node: ExpressionSyntax) => converted(indexOf(node, "A bound", symbols), INTEGER);
  return actuals.map((actual) => {
    const { value } = actual;
    if (value.is !== "range") return { lower: integerConstant(1), upper: limit(expressionSyntaxOf(actual)) };
    if (!value.lower || value.step)
      throw new Refusal("invalid-bounds", "A bound here is written as UPPER or LOWER:UPPER.");
    return { lower: limit(value.lower), upper: value.upper && limit(value.upper) };
  });
}

/** An object, with the bounds that follow it if any do. */
function boundedObject(node: ExpressionSyntax, symbols: Symbols, needsPointer = false): Allocation["objects"][number] {
  if (node.is !== "apply") return { target: dynamicObject(node, symbols, needsPointer) };
  const target = dynamicObject(node.target, symbols, needsPointer);
  if (node.args.length === target.rank) return { target, bounds: boundsOf(node.args, symbols) };
  throw new Refusal(
    "rank-mismatch",
    `${lastOf(target).name.toUpperCase()} has ${target.rank} dimension(s), not ${node.args.length}.`,
  );
}

function checkType(target: Designator, value: Expression): void {
  if (!sameKind(target.type, value.type))
    throw new Refusal(
      "type-mismatch",
      `${lastOf(target).name.toUpperCase()} is ${typeName(target.type)}, not ${typeName(value.type)}.`,
    );
}

const nullFor = ({ type, rank }: Designator): Expression => ({ is: "null", type, rank });

export function pointerAssignment(s: Extract<Action, { is: "pointer-assignment" }>, symbols: Symbols): Statement {
  const { target, bounds } = boundedObject(s.target, symbols, true);
  const [{ at }, value] = [symbols, withShape(symbols.expression(s.value))];
  if (value.is === "null") return { at, is: "pointer-assignment", target, value: nullFor(target) };
  if (value.is !== "designator" && !pointerOf(value))
    throw new Refusal(
      "variable-required",
      "A pointer can only point to a variable, or to what another pointer points to.",
    );
  checkType(target, value);
  if (value.rank !== target.rank && !bounds?.every(({ upper }) => upper))
    throw new Refusal(
      "rank-mismatch",
      `The pointer has ${target.rank} dimension(s), and its target has ${value.rank}.`,
    );
  return { at, is: "pointer-assignment", target, value, bounds };
}

function checkAllocation({ objects, source, mold, length }: Allocation): void {
  const model = source ?? mold;
  for (const { target, bounds } of objects) {
    const variable: Variable = lastOf(target);
    const name = variable.name.toUpperCase();
    if (model) checkType(target, model);
    if (bounds ? bounds.some(({ upper }) => !upper) : target.rank !== (model?.rank ?? 0))
      throw new Refusal("invalid-bounds", `Give the bounds of ${name}.`);
    if (model && model.rank > 0 && model.rank !== target.rank)
      throw new Refusal("rank-mismatch", `${name} has ${target.rank} dimension(s), not ${model.rank}.`);
    if (variable.length === "deferred" && !model && !length)
      throw new Refusal("invalid-declaration", `Give the length of ${name}, as in ALLOCATE (CHARACTER(N) :: ${name}).`);
  }
}

export function allocationStatement(
  s: Extract<Action, { is: "allocate" | "deallocate" | "nullify" }>,
  symbols: Symbols,
): Statement[] {
  const { at } = symbols;
  if (s.is === "nullify")
    return s.objects.map((node) => {
      const target = dynamicObject(node, symbols, true);
      return { at, is: "pointer-assignment", target, value: nullFor(target) };
    });
  const options: Pick<Allocation, "status" | "message" | "source" | "mold"> = {};
  for (const option of s.options) {
    const [{ keyword = "" }, node] = [option, expressionSyntaxOf(option)];
    if (keyword === "stat") options.status = outputSpecifier(keyword, node, "integer", symbols);
    else if (keyword === "errmsg") options.message = outputSpecifier(keyword, node, "character", symbols);
    else if (s.is === "allocate" && (keyword === "source" || keyword === "mold"))
      options[keyword] = withShape(symbols.expression(node));
    else throw new Refusal("syntax-error", `${s.is.toUpperCase()} does not take ${keyword.toUpperCase()}=.`);
  }
  if (s.is === "deallocate")
    return [{ at, is: "deallocate", objects: s.objects.map((node) => dynamicObject(node, symbols)), ...options }];
  const [type, given] = s.type ? [typeFrom(s.type, symbols), lengthFrom(s.type, symbols)] : [];
  const known = type?.base === "character" && type.length !== undefined ? integerConstant(type.length) : undefined;
  const objects = s.objects.map((node) => boundedObject(node, symbols));
  const allocation: Allocation = {
    is: "allocate",
    objects,
    length: typeof given === "object" ? given : known,
    ...options,
  };
  checkAllocation(allocation);
  return [{ at, ...allocation }];
}

export function moveAllocation(actuals: Actual[], symbols: Symbols): Statement {
  const args = intrinsicArguments("move_alloc", parametersOf("from:irzlct![?] to:irzlct![?]"), actuals, symbols);
  const [from, to] = [...args.values()] as Designator[];
  if (!wholeOf(from)?.allocatable || !wholeOf(to)?.allocatable || from.rank !== to.rank)
    throw new Refusal("intrinsic-arguments", "MOVE_ALLOC needs two ALLOCATABLE variables of the same rank.");
  checkType(to, from);
  return { at: symbols.at, is: "move-alloc", from, to };
}
