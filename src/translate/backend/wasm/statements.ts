// Writes the instructions for each statement of the IR.

import { fail } from "../../../fortran/faults";
import { valueOf } from "../../ir/evaluate";
import type { Branch, CountedLoop, Expression, Statement, StatementOf } from "../../ir/index";
import { hasSideEffects } from "../../ir/walk";
import { isLoop } from "./call-depths";
import { block, branch, i32, label, local, loop, not, set, when } from "./code/build";
import type { Instruction, Label, Local, Node } from "./code/tree";
import { type Context, Message } from "./context";
import { callOf, scalarOf, storedValue } from "./operands";
import { withCounterInLocal, writeLoop } from "./loops";
import { cellOf, referenceTo } from "./places";
import { runtimeReading } from "./runtime-calls";
import { fallingThrough, selection } from "./switches";
import { mark } from "./stack";
import { storeText } from "./text";
import { writeAsArray, writeItem, writeResults, writeTransfer } from "./transfers";
import { withUnitStrides } from "./unit-strides";
import { writeUnrolled } from "./unrolling";
import { writeFree } from "./views";

/** Something that a break or a continue can name. */
interface Target {
  exit: Label;
  next: Label;
  /** For a dispatch: the local that chooses its case, and the names of the cases. */
  selector?: Local;
  names?: string[];
}

/** A longer chain of ELSE IFs is written as a list, because each would otherwise nest one level deeper. */
const LONGEST_CHAIN = 8;

export class BodyWriter {
  private readonly targets = new Map<string, Target>();
  private readonly used = new Set<Label>();

  constructor(
    private readonly context: Context,
    private readonly leave: (value?: Expression) => void,
  ) {}

  write = (body: Statement[]): void => {
    const { context } = this;
    for (const statement of body) {
      context.at = statement.at;
      context.loops += Number(isLoop(statement));
      this.freeing(() => this.statement(statement));
      context.loops -= Number(isLoop(statement));
    }
  };

  /** Frees the temporaries that `write` puts on the stack. A jump leaves them until its routine returns. */
  private freeing(write: () => void): void {
    const { context } = this;
    const { frame } = context;
    const [outer, start] = [frame.allocates, frame.body.length];
    frame.allocates = false;
    write();
    if (frame.allocates) {
      const { save, restore } = mark();
      frame.body.splice(start, 0, save);
      context.emit(restore);
    }
    frame.allocates = outer;
  }

  private block(body: Statement[]): Instruction[] {
    return this.context.capture(() => this.write(body));
  }

  private condition(e: Expression): Node {
    let value: Node = i32(0);
    this.freeing(() => (value = scalarOf(e, this.context)));
    return value;
  }

  private jump(name: Label): void {
    this.used.add(name);
    this.context.emit(branch(name));
  }

  private within(name: Label, body: Instruction[]): Instruction[] {
    return this.used.has(name) ? [block(name, body)] : body;
  }

  /** Writes something that jumps can name. */
  private target(name: string | undefined, write: (target: Target) => unknown, more?: Partial<Target>): void {
    const target = { exit: label(), next: label(), ...more };
    const outer = name === undefined ? undefined : this.targets.get(name);
    if (name !== undefined) this.targets.set(name, target);
    for (const one of this.within(
      target.exit,
      this.context.capture(() => write(target)),
    ))
      this.context.emit(one);
    if (name !== undefined && outer) this.targets.set(name, outer);
  }

  private branches(all: Branch[]): void {
    const { context } = this;
    const write = ({ at, condition, body }: Branch, after: Instruction[], otherwise: () => Instruction[]) => {
      context.at = at;
      if (!condition) return this.write(body);
      const test = this.condition(condition);
      context.emit(when(test, [...this.block(body), ...after], otherwise()));
    };
    if (all.length <= LONGEST_CHAIN)
      return write(all[0], [], () => (all.length > 1 ? context.capture(() => this.branches(all.slice(1))) : []));
    const end = label();
    context.emit(
      block(
        end,
        context.capture(() => all.forEach((one) => write(one, [branch(end)], () => []))),
      ),
    );
  }

