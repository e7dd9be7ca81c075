// Definite assignment: finds a routine's scalars that can be read before they are set, and those that every return has set.

import type { Call, Expression, InlineFunction, Place, Routine, Statement, StatementOf, Variable } from "../ir/index";
import { boundsOf, eachExpression, expressionsOf, isArray, operandsOf, targetsOf } from "../ir/walk";

export interface FirstUse {
  readFirst: Set<Variable>;
  surelySet: Set<Variable>;
}

/** What a call does with one of its arguments. */
export type ArgumentUse = (call: Call, index: number) => { reads: boolean; sets: boolean };

/** Only a tangle of backward jumps in a dispatch needs more passes. In such a routine everything counts as read first. */
const MAX_PASSES = 24;

/** A state has a bit for each variable that has surely been set. Where control cannot come, that is all of them. */
const UNREACHED = -1n;

/** A statement that jumps can name, and the states in which they leave it or go round again. */
interface JumpTarget {
  statement: Statement & { label?: string };
  break: bigint;
  continue: bigint;
}

class DefiniteAssignment {
  readonly bits = new Map<Variable, bigint>();
  /** The variables that are read while they may be unset. */
  readEarly = 0n;
  atReturn = UNREACHED;
  /** Whether a state that this pass has relied on has since lost a bit. */
  needsAnotherPass = false;
  private state = 0n;
  private readonly enclosing: JumpTarget[] = [];
  /** For each case of a dispatch, the state that jumps bring to it, and the one with which this pass went through it. */
  private readonly arrivals = new Map<object, bigint>();
  private readonly assumed = new Map<object, bigint>();
  private readonly inlineReads = new Map<InlineFunction, bigint>();

  constructor(
    private readonly routine: Routine,
    private readonly argumentUse: ArgumentUse,
  ) {
    for (const variable of routine.variables)
      if (!isArray(variable) && !variable.shared && variable.type.base !== "record")
        this.bits.set(variable, 1n << BigInt(this.bits.size));
    for (const definition of routine.inlineFunctions) {
      let reads = 0n;
      eachExpression(definition.body, (e) => (reads |= this.readBy(e)));
      this.inlineReads.set(definition, reads);
    }
  }

  private readBy(e: Expression): bigint {
    if (e.is === "inline-call") return this.inlineReads.get(e.callee) ?? 0n;
    return (e.is === "place" && this.bits.get(e.variable)) || 0n;
  }

  private read(e: Expression): void {
    const bits = this.readBy(e);
    if (bits) this.readEarly |= bits & ~this.state;
    if (e.is === "call") this.readArguments(e.call);
    else for (const operand of operandsOf(e)) this.read(operand);
  }

  private readArguments(call: Call): void {
    call.args.forEach((arg, k) => {
      if (arg.by === "reference" && !this.argumentUse(call, k).reads) this.store(arg.value, false);
      else if ("value" in arg) this.read(arg.value);
    });
  }

  private store(target: Place, surely: boolean): void {
    for (const operand of operandsOf(target)) this.read(operand);
    if (surely && !target.substring) this.state |= this.bits.get(target.variable) ?? 0n;
  }

  private call(call: Call): void {
    this.readArguments(call);
    call.args.forEach((arg, k) => arg.by === "reference" && this.store(arg.value, this.argumentUse(call, k).sets));
  }

  private targetOf(label: string): JumpTarget {
    return this.enclosing.findLast(({ statement }) => statement.label === label) as JumpTarget;
  }

  private enter(label: string, name: string | undefined): void {
    const { cases } = this.targetOf(label).statement as StatementOf<"dispatch">;
    const destination = cases.find((one) => one.name === name) ?? cases[0];
    this.arrivals.set(destination, (this.arrivals.get(destination) ?? UNREACHED) & this.state);
    if ((this.assumed.get(destination) ?? 0n) & ~this.state) this.needsAnotherPass = true;
    this.state = UNREACHED;
  }

