// A function for each program unit, and one for each ENTRY.

import type { Passing, Procedure, Signature } from "../analysis/program";
import { structure } from "../flow/structure";
import { type Structured, endsInJump, isCode } from "../flow/structured";
import { constant, designatorFor } from "../analysis/model";
import type { Entry, Expression, Statement, Type, Variable } from "../analysis/model";
import { load } from "./access";
import { LEVEL, atom, called, operand, quoted } from "./code";
import { expression } from "./expressions";
import { Locals, dummyName } from "./locals";
import { type Line, commentLine } from "./module";
import { camelCase } from "./names";
import { widen } from "./narrowing";
import { polish } from "./polish";
import type { Scope } from "./scope";
import { BodyWriter } from "./statements";
import { arrayClassOf, needsResultLength, parameterListOf, parametersFor, resultTypeOf, zeroOf } from "./types";

const NO_SIGNATURE: Signature = { parameters: [], alternates: false };

const signatureOf = (entry: Entry | undefined, { program }: Scope): Signature =>
  (entry && program.procedures.get(entry)?.signature) ?? NO_SIGNATURE;

const nameIn = (parameter: string): string => parameter.split(":")[0];

/** For each dummy of an entry, how it is passed, and its JavaScript parameters. */
function dummiesOf(entry: Entry | undefined, scope: Scope): Map<object, { passing: Passing; parameters: string[] }> {
  return new Map(
    (entry?.dummies ?? []).map((dummy, k) => {
      const passing = signatureOf(entry, scope).parameters[k];
      const name = dummy.is === "variable" ? dummyName(dummy, scope) : scope.name(dummy);
      return [dummy, { passing, parameters: parametersFor(passing, name, scope) }];
    }),
  );
}

function addFunction(head: string, parameters: string[], result: string, body: Line[], scope: Scope): void {
  const { module, unit } = scope;
  const lines = polish(body, parameters.map(nameIn), module.typed);
  module.lines.push({
    text: `${head}(${parameters.join(", ")})${scope.typed(() => `: ${result}`)} {`,
    depth: 0,
    at: unit.at,
  });
  for (const line of lines) module.lines.push({ ...line, depth: line.depth + 1 });
  module.lines.push({ text: "}", depth: 0, at: unit.at });
  module.gap();
}

/** What an entry passes for a dummy that only other entries have. */
function placeholder(passing: Passing, scope: Scope): string {
  if (passing.is !== "data") return `undefined${scope.typed(() => " as never")}`;
  const { type, form } = passing;
  if (form === "value" || form === "reference")
    return (form === "value" ? zeroOf(type, scope) : called(scope.runtime("ref"), zeroOf(type, scope))).text;
  return type.base === "character" && form === "array" ? '[""]' : `new ${arrayClassOf(type)}(0)`;
}

function writeBody(scope: Scope, entry?: Variable): void {
  const { unit } = scope;
  const temporaries: Variable[] = [];
  const temporary = (hint: string, type: Type) => temporaries[temporaries.push(scope.counter(hint, type)) - 1];
  const cases = unit.entries.flatMap(({ label, at }, k) => {
    const value = constant(k);
    return label ? [{ ranges: [{ lower: value, upper: value }], body: [{ is: "goto" as const, label, at }] }] : [];
  });
  const start: Statement[] = entry ? [{ is: "select", at: unit.at, value: designatorFor(entry), cases }] : [];
  let body: Structured[] = structure([...start, ...unit.body], temporary);
  const signatures = unit.entries.map((one) => signatureOf(one, scope));
  const alternates = signatures.some((signature) => signature.alternates);
  const last = body.findLastIndex(isCode);
  if (unit.is === "function" || alternates) body = endsInJump(body) ? body : [...body, { is: "return", at: unit.at }];
  else if (body[last]?.is === "return") body = body.toSpliced(last, 1);

  for (const text of scope.module.port.unwritten(unit.heading)) scope.comment(text);
  new Locals(scope).declare(body, temporaries);
  const result = (alternate?: Expression) => {
    if (unit.is !== "function") return alternates ? (alternate ? expression(alternate, scope).text : "0") : undefined;
    const values = unit.entries.map((one) => load(designatorFor(one.result as Variable), scope));
    const selector = entry && widen(atom(scope.name(entry)), entry.type, scope).text;
    const choices = values.flatMap((value, k) =>
      value.text === values[0].text ? [] : `${selector} === ${k} ? ${operand(value, LEVEL.or)} : `,
    );
    return choices.join("") + values[0].text;
  };
  new BodyWriter(scope, result).write(body);
}

