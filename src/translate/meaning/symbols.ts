// The symbol table of one program unit. It resolves names through its scopes, applies implicit typing, and creates each
// entity when a declaration or a first use shows what the name is.

import { Refusal, type Diagnostics, type Location } from "../diagnostics";
import type { TranslateOptions } from "../options";
import type { UnitSyntax } from "../syntax/tree";
import type { External, Format, NamedConstant, Namelist, StatementFunction, Type, Variable } from "./model";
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

export class Symbols {
  /** The location of the current statement. Code that walks over statements must keep it up to date. */
  at: Location;
  readonly formats = new Map<number, Format>();
  /** The scope of the unit itself, which receives its declarations, whether explicit or implicit. */
  readonly unitScope = new Scope();
  /** The innermost scope, in which the resolution of a name starts. */
  private scope = this.unitScope;
  /** These are kept in order of definition, because each may use those before it. */
  readonly definitions: (NamedConstant | StatementFunction | Namelist)[] = [];
  private readonly temporaries: Variable[] = [];
  /** The types that IMPLICIT gives, by first letter. */
  readonly implicit = new Map<string, Type>();
  implicitNone = false;

  constructor(
    readonly unit: UnitSyntax,
    readonly options: TranslateOptions,
    readonly diagnostics: Diagnostics,
    /** The names of all the subprograms in the sources. */
    readonly defined: ReadonlySet<string> = new Set(),
  ) {
    this.at = unit.at;
  }

  /** Runs `action` for the statement at `at`, and reports a refusal there. */
  attempt<T>(at: Location, action: () => T): T | undefined {
    this.at = at;
    return this.diagnostics.attempt(at, action);
  }

  /** The unit's own symbol for a name that a statement declares. It is created on first mention. */
  declare(name: string): SymbolEntry {
    return this.unitScope.declare(name, this.at);
  }

  /** The symbol that a name refers to in the current scope, if it has been mentioned. */
  resolve(name: string): SymbolEntry | undefined {
    return this.scope.resolve(name);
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
    const { result = name } = this.unit;
    if (name === this.unit.name && result !== name) return this.typeOf(result);
    const type = this.resolve(name)?.type ?? this.implicit.get(name[0]);
    if (type) return type;
    if (this.implicitNone)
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
    const symbol = this.resolve(name) ?? this.declare(name);
    if (symbol.procedure) throw conflict(name, "external", "variable");
    const { at, role, saved = false, intent, dimensions } = symbol;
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
      ...(intent && { intent }),
    });
  }

  /** The subprogram of that name, which is created on first use. A dummy argument becomes a dummy procedure. */
  external(name: string, isFunction: boolean): External {
    const symbol = this.resolve(name) ?? this.declare(name);
    const known = symbol.entity;
    if (known && known.is !== "external") throw conflict(name, known.is, "external");
    if (symbol.dimensions || symbol.common !== undefined) throw conflict(name, "variable", "external");
    const external = known ?? { is: "external", name, dummy: symbol.role === "dummy" };
    symbol.entity = external;
    if (isFunction || symbol.type) external.type ??= this.typeOf(name);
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
    const variable = scalarVariable(hint, this.at, type, "temporary");
    this.temporaries.push(variable);
    return variable;
  }

  /** Gives each temporary a unique name. This must wait until the whole unit is read and all other names are known. */
  namedTemporaries(): Variable[] {
    const taken = new Set(this.unitScope.symbols.keys());
    const suffixes = new Map<string, number>();
    for (const variable of this.temporaries) {
      const hint = variable.name;
      let suffix = suffixes.get(hint) ?? 1;
      while (taken.has(variable.name) || this.defined.has(variable.name)) variable.name = `${hint}${++suffix}`;
      suffixes.set(hint, suffix);
      taken.add(variable.name);
    }
    return this.temporaries;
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
export function scalarVariable(name: string, at: Location, type: Type, role: "temporary" | "formal"): Variable {
  return { is: "variable", name, at, type, bounds: [], role, saved: false, initial: [] };
}