  private alternatives(bodies: Statement[][], exhaustive: boolean): void {
    const before = this.state;
    let after = exhaustive ? UNREACHED : before;
    for (const body of bodies) {
      this.state = before;
      this.run(body);
      after &= this.state;
    }
    this.state = after;
  }

  /** Nothing is ever unset, so a later trip of a loop starts with all that the first did, and need not be followed. */
  private labelled(statement: StatementOf<"do" | "while" | "repeat" | "block" | "dispatch">): void {
    const target = { statement, break: UNREACHED, continue: UNREACHED };
    const atStart = this.state;
    this.enclosing.push(target);
    if (statement.is !== "dispatch") this.run(statement.body);
    else {
      this.enter(statement.label, statement.start);
      for (const one of statement.cases) {
        this.assumed.set(one, (this.state &= this.arrivals.get(one) ?? UNREACHED));
        this.run(one.body);
      }
    }
    this.enclosing.pop();
    this.state &= target.continue;
    if (statement.is === "repeat") this.read(statement.condition);
    if (statement.is === "do" || statement.is === "while")
      this.state = statement.is === "do" || statement.condition ? atStart : UNREACHED;
    this.state &= target.break;
  }

  private step(statement: Statement): void {
    if (statement.is === "call") return this.call(statement.call);
    if (statement.is === "repeat") return this.labelled(statement);
    const targets = targetsOf(statement);
    const values = expressionsOf(statement);
    if (statement.is === "assignment") this.read(statement.value);
    else
      for (const e of statement.is === "do" ? values.slice(1) : values) if (!targets.includes(e as Place)) this.read(e);
    switch (statement.is) {
      case "assignment":
        return this.store(statement.target, true);
      case "item":
        // A NAMELIST's members are seen by whoever writes the input, so they count as read.
        if (statement.member) this.read(statement.value);
        return targets.forEach((target) => this.store(target, statement.definite === true));
      case "transfer":
        this.run(statement.body);
        for (const target of targets) this.store(target, !statement.options.err);
        return this.run(statement.results);
      case "runtime":
        this.run(statement.results);
        if (statement.terminates) this.state = UNREACHED;
        return;
      case "if":
        return this.alternatives(
          statement.branches.map(({ body }) => body),
          statement.branches.some(({ condition }) => !condition),
        );
      case "select":
        return this.alternatives(
          statement.cases.map(({ body }) => body),
          statement.cases.some(({ isDefault }) => isDefault),
        );
      case "do":
        this.store(targets[0], true);
        return this.labelled(statement);
      case "while":
      case "block":
      case "dispatch":
        return this.labelled(statement);
      case "enter":
        return this.enter(statement.label, statement.name);
      case "break":
      case "continue":
        this.targetOf(statement.label)[statement.is] &= this.state;
        break;
      case "return":
        this.atReturn &= this.state;
        break;
      case "comment":
      case "free":
        return;
    }
    this.state = UNREACHED;
  }

  private run(body: Statement[]): void {
    for (const statement of body) this.step(statement);
  }

  pass(): void {
    this.state = 0n;
    this.needsAnotherPass = false;
    this.assumed.clear();
    for (const bound of this.routine.variables.flatMap(boundsOf)) this.read(bound);
    this.run(this.routine.body);
  }
}

/** The routine must have been through `flow`. */
export function firstUseIn(routine: Routine, argumentUse: ArgumentUse): FirstUse {
  const flow = new DefiniteAssignment(routine, argumentUse);
  let passes = 0;
  do flow.pass();
  while (flow.needsAnotherPass && ++passes < MAX_PASSES);
  const having = (bits: bigint) => new Set([...flow.bits].flatMap(([variable, bit]) => (bits & bit ? [variable] : [])));
  return {
    readFirst: having(flow.needsAnotherPass ? -1n : flow.readEarly),
    surelySet: having(flow.needsAnotherPass ? 0n : flow.atReturn),
  };
}
