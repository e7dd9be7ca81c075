// Matches the arguments of a call to an explicit interface, and chooses among the procedures of a generic name.

import { Refusal } from "../diagnostics";
import type { Argument, Call, Expression, External, Interface, Variable } from "./model";
import { commonRank, isDynamic, pointerOf, wholeOf, withShape } from "./ranks";
import type { Symbols } from "./symbols";
import { sameKind, typeName } from "./types";

/** An actual argument, in the order of the source. */
export interface Given {
  keyword?: string;
  value: Argument;
}

export const isData = (arg: Argument): arg is Expression => arg.is !== "procedure" && arg.is !== "absent";

/** Whether a dummy or a result is passed in a way that a caller can know only from an explicit interface. */
export function needsInterface(variable: Variable): boolean {
  const { role, bounds, length, optional, assumedShape } = variable;
  if (role === "result" && (bounds.length > 0 || length !== undefined)) return true;
  return Boolean(optional || assumedShape) || isDynamic(variable);
}

/** Puts the arguments in the order of the dummies, or says why they do not fit. */
function ordered({ dummies }: Interface, given: Given[]): Argument[] | string {
  if (given.length > dummies.length) return `takes ${dummies.length} argument(s), but this call has ${given.length}`;
  const args: Argument[] = dummies.map(() => ({ is: "absent" }));
  for (const [k, { keyword, value }] of given.entries()) {
    const position = keyword ? dummies.findIndex(({ name }) => name === keyword) : k;
    if (position < 0) return `has no argument ${keyword?.toUpperCase()}`;
    if (args[position].is !== "absent") return `is given ${dummies[position].name.toUpperCase()} twice`;
    args[position] = value;
  }
  const missing = dummies.find(({ optional }, k) => !optional && args[k].is === "absent");
  return missing ? `needs its argument ${missing.name.toUpperCase()}` : args;
}

/** Whether an argument has the type, the kind and the rank of its dummy, which is how a generic call is resolved. */
function matches(arg: Argument, dummy: Variable | External, isElemental: boolean): boolean {
  if (arg.is === "absent") return true;
  if (arg.is === "procedure" || dummy.is === "external") return arg.is === "procedure" && dummy.is === "external";
  if (arg.is === "null" && arg.isTypeless) return isDynamic(dummy);
  return sameKind(arg.type, dummy.type) && (isElemental || arg.rank === dummy.bounds.length);
}

/** What is wrong with an argument. A mismatch that an old program could have made is left to the warnings of `analysis`. */
function faultOf(arg: Argument, dummy: Variable | External, isElemental: boolean): string | undefined {
  if (arg.is === "absent") return undefined;
  if (dummy.is === "external") return arg.is === "procedure" ? undefined : "a procedure";
  if (arg.is === "procedure") return needsInterface(dummy) || dummy.bounds.length > 0 ? "data" : undefined;
  if (arg.is === "null") return isDynamic(dummy) || dummy.optional ? undefined : "more than NULL()";
  const hasDescriptor = isDynamic(dummy) || dummy.assumedShape;
  const isStrict = hasDescriptor || isElemental || arg.type.base === "derived" || dummy.type.base === "derived";
  if (isStrict && !sameKind(arg.type, dummy.type)) return `${typeName(dummy.type)}, not ${typeName(arg.type)}`;
  const rank = dummy.bounds.length;
  if (hasDescriptor ? withShape(arg).rank !== rank : isStrict && !isElemental && rank === 0 && arg.rank > 0)
    return `of ${rank} dimension(s), not ${arg.rank}`;
  if (dummy.allocatable && !wholeOf(arg)?.allocatable) return "ALLOCATABLE";
  return dummy.pointer && dummy.intent !== "in" && !pointerOf(arg) ? "a POINTER" : undefined;
}

export function specificCall(callee: External, given: Given[], { at, used }: Symbols): Call {
  used.add(callee);
  const name = callee.name.toUpperCase();
  const known = callee.interface?.();
  if (!known) {
    const keyword = given.find((one) => one.keyword)?.keyword;
    if (!keyword) return { at, callee, args: given.map(({ value }) => value) };
    throw new Refusal(
      "argument-mismatch",
      `${name} has no interface here, so it takes no keyword such as ${keyword.toUpperCase()}=. Give the arguments in order.`,
    );
  }
  const args = ordered(known, given);
  if (typeof args === "string") throw new Refusal("argument-count", `${name} ${args}.`);
  known.dummies.forEach((dummy, k) => {
    const fault = faultOf(args[k], dummy, known.elemental);
    if (fault)
      throw new Refusal("argument-mismatch", `The argument ${dummy.name.toUpperCase()} of ${name} must be ${fault}.`);
  });
  if (known.elemental) commonRank(args.filter(isData));
  return { at, callee, args };
}

/** The call of the specific procedure that suits the arguments, if there is one. An elemental one is the last resort. */
export function genericCall(name: string, given: Given[], symbols: Symbols): Call | undefined {
  const suits = (specific: External, isElemental: boolean) => {
    const known = specific.interface?.();
    const args = known && (known.elemental || !isElemental) ? ordered(known, given) : "";
    return typeof args !== "string" && known?.dummies.every((dummy, k) => matches(args[k], dummy, isElemental));
  };
  const specifics = symbols.specificsOf(name);
  const chosen = specifics.find((one) => suits(one, false)) ?? specifics.find((one) => suits(one, true));
  return chosen && specificCall(chosen, given, symbols);
}

export function noSpecific(name: string, given: Given[]): Refusal {
  const described = given.map(({ value }) =>
    isData(value) ? `${typeName(value.type)}${value.rank > 0 ? ` of rank ${value.rank}` : ""}` : "a procedure",
  );
  return new Refusal("argument-mismatch", `No procedure of ${name.toUpperCase()} takes (${described.join(", ")}).`);
}

export function functionCall(call: Call): Expression {
  const { callee, args } = call;
  const known = callee.interface?.();
  const type = known ? known.result?.type : callee.type;
  if (!type)
    throw new Refusal("result-mismatch", `${callee.name.toUpperCase()} is a subroutine, and has no value. Use CALL.`);
  const rank = known?.elemental ? commonRank(args.filter(isData)) : (known?.result?.bounds.length ?? 0);
  return { is: "function-call", type, rank, ...call };
}

export function definedOperation(operator: string, operands: Expression[], symbols: Symbols): Expression {
  const [name, given] = [`operator(${operator})`, operands.map((value) => ({ value }))];
  const call = genericCall(name, given, symbols);
  if (!call) throw noSpecific(name, given);
  return functionCall(call);
}