  private select({ value, cases }: StatementOf<"select">): void {
    const { context } = this;
    const selector = context.pin(scalarOf(value, context));
    const written = cases.map((one) => ({
      ...one,
      values: one.values.map((e) => valueOf(e) as number),
      body: this.block(one.body),
    }));
    context.emit(
      selection(
        selector,
        written.filter(({ isDefault }) => !isDefault),
        written.find(({ isDefault }) => isDefault)?.body ?? [],
      ),
    );
  }

  private dispatch({ label: name, cases, start }: StatementOf<"dispatch">): void {
    const [selector, names] = [local("i32"), cases.map((one) => one.name)];
    const write = ({ next }: Target) => {
      const body = fallingThrough(
        selector,
        cases.map((one) => this.block(one.body)),
      );
      this.context.emit(set(selector, i32(start ? names.indexOf(start) : 0)), loop(next, body));
    };
    this.target(name, write, { selector, names });
  }

  private repetition(statement: StatementOf<"while" | "repeat">, { exit, next }: Target): void {
    const { context } = this;
    const { at, is, condition } = statement;
    const again = label();
    const body = context.capture(() => {
      if (is === "while" && condition) {
        this.used.add(exit);
        context.emit(branch(exit, not(this.condition(condition))));
      }
      for (const one of this.within(next, this.block(statement.body))) context.emit(one);
      context.at = at;
      context.emit(branch(again, is === "repeat" ? this.condition(condition) : undefined));
    });
    context.emit(loop(again, body));
  }

  private counted(source: CountedLoop): void {
    const { context } = this;
    const write = ({ next }: Target) => {
      const writeBody = () => this.within(next, this.block(source.body));
      if (!writeUnrolled(source, this.write, context))
        withUnitStrides(source, () => writeLoop(source, writeBody, context), context);
    };
    withCounterInLocal(source, () => this.target(source.label, write), context);
  }

  private assignment({ target, value }: StatementOf<"assignment">): void {
    const { context } = this;
    if (target.type.base === "character") return storeText(referenceTo(target, context), value, context);
    if (hasSideEffects(value) || hasSideEffects(target))
      return cellOf(target, context, true).store(storedValue(value, context));
    const parts = storedValue(value, context);
    cellOf(target, context).store(parts);
  }

  private runtime({ call, results }: StatementOf<"runtime">): void {
    const message = new Message(this.context);
    const outcome = runtimeReading(call, message);
    if (results.length === 0) return void message.send(outcome);
    message.send((machine, args) => machine.held.push(outcome(machine, args)));
    writeResults(results, this.write, this.context);
  }

  private statement(statement: Statement): unknown {
    const { context } = this;
    switch (statement.is) {
      case "comment":
        return;
      case "assignment":
        return this.assignment(statement);
      case "call":
        return callOf(statement.call, undefined, context);
      case "free":
        return writeFree(statement.value, context);
      case "runtime":
        return this.runtime(statement);
      case "transfer":
        return writeTransfer(statement, this.write, context);
      case "item":
        return writeItem(statement, context);
      case "return":
        return this.leave(statement.value);
      case "trap":
        return context.emit(...context.failure(() => () => fail(statement.message)));
      case "if":
        return this.branches(statement.branches);
      case "select":
        return this.select(statement);
      case "do":
        if (writeAsArray(statement, context)) return;
        return this.counted(statement);
      case "while":
      case "repeat":
        return this.target(statement.label, (target) => this.repetition(statement, target));
      case "block":
        return this.target(statement.label, () => this.write(statement.body));
      case "dispatch":
        return this.dispatch(statement);
      case "enter": {
        const { selector, names, next } = this.targets.get(statement.label) as Required<Target>;
        context.emit(set(selector, i32(names.indexOf(statement.name))));
        return this.jump(next);
      }
      case "break":
      case "continue":
        return this.jump((this.targets.get(statement.label) as Target)[statement.is === "break" ? "exit" : "next"]);
      default:
        throw new Error(`The jump to ${statement.label} has not been structured`);
    }
  }
}
