// Resolves one program unit: first its declarations, then its storage and initial values, and then its statements.

import { Refusal, type Location } from "../diagnostics";
import type { StatementSyntax } from "../syntax/tree";
import { typeFrom } from "./constants";
import { InitialValues } from "./data";
import { Declarations } from "./declarations";
import {
  defineFormat,
  defineFunction,
  defineNamelist,
  functionDefinedBy,
  type FunctionDefinition,
} from "./definitions";
import { entryOf, headingsOf, joinResults } from "./entries";
import type { Unit } from "./model";
import type { Entity } from "./scope";
import { elementsOf, setBounds } from "./shapes";
import { bodyOf } from "./statements";
import { areasOf } from "./storage";
import type { Symbols } from "./symbols";

/** Every statement at any depth, in the order of the source. */
function flattened(statements: StatementSyntax[], all: StatementSyntax[] = []): StatementSyntax[] {
  for (const statement of statements) {
    all.push(statement);
    if (statement.is === "do") flattened(statement.body, all);
    else if (statement.is === "if") for (const { body } of statement.branches) flattened(body, all);
    else if (statement.is === "select") for (const { body } of statement.cases) flattened(body, all);
  }
  return all;
}

/**
 * Reads the declarations, up to the first executable statement. It returns the statement functions and the comments
 * among them, and the statements that remain.
 */
function readSpecifications(declarations: Declarations, symbols: Symbols) {
  const { body } = symbols.unit;
  const functions: { at: Location; definition: FunctionDefinition }[] = [];
  let end = 0;
  for (const [k, statement] of body.entries()) {
    if (statement.is === "comment") {
      if (statement.trailing && end === k) end++;
      continue;
    }
    const definition = functionDefinedBy(statement, symbols);
    if (definition) functions.push({ at: statement.at, definition });
    else if (!declarations.read(statement)) break;
    end = k + 1;
  }
  const before = body.slice(0, end);
  const heading = before.flatMap((statement) => (statement.is === "comment" ? [statement] : []));
  return { functions, heading, rest: [...before.filter(({ is }) => is === "entry"), ...body.slice(end)] };
}

/** Makes a variable of each name that the declarations show to be one. */
function makeVariables(symbols: Symbols): void {
  for (const symbol of symbols.unitScope.symbols.values()) {
    const { name, at, role, dimensions, saved } = symbol;
    symbols.attempt(dimensions?.at ?? at, () => {
      if (!dimensions && !saved) return symbols.lookup(name);
      const variable = symbols.variable(name);
      variable.saved = saved ?? false;
      setBounds(variable, symbol, symbols);
      if (saved && role !== "local")
        throw new Refusal(
          "invalid-declaration",
          `${name.toUpperCase()} is an argument or a result, so it cannot be saved.`,
        );
    });
  }
}

/** Reads FORMAT, NAMELIST and DATA, which may stand anywhere in a unit, and the initial values in declarations. */
function readDefinitions(statements: StatementSyntax[], symbols: Symbols): void {
  const initial = new InitialValues(symbols);
  for (const statement of statements) {
    const each = <T>(items: T[], action: (item: T) => void) =>
      items.forEach((item) => symbols.attempt(statement.at, () => action(item)));
    if (statement.is === "format") each([statement], ({ label, edits }) => defineFormat(label, edits, symbols));
    else if (statement.is === "namelist")
      each(statement.groups, (group) => defineNamelist(group.name, group.members, symbols));
    else if (statement.is === "data") each(statement.sets, ({ targets, values }) => initial.data(targets, values));
    else if (statement.is === "type" && !statement.attributes.parameter)
      each(statement.declarators, (declarator) => initial.declaration(declarator));
  }
  initial.finish();
}

/** Returns all of the unit's entities. A name that was declared and never used becomes a variable. */
function entitiesOf(symbols: Symbols, savesAll: boolean): Entity[] {
  // A definition may use earlier ones, so these keep their own order, wherever their types were declared.
  const entities = new Set<Entity>(symbols.definitions);
  for (const symbol of symbols.unitScope.symbols.values())
    symbols.attempt(symbol.at, () => {
      const { name, type, role, procedure } = symbol;
      const entity = symbol.entity ?? (!procedure && (type || role === "dummy") ? symbols.variable(name) : undefined);
      if (!entity) return;
      entities.add(entity);
      if (entity.is !== "variable" || role !== "local") return;
      if (savesAll && symbol.common === undefined && elementsOf(entity) !== undefined) entity.saved = true;
      if (entity.type.base === "character" && entity.type.length === undefined)
        throw new Refusal(
          "invalid-declaration",
          `Only an argument or a PARAMETER can have the length (*). Give ${name.toUpperCase()} a length.`,
        );
    });
  return [...entities, ...symbols.namedTemporaries()];
}

export function unitOf(symbols: Symbols): Unit {
  const { is, name, at, type, result = name, recursive = false, preamble } = symbols.unit;
  const statements = flattened(symbols.unit.body);
  const headings = headingsOf(statements, symbols);
  const declarations = new Declarations(symbols);
  const { functions, heading, rest } = readSpecifications(declarations, symbols);
  // The type on a function's first line may use a PARAMETER from below it.
  if (type) symbols.attempt(at, () => declarations.type(result, typeFrom(type, symbols)));
  makeVariables(symbols);
  const areas = [...areasOf(declarations, symbols), ...joinResults(headings, symbols)];
  for (const { at, definition } of functions) symbols.attempt(at, () => defineFunction(definition, symbols));
  readDefinitions(statements, symbols);
  const action = is === "block data" && rest.find((statement) => statement.is !== "comment");
  if (action)
    symbols.diagnostics.error(
      action.at,
      "misplaced-statement",
      "BLOCK DATA cannot hold executable statements. Move this one out.",
    );
  const body = bodyOf(rest, symbols);
  const entities = entitiesOf(symbols, declarations.savesAll);
  const all = <Is extends Entity["is"]>(sort: Is) =>
    entities.filter((entity): entity is Extract<Entity, { is: Is }> => entity.is === sort);
  return {
    is,
    name,
    at,
    recursive,
    entries: headings.map((entry) => entryOf(entry, symbols)),
    variables: all("variable"),
    constants: all("named-constant"),
    statementFunctions: all("statement-function"),
    externals: all("external"),
    areas,
    namelists: all("namelist"),
    formats: [...symbols.formats.values()],
    preamble,
    heading,
    body,
  };
}
