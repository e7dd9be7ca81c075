// After `k === 1` TypeScript takes k to be 1, even across a call that changes it, and then rejects `k === 2`. It rejects
// a comparison of two different literals too. A cast lifts both, and this pass adds one only where either may happen.

import { cast } from "./build";
import type { Node, NodeOf, Step } from "./nodes";
import { blocksOf, childrenOf, eachStep, nodesOf, structureOf } from "./walk";

/** An earlier comparison, which may have narrowed one of its operands to the other. */
interface Test {
  other: string;
  operator: string;
  /** The condition or statement in which it stands. */
  source: object;
  /** Whether control has left the only code in which it is known to have held. */
  lapsed: boolean;
}

/** Remembering more tests of one operand than this would cost time and save few casts. */
const MOST_TESTS = 32;

const isWritten = (node: Node): boolean => node.is === "literal" || (node.is === "unary" && isWritten(node.operand));

class Narrowing {
  private readonly tests = new Map<string, Test[]>();
  private readonly switchedOn = new Set<string>();

  constructor(body: Step[]) {
    eachStep(body, (step) => step.is === "switch" && this.switchedOn.add(structureOf(step.value)));
  }

  /** Gives the tests that the comparison adds. */
  private compare(node: NodeOf<"binary">, source: object): Test[] {
    const { operator, left, right, operandType } = node;
    if (!operandType) return [];
    const keys = [structureOf(left), structureOf(right)];
    const mayBeLiteral = [left, right].map((side, k) => {
      if (isWritten(side) || this.switchedOn.has(keys[k])) return true;
      const live = (this.tests.get(keys[k]) ?? []).filter(({ lapsed }) => !lapsed);
      this.tests.set(keys[k], live);
      return live.some((test) => test.other !== keys[1 - k] && (test.source !== source || test.operator !== operator));
    });
    if (mayBeLiteral[0] && mayBeLiteral[1]) node.left = cast(left, operandType);
    return keys.flatMap((key, k) => {
      const [live, test] = [this.tests.get(key), { other: keys[1 - k], operator, source, lapsed: false }];
      if (!mayBeLiteral[1 - k] || !live || live.length >= MOST_TESTS) return [];
      live.push(test);
      return [test];
    });
  }

  /** Adds to `held` the tests that narrow only the code in which the expression is true. */
  private visit(node: Node, source: object, held: Test[]): void {
    for (const child of childrenOf(node)) this.visit(child, source, node.is === "unary" ? [] : held);
    if (node.is === "binary") held.push(...this.compare(node, source).filter(({ operator }) => operator === "==="));
  }

  run(steps: Step[]): void {
    for (const step of steps)
      if (step.is === "if")
        for (const branch of step.branches) {
          const held: Test[] = [];
          if (branch.condition) this.visit(branch.condition, branch, held);
          this.run(branch.body);
          for (const test of held) test.lapsed = true;
        }
      else {
        if (step.is === "do") this.run(step.body);
        for (const node of nodesOf(step)) this.visit(node, step, []);
        if (step.is !== "do") for (const block of blocksOf(step)) this.run(block);
      }
  }
}

export const undoNarrowing = (body: Step[]): void => new Narrowing(body).run(body);
