// The symbol table of one program unit. It resolves names through its scopes, applies implicit typing, and creates each
// entity when a declaration or a first use shows what the name is.

import { Refusal, type Diagnostics, type Location } from "../diagnostics";
import type { TranslateOptions } from "../options";
import type { ExpressionSyntax, UnitSyntax } from "../syntax/tree";
import type {
  DerivedType,
  Expression,
  External,
  Format,
  Interface,
  NamedConstant,
  Namelist,
  StatementFunction,
  Type,
  Variable,
} from "./model";
import { Scope, type Entity, type SymbolEntry } from "./scope";
import { defaultType, INTEGER, integerConstant } from "./types";

const NOUNS: Record<Entity["is"], string> = {
  variable: "a variable",
  "named-constant": "a PARAMETER",
  "statement-function": "a statement function",
  external: "a subprogram",
  namelist: "a NAMELIST group",
};

/** The refusal for a name that is already one kind of entity, and is now declared or used as another. */
export const conflict = (name: string, is: Entity["is"], wanted: Entity["is"]) =>
  new Refusal(
    "conflicting-declaration",
    is === wanted
      ? `${name.toUpperCase()} is already ${NOUNS[is]}. Remove one definition.`
      : `${name.toUpperCase()} is ${NOUNS[is]}, so it cannot be ${NOUNS[wanted]} too. Check its declaration, or rename one.`,
  );

/** What all the units of a program share. */
export interface Environment {
  options: TranslateOptions;
  diagnostics: Diagnostics;
  /** The names of all the external subprograms in the sources. */
  defined: ReadonlySet<string>;
  sequenceTypes: Map<string, DerivedType>;
  /** The public names of a module. They are absent if it could not be read, which has then been reported. */
  exportsOf(module: string, at: Location): ReadonlyMap<string, SymbolEntry> | undefined;
  /** The parts of `meaning` reach these through here, so that they do not import one another. */
  expression(node: ExpressionSyntax, symbols: Symbols): Expression;
  setBounds(symbol: SymbolEntry, symbols: Symbols): void;
  interfaceOf(body: UnitSyntax, host: Symbols): () => Interface;
}

export class Symbols {
  readonly options: TranslateOptions;
  readonly diagnostics: Diagnostics;
  readonly defined: ReadonlySet<string>;
  /** The location of the current statement. Code that walks over statements must keep it up to date. */
  at: Location;
  readonly formats = new Map<number, Format>();
  /** The scope of the unit itself, which receives the names that are declared only by being used. */
  readonly unitScope: Scope;
  /** The innermost scope, which receives declarations, and in which the resolution of a name starts. */
  scope: Scope;
  /** These are kept in order of definition, because each may use those before it. */
  readonly definitions: (NamedConstant | StatementFunction | Namelist)[] = [];
  readonly types: DerivedType[] = [];
  /** The procedures that the unit calls or passes on, wherever they were declared. */
  readonly used = new Set<External>();
  /** The variables that belong to no scope or to an inner one, and so have yet to be given unique names. */
  private readonly unnamed: Variable[] = [];
  /** The types that IMPLICIT gives, by first letter. */
  readonly implicit = new Map<string, Type>();
  implicitNone = false;
  /** The name of the result of the function, and of each of its entries. */
  readonly results = new Map<string, string>();
  /** Gives the type on a function's first line, for a declaration that asks about the result. */
  resultType?: () => Type;

  /** An interface body sees the names of its `host`, but not its IMPLICIT rules. */
  constructor(
    readonly unit: UnitSyntax,
    readonly environment: Environment,
    readonly host?: Symbols,
    private readonly isInterfaceBody = false,
  ) {
    ({ options: this.options, diagnostics: this.diagnostics, defined: this.defined } = environment);
    this.at = unit.at;
    this.scope = this.unitScope = new Scope(host?.scope);
  }

  /** Resolves an expression of any rank. */
  expression(node: ExpressionSyntax): Expression {
    return this.environment.expression(node, this);
  }

  /** Runs `action` for the statement at `at`, and reports a refusal there. */
  attempt<T>(at: Location, action: () => T): T | undefined {
    this.at = at;
    return this.diagnostics.attempt(at, action);
  }

  /** The current scope's own symbol for a name that a statement declares. It is created on first mention. */
  declare(name: string): SymbolEntry {
    const symbol = this.scope.declare(name, this.at);
    if (symbol.module === undefined) return symbol;
    throw new Refusal(
      "conflicting-declaration",
      `${name.toUpperCase()} comes from the module ${symbol.module.toUpperCase()}, so it cannot be declared here. Rename one.`,
    );
  }

  /** The symbol that a name refers to in the current scope, if it has been mentioned. */
  resolve(name: string): SymbolEntry | undefined {
    const symbol = this.scope.resolve(name);
    if (symbol?.rival === undefined) return symbol;
    throw new Refusal(
      "conflicting-declaration",
      `Both ${symbol.module?.toUpperCase()} and ${symbol.rival.toUpperCase()} have a ${name.toUpperCase()}. Choose one with ONLY.`,
    );
  }

