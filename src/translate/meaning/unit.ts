// The meaning of one program unit: its declarations, then its storage and initial values, then its statements.

import { Refusal, type Location } from "../diagnostics";
import type { Sentence } from "../syntax/tree";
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
import { elementsOf, setBounds } from "./shapes";
import { bodyOf } from "./statements";
import { areasOf } from "./storage";
import type { Entity, Symbols } from "./symbols";

/** Every sentence at any depth, in the order of the source. */
function flattened(sentences: Sentence[], all: Sentence[] = []): Sentence[] {
  for (const sentence of sentences) {
    all.push(sentence);
    if (sentence.is === "do") flattened(sentence.body, all);
    else if (sentence.is === "if") for (const { body } of sentence.branches) flattened(body, all);
    else if (sentence.is === "select") for (const { body } of sentence.cases) flattened(body, all);
  }
  return all;
}

/** Reads as far as the first executable statement, and gives the comments so far and the sentences that are left. */
function readSpecifications(declarations: Declarations, symbols: Symbols) {
  const { body } = symbols.unit;
  const functions: { at: Location; definition: FunctionDefinition }[] = [];
  let end = 0;
  for (const [k, sentence] of body.entries()) {
    if (sentence.is === "comment") {
      if (sentence.trailing && end === k) end++;
      continue;
    }
    const definition = functionDefinedBy(sentence, symbols);
    if (definition) functions.push({ at: sentence.at, definition });
    else if (!declarations.read(sentence)) break;
    end = k + 1;
  }
  const before = body.slice(0, end);
  const heading = before.flatMap((sentence) => (sentence.is === "comment" ? [sentence] : []));
  return { functions, heading, rest: [...before.filter(({ is }) => is === "entry"), ...body.slice(end)] };
}

/** Makes a variable of each name that the declarations show to be one. */
function makeVariables(symbols: Symbols): void {
  for (const declared of symbols.names.values()) {
    const { name, at, role, dimensions, saved } = declared;
    symbols.attempt(dimensions?.at ?? at, () => {
      if (!dimensions && !saved) return symbols.lookup(name);
      const variable = symbols.variable(name);
      variable.saved = saved ?? false;
      setBounds(variable, declared, symbols);
      if (saved && role !== "local")
        throw new Refusal(
          "invalid-declaration",
          `${name.toUpperCase()} is an argument or a result, so it cannot be saved.`,
        );
    });
  }
}

/** Takes in the statements that may stand anywhere in a unit. */
function readDefinitions(sentences: Sentence[], symbols: Symbols): void {
  const initial = new InitialValues(symbols);
  for (const sentence of sentences) {
    const each = <T>(items: T[], action: (item: T) => void) =>
      items.forEach((item) => symbols.attempt(sentence.at, () => action(item)));
    if (sentence.is === "format") each([sentence], ({ label, edits }) => defineFormat(label, edits, symbols));
    else if (sentence.is === "namelist")
      each(sentence.groups, (group) => defineNamelist(group.name, group.members, symbols));
    else if (sentence.is === "data") each(sentence.sets, ({ targets, values }) => initial.data(targets, values));
    else if (sentence.is === "type" && !sentence.attributes.parameter)
      each(sentence.declarators, (declarator) => initial.declaration(declarator));
  }
  initial.finish();
}

/** Makes variables of the names that were never used, and gives all that the unit's names stand for. */
function entitiesOf(symbols: Symbols, savesAll: boolean): Entity[] {
  // A definition may use earlier ones, so these keep their own order, wherever their types were declared.
  const entities = new Set<Entity>(symbols.definitions);
  for (const declared of symbols.names.values())
    symbols.attempt(declared.at, () => {
      const { name, type, role, procedure } = declared;
      const entity = declared.entity ?? (!procedure && (type || role === "dummy") ? symbols.variable(name) : undefined);
      if (!entity) return;
      entities.add(entity);
      if (entity.is !== "variable" || role !== "local") return;
      if (savesAll && declared.common === undefined && elementsOf(entity) !== undefined) entity.saved = true;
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
  const sentences = flattened(symbols.unit.body);
  const headings = headingsOf(sentences, symbols);
  const declarations = new Declarations(symbols);
  const { functions, heading, rest } = readSpecifications(declarations, symbols);
  // The type on a function's first line may use a PARAMETER from below it.
  if (type) symbols.attempt(at, () => declarations.type(result, typeFrom(type, symbols)));
  makeVariables(symbols);
  const areas = [...areasOf(declarations, symbols), ...joinResults(headings, symbols)];
  for (const { at, definition } of functions) symbols.attempt(at, () => defineFunction(definition, symbols));
  readDefinitions(sentences, symbols);
  const action = is === "block data" && rest.find((sentence) => sentence.is !== "comment");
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
