// Statement functions, NAMELIST groups and FORMATs, which are defined once every variable has been declared.

import { parseFormat } from "../../fortran/io/parse";
import { Refusal } from "../diagnostics";
import type { StatementSyntax, ExpressionSyntax } from "../syntax/tree";
import { converted, designator, expressionOf } from "./expressions";
import type { Expression, Namelist } from "./model";
import { needsInterface } from "./procedure-references";
import { isAssumedSize, lastOf, wholeOf } from "./ranks";
import { scalarVariable, type Symbols } from "./symbols";
import { eachExpression } from "./walk";

export interface FunctionDefinition {
  name: string;
  formals: string[];
  value: ExpressionSyntax;
}

/**
 * The statement function that an apparent assignment defines. It is undefined if the statement really is an assignment,
 * to an array element or a substring.
 */
export function functionDefinedBy(statement: StatementSyntax, symbols: Symbols): FunctionDefinition | undefined {
  if (statement.is !== "assignment" || statement.target.is !== "apply") return undefined;
  const { target, args } = statement.target;
  if (target.is !== "name" || symbols.resolve(target.name)?.dimensions || symbols.resolve(target.name)?.alias)
    return undefined;
  const formals = args.flatMap(({ keyword, value }) => (!keyword && value.is === "name" ? [value.name] : []));
  return formals.length === args.length ? { name: target.name, formals, value: statement.value } : undefined;
}

/** A whole array may be the argument of an ordinary function, and any other array needs loops. */
function needsStatements(e: Expression): boolean {
  if (e.is === "statement-call") return Boolean(e.callee.isExpanded);
  if (e.is === "function-call" && e.callee.interface) return true;
  if (e.is !== "designator") return e.rank > 0 || e.type.base === "derived" || e.is === "array-intrinsic";
  return e.type.base === "derived" || (e.rank > 0 && (!wholeOf(e) || needsInterface(lastOf(e))));
}

export function defineFunction({ name, formals: names, value }: FunctionDefinition, symbols: Symbols): void {
  const { at } = symbols;
  const shown = name.toUpperCase();
  if (symbols.isDummy(name) || symbols.resolve(name)?.common !== undefined)
    throw new Refusal(
      "conflicting-declaration",
      `${shown} is not an array, and cannot be a statement function. Give it dimensions.`,
    );
  if (new Set(names).size < names.length)
    throw new Refusal(
      "conflicting-declaration",
      `The statement function ${shown} names an argument twice. If it is an array, give it dimensions.`,
    );
  const type = symbols.typeOf(name);
  const formals = names.map((formal) => scalarVariable(formal, at, symbols.typeOf(formal), "formal"));
  const source = symbols.inNestedScope(formals, () => expressionOf(value, symbols));
  if (type.base === "character" && source.type.base !== "character")
    throw new Refusal("type-mismatch", `${shown} is CHARACTER, so it needs a character value.`);
  if (symbols.resolve(name)?.entity?.is === "external")
    throw new Refusal(
      "conflicting-declaration",
      `The statement function ${shown} is used before it is defined. If it is an array, give it dimensions.`,
    );
  const body = type.base === "character" ? source : converted(source, type);
  let isExpanded = formals.some((formal) => formal.type.base === "derived");
  eachExpression(body, (e) => (isExpanded ||= needsStatements(e)));
  if (isExpanded) for (const formal of formals) symbols.adopt(formal).role = "temporary";
  symbols.define({ is: "statement-function", name, at, type, formals, body, isExpanded });
}

/** Defines a NAMELIST group. If the group is named a second time, the new members are appended to it. */
export function defineNamelist(name: string, members: string[], symbols: Symbols): void {
  const known = symbols.lookup(name);
  const group: Namelist = known?.is === "namelist" ? known : { is: "namelist", name, members: [] };
  if (group !== known) symbols.define(group);
  for (const member of members) {
    const variable = symbols.variable(member);
    if (isAssumedSize(designator(variable)))
      throw new Refusal(
        "unknown-size",
        `${member.toUpperCase()} is in a NAMELIST, so its last bound cannot be *. Give its size.`,
      );
    group.members.push(variable);
  }
}

export function defineFormat(label: number | undefined, edits: string, symbols: Symbols): void {
  if (label === undefined) throw new Refusal("invalid-label", "A FORMAT needs a label.");
  if (symbols.formats.has(label)) throw new Refusal("duplicate-label", `The label ${label} is used twice. Change one.`);
  symbols.formats.set(label, { label, at: symbols.at, edits });
  try {
    parseFormat(edits);
  } catch (error) {
    throw new Refusal("invalid-format", (error as Error).message);
  }
}
