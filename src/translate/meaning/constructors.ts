// Resolves array constructors and structure constructors.

import { Refusal } from "../diagnostics";
import type { Actual, ExpressionSyntax, ListItem } from "../syntax/tree";
import { lengthFrom, typeFrom } from "./constants";
import { withOwnIndices } from "./do-control";
import type { DerivedType, Expression, Item, Type, Variable } from "./model";
import { converted } from "./operations";
import { checkConformance, isDynamic, withShape } from "./ranks";
import { expressionSyntaxOf } from "./subobjects";
import type { Symbols } from "./symbols";
import { sameKind, typeName } from "./types";
import { bare } from "./walk";

export function arrayConstructor(node: ExpressionSyntax & { is: "array" }, symbols: Symbols): Expression {
  let type: Type | undefined = node.type && typeFrom(node.type, symbols);
  const length = node.type && lengthFrom(node.type, symbols);
  const itemsOf = (list: ListItem[]): Item[] =>
    list.map((item) => {
      if (item.is === "implied-do")
        return withOwnIndices([item], symbols, ([control]) => ({
          is: "implied-do",
          ...control,
          items: itemsOf(item.items),
        }));
      const value: Expression = withShape(symbols.expression(item));
      if (node.type) return converted(value, type as Type);
      // Any one of the values may be the one that shows the length of characters.
      if (type?.base === "character" && type.length === undefined && value.type.base === "character") type = value.type;
      const common: Type = (type ??= value.type);
      if (sameKind(value.type, common)) return value;
      throw new Refusal(
        "type-mismatch",
        `The values of a constructor must have one type, not ${typeName(common)} and ${typeName(value.type)}.`,
      );
    });
  const items = itemsOf(node.items);
  if (!type) throw new Refusal("type-mismatch", "An empty constructor needs a type, as in [REAL ::].");
  return { is: "array", type, rank: 1, items, length: typeof length === "object" ? length : undefined };
}

function componentValue(value: Expression, component: Variable): Expression {
  const name = component.name.toUpperCase();
  if (value.is === "null") {
    if (isDynamic(component)) return value;
    throw new Refusal("type-mismatch", `${name} is neither a POINTER nor ALLOCATABLE, so it cannot be NULL().`);
  }
  if (value.rank !== component.bounds.length && (value.rank > 0 || isDynamic(component)))
    throw new Refusal(
      "rank-mismatch",
      `${name} has ${component.bounds.length} dimension(s), and its value has ${value.rank}.`,
    );
  checkConformance(bare(component), withShape(value));
  if (!component.pointer || sameKind(value.type, component.type)) return converted(value, component.type);
  throw new Refusal("type-mismatch", `${name} points to ${typeName(component.type)}, not ${typeName(value.type)}.`);
}

export function structureConstructor(type: DerivedType, actuals: Actual[], symbols: Symbols): Expression {
  const { components } = type;
  const values: (Expression | undefined)[] = components.map(() => undefined);
  actuals.forEach((actual, k) => {
    const position = actual.keyword ? components.findIndex(({ name }) => name === actual.keyword) : k;
    if (!components[position] || values[position])
      throw new Refusal(
        "argument-count",
        `${typeName(type)} has no component left for value ${k + 1} of this constructor.`,
      );
    values[position] = componentValue(symbols.expression(expressionSyntaxOf(actual)), components[position]);
  });
  const missing = components.find(
    (one, k) => !values[k] && one.initial.length === 0 && !isDynamic(one) && one.type.base !== "derived",
  );
  if (missing) throw new Refusal("argument-count", `This constructor needs a value for ${missing.name.toUpperCase()}.`);
  return { is: "structure", type, rank: 0, values };
}
