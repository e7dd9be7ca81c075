// Reads specification statements into a unit's symbols. Bounds and storage may depend on later statements, so they are
// only recorded here, and are worked out when all the declarations have been read.

import { Refusal, type Location } from "../diagnostics";
import type { Declarator, StatementSyntax, Specification, ExpressionSyntax } from "../syntax/tree";
import { constantOf, typeFrom } from "./constants";
import { expressionOf } from "./expressions";
import type { Intent, Type } from "./model";
import type { SymbolEntry } from "./scope";
import { conflict, type Symbols } from "./symbols";
import { defaultType, sameType } from "./types";

type Of<Is> = Extract<Specification, { is: Is }>;

export class Declarations {
  /** The members of each COMMON block, in order. */
  readonly blocks = new Map<string, { at: Location; name: string }[]>();
  readonly equivalences: { at: Location; set: ExpressionSyntax[] }[] = [];
  savesAll = false;
  private arrays = 0;

  constructor(private readonly symbols: Symbols) {}

  /** Reads a statement, and returns whether it is one that may stand among the declarations. */
  read(statement: StatementSyntax): boolean {
    const { symbols } = this;
    const { at } = statement;
    const each = <T>(items: T[], action: (item: T) => void) => {
      for (const item of items) symbols.attempt(at, () => action(item));
      return true;
    };
    switch (statement.is) {
      case "type":
        return each(statement.declarators, (declarator) => this.declare(declarator, statement));
      case "dimension":
        return each(statement.declarators, (declarator) => this.dimension(declarator));
      case "common":
        return each(statement.blocks, ({ name, members }) => each(members, (member) => this.common(name, member)));
      case "equivalence":
        return each(statement.sets, (set) => this.equivalences.push({ at, set }));
      case "implicit":
        return each([statement], ({ rules }) => this.implicit(rules));
      case "parameter":
        return each(statement.definitions, ({ name, value }) => this.parameter(name, value));
      case "external":
      case "intrinsic":
        return each(statement.names, (name) => this.procedure(name, statement.is));
      case "save":
        this.savesAll ||= statement.names.length + statement.blocks.length === 0;
        return each(statement.names, (name) => (symbols.declare(name).saved = true));
      default:
        return ["data", "namelist", "format", "entry"].includes(statement.is);
    }
  }

  /** Gives a name its type. */
  type(name: string, type: Type): void {
    const symbol = this.symbols.declare(name);
    const { entity } = symbol;
    if (symbol.type)
      throw new Refusal("conflicting-declaration", `${name.toUpperCase()} already has a type. Remove one declaration.`);
    symbol.type = type;
    if (entity && "type" in entity && entity.type && !sameType(entity.type, type))
      throw new Refusal(
        "conflicting-declaration",
        `${name.toUpperCase()} is used above with another type. Move this declaration before that use.`,
      );
  }

  private declare(declarator: Declarator, { type, attributes }: Of<"type">): void {
    const { symbols } = this;
    const { name, initial } = declarator;
    // If the kind or length is refused, the name gets the default one, so that its uses are not refused as well.
    const found = symbols.attempt(symbols.at, () => typeFrom(type, symbols, declarator.size));
    this.type(name, found ?? defaultType(type.base, symbols.options));
    this.dimension(declarator);
    if (attributes.save) symbols.declare(name).saved = true;
    if (attributes.external) this.procedure(name, "external");
    if (attributes.intrinsic) this.procedure(name, "intrinsic");
    if (attributes.intent && !symbols.isDummy(name))
      throw new Refusal(
        "invalid-declaration",
        `${name.toUpperCase()} is not an argument, so it cannot have an INTENT.`,
      );
    if (attributes.intent) this.intent(name, attributes.intent);
    if (!attributes.parameter) return;
    if (!initial || Array.isArray(initial))
      throw new Refusal("invalid-declaration", `Give the PARAMETER ${name.toUpperCase()} a value with =.`);
    this.parameter(name, initial);
  }

