// The names of one program unit: what the declarations say of each, and what it has turned out to be.

import { Refusal, type Diagnostics, type Location } from "../diagnostics";
import type { TranslateOptions } from "../options";
import type { Declarator, UnitSyntax } from "../syntax/tree";
import type { External, Format, NamedConstant, Namelist, StatementFunction, Type, Variable } from "./model";
import { defaultType, INTEGER, integerConstant } from "./types";

export type Entity = Variable | NamedConstant | StatementFunction | External | Namelist;

/** What has been said of a name. */
export interface Declared {
  name: string;
  at: Location;
  role: "local" | "dummy" | "result";
  type?: Type;
  /** `order` counts the arrays that got their dimensions earlier. */
  dimensions?: { at: Location; order: number; bounds: NonNullable<Declarator["bounds"]> };
  /** The COMMON block that it is in. */
  common?: string;
  saved?: boolean;
  procedure?: "external" | "intrinsic";
  entity?: Entity;
}

const NOUNS: Record<Entity["is"], string> = {
  variable: "a variable",
  "named-constant": "a PARAMETER",
  "statement-function": "a statement function",
  external: "a subprogram",
  namelist: "a NAMELIST group",
};

/** Refuses a second meaning for a name. */
export const conflict = (name: string, is: Entity["is"], wanted: Entity["is"]) =>
  new Refusal(
    "conflicting-declaration",
    is === wanted
      ? `${name.toUpperCase()} is already ${NOUNS[is]}. Remove one definition.`
      : `${name.toUpperCase()} is ${NOUNS[is]}, so it cannot be ${NOUNS[wanted]} too. Check its declaration, or rename one.`,
  );

export class Symbols {
  /** Of the statement in hand. Whoever walks statements sets it. */
  at: Location;
  readonly formats = new Map<number, Format>();
  /** In order of first mention. */
  readonly names = new Map<string, Declared>();
  /** In order of definition. */
  readonly definitions: (NamedConstant | StatementFunction | Namelist)[] = [];
  private readonly temporaries: Variable[] = [];
  /** The types that IMPLICIT gives, by first letter. */
  readonly implicit = new Map<string, Type>();
  implicitNone = false;
  private readonly shadows = new Map<string, Variable | NamedConstant>();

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

  /** The record of a name, made on first mention. */
  declared(name: string): Declared {
    let declared = this.names.get(name);
    if (!declared) this.names.set(name, (declared = { name, at: this.at, role: "local" }));
    return declared;
  }

  /** What a name is already known to be. A name that has only a type so far gives undefined. */
  lookup(name: string): Entity | undefined {
    const declared = this.names.get(name);
    const known = this.shadows.get(name) ?? declared?.entity;
    if (known || !declared) return known;
    if (declared.procedure === "external") return this.external(name, false);
    return declared.dimensions || declared.common !== undefined ? this.variable(name) : undefined;
  }

  /** The declared or implicit type. */
  typeOf(name: string): Type {
    const type = this.shadows.get(name)?.type ?? this.names.get(name)?.type ?? this.implicit.get(name[0]);
    if (type) return type;
    if (this.implicitNone)
      throw new Refusal(
        "missing-type",
        `${name.toUpperCase()} has no type, and IMPLICIT NONE is in force. Declare it.`,
      );
    return name[0] >= "i" && name[0] <= "n" ? INTEGER : defaultType("real", this.options);
  }

  isDummy(name: string): boolean {
    return !this.shadows.has(name) && this.names.get(name)?.role === "dummy";
  }

  isDeclaredIntrinsic(name: string): boolean {
    return !this.shadows.has(name) && this.names.get(name)?.procedure === "intrinsic";
  }

  /** The variable of that name, made a scalar on first use. */
  variable(name: string): Variable {
    const known = this.shadows.get(name) ?? this.names.get(name)?.entity;
    if (known?.is === "variable") return known;
    if (known) throw conflict(name, known.is, "variable");
    const type = this.typeOf(name);
    const declared = this.declared(name);
    if (declared.procedure) throw conflict(name, "external", "variable");
    const { at, role, saved = false, dimensions } = declared;
    // Only the rank is known until every declaration has been read.
    const bounds = dimensions?.bounds.map(() => ({ lower: integerConstant(1) })) ?? [];
    return (declared.entity = { is: "variable", name, at, type, bounds, role, saved, initial: [] });
  }

  /** The subprogram of that name, made on first use. A dummy becomes a dummy procedure. */
  external(name: string, isFunction: boolean): External {
    const declared = this.declared(name);
    const known = this.shadows.get(name) ?? declared.entity;
    if (known && known.is !== "external") throw conflict(name, known.is, "external");
    if (declared.dimensions || declared.common !== undefined) throw conflict(name, "variable", "external");
    const external = known ?? { is: "external", name, dummy: declared.role === "dummy" };
    declared.entity = external;
    if (isFunction || declared.type) external.type ??= this.typeOf(name);
    return external;
  }

  /** Gives a name that has at most a type its meaning. */
  define(entity: NamedConstant | StatementFunction | Namelist): void {
    const declared = this.declared(entity.name);
    if (declared.entity) throw conflict(entity.name, declared.entity.is, entity.is);
    if (declared.procedure) throw conflict(entity.name, "external", entity.is);
    if (declared.role !== "local" || declared.common !== undefined || declared.dimensions || declared.saved)
      throw conflict(entity.name, "variable", entity.is);
    declared.entity = entity;
    this.definitions.push(entity);
  }

  /** A new variable of the unit's, named after `hint`. */
  temporary(hint: string, type: Type): Variable {
    const variable = scalar(hint, this.at, type, "temporary");
    this.temporaries.push(variable);
    return variable;
  }

  /** The temporaries, each with a name of its own. Only when the unit has been read are all the other names known. */
  namedTemporaries(): Variable[] {
    const taken = new Set(this.names.keys());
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

  /** Shadows some names while `action` runs. */
  binding<T>(names: (Variable | NamedConstant)[], action: () => T): T {
    const before = names.map(({ name }) => [name, this.shadows.get(name)] as const);
    for (const entity of names) this.shadows.set(entity.name, entity);
    try {
      return action();
    } finally {
      for (const [name, entity] of before) {
        if (entity) this.shadows.set(name, entity);
        else this.shadows.delete(name);
      }
    }
  }
}

/** A scalar that no declaration names. */
export function scalar(name: string, at: Location, type: Type, role: "temporary" | "formal"): Variable {
  return { is: "variable", name, at, type, bounds: [], role, saved: false, initial: [] };
}
