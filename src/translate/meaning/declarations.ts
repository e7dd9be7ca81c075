// Reads specification statements into a unit's symbols. Bounds and storage may depend on later statements, so they are
// only recorded here, and are worked out when all the declarations have been read.

import { Refusal, type Location } from "../diagnostics";
import type { Attributes, Declarator, StatementSyntax, Specification, ExpressionSyntax } from "../syntax/tree";
import { constantOf, lengthFrom, typeFrom } from "./constants";
import { defineType } from "./derived-types";
import { defineStructuredConstant } from "./initial-values";
import { declareInterface, declareProcedures } from "./interfaces";
import type { Type, Variable } from "./model";
import { Access, type Use, use } from "./modules";
import { scalar } from "./ranks";
import type { SymbolEntry } from "./scope";
import { conflict, type Symbols } from "./symbols";
import { defaultType, sameType } from "./types";

type Of<Is> = Extract<Specification, { is: Is }>;

export class Declarations {
  /** The members of each COMMON block, in order. */
  readonly blocks = new Map<string, { at: Location; name: string }[]>();
  readonly equivalences: { at: Location; set: ExpressionSyntax[] }[] = [];
  readonly access = new Access();
  /** All the USE statements of the scope, since each can affect the others. */
  uses: Use[] = [];
  savesAll = false;
  /** Whether a module that it uses could not be read, so that many names may be missing. */
  isIncomplete = false;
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
      case "attributes":
        return each(statement.declarators, (declarator) => {
          this.dimension(declarator);
          this.attributes(declarator.name, statement.attributes);
        });
      case "use":
        return each([statement], (one) => (this.isIncomplete ||= !use(one, this.uses, symbols)));
      case "access":
        return each([statement], ({ access, names }) => this.access.set(access, names));
      case "derived-type":
        if (statement.access) this.access.set(statement.access, [statement.name]);
        return each([statement], (one) => defineType(one, symbols, (component) => this.read(component)));
      case "interface":
        return each([statement], (one) => declareInterface(one, symbols));
      case "procedure":
        return each(statement.names, (name) => {
          this.attributes(name, statement.attributes);
          declareProcedures(name, statement.model, symbols);
        });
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
        return ["data", "namelist", "format", "entry", "import"].includes(statement.is);
    }
  }

  /** Gives a name its type. */
  type(name: string, type: Type, length?: Variable["length"]): void {
    const symbol = this.symbols.declare(name);
    if (length) symbol.attributes = { ...symbol.attributes, length };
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
    const usual = defaultType(type.base === "derived" ? "real" : type.base, symbols.options);
    this.type(name, found ?? usual, found && lengthFrom(type, symbols, declarator.size));
    this.isIncomplete ||= !found && type.base === "derived";
    this.dimension(declarator);
    this.attributes(name, attributes);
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

  private attributes(name: string, given: Attributes): void {
    const { save, external, intrinsic, access, intent, allocatable, pointer, target, optional, value } = given;
    const symbol = this.symbols.declare(name);
    if (save) symbol.saved = true;
    if (external) this.procedure(name, "external");
    if (intrinsic) this.procedure(name, "intrinsic");
    if (access) this.access.set(access, [name]);
    if ((intent || optional || value) && symbol.role !== "dummy")
      throw new Refusal(
        "invalid-declaration",
        `${name.toUpperCase()} is not an argument, so it cannot ${intent ? "have an INTENT" : "be OPTIONAL or have VALUE"}.`,
      );
    const present = Object.entries({ intent, allocatable, pointer, target, optional, value }).filter(([, one]) => one);
    if (present.length === 0) return;
    symbol.attributes = { ...symbol.attributes, ...Object.fromEntries(present) };
    // An earlier statement, such as a PARAMETER that asks for its KIND, may already have made the entity.
    if (symbol.entity) Object.assign(symbol.entity, symbol.attributes);
  }

  private dimension({ name, bounds }: Declarator): void {
    if (!bounds) return;
    const symbol = this.storage(name);
    if (symbol.dimensions)
      throw new Refusal("conflicting-declaration", `${name.toUpperCase()} already has dimensions. Remove one set.`);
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
    const symbol = symbols.declare(name);
    if (symbol.dimensions || symbols.typeOf(name).base === "derived")
      return defineStructuredConstant(symbol, symbols.expression(node), symbols);
    const { entity } = symbol;
    const { definition, constant } = constantOf(scalar(symbols.expression(node)), symbols.typeOf(name));
    // An inquiry such as HUGE may name the PARAMETER that it defines, which does not make that a variable.
    symbol.entity = entity;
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
