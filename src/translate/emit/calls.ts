// Calls, and procedures as arguments.

import type { Procedure, Signature } from "../analysis/program";
import { Refusal } from "../diagnostics";
import { constant, designatorFor } from "../analysis/model";
import type { Argument, Call, Expression, External, StatementFunction, Type, Variable } from "../analysis/model";
import { sameType } from "../meaning/types";
import { integerFrom } from "./access";
import { argumentsFor } from "./arguments";
import { type Code, atom, called } from "./code";
import { expression } from "./expressions";
import type { Scope } from "./scope";
import { needsResultLength, parametersFor, valueTypeOf } from "./types";

function procedureOf(external: External, scope: Scope): Procedure {
  return scope.program.procedures.get(external) as Procedure;
}

function nameOf(external: External, scope: Scope): string {
  const procedure = procedureOf(external, scope);
  if (procedure.origin === "library") return scope.runtime(procedure.name, procedure.module);
  if (procedure.origin === "source" || procedure.origin === "missing") {
    const file = scope.module.port.fileOf(procedure.origin === "source" ? procedure.unit : procedure);
    return scope.module.import(`./${file}.js`, scope.module.names.plain(procedure.name));
  }
  return scope.name(external);
}

export function arrowFor({ formals, body }: StatementFunction, scope: Scope): string {
  const parameters = formals.map(
    (formal) => scope.name(formal) + scope.typed(() => `: ${valueTypeOf(formal.type, scope)}`),
  );
  return `(${parameters.join(", ")}) => ${expression(body, scope).text}`;
}

const formsOf = ({ parameters, result }: Signature): string =>
  JSON.stringify([result, parameters.map((one) => (one.is === "data" ? [one.type, one.form, one.offset] : one.is))]);

/** An arrow function with the `wanted` signature, which calls `external`. */
function adapter(external: External, wanted: Signature, scope: Scope): string {
  const own = procedureOf(external, scope).signature;
  const parameters: string[] = [];
  const args = wanted.parameters.map((passing, k): Expression => {
    const name = scope.fresh(passing.name || "value");
    parameters.push(...parametersFor(passing, name, scope));
    if (passing.is !== "data") return constant(0);
    const target = external.intrinsic?.formals[k] ?? own.parameters[k];
    const type = target && "type" in target ? target.type : passing.type;
    // The library's reals are doubles, whatever the program's are.
    const variable: Variable = {
      is: "variable",
      name,
      at: scope.at,
      type: passing.form === "reference" ? type : passing.type,
      bounds: [],
      role: "temporary",
      saved: false,
      initial: [],
    };
    const offset = passing.offset ? integerFrom(`${name}At`, scope) : undefined;
    scope.places.set(variable, { form: passing.form, text: name, offset, dimensions: [] });
    const operand = designatorFor(variable);
    return type.base === "real" && !sameType(type, variable.type) ? { is: "convert", type, rank: 0, operand } : operand;
  });
  const body = external.intrinsic
    ? called(`(${arrowFor(external.intrinsic, scope)})`, ...args.map((arg) => expression(arg, scope)))
    : callOf({ at: scope.at, callee: external, args }, scope);
  return `(${parameters.join(", ")}) => ${body.text}`;
}

function procedureArgument(
  external: External,
  wanted: Signature | undefined,
  toLibrary: boolean,
  scope: Scope,
): string {
  const { intrinsic } = external;
  if (intrinsic && (wanted?.parameters ?? []).every((one) => one.is === "data" && one.form === "value"))
    return arrowFor(intrinsic, scope);
  const { signature, origin } = procedureOf(external, scope);
  const adapts =
    wanted && (intrinsic || ((toLibrary || origin === "library") && formsOf(signature) !== formsOf(wanted)));
  return adapts ? adapter(external, wanted, scope) : nameOf(external, scope);
}

/** `type` is what the caller takes a function's result to be. */
export function callOf({ callee, args }: Call, scope: Scope, type?: Type): Code {
  const { signature, origin } = procedureOf(callee, scope);
  const toLibrary = origin === "library";
  const list = args.flatMap((arg: Argument, k) => {
    const passing = signature.parameters[k] ?? { is: "unused", name: "" };
    if (arg.is !== "procedure") return argumentsFor(arg, passing, toLibrary, scope);
    if (passing.is === "data")
      throw new Refusal(
        "argument-mismatch",
        `${arg.external.name.toUpperCase()} is a procedure, but ${callee.name.toUpperCase()} takes data there.`,
      );
    return procedureArgument(
      arg.external,
      passing.is === "procedure" ? passing.signature : undefined,
      toLibrary,
      scope,
    );
  });
  if (needsResultLength(signature))
    list.push(type?.base === "character" && type.length !== undefined ? String(type.length) : "resultLength");
  const call = called(nameOf(callee, scope), ...list);
  if (toLibrary && type?.base === "real" && type.kind === 4) return called(scope.runtime("fround"), call);
  const [given, taken] = [signature.result, type].map((one) => (one?.base === "character" ? one.length : undefined));
  return given && taken && given !== taken ? called(scope.runtime("fit"), call, atom(String(taken))) : call;
}
