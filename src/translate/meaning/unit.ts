// Resolves one program unit in two steps: its declarations, storage and initial values, and later its statements. Between
// the two, other units can see its interface or its public names.

import { Refusal } from "../diagnostics";
import type { StatementSyntax, UnitSyntax } from "../syntax/tree";
import { lengthFrom, typeFrom } from "./constants";
import { Declarations } from "./declarations";
import { defineFormat, defineFunction } from "./definitions";
import { type Heading, entryOf, headingsOf, joinResults } from "./entries";
import { declareExternal } from "./interfaces";
import type { Area, External, Interface, Unit } from "./model";
import { needsInterface } from "./procedure-references";
import type { Entity, SymbolEntry } from "./scope";
import { entitiesOf, flattened, makeVariables, readDefinitions, readSpecifications } from "./specifications";
import { bodyOf } from "./statements";
import { areasOf } from "./storage";
import { type Environment, Symbols } from "./symbols";

interface Specified {
  headings: Heading[];
  areas: Area[];
  heading: Unit["heading"];
  rest: StatementSyntax[];
}

export class UnitResolver {
  private readonly symbols: Symbols;
  private readonly declarations: Declarations;
  private readonly contained: UnitResolver[] = [];
  /** Each entry of a contained procedure, as its callers know it. */
  private readonly selves = new Map<string, External>();
  private specified?: Specified | "in progress" | "incomplete";
  private readonly known = new Map<string, Interface>();

  constructor(
    readonly syntax: UnitSyntax,
    environment: Environment,
    host?: Symbols,
    isInterfaceBody = false,
  ) {
    this.symbols = new Symbols(syntax, environment, host, isInterfaceBody);
    this.declarations = new Declarations(this.symbols);
  }

  get isBeingSpecified(): boolean {
    return this.specified === "in progress";
  }

  private specify(): Specified | undefined {
    if (!this.specified) {
      this.specified = "in progress";
      this.specified = this.readDeclarations() ?? "incomplete";
    }
    return typeof this.specified === "object" ? this.specified : undefined;
  }

  private readDeclarations(): Specified | undefined {
    const { symbols, declarations } = this;
    const { name, at, type, result = name, body, contains = [] } = this.syntax;
    const statements = flattened(body, true);
    const headings = headingsOf(statements, symbols);
    symbols.resultType = type && (() => typeFrom(type, symbols));
    for (const syntax of contains) symbols.attempt(syntax.at, () => this.declareContained(syntax));
    const { functions, heading, rest } = readSpecifications(body, declarations, symbols);
    if (declarations.isIncomplete) return undefined;
    // The type on a function's first line may use a PARAMETER from below it.
    if (type) symbols.attempt(at, () => declarations.type(result, typeFrom(type, symbols), lengthFrom(type, symbols)));
    makeVariables(symbols);
    const areas = [...areasOf(declarations, symbols), ...joinResults(headings, symbols)];
    for (const { at, definition } of functions) symbols.attempt(at, () => defineFunction(definition, symbols));
    for (const one of statements)
      if (one.is === "format") symbols.attempt(one.at, () => defineFormat(one.label, one.edits, symbols));
    readDefinitions(body, symbols);
    return { headings, areas, heading, rest };
  }

  /** A dummy that nothing declares to be a procedure, and that the body does not call, is a variable. */
  private dummyOf(name: string): Interface["dummies"] {
    const { symbols } = this;
    const isCalled = () => flattened(this.syntax.body, true).some((one) => one.is === "call" && one.name === name);
    const known =
      symbols.lookup(name) ?? (!symbols.resolve(name)?.type && isCalled() ? symbols.external(name, false) : undefined);
    if (known?.is === "variable" || known?.is === "external") return [known];
    // A typed name may yet turn out to be a function, so its symbol is left open.
    const symbol = symbols.declare(name);
    const variable = symbols.variable(name);
    symbol.undecided = true;
    return [variable];
  }

