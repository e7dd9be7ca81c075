// The shape that every function here has: a straight path for ordinary arguments, and a call for all the others.

import { block, branch, i32, label, load, local, mul, not, pinned, set, when } from "../code/build";
import type { Definition, Instruction, Local, Node, ValueType } from "../code/tree";

/** Reads an entry of a table whose rows hold `width` numbers. */
export function rowOf(routine: Routine, table: number, width: number, index: Node): (column: number) => Node {
  const address = routine.keep(mul(index, 8 * width));
  return (column) => load("f64", { address, offset: table + 8 * column });
}

export class Routine {
  readonly parameters: Local[];
  private readonly result: Local;
  private readonly path: Instruction[] = [];
  private readonly unusual = label();
  private readonly done = label();

  constructor(
    type: ValueType,
    arity: number,
    private readonly addressOf: (value: number) => number,
  ) {
    this.parameters = Array.from({ length: arity }, () => local(type, true));
    this.result = local(type, true);
  }

  /** Works a value out once, for a formula that uses it several times. */
  keep(value: Node): Node {
    return pinned(this.pooled(value), this.path);
  }

  /** Leaves the arguments to the fallback unless the condition holds. */
  require(condition: Node): void {
    this.path.push(branch(this.unusual, not(this.pooled(condition))));
  }

  /** Gives this result at once if the condition holds. */
  answer(condition: Node, value: Node): void {
    this.path.push(when(this.pooled(condition), this.giving(value)));
  }

  finish(value: Node, fallback: Node): Definition {
    const ordinary = block(this.unusual, [...this.path, ...this.giving(value)]);
    const body = [block(this.done, [ordinary, set(this.result, fallback)])];
    return { is: "definition", parameters: this.parameters, body, results: [this.result] };
  }

  private giving(value: Node): Instruction[] {
    return [set(this.result, this.pooled(value)), branch(this.done)];
  }

  /** Reads the f64 constants from memory. V8 builds each in an integer register otherwise, which is a tenth slower. */
  private pooled(node: Node): Node {
    if (node.is === "operation") return { ...node, args: node.args.map((arg) => this.pooled(arg)) };
    if (node.is !== "constant" || node.type !== "f64" || node.value === 0) return node;
    return load("f64", { address: i32(0), offset: this.addressOf(Number(node.value)) });
  }
}

/** Gives the address of a table, which is computed and put into memory when it is first asked for. */
export type Tables = (tabulate: () => Float64Array) => number;

/** Writes a function's path for ordinary arguments, and gives the f64 that it ends with. */
export type Formula = (routine: Routine, tables: Tables) => Node;