/** `name` is for a main program. */
export function writeUnit(scope: Scope, name?: string): void {
  const { unit, module } = scope;
  const { entries } = unit;
  const exported = (own: string) => `${scope.typed(() => "export ")}function ${module.names.plain(own)}`;
  const length = (signatures: Signature[]) =>
    signatures.some(needsResultLength) ? [`resultLength${scope.typed(() => ": number")}`] : [];
  const listOf = (dummies: ReturnType<typeof dummiesOf>) =>
    [...dummies.values()].flatMap(({ parameters }) => parameters);
  const signatures = entries.map((entry) => signatureOf(entry, scope));
  const selector = entries.length > 1 ? scope.counter("entry") : undefined;
  writeBody(scope, selector);
  module.gap();
  for (const text of unit.preamble) module.lines.push(commentLine(text, 0));
  const typeOf = (signature = NO_SIGNATURE) => scope.typed(() => resultTypeOf(signature, scope));
  if (!selector)
    return addFunction(
      exported(name ?? unit.name),
      [...listOf(dummiesOf(entries[0], scope)), ...length(signatures)],
      typeOf(signatures[0]),
      scope.lines,
      scope,
    );

  const all = new Map(entries.flatMap((entry) => [...dummiesOf(entry, scope)]));
  const inner = module.names.topLevel(camelCase(unit.name, "entries"), "all");
  const union =
    unit.is === "function"
      ? [...new Set(signatures.map(typeOf))].join(" | ")
      : typeOf(signatures.find((one) => one.alternates));
  addFunction(
    `function ${inner}`,
    [scope.name(selector) + scope.typed(() => ": number"), ...listOf(all), ...length(signatures)],
    union,
    scope.lines,
    scope,
  );
  entries.forEach((entry, k) => {
    const own = dummiesOf(entry, scope);
    const args = [...all].flatMap(([dummy, { passing, parameters }]) =>
      own.has(dummy) ? parameters.map(nameIn) : parameters.map((_, n) => (n ? "0" : placeholder(passing, scope))),
    );
    if (length(signatures).length) args.push(needsResultLength(signatures[k]) ? "resultLength" : "0");
    const type = typeOf(signatures[k]);
    const returns = signatures[k].result || signatures[k].alternates;
    const text = `${returns ? "return " : ""}${called(inner, String(k), ...args).text}${returns && type !== union ? ` as ${type}` : ""};`;
    addFunction(
      exported(entry.name),
      [...listOf(own), ...length([signatures[k]])],
      type,
      [{ text, depth: 0, at: entry.at }],
      scope,
    );
  });
}

/** A function for the porter to fill in. */
export function writeMissing({ name, signature }: Procedure, scope: Scope): void {
  const message = `${name.toUpperCase()} is called, but is neither in the sources nor in fishpak`;
  const head = `${scope.typed(() => "export ")}function ${scope.module.names.plain(name)}`;
  const body = [{ text: `throw new Error(${quoted(message).text});`, depth: 0 }];
  const start = scope.module.lines.length;
  addFunction(
    head,
    parameterListOf(signature, scope),
    scope.typed(() => resultTypeOf(signature, scope)),
    body,
    scope,
  );
  // The place to report is the call.
  for (const line of scope.module.lines.slice(start)) line.at = undefined;
}
