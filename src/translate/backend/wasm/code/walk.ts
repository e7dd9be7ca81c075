// Visits and rebuilds the tree.

import type { Instruction, Label, Local, Node } from "./tree";

const NONE: never[] = [];

export const operandsOf = (node: Node): Node[] =>
  node.is === "load" ? [node.address] : node.is === "operation" || node.is === "application" ? node.args : NONE;

export function withOperands(node: Node, change: (operand: Node) => Node): Node {
  if (node.is === "load") return { ...node, address: change(node.address) };
  return node.is === "operation" || node.is === "application" ? { ...node, args: node.args.map(change) } : node;
}

/** An instruction's own nodes, without those of the instructions that it holds. */
export function nodesOf(instruction: Instruction): Node[] {
  switch (instruction.is) {
    case "set":
      return [instruction.value];
    case "store":
      return [instruction.address, instruction.value];
    case "check":
      return [instruction.index, instruction.count];
    case "call":
    case "effect":
      return instruction.args;
    case "if":
    case "branch":
      return instruction.condition ? [instruction.condition] : NONE;
    case "switch":
      return [instruction.index];
    case "counted":
      return [instruction.counter, instruction.trips, instruction.step];
    default:
      return NONE;
  }
}

/** A copy of an instruction in which each of its own nodes has been changed. It must not be a counted loop. */
export function withNodes(instruction: Instruction, change: (node: Node) => Node): Instruction {
  switch (instruction.is) {
    case "set":
      return { ...instruction, value: change(instruction.value) };
    case "store":
      return { ...instruction, address: change(instruction.address), value: change(instruction.value) };
    case "check":
      return { ...instruction, index: change(instruction.index), count: change(instruction.count) };
    case "call":
    case "effect":
      return { ...instruction, args: instruction.args.map(change) };
    case "if":
    case "branch":
      return instruction.condition ? { ...instruction, condition: change(instruction.condition) } : instruction;
    case "switch":
      return { ...instruction, index: change(instruction.index) };
    default:
      return instruction;
  }
}

export function bodiesOf(instruction: Instruction): Instruction[][] {
  if (instruction.is === "if") return [instruction.then, instruction.otherwise];
  if (instruction.is === "check") return [instruction.failure];
  return "body" in instruction ? [instruction.body] : NONE;
}

export function withBodies(instruction: Instruction, change: (body: Instruction[]) => Instruction[]): Instruction {
  if (instruction.is === "if")
    return { ...instruction, then: change(instruction.then), otherwise: change(instruction.otherwise) };
  if (instruction.is === "check") return { ...instruction, failure: change(instruction.failure) };
  return "body" in instruction ? { ...instruction, body: change(instruction.body) } : instruction;
}

/** Visits each instruction, and then those that it holds. */
export function eachInstruction(body: Instruction[], visit: (instruction: Instruction) => void): void {
  for (const instruction of body) {
    visit(instruction);
    for (const inner of bodiesOf(instruction)) eachInstruction(inner, visit);
  }
}

/** Whether the test holds for any instruction, leaving out what a check does when it fails. */
export const contains = (body: Instruction[], test: (instruction: Instruction) => boolean): boolean =>
  body.some((one) => test(one) || (one.is !== "check" && bodiesOf(one).some((inner) => contains(inner, test))));

export function eachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const operand of operandsOf(node)) eachNode(operand, visit);
}

export function targetsOf(instruction: Instruction): Local[] {
  if (instruction.is === "set") return [instruction.local];
  if (instruction.is === "counted") return [instruction.counter, instruction.trips];
  return instruction.is === "call" ? instruction.results : NONE;
}

export function assignedIn(body: Instruction[]): Set<Local> {
  const assigned = new Set<Local>();
  eachInstruction(body, (instruction) => targetsOf(instruction).forEach((target) => assigned.add(target)));
  return assigned;
}

/** How many times each local is read, by the instructions and by some nodes beside them. */
export function readsIn(body: Instruction[], beside: Node[] = []): Map<Local, number> {
  const reads = new Map<Local, number>();
  const note = (node: Node) => void (node.is === "local" && reads.set(node, (reads.get(node) ?? 0) + 1));
  eachInstruction(body, (instruction) => nodesOf(instruction).forEach((node) => eachNode(node, note)));
  for (const node of beside) eachNode(node, note);
  return reads;
}

/** The labels outside some instructions to which they branch. */
export function exitsOf(body: Instruction[]): Label[] {
  const [inside, exits] = [new Set<Label>(), new Set<Label>()];
  eachInstruction(body, (one) => {
    if (one.is === "block" || one.is === "loop") inside.add(one.label);
    const targets = one.is === "branch" ? [one.label] : one.is === "switch" ? one.labels : NONE;
    for (const target of targets) if (!inside.has(target)) exits.add(target);
  });
  return [...exits];
}
