// Rewrites the body of an innermost loop with its invariants hoisted, and finds how each address moves from trip to trip.

import { add, i32, op, pinned, sub } from "../code/build";
import type { Check, Constant, Counted, Instruction, Load, Local, Node, Store } from "../code/tree";
import {
  assignedIn,
  eachInstruction,
  exitsOf,
  operandsOf,
  eachTarget,
  withBodies,
  withNodes,
  withOperands,
} from "../code/walk";
import { type Affine, combined, fixed, ofLocal, ofNumber, sum } from "./polynomial";
import { Preheader } from "./preheader";

/** A load or a store in the loop. They are listed in the order in which a trip makes them. */
export interface Reference {
  access: Load | Store;
  /** This includes the access's offset. It is absent if the address does not move by equal steps. */
  address?: Affine;
  /** For a load that has been hoisted: the load as it first stood. */
  hoisted?: Load;
}

/** A local to which each trip adds the same step. */
export interface Induction {
  local: Local;
  first: Local | Constant;
  step: Local | Constant;
}

interface Known {
  node: Node;
  isInvariant: boolean;
  affine?: Affine;
}

const polynomialOf = (node: Local | Constant) => (node.is === "local" ? ofLocal(node) : ofNumber(Number(node.value)));

export class Scan {
  readonly preheader = new Preheader();
  readonly references: Reference[] = [];
  /** The checks that have been taken out of the body, and must be made for the first trip and the last. */
  readonly checks: { index: Affine; count: Node }[] = [];
  /** The counter comes first. The body no longer sets any of these. */
  readonly inductions: Induction[] = [];
  readonly body: Instruction[];
  readonly assigned: Set<Local>;
  readonly hasExits: boolean;
  /** What is known of the locals that the loop sets, at the point that the scan has reached. */
  private known = new Map<Local, Known>();

  /** `changing` has the loads that must stay in the loop although their addresses are invariant. */
  constructor(
    { counter, step, body }: Counted,
    private readonly changing: Set<Load>,
  ) {
    this.assigned = assignedIn(body).add(counter);
    this.hasExits = exitsOf(body).length > 0;
    this.induce(counter, step);
    const steps = this.hasExits ? new Set<Instruction>() : this.findInductions(body);
    this.body = body.flatMap((one) =>
      one.is === "set" && steps.has(one) ? this.advance(one.local) : this.instruction(one),
    );
  }

  private induce(local: Local, step: Local | Constant): void {
    const first = pinned(local, this.preheader.body);
    this.inductions.push({ local, first, step });
    this.known.set(local, {
      node: local,
      isInvariant: false,
      affine: { start: polynomialOf(first), slope: polynomialOf(step) },
    });
  }

  /** Gives the instructions that step a local, and that are the only ones to set it. */
  private findInductions(body: Instruction[]): Set<Instruction> {
    const counts = new Map<Local, number>();
    const note = (target: Local) => void counts.set(target, (counts.get(target) ?? 0) + 1);
    eachInstruction(body, (one) => eachTarget(one, note));
    const found = new Set<Instruction>();
    for (const one of body) {
      if (one.is !== "set" || counts.get(one.local) !== 1 || one.value.is !== "operation") continue;
      const {
        name,
        args: [left, right],
      } = one.value;
      const isFixed = right?.is === "constant" || (right?.is === "local" && !this.assigned.has(right));
      if ((name !== "i32.add" && name !== "i32.sub") || left !== one.local || !isFixed) continue;
      this.induce(one.local, this.preheader.hoist(name === "i32.add" ? right : sub(i32(0), right)));
      found.add(one);
    }
    return found;
  }

  private advance(local: Local): [] {
    const { first, step } = this.inductions.find((one) => one.local === local) as Induction;
    const affine = { start: sum(polynomialOf(first), polynomialOf(step)), slope: polynomialOf(step) };
    this.known.set(local, { node: add(local, step), isInvariant: false, affine });
    return [];
  }

