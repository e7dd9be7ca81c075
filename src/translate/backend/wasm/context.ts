// The function that is being written, and within it the routine, which is another one where a call is inlined.

import type { Location } from "../../diagnostics";
import type { Call, Expression, ProcedureParameter, Routine, Variable } from "../../ir/index";
import type { Type } from "../../values/types";
import { UNREACHABLE, add, i32, local, pinned, signature, when } from "./code/build";
import type { Instruction, Local, Node, ValueType } from "./code/tree";
import type { Descriptor } from "./descriptors";
import type { Reading } from "./host/machine";
import { aligned } from "./layout";
import type { Linker } from "./linker";
import type { Parts } from "./values";

/** Some bytes of memory, and the piece of storage that they lie in. */
export interface Reference {
  address: Node;
  start: Node;
  size: Node;
  /** The length of a value, if it is characters. */
  length?: Node;
  regions?: ReadonlySet<object>;
}

export interface Dimension {
  lower: Node;
  /** This is absent where the last bound is open. */
  extent?: Node;
}

export interface InMemory extends Reference {
  is: "memory";
  dimensions: Dimension[];
  /** How many elements of the storage come before the variable's first, and how many it has in all. */
  before: Node;
  room: Node;
  /** How many of them come from the variable's first onwards, where that is at hand. */
  rest?: Node;
  /** For what a view refers to: the view, whose strides the subscripts follow. */
  view?: Descriptor;
}

/** A variable is in memory, or in locals. One that never changes may be in constants instead. */
export type Home = InMemory | { is: "value"; parts: Parts };

/** What translates expressions and calls. */
export interface Translator {
  evaluate(e: Expression, context: Context): Parts;
  storedValue(e: Expression, context: Context): Parts;
  callOf(call: Call, type: Type | undefined, context: Context): Parts;
}

export class Frame {
  body: Instruction[] = [];
  /** The routines whose statements are being written, with the innermost last. */
  readonly open: Routine[] = [];
  /** The start of this call's temporaries, if they are on the stack. */
  readonly base = local("i32", true);
  bytes = 0;
  /** Whether the statement in hand has put temporaries on the stack, which are freed after it. */
  allocates = false;
  movesStack = false;

  constructor(
    readonly linker: Linker,
    readonly translator: Translator,
    readonly isReentrant: boolean,
  ) {}
}

/** Gathers the numbers that the module passes to the host at one site. */
export class Message {
  readonly args: Node[] = [];

  constructor(readonly context: Context) {}

  /** The node is evaluated now, because what is added later may have side effects. */
  add(node: Node): Reading<number> {
    if (node.is === "constant") return () => node.value as number;
    const index = this.args.push(this.context.pin(node)) - 1;
    return (_, args) => args[index];
  }

  /** Calls the host, and gives what the handler returns. */
  send(handle: Reading<unknown>, ...results: ValueType[]): Local[] {
    const { context } = this;
    const { linker, trace } = context;
    const args = [i32(linker.sites.push({ trace, handle }) - 1), ...this.args];
    const callee = linker.entrance(
      signature(
        args.map(({ type }) => type),
        results,
      ),
    );
    const locals = results.map((type) => local(type));
    context.emit({ is: "call", callee, args, results: locals, trace });
    return locals;
  }
}

export class Context {
  readonly linker: Linker;
  readonly homes = new Map<Variable, Home>();
  readonly procedures = new Map<ProcedureParameter, Node>();
  /** The view variables that have been tested for a first stride of 1, before the loop in hand. */
  readonly unitStrides = new Set<Variable>();
  /** How many loops of the function enclose the statement in hand. */
  loops = 0;

  constructor(
    readonly frame: Frame,
    public at: Location,
    /** The inlined calls that lead here. */
    readonly callers: Location[] = [],
  ) {
    this.linker = frame.linker;
  }

  get trace(): Location[] {
    return [this.at, ...this.callers];
  }

  homeOf(variable: Variable): Home {
    const home = this.homes.get(variable);
    if (!home) throw new Error(`${variable.name} has no storage`);
    return home;
  }

  emit(...instructions: Instruction[]): void {
    this.frame.body.push(...instructions);
  }

  /** Gives the instructions that `write` emits, in place of adding them. */
  capture(write: () => unknown): Instruction[] {
    const { frame } = this;
    const [outer, inner] = [frame.body, []];
    frame.body = inner;
    write();
    frame.body = outer;
    return inner;
  }

  /** The value that a node has now, whatever happens later. */
  pin(node: Node): Node {
    return pinned(node, this.frame.body);
  }

  /** The node in a form that is cheap to use twice. */
  share(node: Node): Node {
    return node.is === "local" ? node : this.pin(node);
  }

  /** The address of some bytes for this place's own use. */
  scratch(bytes: number): Node {
    const { frame } = this;
    if (!frame.isReentrant) return i32(this.linker.layout.reserve(bytes));
    frame.bytes += aligned(bytes);
    return add(frame.base, frame.bytes - aligned(bytes));
  }

  /** Instructions that end the run. `describe` gives a handler, which must throw. */
  failure(describe: (message: Message) => Reading<unknown>): Instruction[] {
    const body = this.capture(() => {
      const message = new Message(this);
      message.send(describe(message));
    });
    return [...body, UNREACHABLE];
  }

  /** Instructions that end the run with this reason. */
  failing(reason: string): Instruction[] {
    return this.failure(() => () => {
      throw new RangeError(reason);
    });
  }

  failIf(condition: Node, reason: string): void {
    this.emit(when(condition, this.failing(reason)));
  }

  /** Does the failure unless the index is below the count, both being unsigned. */
  check(index: Node, count: Node, failure: () => Instruction[]): void {
    const isKnown = index.is === "constant" && count.is === "constant";
    if (!isKnown || Number(index.value) >>> 0 >= Number(count.value) >>> 0)
      this.emit({ is: "check", index, count, failure: failure() });
  }
}
