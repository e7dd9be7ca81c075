// Prints expressions and types. This is the one place that knows JavaScript's precedence, and so writes parentheses.

import type { Node, NodeOf, Parameter, Property, TypeNode } from "../tree/nodes";
import { type Brackets, COLON, type Document, RANK, breakAt } from "./document";

const [ASSIGNMENT, CONDITIONAL, OR, AND, BITWISE, EQUALITY, RELATION, SUM, PRODUCT, UNARY, PRIMARY] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
];

/** For each binary operator, how tightly it binds, and the rank of a line break after it if one is allowed. */
const OPERATORS = new Map<string, [level: number, rank?: number]>([
  // JavaScript does not let `??` mix with `||` or `&&`, so it is given a level that always puts it in parentheses.
  ["??", [CONDITIONAL]],
  ["||", [OR, RANK.or]],
  ["&&", [AND, RANK.and]],
  ...["|", "&", "^", "<<", ">>", ">>>"].map((operator): [string, [number]] => [operator, [BITWISE]]),
  ...["===", "!=="].map((operator): [string, [number, number]] => [operator, [EQUALITY, RANK.comparison]]),
  ...["<", "<=", ">", ">="].map((operator): [string, [number, number]] => [operator, [RELATION, RANK.comparison]]),
  ...["+", "-"].map((operator): [string, [number, number]] => [operator, [SUM, RANK.sum]]),
  ...["*", "/", "%"].map((operator): [string, [number, number]] => [operator, [PRODUCT, RANK.product]]),
]);

const isNegative = (node: Node): boolean =>
  node.is === "literal"
    ? Object.is(node.value, -0) || (typeof node.value !== "string" && Number(node.value) < 0)
    : node.is === "unary" && node.operator === "-";

function literalText(value: Exclude<NodeOf<"literal">["value"], string>): string {
  return typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : String(value);
}

export class ExpressionPrinter {
  /** Without `typed`, it leaves out all that only TypeScript has. */
  constructor(readonly typed: boolean) {}

  print(node: Node): Document {
    const out: Document = [];
    this.write(node, out);
    return out;
  }

  /** Adds `: type`. */
  annotation(type: TypeNode | undefined, out: Document): void {
    if (!type || !this.typed) return;
    out.push(COLON);
    this.type(type, out);
  }

  parameters(parameters: Parameter[], isCall: boolean): Brackets {
    const inside = this.list(parameters, ({ binding, type }, out) => {
      out.push(binding.name);
      this.annotation(type, out);
    });
    return { is: "brackets", open: "(", inside, isCall };
  }

  property(property: Property, out: Document): void {
    if (property.value.is !== "name" || property.value.binding.name !== property.key) out.push(property.key, COLON);
    this.write(property.value, out);
  }

  list<Item>(items: Item[], write: (item: Item, out: Document) => void): Document {
    const out: Document = [];
    items.forEach((item, k) => {
      if (k > 0) out.push(",", breakAt(RANK.list));
      write(item, out);
    });
    return out;
  }

  private type(type: TypeNode, out: Document): void {
    if (type.is === "builtin") return void out.push(type.name);
    if (type.is === "function") {
      out.push(this.parameters(type.parameters, false), " =>", breakAt(RANK.assignment));
      return this.type(type.returns, out);
    }
    if (type.is !== "imported") {
      this.type(type.of, out);
      return void out.push(type.is === "array" ? "[]" : " | null");
    }
    out.push(type.binding.name);
    this.typeArgument(type.argument, out);
  }

  private typeArgument(type: TypeNode | undefined, out: Document): void {
    if (!type || !this.typed) return;
    out.push("<");
    this.type(type, out);
    out.push(">");
  }

  private levelOf(node: Node): number {
    switch (node.is) {
      case "binary":
        return OPERATORS.get(node.operator)?.[0] ?? ASSIGNMENT;
      case "cast":
        return this.typed ? RELATION : this.levelOf(node.operand);
      case "conditional":
        return CONDITIONAL;
      case "assign":
      case "arrow":
        return ASSIGNMENT;
      default:
        return node.is === "unary" || isNegative(node) ? UNARY : PRIMARY;
    }
  }

  private operand(node: Node, level: number, out: Document): void {
    if (this.levelOf(node) >= level) this.write(node, out);
    else out.push({ is: "brackets", open: "(", inside: this.print(node) });
  }

  /** Some parentheses that JavaScript does not need are written, where few readers know how the operators bind. */
  private binary({ operator, left, right }: NodeOf<"binary">, out: Document): void {
    const [level, rank] = OPERATORS.get(operator) ?? [ASSIGNMENT];
    const needed = (side: Node, usual: number) => {
      if (level === BITWISE) return UNARY;
      return level === EQUALITY ? SUM : level === OR && this.levelOf(side) === AND ? PRIMARY : usual;
    };
    this.operand(left, needed(left, level), out);
    out.push(` ${operator}`, rank === undefined ? " " : breakAt(rank));
    this.operand(right, needed(right, level + 1), out);
  }

  private write(node: Node, out: Document): void {
    const nodes = (items: Node[]) => this.list(items, (item, inner) => this.write(item, inner));
    switch (node.is) {
      case "name":
        return void out.push(node.binding.name);
      case "literal":
        return void out.push(
          typeof node.value === "string" ? { is: "string", value: node.value } : literalText(node.value),
        );
      case "unary":
        out.push(node.operator === "void" ? "void " : node.operator);
        // Two minus signs together would be a decrement.
        return this.operand(node.operand, isNegative(node) && isNegative(node.operand) ? PRIMARY : UNARY, out);
      case "binary":
        return this.binary(node, out);
      case "conditional":
        this.operand(node.test, OR, out);
        out.push(" ?", breakAt(RANK.conditional));
        this.write(node.then, out);
        out.push(" :", breakAt(RANK.conditional));
        return this.write(node.otherwise, out);
      case "call":
      case "new":
        if (node.is === "new") out.push("new ");
        this.operand(node.callee, PRIMARY, out);
        this.typeArgument(node.typeArgument, out);
        return void out.push({ is: "brackets", open: "(", inside: nodes(node.args), isCall: true });
      case "member":
        this.operand(node.object, PRIMARY, out);
        return void out.push(`.${node.key}`);
      case "index":
        this.operand(node.object, PRIMARY, out);
        return void out.push({ is: "brackets", open: "[", inside: this.print(node.index) });
      case "array":
        return void out.push({ is: "brackets", open: "[", inside: nodes(node.items) });
      case "object": {
        const inside = this.list(node.properties, (property, inner) => this.property(property, inner));
        return void out.push({ is: "brackets", open: "{", inside });
      }
      case "arrow":
        out.push(this.parameters(node.parameters, false), " =>", breakAt(RANK.assignment));
        return this.write(node.body, out);
      case "cast":
        this.operand(node.operand, this.typed ? UNARY : ASSIGNMENT, out);
        if (!this.typed) return;
        out.push(" as ");
        return this.type(node.type, out);
      case "assign":
        this.write(node.target, out);
        out.push(` ${node.operator}`, breakAt(RANK.assignment));
        return this.write(node.value, out);
      case "update":
        this.write(node.target, out);
        return void out.push(node.operator);
    }
  }
}
