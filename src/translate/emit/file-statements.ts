// Writes OPEN, CLOSE, INQUIRE and the statements that position a file.

import { Refusal } from "../diagnostics";
import type { Designator, Expression, Simple } from "../analysis/model";
import { lengthOf, store } from "./access";
import { type Code, atom, called } from "./code";
import { expression } from "./expressions";
import type { Scope } from "./scope";

type FileStatement = Extract<Simple, { is: "file" }>;

/** The specifiers that each statement is given. */
const GIVEN: Partial<Record<FileStatement["verb"], string>> = {
  open: "file status access form recl blank position action delim pad convert",
  close: "status",
  inquire: "file",
};
/** Those that receive a value from INQUIRE. */
const ANSWERS =
  "exist opened number named name access sequential direct stream form formatted unformatted recl nextrec blank " +
  "position action read write readwrite delim pad convert pos size";

const among = (words: string | undefined, word: string) => words?.split(" ").includes(word) === true;

function given(value: Expression, scope: Scope): Code {
  const code = expression(value, scope);
  return value.type.base === "integer" && value.type.kind === 8 ? called("Number", code) : code;
}

function receive(target: Expression, value: Code, scope: Scope): string {
  if (target.is !== "designator")
    throw new Refusal("variable-required", "This specifier receives a value, so it must be a variable");
  const { type }: Designator = target;
  if (type.base === "character")
    return `${store(target, called(scope.runtime("fit"), value, lengthOf(target, scope)), scope)};`;
  return `${store(target, type.base === "integer" && type.kind === 8 ? called("BigInt", value) : value, scope)};`;
}

export function fileStatement(statement: FileStatement, scope: Scope): void {
  const { verb, status, handles } = statement;
  const { iomsg, newunit, ...specifiers } = statement.specifiers;
  if (newunit) scope.line(receive(newunit, called(scope.runtime("newUnit")), scope));
  const subject = statement.unit ?? (newunit as Expression | undefined);
  if (!subject && !(verb === "inquire" && specifiers.file))
    throw new Refusal("invalid-io-control", `${verb.toUpperCase()} needs the number of a unit`);
  const unit = subject && given(subject, scope);

  const fields = verb === "inquire" && unit ? [`unit: ${unit.text}`] : [];
  const answers: [string, Expression][] = [];
  for (const [key, value] of Object.entries(specifiers))
    if (among(GIVEN[verb], key)) fields.push(`${key}: ${given(value, scope).text}`);
    else if (verb === "inquire" && among(ANSWERS, key)) answers.push([key, value]);
    else
      throw new Refusal(
        "invalid-io-control",
        `${key.toUpperCase()}= is not supported in ${verb.toUpperCase()}. Remove it`,
      );
  if (handles.error) fields.push("recover: true");
  const object =
    fields.length > 0 ? [`{ ${fields.map((field) => field.replace(/^(\w+): \1$/, "$1")).join(", ")} }`] : [];
  const call = called(scope.runtime(verb), ...(verb === "inquire" || !unit ? [] : [unit]), ...object);

  if (verb === "inquire") {
    if (status) answers.push(["iostat", status]);
    const result = answers.length === 1 ? call.text : scope.fresh("inquiry");
    if (answers.length === 0) scope.line(`${call.text};`);
    else if (answers.length > 1) scope.line(`const ${result} = ${call.text};`);
    for (const [key, target] of answers) scope.line(receive(target, atom(`${result}.${key}`), scope));
  } else scope.line(status ? receive(status, call, scope) : `${call.text};`);

  if (iomsg && status)
    scope.block(`if (${given(status, scope).text} !== 0)`, () =>
      scope.line(receive(iomsg, called(scope.runtime("ioMessage")), scope)),
    );
}
