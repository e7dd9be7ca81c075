// Makes the nodes of the TypeScript tree.

import type { Binding, Node, NodeOf, Step, TypeNode } from "./nodes";

export const name = (binding: Binding): Node => ({ is: "name", binding });

/** One of JavaScript's own names, such as `Math` or `Float64Array`. */
export const builtin = (text: string): Node => name({ name: text });

export const builtinType = (text: string): TypeNode => ({ is: "builtin", name: text });

export const literal = (value: NodeOf<"literal">["value"]): Node => ({ is: "literal", value });

export const unary = (operator: NodeOf<"unary">["operator"], operand: Node): Node => ({
  is: "unary",
  operator,
  operand,
});

export const binary = (left: Node, operator: string, right: Node): Node => ({ is: "binary", operator, left, right });

export const conditional = (test: Node, then: Node, otherwise: Node): Node => ({
  is: "conditional",
  test,
  then,
  otherwise,
});

export const call = (callee: Node, ...args: Node[]): Node => ({ is: "call", callee, args });

export const construct = (type: string, ...args: Node[]): Node => ({ is: "new", callee: builtin(type), args });

export const member = (object: Node, key: string): Node => ({ is: "member", object, key });

export const method = (object: Node, key: string, ...args: Node[]): Node => call(member(object, key), ...args);

export const math = (key: string, ...args: Node[]): Node => method(builtin("Math"), key, ...args);

export const element = (object: Node, index: Node): Node => ({ is: "index", object, index });

export const array = (items: Node[]): Node => ({ is: "array", items });

export const object = (entries: [key: string, value: Node][]): Node => ({
  is: "object",
  properties: entries.map(([key, value]) => ({ key, value })),
});

export const assign = (target: Node, value: Node, operator = "="): Node => ({ is: "assign", operator, target, value });

export const cast = (operand: Node, type: TypeNode): Node => ({ is: "cast", operand, type });

export const isLiteral = (node: Node, value: NodeOf<"literal">["value"]): boolean =>
  node.is === "literal" && node.value === value;

export const comment = (text: string): Step => ({ is: "comment", text });

export const BLANK_LINE: Step = comment("");
