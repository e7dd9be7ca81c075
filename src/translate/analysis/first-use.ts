// Follows a unit's jumps to find the scalars that can be read before they are set, and those set by every return.

import type { Call, Expression, Item, Statement, StatementFunction, Unit, Variable } from "./model";
import { eachExpression, expressionsOf, operandsOf } from "./model";
import { boundsOf, isArray, isDesignator, targetsOf } from "./uses";

export interface FirstUse {
  readFirst: Set<Variable>;
  surelySet: Set<Variable>;
}

/** What a call does with one of its arguments. */
export type ArgumentUse = (call: Call, index: number) => { reads: boolean; sets: boolean };

/** Only a tangle of backward jumps into loops needs more passes. In such a unit everything counts as read first. */
const MAX_PASSES = 24;

/** A state has a bit for each variable that has surely been set. Where control cannot come, that is all of them. */
const UNREACHED = -1n;

class Flow {
  readonly bits = new Map<Variable, bigint>();
  /** The variables that are read while they may be unset. */
  early = 0n;
  atReturn = UNREACHED;
  /** Whether a state that this pass has relied on has since been lowered. */
  unsettled = false;
  private state = 0n;
  private readonly arrivals = new Map<string | Statement, bigint>();
  private readonly passed = new Map<string | Statement, bigint>();
  private readonly functionReads = new Map<StatementFunction, bigint>();

  constructor(
    private readonly unit: Unit,
    private readonly argumentUse: ArgumentUse,
  ) {
    for (const variable of unit.variables) {
      if (!isArray(variable) && !variable.shared) this.bits.set(variable, 1n << BigInt(this.bits.size));
    }
    for (const { label } of unit.entries) if (label) this.arrivals.set(label, 0n);
    for (const definition of unit.statementFunctions) {
      let reads = 0n;
      eachExpression(definition.body, (e) => (reads |= this.readBy(e)));
      this.functionReads.set(definition, reads);
    }
  }

  private readBy(e: Expression): bigint {
    if (e.is === "statement-call") return this.functionReads.get(e.callee) ?? 0n;
    return (e.is === "designator" && this.bits.get(e.variable)) || 0n;
  }

  private read(e: Expression): void {
    const pending = [e];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const bits = this.readBy(next);
      if (bits) this.early |= bits & ~this.state;
      for (const operand of next.is === "function-call" ? this.inputsOf(next) : operandsOf(next)) pending.push(operand);
    }
  }

  private inputsOf(call: Call): Expression[] {
    return call.args.flatMap((arg, i) => {
      if (arg.is === "procedure") return [];
      return isDesignator(arg) && !this.argumentUse(call, i).reads ? operandsOf(arg) : [arg];
    });
  }

  private set(variable: Variable): void {
    this.state |= this.bits.get(variable) ?? 0n;
  }

  private store(target: Expression, surely: boolean): void {
    for (const operand of operandsOf(target)) this.read(operand);
    if (surely && isDesignator(target) && !target.substring) this.set(target.variable);
  }

  private jump(to: string | Statement): void {
    this.arrivals.set(to, (this.arrivals.get(to) ?? UNREACHED) & this.state);
    if ((this.passed.get(to) ?? 0n) & ~this.state) this.unsettled = true;
    this.state = UNREACHED;
  }

  private arrive(at: string | Statement): void {
    this.state &= this.arrivals.get(at) ?? UNREACHED;
    this.passed.set(at, this.state);
  }

  private item(item: Item, reading: boolean, surely: boolean): void {
    if (item.is !== "implied-do") return reading ? this.store(item, surely) : this.read(item);
    for (const e of [item.first, item.last, item.step]) if (e) this.read(e);
    this.set(item.variable);
    const before = this.state;
    for (const inner of item.items) this.item(inner, reading, surely);
    this.state = before;
  }

  private transfer(statement: Statement & { is: "read" | "write" }): void {
    const { editing, handles, status, unit, items } = statement;
    const reading = statement.is === "read";
    const internal = !reading && unit?.type.base === "character" ? unit : undefined;
    for (const e of expressionsOf({ ...statement, items: [], status: undefined })) if (e !== internal) this.read(e);
    // A null value in list-directed input, or a failure, leaves an item as it was.
    const completes = !handles.end && !handles.error;
    const before = this.state;
    for (const item of items) this.item(item, reading, editing.is !== "list");
    if (!completes) this.state = before;
    if (internal) this.store(internal, completes);
    if (status) this.store(status, true);
  }

  private branches(bodies: Statement[][], exhaustive: boolean): void {
    const before = this.state;
    let after = exhaustive ? UNREACHED : before;
    for (const body of bodies) {
      this.state = before;
      this.run(body);
      after &= this.state;
    }
    this.state = after;
  }

  private loop(statement: Statement & { is: "do" | "while" }): void {
    if (statement.is === "do") {
      for (const e of [statement.first, statement.last, statement.step]) if (e) this.read(e);
      this.set(statement.variable);
    }
    this.arrive(statement);
    const head = this.state;
    // The variable of a DO is read too, by the step, in case a jump has entered the loop.
    const [tested] = expressionsOf(statement);
    if (tested) this.read(tested);
    this.run(statement.body);
    this.jump(statement);
    if (tested) this.state = head;
  }

  private step(statement: Statement): void {
    switch (statement.is) {
      case "label":
        return this.arrive(statement.label);
      case "goto":
        return this.jump(statement.label);
      case "do":
      case "while":
        return this.loop(statement);
      case "read":
      case "write":
        return this.transfer(statement);
      case "call":
        for (const e of this.inputsOf(statement)) this.read(e);
        statement.args.forEach((arg, i) => {
          if (isDesignator(arg)) this.store(arg, this.argumentUse(statement, i).sets);
        });
        return statement.taken && this.set(statement.taken);
    }
    const targets: Expression[] = targetsOf(statement);
    const reads =
      statement.is === "assignment" ? [statement.value] : expressionsOf(statement).filter((e) => !targets.includes(e));
    for (const e of reads) this.read(e);
    for (const target of targets)
      this.store(target, statement.is === "assignment" || (statement.is === "file" && target === statement.status));
    if (statement.is === "if") {
      const { branches } = statement;
      this.branches(
        branches.map(({ body }) => body),
        branches.some(({ condition }) => !condition),
      );
    } else if (statement.is === "select") {
      const { cases } = statement;
      this.branches(
        cases.map(({ body }) => body),
        cases.some(({ ranges }) => !ranges),
      );
    }
    if (statement.is === "return") this.atReturn &= this.state;
    if (statement.is === "return" || statement.is === "stop" || statement.is === "fault") this.state = UNREACHED;
  }

  private run(body: Statement[]): void {
    for (const statement of body) this.step(statement);
  }

  pass(): void {
    this.state = 0n;
    this.unsettled = false;
    this.passed.clear();
    for (const bound of this.unit.variables.flatMap(boundsOf)) this.read(bound);
    this.run(this.unit.body);
    this.atReturn &= this.state;
  }
}

export function firstUseIn(unit: Unit, argumentUse: ArgumentUse): FirstUse {
  const flow = new Flow(unit, argumentUse);
  let passes = 0;
  do flow.pass();
  while (flow.unsettled && ++passes < MAX_PASSES);
  const having = (bits: bigint) => new Set([...flow.bits].flatMap(([variable, bit]) => (bits & bit ? [variable] : [])));
  return {
    readFirst: having(flow.unsettled ? -1n : flow.early),
    surelySet: having(flow.unsettled ? 0n : flow.atReturn),
  };
}
