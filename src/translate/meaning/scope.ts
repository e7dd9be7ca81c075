// Scopes, which map names to symbols. A name is resolved once, here. From then on the model refers to the entity
// itself, so two entities of the same name are never confused.

import type { Location } from "../diagnostics";
import type { Declarator } from "../syntax/tree";
import type {
  DerivedType,
  Designator,
  External,
  NamedConstant,
  Namelist,
  StatementFunction,
  Type,
  Variable,
} from "./model";

export type Entity = Variable | NamedConstant | StatementFunction | External | Namelist;

/**
 * A name in one scope. Fortran spreads a name's attributes over several statements, in any order, so they are collected
 * here until a declaration or a use shows what kind of entity it is.
 */
export interface SymbolEntry {
  /** The name that it was declared with, which a USE may have changed in this scope. */
  name: string;
  /** Where the name is first mentioned. */
  at: Location;
  role: "local" | "dummy" | "result" | "component";
  type?: Type;
  /** `order` is the number of arrays that got their dimensions earlier, since a bound may use only those. */
  dimensions?: { at: Location; order: number; bounds: NonNullable<Declarator["bounds"]> };
  /** The name of the COMMON block that it is in. */
  common?: string;
  saved?: boolean;
  attributes?: Pick<Variable, "intent" | "allocatable" | "pointer" | "target" | "optional" | "value" | "length">;
  procedure?: "external" | "intrinsic";
  entity?: Entity;
  /** Whether a caller has taken this dummy for a variable, although the body may yet show that it is a function. */
  undecided?: boolean;
  /** A generic name may also be that of one of its specific procedures, or of a derived type. */
  specifics?: External[];
  derived?: DerivedType;
  /** What the name stands for within an ASSOCIATE. */
  alias?: Designator;
  /** The module from which a USE took it. */
  module?: string;
  /** Another module that gives the same name to something else, which is an error only if the name is used. */
  rival?: string;
}

/** A program unit has a scope. Inside it, so do its procedures, statement functions, BLOCKs, implied DOs and the like. */
export class Scope {
  /** The symbols of this scope alone, in order of first mention. */
  readonly symbols = new Map<string, SymbolEntry>();

  constructor(readonly parent?: Scope) {}

  /** The symbol that a name refers to here: this scope's own, or else that of the nearest enclosing scope. */
  resolve(name: string): SymbolEntry | undefined {
    return this.symbols.get(name) ?? this.parent?.resolve(name);
  }

  /** This scope's own symbol for a name. It is created if need be, and hides any in the enclosing scopes. */
  declare(name: string, at: Location): SymbolEntry {
    let symbol = this.symbols.get(name);
    if (!symbol) this.symbols.set(name, (symbol = { name, at, role: "local" }));
    return symbol;
  }

  /** Declares an entity that is already complete, such as an argument of a statement function. */
  bind(entity: Variable | NamedConstant, name = entity.name): void {
    const { at, type } = entity;
    this.symbols.set(name, { name, at, role: "local", type, entity });
  }
}
