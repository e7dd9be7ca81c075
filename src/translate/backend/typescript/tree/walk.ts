// Visits the nodes of the TypeScript tree, and compares them.

import type { Binding, Node, Step, TypeNode } from "./nodes";

const NONE: never[] = [];

/** The nodes directly inside one, in the order in which they are written. */
export function childrenOf(node: Node): Node[] {
  switch (node.is) {
    case "name":
    case "literal":
      return NONE;
    case "unary":
    case "cast":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "conditional":
      return [node.test, node.then, node.otherwise];
    case "call":
    case "new":
      return [node.callee, ...node.args];
    case "member":
      return [node.object];
    case "index":
      return [node.object, node.index];
    case "array":
      return node.items;
    case "object":
      return node.properties.map(({ value }) => value);
    case "arrow":
      return [node.body];
    case "assign":
      return [node.target, node.value];
    case "update":
      return [node.target];
  }
}

export function eachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of childrenOf(node)) eachNode(child, visit);
}

/** A statement's own expressions, without those of the statements that it holds. */
export function nodesOf(step: Step): Node[] {
  switch (step.is) {
    case "declaration":
    case "expression":
    case "switch":
    case "throw":
    case "return": {
      const tests = step.is === "switch" ? step.cases.flatMap((one) => one.tests) : NONE;
      return [step.value, ...tests].filter((node) => node !== undefined);
    }
    case "destructuring":
      return [step.owner];
    case "record":
      return [...(step.maker ? [step.maker] : NONE), ...step.properties.map(({ value }) => value)];
    case "if":
      return step.branches.flatMap(({ condition }) => condition ?? NONE);
    case "while":
    case "do":
      return [step.condition];
    case "for": {
      const start = Array.isArray(step.start) ? step.start.map(({ value }) => value) : [step.start];
      return [...start, ...(step.test ? [step.test] : NONE), ...step.updates];
    }
    default:
      return NONE;
  }
}

export function blocksOf(step: Step): Step[][] {
  if (step.is === "if") return step.branches.map(({ body }) => body);
  if (step.is === "switch") return step.cases.map(({ body }) => body);
  return "body" in step ? [step.body] : NONE;
}

export function eachStep(steps: Step[], visit: (step: Step) => void): void {
  for (const step of steps) {
    visit(step);
    for (const block of blocksOf(step)) eachStep(block, visit);
  }
}

/** Every binding that some statements refer to, in their types as well as their values. */
export function bindingsIn(steps: Step[]): Set<Binding> {
  const found = new Set<Binding>();
  const addType = (type: TypeNode | undefined): void => {
    if (type?.is === "imported") {
      found.add(type.binding);
      addType(type.argument);
    } else if (type?.is === "function") [...type.parameters.map((one) => one.type), type.returns].forEach(addType);
    else if (type && "of" in type) addType(type.of);
  };
  const addNode = (node: Node) => {
    if (node.is === "name") found.add(node.binding);
    if (node.is === "arrow") for (const { type } of node.parameters) addType(type);
    if (node.is === "cast") addType(node.type);
    if (node.is === "call") addType(node.typeArgument);
  };
  eachStep(steps, (step) => {
    if (step.is === "function") addType({ is: "function", parameters: step.parameters, returns: step.returns });
    if (step.is === "declaration") addType(step.type);
    if (step.is === "interface") for (const { type } of step.members) addType(type);
    for (const node of nodesOf(step)) eachNode(node, addNode);
  });
  return found;
}

/** A key that two nodes share only if they are the same expression. */
export function structureOf(node: Node): string {
  if (node.is === "name") return node.binding.name;
  if (node.is === "literal") return `${typeof node.value}${String(node.value).length}:${String(node.value)}`;
  const detail = "operator" in node ? node.operator : node.is === "member" ? node.key : "";
  return `${node.is}${detail}(${childrenOf(node).map(structureOf).join()})`;
}

export const sameNode = (a: Node, b: Node): boolean => a.is === b.is && structureOf(a) === structureOf(b);
