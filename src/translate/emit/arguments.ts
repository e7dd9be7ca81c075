// An actual argument, in the form that its dummy takes.

import type { Passing } from "../analysis/program";
import { Refusal } from "../diagnostics";
import { constant, sum } from "../analysis/model";
import type { Designator, Expression, Type } from "../analysis/model";
import { endsOf, lengthOf, startOf } from "./access";
import { type Code, atom, called, quoted } from "./code";
import { expression, fitted, index } from "./expressions";
import type { Scope } from "./scope";
import { arrayClassOf, needsLength, zeroOf } from "./types";

type Data = Extract<Passing, { is: "data" }>;

const isSingle = (type: Type) => type.base === "real" && type.kind === 4;

/** Whether a value of one type means the same to a dummy of the other. Otherwise the dummy sees its bits. */
const suits = (given: Type, wanted: Type): boolean =>
  given.base === wanted.base &&
  (given.base === "integer"
    ? (given.kind === 8) === (arrayClassOf(wanted)[0] === "B")
    : given.base === "logical" || arrayClassOf(given) === arrayClassOf(wanted));

/** A new array that holds just this value. */
function boxed(value: Expression, form: Data["form"], scope: Scope): string {
  const { type } = value;
  // Hollerith data is padded with blanks to a whole number of words.
  if (value.is === "constant" && value.hollerith !== undefined && form === "bytes")
    return called(
      scope.runtime("bytesOfText"),
      quoted(value.hollerith.padEnd(8 * Math.ceil(value.hollerith.length / 8))),
    ).text;
  const code = expression(value, scope);
  if (type.base === "character")
    return form === "bytes" ? called(scope.runtime("bytesOfText"), code).text : `[${code.text}]`;
  if (type.base === "complex") return `${arrayClassOf(type)}.from(${called(scope.runtime("partsOf"), code).text})`;
  return `${arrayClassOf(type)}.of(${type.base === "logical" ? `${type.kind === 8 ? "BigInt" : "Number"}(${code.text})` : code.text})`;
}

/** The array that a dummy of the `wanted` type sees, and where it starts there. */
function storageOf(value: Expression, wanted: Type, form: Data["form"], scope: Scope): [array: string, start: Code] {
  const place = value.is === "designator" ? scope.placeOf(value.variable) : undefined;
  const asStrings = wanted.base === "character" && form === "array";
  const isStored =
    place?.form === "bytes" ? !asStrings : place?.form === "array" && asStrings === (value.type.base === "character");
  const shares = place && isStored && !(asStrings && (value as Designator).substring);
  const array = shares ? place.text : boxed(value, asStrings ? "array" : "bytes", scope);
  const start = shares ? index(startOf(value as Designator, scope), scope) : atom("0");
  if (asStrings || arrayClassOf(value.type) === arrayClassOf(wanted)) return [array, start];
  return [called(scope.runtime("reinterpret"), arrayClassOf(wanted), array, start).text, atom("0")];
}

/** The value as a dummy of the `wanted` type sees it. */
function valueFor(value: Expression, wanted: Type, scope: Scope): Code {
  if (value.type.base === "character" && wanted.base === "character")
    return wanted.length === undefined ? expression(value, scope) : fitted(value, wanted.length, scope);
  if (suits(value.type, wanted)) return expression(value, scope);
  if (value.is === "constant" && value.value === 0) return zeroOf(wanted, scope);
  const [array, start] = storageOf(value, wanted, "bytes", scope);
  if (wanted.base === "character") return called(scope.runtime("textAt"), array, start, String(wanted.length ?? 1));
  if (wanted.base === "complex") return called(scope.runtime("complexAt"), array, start);
  return wanted.base === "logical" ? called("Boolean", `${array}[${start.text}]`) : atom(`${array}[${start.text}]`);
}

