// READ and WRITE statements. The usual WRITE is one call; the others go through a statement object, an item at a time.

import { parseFormat } from "../../fortran/io/parse";
import { Refusal } from "../diagnostics";
import type { Designator, Editing, Expression, Format, Simple } from "../analysis/model";
import { countOf, elementAt, lengthOf, load, store, wholeOf } from "./access";
import { type Code, LEVEL, atom, called, operand, quoted } from "./code";
import { expression } from "./expressions";
import { fileStatement } from "./file-statements";
import { isWhole, namelistItems, readItems, writeItems } from "./io-items";
import { plainItems } from "./io-marks";
import { startTransfer } from "./io-objects";
import type { Scope } from "./scope";

type Transfer = Extract<Simple, { is: "read" | "write" }>;

const SPECIFIERS = ["rec", "pos", "advance"];
const RESULTS = ["size", "iomsg"];

/** What a format means, or undefined if it is bad. */
function meaningOf(edits: string): string | undefined {
  try {
    return JSON.stringify(parseFormat(edits));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Drops each run of blanks that means nothing, such as those at the ends of continued lines. */
function withoutPadding(edits: string): string {
  const runs = [...edits.matchAll(/ {2,}/g)];
  const meaning = runs.length > 0 && meaningOf(edits);
  if (!meaning) return edits;
  return runs.reduceRight((text, { 0: blanks, index }) => {
    const shorter = text.slice(0, index) + text.slice(index + blanks.length);
    return meaningOf(shorter) === meaning ? shorter : text;
  }, edits);
}

const formatName = (format: Format, scope: Scope): string =>
  scope.hoist(format, `FORMAT_${format.label}`, () => quoted(withoutPadding(format.edits)).text);

function formatOf(editing: Editing, scope: Scope): string {
  switch (editing.is) {
    case "list":
      return '"*"';
    case "unformatted":
      return '"unformatted"';
    case "namelist":
      return quoted(`&${editing.group.name.toUpperCase()}`).text;
    case "labelled":
      return formatName(editing.format, scope);
    case "assigned": {
      const { variable, formats } = editing;
      const label = load(
        { is: "designator", type: variable.type, rank: variable.bounds.length, variable, subscripts: [] },
        scope,
      );
      const choices = formats.map((format) => `${format.label}: ${formatName(format, scope)}`);
      return called(scope.runtime("assignedFormat"), label, `{ ${choices.join(", ")} }`).text;
    }
    case "text": {
      const { value } = editing;
      if (value.type.base !== "character") {
        if (value.is !== "designator" || !isWhole(value))
          throw new Refusal("invalid-format", "A format must be CHARACTER data or a whole array. Use one of those");
        return called(scope.runtime("formatIn"), wholeOf(value, scope)).text;
      }
      return isWhole(value)
        ? `${operand(wholeOf(value as Designator, scope), LEVEL.primary)}.join("")`
        : expression(value, scope).text;
    }
  }
}

function unitOf({ is, unit }: Transfer, scope: Scope): string {
  if (!unit) return is === "read" ? "5" : "6";
  if (unit.type.base !== "character") {
    const number = expression(unit, scope);
    return unit.type.kind === 8 ? called("Number", number).text : number.text;
  }
  if (is === "read") return (isWhole(unit) ? wholeOf(unit as Designator, scope) : expression(unit, scope)).text;
  const count = isWhole(unit) ? `, count: ${countOf((unit as Designator).variable, scope).text}` : "";
  return `{ length: ${lengthOf(unit, scope).text}${count} }`;
}

function specifier(value: Expression, scope: Scope): Code {
  const code = expression(value, scope);
  return value.type.base === "integer" && value.type.kind === 8 ? called("Number", code) : code;
}

function optionsOf({ specifiers, handles }: Transfer, scope: Scope): string[] {
  const options = Object.entries(specifiers).flatMap(([name, value]) => {
    if (SPECIFIERS.includes(name)) return [`${name}: ${specifier(value, scope).text}`];
    if (RESULTS.includes(name)) return [];
    throw new Refusal(
      "invalid-io-control",
      `${name.toUpperCase()}= is not supported in a READ or a WRITE. Take it out`,
    );
  });
  if (handles.end) options.push("end: true");
  if (handles.error) options.push("err: true");
  return options.length > 0 ? [`{ ${options.join(", ")} }`] : [];
}

/** A WRITE as one call, if its items allow. */
function writeAtOnce(statement: Transfer, format: string, scope: Scope): boolean {
  const { unit, editing, status, specifiers } = statement;
  if (status || Object.keys(specifiers).length > 0 || editing.is === "namelist" || (unit && isWhole(unit)))
    return false;
  const items = plainItems(statement.items, editing, scope);
  if (!items) return false;
  if (unit?.type.base === "character") {
    const text = called(scope.runtime("writeString"), lengthOf(unit, scope), format, ...items);
    scope.line(`${store(unit as Designator, text, scope)};`);
  } else scope.line(`${called(scope.runtime("write"), unitOf(statement, scope), format, ...items).text};`);
  return true;
}

/** Copies what was written into the internal file. Elements that were not reached keep their values. */
function storeRecords(file: Designator, output: string, mayFail: boolean, scope: Scope): void {
  if (!isWhole(file)) {
    const guard = mayFail ? `if (${output}.records.length > 0) ` : "";
    return scope.line(`${guard}${store(file, atom(`${output}.records[0]`), scope)};`);
  }
  const counter = scope.counter("record");
  const k = scope.name(counter);
  scope.block(`for (let ${k} = 0; ${k} < ${output}.records.length; ${k}++)`, () =>
    scope.line(`${store(elementAt(file.variable, counter), atom(`${output}.records[${k}]`), scope)};`),
  );
}

function storeInteger(target: Designator, value: string, scope: Scope): void {
  const isLong = target.type.base === "integer" && target.type.kind === 8;
  scope.line(`${store(target, isLong ? called("BigInt", value) : atom(value), scope)};`);
}

function transfer(statement: Transfer, scope: Scope): void {
  const { is, unit, editing, items, status, specifiers } = statement;
  const format = formatOf(editing, scope);
  if (is === "write" && writeAtOnce(statement, format, scope)) return;

  const opening = scope.runtime(is === "read" ? "read" : "writing");
  const start = called(opening, unitOf(statement, scope), format, ...optionsOf(statement, scope)).text;
  const isInternalWrite = is === "write" && unit?.type.base === "character";
  const isBare = items.length === 0 && editing.is !== "namelist" && !RESULTS.some((name) => name in specifiers);
  const name = isBare && !isInternalWrite ? start : startTransfer(is === "read" ? "input" : "output", start, scope);

  if (editing.is === "namelist") namelistItems(editing.group, is, name, scope);
  else if (is === "read") readItems(items, name, scope);
  else writeItems(items, name, scope);

  if (status) storeInteger(status, `${name}.end()`, scope);
  else scope.line(`${name}.end();`);
  if (isInternalWrite) storeRecords(unit as Designator, name, status !== undefined, scope);
  if (specifiers.size) storeInteger(specifiers.size as Designator, `${name}.size`, scope);
  if (specifiers.iomsg) {
    const target = specifiers.iomsg as Designator;
    const message = called(scope.runtime("fit"), `${name}.message`, lengthOf(target, scope));
    scope.line(`if (${name}.message) ${store(target, message, scope)};`);
  }
}

export function inputOutput(statement: Extract<Simple, { is: "read" | "write" | "file" }>, scope: Scope): void {
  if (statement.is === "file") fileStatement(statement, scope);
  else transfer(statement, scope);
}