  /** The specific procedures of a generic name, from the innermost scope outwards. */
  specificsOf(name: string): External[] {
    const specifics: External[] = [];
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent) {
      const symbol = scope.symbols.get(name);
      if (symbol && !symbol.specifics && !symbol.derived) break;
      specifics.push(...(symbol?.specifics ?? []));
    }
    return specifics;
  }

  /** The type that the IMPLICIT rules give, or null under IMPLICIT NONE. */
  private implicitType(letter: string): Type | null | undefined {
    const own = this.implicit.get(letter) ?? (this.implicitNone ? null : undefined);
    return own !== undefined || this.isInterfaceBody ? own : this.host?.implicitType(letter);
  }

  /**
   * The entity that a name is already known to be. It is undefined for a name that so far has only a type, since that
   * could still become either a variable or a function.
   */
  lookup(name: string): Entity | undefined {
    const symbol = this.resolve(name);
    const known = symbol?.entity;
    if (known || !symbol) return known;
    if (symbol.procedure === "external") return this.external(name, false);
    return symbol.dimensions || symbol.common !== undefined ? this.variable(name) : undefined;
  }

  /** The declared or implicit type. A function that has a RESULT has the type of that variable. */
  typeOf(name: string): Type {
    const { result = this.unit.name } = this.unit;
    const named = this.results.get(name);
    if (named !== undefined && named !== name && !this.unitScope.symbols.get(name)?.type) return this.typeOf(named);
    const type =
      this.resolve(name)?.type ?? (name === result ? this.resultType?.() : undefined) ?? this.implicitType(name[0]);
    if (type) return type;
    if (type === null)
      throw new Refusal(
        "missing-type",
        `${name.toUpperCase()} has no type, and IMPLICIT NONE is in force. Declare it.`,
      );
    return name[0] >= "i" && name[0] <= "n" ? INTEGER : defaultType("real", this.options);
  }

  isDummy(name: string): boolean {
    return this.resolve(name)?.role === "dummy";
  }

  isDeclaredIntrinsic(name: string): boolean {
    return this.resolve(name)?.procedure === "intrinsic";
  }

  /** The variable of that name, which is created on first use. */
  variable(name: string): Variable {
    const known = this.resolve(name)?.entity;
    if (known?.is === "variable") return known;
    if (known) throw conflict(name, known.is, "variable");
    const type = this.typeOf(name);
    const symbol = this.resolve(name) ?? this.unitScope.declare(name, this.at);
    if (symbol.procedure || symbol.specifics) throw conflict(name, "external", "variable");
    if (symbol.derived) throw new Refusal("variable-required", `${name.toUpperCase()} is a type, and not a variable.`);
    const { at, role, saved = false, attributes, dimensions } = symbol;
    // Only the rank is known until every declaration has been read.
    const bounds = dimensions?.bounds.map(() => ({ lower: integerConstant(1) })) ?? [];
    return (symbol.entity = {
      is: "variable",
      name,
      at,
      type,
      bounds,
      role,
      saved,
      initial: [],
      ...attributes,
    });
  }

  /** The subprogram of that name, which is created on first use. A dummy argument becomes a dummy procedure. */
  external(name: string, isFunction: boolean): External {
    const symbol = this.resolve(name) ?? this.unitScope.declare(name, this.at);
    const known = symbol.entity;
    if (known && known.is !== "external") throw conflict(name, known.is, "external");
    if (symbol.dimensions || symbol.common !== undefined) throw conflict(name, "variable", "external");
    const external = known ?? { is: "external", name, dummy: symbol.role === "dummy" };
    symbol.entity = external;
    if (symbol.attributes?.optional) external.optional = true;
    this.used.add(external);
    if (!external.interface && (isFunction || symbol.type)) external.type ??= this.typeOf(name);
    return external;
  }

  /** Binds a name to its definition. Nothing but a type may have been declared for the name before. */
  define(entity: NamedConstant | StatementFunction | Namelist): void {
    const symbol = this.declare(entity.name);
    if (symbol.entity) throw conflict(entity.name, symbol.entity.is, entity.is);
    if (symbol.procedure) throw conflict(entity.name, "external", entity.is);
    if (symbol.role !== "local" || symbol.common !== undefined || symbol.dimensions || symbol.saved)
      throw conflict(entity.name, "variable", entity.is);
    symbol.entity = entity;
    this.definitions.push(entity);
  }

  /** Creates a temporary variable. `namedTemporaries` later derives a unique name for it from `hint`. */
  temporary(hint: string, type: Type): Variable {
    return this.adopt(scalarVariable(hint, this.at, type, "temporary"));
  }

  /** Makes a variable of an inner scope one of the unit's. */
  adopt(variable: Variable): Variable {
    this.unnamed.push(variable);
    return variable;
  }

  /** Gives each temporary a unique name. This must wait until the whole unit is read and all other names are known. */
  namedTemporaries(): Variable[] {
    const taken = new Set(this.unitScope.symbols.keys());
    const suffixes = new Map<string, number>();
    for (const variable of this.unnamed) {
      const hint = variable.name;
      let suffix = suffixes.get(hint) ?? 1;
      while (taken.has(variable.name) || this.defined.has(variable.name)) variable.name = `${hint}${++suffix}`;
      suffixes.set(hint, suffix);
      taken.add(variable.name);
    }
    return this.unnamed;
  }

  /** Runs `action` in a nested scope that declares `entities`. */
  inNestedScope<T>(entities: (Variable | NamedConstant)[], action: () => T): T {
    const enclosing = this.scope;
    this.scope = new Scope(enclosing);
    for (const entity of entities) this.scope.bind(entity);
    try {
      return action();
    } finally {
      this.scope = enclosing;
    }
  }
}

/** Creates a scalar variable that no declaration names. */
export function scalarVariable(name: string, at: Location, type: Type, role: Variable["role"]): Variable {
  return { is: "variable", name, at, type, bounds: [], role, saved: false, initial: [] };
}
