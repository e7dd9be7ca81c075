// Defines derived types.

import { Refusal } from "../diagnostics";
import type { Specification, StatementSyntax } from "../syntax/tree";
import { defaultRunsOf, initialise } from "./initial-values";
import type { DerivedType, Run } from "./model";
import { isDynamic, shapeOf } from "./ranks";
import { Scope } from "./scope";
import type { Symbols } from "./symbols";
import { typeName } from "./types";

/** The types that a pointer has named before their definitions. */
const undefinedTypes = new WeakSet<DerivedType>();

function declareType(name: string, symbols: Symbols): DerivedType {
  const type: DerivedType = { base: "derived", name, at: symbols.at, components: [] };
  symbols.declare(name).derived = type;
  symbols.types.push(type);
  undefinedTypes.add(type);
  return type;
}

/** SEQUENCE types are the same type, wherever they are defined, if they have the same name and components. */
function keyOf({ name, components }: DerivedType): string {
  const described = components.map((one) => [
    one.name,
    typeName(one.type),
    one.type.base === "character" && one.type.length,
    one.bounds.length,
    shapeOf(one),
    one.pointer,
    one.allocatable,
    defaultsOf(one.initial),
  ]);
  return JSON.stringify([name, described]);
}

const defaultsOf = (runs: Run[]): unknown[] =>
  runs.map(({ start, count, value }) => [
    start,
    count,
    value.is === "record"
      ? value.fields.map(defaultsOf)
      : typeof value.value === "object"
        ? value.value
        : String(value.value),
  ]);

/** `read` takes the declaration of some components into the current scope. */
export function defineType(
  { name, sequence, components }: Extract<Specification, { is: "derived-type" }>,
  symbols: Symbols,
  read: (statement: StatementSyntax) => unknown,
): void {
  const { derived } = symbols.declare(name);
  if (derived && !undefinedTypes.has(derived))
    throw new Refusal("conflicting-declaration", `The type ${name.toUpperCase()} is already defined. Remove one.`);
  const type = Object.assign(derived ?? declareType(name, symbols), { at: symbols.at });
  const outer = symbols.scope;
  for (const statement of components) {
    if (statement.is !== "type") continue;
    const { at, type: spec, attributes, declarators } = statement;
    if (spec.base === "derived" && attributes.pointer && !symbols.resolve(spec.name)?.derived)
      declareType(spec.name, symbols);
    for (const declarator of declarators)
      symbols.attempt(at, () => {
        // A component hides nothing, so its own name is out of sight while its declaration is resolved.
        const own = { ...declarator, name: `%${declarator.name}` };
        symbols.scope = new Scope(outer);
        try {
          const symbol = Object.assign(symbols.declare(own.name), { role: "component" as const });
          read({ ...statement, attributes: { ...attributes, access: undefined }, declarators: [own] });
          const component = Object.assign(symbols.variable(own.name), { name: declarator.name });
          symbols.environment.setBounds(symbol, symbols);
          const inner = component.type;
          if (inner.base === "derived" && undefinedTypes.has(inner) && !isDynamic(component))
            throw new Refusal(
              "invalid-declaration",
              `${component.name.toUpperCase()} must be a POINTER, since its type is not complete.`,
            );
          if (type.components.some((other) => other.name === component.name))
            throw new Refusal("conflicting-declaration", `This type already has a ${component.name.toUpperCase()}.`);
          if (Array.isArray(own.initial) || typeof component.length === "object")
            throw new Refusal(
              "invalid-declaration",
              "A component needs a constant length, and = for its default value.",
            );
          if (own.initial) initialise(component, symbols.expression(own.initial));
          else component.initial = defaultRunsOf(component);
          type.components.push(component);
        } finally {
          symbols.scope = outer;
        }
      });
  }
  undefinedTypes.delete(type);
  if (!sequence) return;
  const { sequenceTypes } = symbols.environment;
  const key = keyOf(type);
  sequenceTypes.set(key, (symbols.declare(name).derived = sequenceTypes.get(key) ?? type));
}
