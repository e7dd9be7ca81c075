// Reads the specification part of a unit or of a BLOCK, and makes its entities in the current scope.

import { Refusal, type Location } from "../diagnostics";
import type { StatementSyntax } from "../syntax/tree";
import { InitialValues } from "./data";
import type { Declarations } from "./declarations";
import { type FunctionDefinition, defineNamelist, functionDefinedBy } from "./definitions";
import { bodiesOf } from "./labels";
import { elementsOf, isDynamic } from "./ranks";
import type { Entity, SymbolEntry } from "./scope";
import { setBounds } from "./shapes";
import type { Symbols } from "./symbols";

/** Every statement at any depth, in the order of the source, apart from those in a BLOCK unless they are asked for. */
export function flattened(
  statements: StatementSyntax[],
  withBlocks = false,
  all: StatementSyntax[] = [],
): StatementSyntax[] {
  for (const statement of statements) {
    all.push(statement);
    if (withBlocks || statement.is !== "block")
      for (const body of bodiesOf(statement)) flattened(body, withBlocks, all);
  }
  return all;
}

/**
 * Reads the declarations, up to the first executable statement. It returns the statement functions and the comments
 * among them, and the statements that remain.
 */
export function readSpecifications(
  body: StatementSyntax[],
  declarations: Declarations,
  symbols: Symbols,
  allowsFunctions = true,
) {
  declarations.uses = body.filter((statement) => statement.is === "use");
  const functions: { at: Location; definition: FunctionDefinition }[] = [];
  let end = 0;
  for (const [k, statement] of body.entries()) {
    if (statement.is === "comment") {
      if (statement.trailing && end === k) end++;
      continue;
    }
    // Without all of its modules, most of a unit would be refused for nothing.
    if (declarations.isIncomplete && statement.is !== "use") break;
    const definition = allowsFunctions && symbols.attempt(statement.at, () => functionDefinedBy(statement, symbols));
    if (definition) functions.push({ at: statement.at, definition });
    else if (!declarations.read(statement)) break;
    end = k + 1;
  }
  const before = body.slice(0, end);
  const heading = before
    .flatMap((one) => (one.is === "derived-type" ? one.components : [one]))
    .flatMap((one) => (one.is === "comment" ? [one] : []));
  return { functions, heading, rest: [...before.filter(({ is }) => is === "entry"), ...body.slice(end)] };
}

const ownSymbols = ({ scope }: Symbols): SymbolEntry[] =>
  [...scope.symbols.values()].filter(({ module }) => module === undefined);

/** Makes a variable of each name that the declarations show to be one. */
export function makeVariables(symbols: Symbols): void {
  for (const symbol of ownSymbols(symbols)) {
    const { name, at, role, dimensions, saved, attributes } = symbol;
    symbols.attempt(dimensions?.at ?? at, () => {
      if (!dimensions && !saved && !attributes?.pointer && !attributes?.allocatable) return symbols.lookup(name);
      const variable = symbols.variable(name);
      variable.saved ||= saved ?? false;
      setBounds(symbol, symbols);
      if (saved && role !== "local")
        throw new Refusal(
          "invalid-declaration",
          `${name.toUpperCase()} is an argument or a result, so it cannot be saved.`,
        );
    });
  }
}

/** Reads NAMELIST and DATA, which may stand anywhere, and the initial values in declarations. */
export function readDefinitions(body: StatementSyntax[], symbols: Symbols): void {
  const initial = new InitialValues(symbols);
  for (const statement of flattened(body)) {
    const each = <T>(items: T[], action: (item: T) => void) =>
      items.forEach((item) => symbols.attempt(statement.at, () => action(item)));
    if (statement.is === "namelist")
      each(statement.groups, (group) => defineNamelist(group.name, group.members, symbols));
    else if (statement.is === "data") each(statement.sets, ({ targets, values }) => initial.data(targets, values));
    else if (statement.is === "type" && !statement.attributes.parameter)
      each(statement.declarators, (declarator) => initial.declaration(declarator));
  }
  initial.finish();
}

/** Returns all of the scope's own entities. A name that was declared and never used becomes a variable. */
export function entitiesOf(symbols: Symbols, savesAll: boolean): Entity[] {
  const entities = new Set<Entity>();
  for (const symbol of ownSymbols(symbols))
    symbols.attempt(symbol.at, () => {
      const { name, type, role, procedure, attributes } = symbol;
      const isVariable = !procedure && (type || attributes || role === "dummy");
      const entity = symbol.entity ?? (isVariable ? symbols.variable(name) : undefined);
      if (!entity) return;
      entities.add(entity);
      if (entity.is !== "variable") return;
      if (entity.length === "deferred" && !isDynamic(entity))
        throw new Refusal(
          "invalid-declaration",
          `${name.toUpperCase()} has the length (:), so it must be ALLOCATABLE or a POINTER.`,
        );
      if (role !== "local") return;
      const isAutomatic = !isDynamic(entity) && (elementsOf(entity) === undefined || entity.length !== undefined);
      if (savesAll && symbol.common === undefined && !isAutomatic) entity.saved = true;
      if (entity.type.base === "character" && entity.type.length === undefined && !entity.length)
        throw new Refusal(
          "invalid-declaration",
          `Only an argument or a PARAMETER can have the length (*). Give ${name.toUpperCase()} a length.`,
        );
    });
  return [...entities];
}