/** A `Ref` to storage, or undefined for a plain variable, which can only be copied. */
function referenceTo(designator: Designator, wanted: Type, scope: Scope): Code | undefined {
  const place = scope.placeOf(designator.variable);
  const make = (name: string, ...args: (Code | string)[]) => called(scope.runtime(name), ...args);
  const length = wanted.base === "character" ? wanted.length : undefined;
  const isText = place.form === "array" && designator.type.base === "character";
  if (place.form === "bytes" || (place.form === "array" && !isText)) {
    const storage = storageOf(designator, wanted, "bytes", scope);
    if (wanted.base === "character")
      return make("textRef", ...storage, length ? String(length) : lengthOf(designator, scope));
    return make(
      wanted.base === "complex" ? "complexRef" : wanted.base === "logical" ? "logicalRef" : "refTo",
      ...storage,
    );
  }
  const [owner, member] = place.text.split(".");
  if (!suits(designator.type, wanted) || (place.form === "value" && !member)) return undefined;
  const whole = isText
    ? make("refTo", place.text, index(startOf(designator, scope), scope))
    : place.form === "value"
      ? make("refTo", owner, quoted(member))
      : atom(place.text);
  if (designator.type.base !== "character") return whole;
  if (!designator.substring && (length ?? designator.type.length) === designator.type.length) return whole;
  const [first, last] = endsOf(designator, scope);
  return make(
    "substringRef",
    whole,
    index(first, scope),
    index(length ? sum(first, constant(length - 1)) : last, scope),
  );
}

function libraryArgument(value: Expression, passing: Data, scope: Scope): string {
  const place = value.is === "designator" ? scope.placeOf(value.variable) : undefined;
  if (passing.form === "value") return expression(value, scope).text;
  if (passing.form === "reference") {
    const reference = value.is === "designator" ? referenceTo(value, value.type, scope) : undefined;
    if (!reference) return expression(value, scope).text;
    return isSingle(value.type) && place?.form !== "array"
      ? called(scope.runtime("real4Ref"), reference).text
      : reference.text;
  }
  const isReal = (type: Type) => type.base === "real" || type.base === "complex";
  if (passing.optional && place?.form !== "array")
    return isReal(value.type) || value.type.base === "integer" ? expression(value, scope).text : "null";
  const real: Type = isReal(value.type) ? value.type : { base: "real", kind: scope.options.real ?? 4 };
  const [array, start] = storageOf(value, isReal(passing.type) ? real : passing.type, "array", scope);
  return start.text === "0" ? array : `${array}.subarray(${start.text})`;
}

/** The JavaScript arguments for one actual argument that is data. */
export function argumentsFor(value: Expression, passing: Passing, toLibrary: boolean, scope: Scope): string[] {
  if (passing.is === "unused") return [expression(value, scope).text];
  if (passing.is === "procedure")
    throw new Refusal(
      "argument-mismatch",
      `The argument ${passing.name.toUpperCase()} must be a procedure. Declare it EXTERNAL.`,
    );
  if (toLibrary) return [libraryArgument(value, passing, scope)];
  const { type, form } = passing;
  if (form === "value") return [valueFor(value, type, scope).text];
  if (form === "reference") {
    const reference = value.is === "designator" ? referenceTo(value, type, scope) : undefined;
    // A copy would lose the change.
    if (!reference && passing.changed && value.is === "designator")
      throw new Refusal(
        "argument-mismatch",
        `${value.variable.name.toUpperCase()} is changed through the argument ${passing.name.toUpperCase()}, which has another type. Give them one type.`,
      );
    return [(reference ?? called(scope.runtime("ref"), valueFor(value, type, scope))).text];
  }
  const [array, start] = storageOf(value, type, form, scope);
  const length = needsLength(passing) ? [value.type.base === "character" ? lengthOf(value, scope).text : "1"] : [];
  if (passing.offset) return [array, start.text, ...length];
  return [start.text === "0" ? array : `${array}.subarray(${start.text})`, ...length];
}