  private invariant(node: Node): Known {
    if (node.type !== "i32") return { node, isInvariant: true };
    const value = this.preheader.hoist(node);
    return { node: value, isInvariant: true, affine: fixed(polynomialOf(value)) };
  }

  private settled({ node, isInvariant }: Known): Node {
    return isInvariant ? this.preheader.hoist(node) : node;
  }

  private addressOf({ offset }: Load | Store, { affine }: Known): Affine | undefined {
    return affine && { ...affine, start: sum(affine.start, ofNumber(offset)) };
  }

  private load(source: Load): Known {
    const where = this.node(source.address);
    const address = this.addressOf(source, where);
    if (address?.slope.size === 0 && !this.changing.has(source)) {
      const access = { ...source, address: this.preheader.evaluate(address.start), offset: 0 };
      this.references.push({ access, address, hoisted: source });
      return this.invariant(this.preheader.hoist(access));
    }
    const access = { ...source, address: address ? where.node : this.settled(where) };
    this.references.push({ access, address });
    return { node: access, isInvariant: false };
  }

  private node(node: Node): Known {
    if (node.is === "constant" || (node.is === "local" && !this.assigned.has(node))) return this.invariant(node);
    if (node.is === "local") return this.known.get(node) ?? { node, isInvariant: false };
    if (node.is === "load") return this.load(node);
    const operands = operandsOf(node).map((operand) => this.node(operand));
    const isInvariant = operands.every((operand) => operand.isInvariant);
    let k = 0;
    const rebuilt = withOperands(node, () => (isInvariant ? operands[k++].node : this.settled(operands[k++])));
    const a = operands[0]?.affine;
    const b = operands[1]?.affine;
    const affine = a && b && node.is === "operation" && combined(node.name, a, b);
    if (affine) return { node: rebuilt, isInvariant, affine };
    return isInvariant ? this.invariant(rebuilt) : { node: rebuilt, isInvariant };
  }

  private check(source: Check): Instruction[] {
    const [index, count] = [this.node(source.index), this.node(source.count)];
    if (!count.isInvariant || !index.affine) {
      // A failure reads the locals as the source had them, so they are all kept up to date.
      return [
        { ...source, index: this.settled(index), count: this.settled(count), failure: this.restated(source.failure) },
      ];
    }
    // What follows an invariant check may be hoisted too, so that check is made at once.
    if (index.affine.slope.size > 0) this.checks.push({ index: index.affine, count: this.settled(count) });
    else this.preheader.refuseIf(op("ge_u", this.preheader.evaluate(index.affine.start), this.settled(count)));
    return [];
  }

  /** Some instructions that are left as they are, but for the locals that are stepped at another point now. */
  private restated(body: Instruction[]): Instruction[] {
    const isStepped = (node: Node) => this.inductions.some(({ local }) => local === node);
    const change = (node: Node): Node =>
      isStepped(node) ? (this.known.get(node as Local) as Known).node : withOperands(node, change);
    return body.map((one) => withBodies(withNodes(one, change), (inner) => this.restated(inner)));
  }

  private instruction(source: Instruction): Instruction[] {
    if (source.is === "check") return this.check(source);
    if (source.is === "set") {
      const value = this.node(source.value);
      const node = this.settled(value);
      this.known.set(source.local, { ...value, node: value.isInvariant ? node : source.local });
      return [{ ...source, value: node }];
    }
    if (source.is === "store") {
      const [where, value] = [this.node(source.address), this.settled(this.node(source.value))];
      const address = this.addressOf(source, where);
      const access = { ...source, address: address ? where.node : this.settled(where), value };
      this.references.push({ access, address });
      return [access];
    }
    const head = withNodes(source, (node) => this.settled(this.node(node)));
    const before = this.known;
    const rewritten = withBodies(head, (inner) => {
      this.known = new Map(before);
      return inner.flatMap((one) => this.instruction(one));
    });
    // Whether the statements within were run is not known, so neither is what they set.
    this.known = before;
    for (const local of assignedIn([source])) before.delete(local);
    return [rewritten];
  }
}
