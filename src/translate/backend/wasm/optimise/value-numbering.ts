// Local value numbering, which drops a load whose value is at hand and a check that has been made. V8 does neither.

import { UNREACHABLE, local, set } from "../code/build";
import type { Access, Check, Instruction, Local, Node, Store } from "../code/tree";
import { assignedIn, contains, eachInstruction, withBodies, withNodes, withOperands } from "../code/walk";
import { mayShareStorage } from "./overlap";

/** A value is some value's number plus a constant, which tells two addresses apart if their numbers are the same. */
interface Numbered {
  number: number;
  plus: number;
}

const keyOf = ({ number, plus }: Numbered): string => `${number}+${plus}`;

/** A value in memory that a local holds too. */
interface Held {
  access: Access;
  address: Numbered;
  holder: Local;
}

const holderOf = (held: Held[], { name }: Access, { number, plus }: Numbered): Local | undefined =>
  held.find(({ access, address }) => address.number === number && address.plus === plus && access.name === name)
    ?.holder;

/** A run of indices, which differ by constants, whose two ends have passed a check against one count. */
interface Checked {
  key: string;
  low: number;
  high: number;
}

/** No count is within this of 2³², so a run that is no longer cannot wrap round between two ends that are below it. */
const LONGEST_RUN = 65535;

/** No more values than this are remembered, which keeps the time linear and the registers from spilling. */
const MOST_HELD = 48;

class Numbering {
  private readonly numbers = new Map<string, number>();
  private readonly values = new Map<Local, Numbered>();
  private held: Held[] = [];
  private checks: Checked[] = [];
  private count = 0;

  private numberOf(node: Node): Numbered {
    if (node.is === "constant" && node.type === "i32") return { number: 0, plus: Number(node.value) };
    if (node.is === "local") {
      const value = this.values.get(node) ?? { number: ++this.count, plus: 0 };
      this.values.set(node, value);
      return value;
    }
    // Only addresses and subscripts are compared, and so the operations on reals need not be told apart.
    if (node.is !== "operation" || node.type !== "i32") return { number: ++this.count, plus: 0 };
    const operands = node.args.map((operand) => this.numberOf(operand));
    const { name } = node;
    const a = operands[0];
    const b = operands[1];
    if (name === "i32.add" && b.number === 0) return { number: a.number, plus: (a.plus + b.plus) | 0 };
    if (name === "i32.add") return this.named(`${a.number}+${b.number}`, a.plus + b.plus);
    const factor = name === "i32.mul" ? operands.find(({ number }) => number === 0) : undefined;
    const other = factor === a ? b : a;
    if (factor) return this.named(`${other.number}×${factor.plus}`, Math.imul(other.plus, factor.plus));
    return this.named(`${name} ${operands.map(keyOf).join()}`, 0);
  }

  private named(key: string, plus: number): Numbered {
    const number = this.numbers.get(key) ?? ++this.count;
    this.numbers.set(key, number);
    return { number, plus: plus | 0 };
  }

  private addressOf({ address, offset }: Access): Numbered {
    const { number, plus } = this.numberOf(address);
    return { number, plus: (plus + offset) | 0 };
  }

  private hold(access: Access, address: Numbered, value: Node, into: Instruction[]): Local {
    const holder = local(value.type);
    into.push(set(holder, value));
    if (value.is !== "load" && value.type === "i32") this.values.set(holder, this.numberOf(value));
    this.held = this.held.slice(1 - MOST_HELD);
    this.held.push({ access, address, holder });
    return holder;
  }

  /** The node with each load replaced by a local. Loads that are still needed are added to `into`. */
  private node(source: Node, into: Instruction[]): Node {
    const node = withOperands(source, (operand) => this.node(operand, into));
    if (node.is !== "load") return node;
    const address = this.addressOf(node);
    return holderOf(this.held, node, address) ?? this.hold(node, address, node, into);
  }

  /** Forgets what a store may change. Without its `address`, that is all of its storage. */
  private overwrite(store: Store, address?: Numbered): void {
    this.held = this.held.filter((one) => {
      if (!mayShareStorage(one, { access: store })) return true;
      const gap = address?.number === one.address.number ? (one.address.plus - address.plus) | 0 : 0;
      return gap >= store.bytes || -gap >= one.access.bytes;
    });
  }

  /** Forgets all that an instruction may change. */
  private pass(instruction: Instruction): void {
    for (const target of assignedIn([instruction])) this.values.delete(target);
    if (contains([instruction], ({ is }) => is === "call" || is === "effect")) this.held = [];
    eachInstruction([instruction], (one) => one.is === "store" && this.overwrite(one));
  }

  /** Keeps a value at hand after an `if` that may store it, provided that each branch ends with it in some local. */
  private merge(lost: Held, ends: { body: Instruction[]; held: Held[] }[]): void {
    const holders = ends.flatMap(({ held }) => holderOf(held, lost.access, lost.address) ?? []);
    if (holders.length < ends.length) return;
    const holder = local(lost.holder.type);
    ends.forEach(({ body }, k) => body.push(set(holder, holders[k])));
    this.held = this.held.concat({ ...lost, holder });
  }

  /** Whether earlier checks show that this one cannot fail. If they do not, it is remembered for those that follow. */
  private isImplied({ index, count, failure }: Check): boolean {
    const { number, plus } = this.numberOf(index);
    const key = `${number} ${keyOf(this.numberOf(count))}`;
    const run = this.checks.find(
      (one) => one.key === key && Math.max(one.high, plus) - Math.min(one.low, plus) <= LONGEST_RUN,
    );
    if (run && run.low <= plus && plus <= run.high) return true;
    if (failure.at(-1) !== UNREACHABLE) return false;
    const wider = { key, low: Math.min(run?.low ?? plus, plus), high: Math.max(run?.high ?? plus, plus) };
    this.checks = this.checks.filter((one) => one !== run).slice(1 - MOST_HELD);
    this.checks.push(wider);
    return false;
  }

  private instruction(source: Instruction, into: Instruction[]): void {
    if (source.is === "counted" || source.is === "loop") {
      // Nothing is carried into a loop or out of it, where it would only take up a register.
      this.held = [];
      into.push(withBodies(source, numbered));
      return this.pass(source);
    }
    const one = withNodes(source, (node) => this.node(node, into));
    if (one.is === "set") this.values.set(one.local, this.numberOf(one.value));
    else if (one.is === "check") {
      if (this.isImplied(one)) return;
    } else if (one.is === "store") {
      const address = this.addressOf(one);
      this.overwrite(one, address);
      const name = one.name.replace("store", "load");
      if (name.endsWith("load"))
        return void into.push({ ...one, value: this.hold({ ...one, name }, address, one.value, into) });
    } else {
      const { held, checks } = this;
      const ends: { body: Instruction[]; held: Held[] }[] = [];
      into.push(
        withBodies(one, (body) => {
          const rewritten = this.body(body);
          ends.push({ body: rewritten, held: this.held });
          for (const target of assignedIn(body)) this.values.delete(target);
          [this.held, this.checks] = [held, checks];
          return rewritten;
        }),
      );
      this.pass(one);
      if (one.is === "if") for (const lost of held) if (!this.held.includes(lost)) this.merge(lost, ends);
      return;
    }
    into.push(one);
  }

  body(source: Instruction[]): Instruction[] {
    const body: Instruction[] = [];
    for (const one of source) this.instruction(one, body);
    return body;
  }
}

export const numbered = (body: Instruction[]): Instruction[] => new Numbering().body(body);
