// What is done once before a loop: the values that are hoisted out of it, and the tests that it may run as it is written.

import { branch, i32, label, pinned, store } from "../code/build";
import type { Constant, Instruction, Local, Node } from "../code/tree";
import { contains, operandsOf, readsIn } from "../code/walk";
import { UNREAD } from "../layout";
import { type Polynomial, nodeOf } from "./polynomial";

const calleeIds = new WeakMap<object, number>();
let callees = 0;

/** A text that is the same for nodes that are written alike. */
export function keyOf(node: Node): string {
  if (node.is === "local") return `$${node.id}`;
  if (node.is === "constant") return `${node.type}:${Object.is(node.value, -0) ? "-0" : node.value}`;
  const operands = operandsOf(node).map(keyOf).join();
  if (node.is !== "application")
    return `${node.name}${node.is === "load" ? node.offset : (node.lanes?.join() ?? "")}(${operands})`;
  if (!calleeIds.has(node.callee)) calleeIds.set(node.callee, callees++);
  return `f${calleeIds.get(node.callee)}(${operands})`;
}

export class Preheader {
  readonly body: Instruction[] = [];
  /** A test that fails branches here. */
  readonly otherwise = label();
  /** The number of tests. */
  tests = 0;
  private readonly values = new Map<string, Local | Constant>();

  hoist(node: Node): Local | Constant {
    if (node.is === "local" || node.is === "constant") return node;
    const key = keyOf(node);
    const value = this.values.get(key) ?? pinned(node, this.body);
    this.values.set(key, value);
    return value;
  }

  evaluate(polynomial: Polynomial): Local | Constant {
    return this.hoist(nodeOf(polynomial));
  }

  /**
   * V8 puts each operation where it is first used, and takes it out of a loop only from code that comes before every exit.
   * So it would move hoisted values back into a loop that has branches. These stores use the values before the loop.
   */
  anchors(loop: Instruction[]): Instruction[] {
    if (!contains(loop, ({ is }) => is === "check" || is === "if" || is === "branch")) return [];
    const reads = readsIn(loop);
    return this.body.flatMap((one) =>
      one.is === "set" && one.value.is === "operation" && reads.has(one.local)
        ? [store({ address: i32(UNREAD) }, one.local)]
        : [],
    );
  }

  /** Gives up on the loop if the condition holds. */
  refuseIf(condition: Node): void {
    const key = `if ${keyOf(condition)}`;
    if (this.values.has(key) || (condition.is === "constant" && !condition.value)) return;
    this.values.set(key, { is: "constant", type: "i32", value: 0 });
    this.body.push(branch(this.otherwise, condition));
    this.tests++;
  }
}