  /** The symbol for a name that this statement declares to be a variable. It refuses a name that is something else. */
  private storage(name: string): SymbolEntry {
    const symbol = this.symbols.declare(name);
    const is = symbol.procedure ? "external" : (symbol.entity?.is ?? "variable");
    if (is !== "variable") throw conflict(name, is, "variable");
    return symbol;
  }

  private intent(name: string, intent: Intent): void {
    const symbol = this.symbols.declare(name);
    symbol.intent = intent;
    // An earlier statement, such as a PARAMETER that asks for its KIND, may already have made the variable.
    if (symbol.entity?.is === "variable") symbol.entity.intent = intent;
  }

  private dimension({ name, bounds }: Declarator): void {
    if (!bounds) return;
    const symbol = this.storage(name);
    if (symbol.dimensions)
      throw new Refusal("conflicting-declaration", `${name.toUpperCase()} already has dimensions. Remove one set.`);
    if (symbol.role === "result")
      throw new Refusal(
        "unsupported-feature",
        "A function cannot return an array. Make it a subroutine with an array argument.",
      );
    symbol.dimensions = { at: this.symbols.at, order: this.arrays++, bounds };
  }

  private common(block: string, member: Declarator): void {
    const { name } = member;
    const symbol = this.storage(name);
    if (symbol.role !== "local")
      throw new Refusal(
        "invalid-declaration",
        `${name.toUpperCase()} is an argument or a result, so it cannot be in COMMON. Rename one.`,
      );
    if (symbol.common !== undefined)
      throw new Refusal("conflicting-declaration", `${name.toUpperCase()} is already in COMMON. Remove one.`);
    symbol.common = block;
    const members = this.blocks.get(block) ?? [];
    members.push({ at: this.symbols.at, name });
    this.blocks.set(block, members);
    this.dimension(member);
  }

  private implicit(rules: Of<"implicit">["rules"]): void {
    const { symbols } = this;
    if (rules.length === 0 ? symbols.implicit.size > 0 : symbols.implicitNone)
      throw new Refusal("conflicting-declaration", "IMPLICIT NONE cannot stand with another IMPLICIT. Remove one.");
    if (rules.length === 0) symbols.implicitNone = true;
    for (const rule of rules) {
      const type = typeFrom(rule.type, symbols);
      for (const letter of rule.letters) {
        if (symbols.implicit.has(letter))
          throw new Refusal(
            "conflicting-declaration",
            `The letter ${letter.toUpperCase()} already has an IMPLICIT type. Remove one.`,
          );
        symbols.implicit.set(letter, type);
      }
    }
  }

  private parameter(name: string, node: ExpressionSyntax): void {
    const { symbols } = this;
    if (symbols.declare(name).dimensions)
      throw new Refusal(
        "unsupported-feature",
        "A PARAMETER that is an array is not supported. Make it a variable, and set it with DATA.",
      );
    const { definition, constant } = constantOf(expressionOf(node, symbols), symbols.typeOf(name));
    const { type, value } = constant;
    symbols.define({ is: "named-constant", name, at: symbols.at, type, value, definition });
  }

  private procedure(name: string, sort: "external" | "intrinsic"): void {
    const symbol = this.symbols.declare(name);
    if (symbol.entity) throw conflict(name, symbol.entity.is, "external");
    if (symbol.dimensions || symbol.common !== undefined || symbol.role === "result")
      throw conflict(name, "variable", "external");
    if (sort === "intrinsic" && symbol.role === "dummy")
      throw new Refusal(
        "invalid-declaration",
        `${name.toUpperCase()} is an argument, so it cannot be INTRINSIC. Declare it EXTERNAL.`,
      );
    if (symbol.procedure && symbol.procedure !== sort)
      throw new Refusal(
        "conflicting-declaration",
        `${name.toUpperCase()} cannot be both EXTERNAL and INTRINSIC. Remove one.`,
      );
    symbol.procedure = sort;
  }
}
