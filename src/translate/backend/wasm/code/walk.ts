// Visits and rebuilds the tree. The visits are most of the back end's time, and run before the engine has optimised them, so
// they count through arrays and allocate nothing.

import type { Instruction, Label, Local, Node } from "./tree";

const NONE: never[] = [];

export const operandsOf = (node: Node): Node[] =>
  node.is === "load" ? [node.address] : node.is === "operation" || node.is === "application" ? node.args : NONE;

export function withOperands(node: Node, change: (operand: Node) => Node): Node {
  if (node.is === "load") return { ...node, address: change(node.address) };
  if (node.is !== "operation" && node.is !== "application") return node;
  const args = node.args.map(change);
  return args.every((arg, k) => arg === node.args[k]) ? node : { ...node, args };
}

/** An instruction's own nodes, without those of the instructions that it holds. */
function nodesOf(instruction: Instruction): Node[] {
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
      return { is: "set", local: instruction.local, value: change(instruction.value) };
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

export function withBodies(instruction: Instruction, change: (body: Instruction[]) => Instruction[]): Instruction {
  if (instruction.is === "if")
    return { ...instruction, then: change(instruction.then), otherwise: change(instruction.otherwise) };
  if (instruction.is === "check") return { ...instruction, failure: change(instruction.failure) };
  return "body" in instruction ? { ...instruction, body: change(instruction.body) } : instruction;
}

/** Visits each instruction, and then those that it holds. */
export function eachInstruction(body: Instruction[], visit: (instruction: Instruction) => void): void {
  const enter = (one: Instruction) => {
    visit(one);
    eachWithin(one, enter);
  };
  body.forEach(enter);
}

/** Visits the instructions that one holds directly. */
export function eachWithin(one: Instruction, visit: (instruction: Instruction) => void): void {
  const { is } = one;
  if (is === "block" || is === "loop" || is === "counted") one.body.forEach(visit);
  else if (is === "check") one.failure.forEach(visit);
  else if (is === "if") {
    one.then.forEach(visit);
    one.otherwise.forEach(visit);
  }
}

/** Whether the test holds for any instruction, leaving out what a check does when it fails. */
export function contains(body: Instruction[], test: (instruction: Instruction) => boolean): boolean {
  for (let k = 0; k < body.length; k++) {
    const one = body[k];
    if (test(one)) return true;
    if (
      one.is === "if"
        ? contains(one.then, test) || contains(one.otherwise, test)
        : "body" in one && contains(one.body, test)
    )
      return true;
  }
  return false;
}

export function eachNode(node: Node, visit: (node: Node) => void): void {
  visit(node);
  const { is } = node;
  if (is === "load") eachNode(node.address, visit);
  else if (is === "operation" || is === "application") eachOf(node.args, visit);
}

function eachOf(nodes: Node[], visit: (node: Node) => void): void {
  for (let k = 0; k < nodes.length; k++) eachNode(nodes[k], visit);
}

/** Visits an instruction's own nodes and their operands, but not those of the instructions that it holds. */
export const eachNodeOf = (instruction: Instruction, visit: (node: Node) => void): void =>
  instruction.is === "set" ? eachNode(instruction.value, visit) : eachOf(nodesOf(instruction), visit);

export function eachTarget(instruction: Instruction, visit: (target: Local) => void): void {
  if (instruction.is === "set") visit(instruction.local);
  else if (instruction.is === "call") instruction.results.forEach(visit);
  else if (instruction.is === "counted") [instruction.counter, instruction.trips].forEach(visit);
}

export function assignedIn(body: Instruction[]): Set<Local> {
  const assigned = new Set<Local>();
  const note = (target: Local) => void assigned.add(target);
  eachInstruction(body, (instruction) => eachTarget(instruction, note));
  return assigned;
}

/** How many times each local is read, by the instructions and by some nodes beside them. */
export function readsIn(body: Instruction[], beside: Node[] = []): Map<Local, number> {
  const reads = new Map<Local, number>();
  const note = (node: Node) => void (node.is === "local" && reads.set(node, (reads.get(node) ?? 0) + 1));
  eachInstruction(body, (instruction) => eachNodeOf(instruction, note));
  eachOf(beside, note);
  return reads;
}

/** The labels outside some instructions to which they branch. */
export function exitsOf(body: Instruction[]): Label[] {
  const [inside, exits] = [new Set<Label>(), new Set<Label>()];
  const note = (target: Label) => void (inside.has(target) || exits.add(target));
  eachInstruction(body, (one) => {
    if (one.is === "block" || one.is === "loop") inside.add(one.label);
    else if (one.is === "branch") note(one.label);
    else if (one.is === "switch") one.labels.forEach(note);
  });
  return [...exits];
}