  /** The interface of the procedure itself, or of one of its entries. */
  interfaceOf(name = this.syntax.name): Interface {
    const { symbols, syntax } = this;
    const known = this.known.get(name);
    if (known) return known;
    const heading = this.specify()?.headings.find((one) => one.name === name);
    if (!heading)
      throw new Refusal("invalid-declaration", `The interface of ${name.toUpperCase()} could not be worked out.`);
    const dummies = heading.dummies.flatMap((dummy) =>
      dummy === "*" ? [] : (symbols.attempt(heading.at, () => this.dummyOf(dummy)) ?? []),
    );
    const result = heading.result === undefined ? undefined : symbols.resolve(heading.result)?.entity;
    const found = {
      dummies,
      result: result?.is === "variable" ? result : undefined,
      elemental: syntax.elemental ?? false,
    };
    this.known.set(name, found);
    return found;
  }

  private declareContained(syntax: UnitSyntax): void {
    const { symbols } = this;
    const inner = new UnitResolver(syntax, symbols.environment, symbols);
    const entries = syntax.body.filter((statement) => statement.is === "entry");
    if (entries.length > 0 && this.syntax.is !== "module")
      throw new Refusal("misplaced-statement", "An internal procedure cannot have an ENTRY.");
    for (const { name } of [syntax, ...entries])
      inner.selves.set(
        name,
        declareExternal(name, symbols, { contained: true, interface: () => inner.interfaceOf(name) }),
      );
    this.contained.push(inner);
  }

  private exported?: Map<string, SymbolEntry>;

  /** The public names of a module, unless it could not be read. */
  exports(): Map<string, SymbolEntry> | undefined {
    if (this.exported || !this.specify()) return this.exported;
    entitiesOf(this.symbols, true);
    return (this.exported = this.declarations.access.exportsOf(this.symbols.unitScope));
  }

  /** An external procedure that calls itself knows its own interface. */
  private declareSelf(): void {
    const { symbols } = this;
    const { name, recursive, dummies, result = name } = this.syntax;
    const variables = [...dummies, result].flatMap((one) => symbols.resolve(one)?.entity ?? []);
    const isSpecial = variables.some((one) => one.is === "variable" && needsInterface(one));
    if (
      recursive &&
      !symbols.host &&
      !symbols.resolve(name) &&
      (isSpecial || dummies.some((one) => symbols.resolve(one)?.attributes?.optional))
    )
      declareExternal(name, symbols, { interface: () => this.interfaceOf() });
  }

  /** Gives the unit, and then those that it contains. */
  units(host?: Unit): Unit[] {
    const { symbols, declarations } = this;
    const specified = this.specify();
    if (!specified) return [];
    const { headings, areas, heading, rest } = specified;
    const { is, name, at, recursive = false, preamble } = this.syntax;
    const action = (is === "block data" || is === "module") && rest.find((statement) => statement.is !== "comment");
    if (action)
      symbols.diagnostics.error(
        action.at,
        "misplaced-statement",
        `${is === "module" ? "A MODULE" : "BLOCK DATA"} cannot hold executable statements. Move this one out.`,
      );
    this.declareSelf();
    const body = bodyOf(rest, symbols);
    const unit = { is, name, at, host, recursive, areas, preamble, heading, body } as Unit;
    // The procedures come first, because they may show what a name of the host is.
    const inner = this.contained.flatMap((resolver) => resolver.units(unit));
    // A definition may use earlier ones, so these keep their own order, wherever their types were declared.
    const own = entitiesOf(symbols, declarations.savesAll || is === "module");
    const entities = [
      ...new Set<Entity>([...symbols.definitions, ...own, ...symbols.namedTemporaries(), ...symbols.used]),
    ];
    const all = <Is extends Entity["is"]>(sort: Is) =>
      entities.filter((entity): entity is Extract<Entity, { is: Is }> => entity.is === sort);
    unit.entries = headings.map((entry) => ({ ...entryOf(entry, symbols), self: this.selves.get(entry.name) }));
    for (const { name, dummies } of unit.entries) Object.assign(this.known.get(name) ?? {}, { dummies });
    unit.variables = all("variable");
    unit.constants = all("named-constant");
    unit.statementFunctions = all("statement-function");
    unit.types = symbols.types;
    unit.externals = all("external");
    unit.namelists = all("namelist");
    unit.formats = [...symbols.formats.values()];
    return [unit, ...inner];
  }
}
