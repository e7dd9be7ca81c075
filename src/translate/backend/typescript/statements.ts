// Writes a statement of TypeScript for each statement of the IR.

import { endsInJump } from "../../flow/jumps";
import type { Expression, Statement, StatementOf } from "../../ir/index";
import { eachExpression, hasSideEffects } from "../../ir/walk";
import { store, targetOf } from "./access";
import { procedureCall, runtimeCall } from "./calls";
import { isWrittenOnParts, writeOnParts } from "./complex-parts";
import type { Context } from "./context";
import { findDeadStores } from "./dead-stores";
import { loopHead } from "./loops";
import { exact, forStorage } from "./operands";
import { accessTo } from "./parts";
import { TransferWriter } from "./transfers";
import { assign, construct, isLiteral, literal, member, name } from "./tree/build";
import type { Binding, Node, Step, SwitchCase } from "./tree/nodes";
import { sameNode } from "./tree/walk";
import { NUMBER, isRecordPointer, valueTypeOf } from "./types";
import { exactAssignment, returnedValue } from "./exact-copies";

/** Something that a break or a continue can name. It gets its label only if a jump cannot do without. */
interface JumpTarget {
  label?: string;
  kind: "loop" | "switch" | "block";
  needsLabel?: boolean;
  /** For a dispatch: the variable that chooses its case, and the number of each case. */
  selector?: Binding;
  numbers?: Map<string, number>;
}

/** An assignment, as `x += y` or `i++` where it can be. */
function assignment({ target, value }: StatementOf<"assignment">, context: Context): Node {
  const node = (accessTo(target, context).form === "array" ? forStorage : exact)(value, context);
  const isArithmetic =
    value.is === "binary" && value.left.is === "place" && ["+", "-", "*", "/"].includes(value.operator);
  const own = isArithmetic && !hasSideEffects(target) && targetOf(target, context);
  if (!own || node.is !== "binary" || node.operator !== value.operator || !sameNode(node.left, own))
    return store(target, node, context);
  if (target.type.base !== "integer" || !isLiteral(node.right, 1) || (node.operator !== "+" && node.operator !== "-"))
    return assign(own, node.right, `${node.operator}=`);
  return { is: "update", operator: node.operator === "+" ? "++" : "--", target: own };
}

/**
 * Whether TypeScript cannot infer the type of a variable from its first value. It narrows a pointer to what it was last
 * given, so in a loop, a value that comes through one may depend on itself.
 */
function needsAnnotation(value: Expression, isInLoop: boolean): boolean {
  let followsPointer = false;
  if (isInLoop) eachExpression(value, (e) => (followsPointer ||= isRecordPointer(e.type)));
  return followsPointer || value.is === "null" || isRecordPointer(value.type);
}

export class BodyWriter {
  private readonly enclosing: JumpTarget[] = [];
  private readonly transfers: TransferWriter;
  private readonly dead: Set<Statement>;

  constructor(private readonly context: Context) {
    this.transfers = new TransferWriter(context, (body) => this.write(body));
    this.dead = findDeadStores(context.routine, context.port);
  }

  write(body: Statement[]): void {
    const { context } = this;
    for (const statement of body) {
      if (this.dead.has(statement)) continue;
      context.at = statement.at;
      context.port.diagnostics.attempt(statement.at, () => this.statement(statement));
    }
  }

  private block(body: Statement[]): Step[] {
    return this.context.block(() => this.write(body));
  }

  /** Builds the inside of something that jumps can name, and gives that with the label that it turns out to need. */
  private within<Inside>(target: JumpTarget, build: () => Inside): { body: Inside; label?: string } {
    this.enclosing.push(target);
    const body = build();
    this.enclosing.pop();
    return { body, label: target.needsLabel ? target.label : undefined };
  }

  private labelled(kind: JumpTarget["kind"], { label, body }: { label?: string; body: Statement[] }) {
    return this.within({ label, kind }, () => this.block(body));
  }

  private jump(verb: "break" | "continue", label: string): void {
    const target = this.enclosing.findLast((one) => one.label === label) as JumpTarget;
    const innermost = this.enclosing.findLast(({ kind }) => kind === "loop" || (kind === "switch" && verb === "break"));
    target.needsLabel ||= target !== innermost;
    this.context.add({ is: verb, label: target === innermost ? undefined : label });
  }

  private select({ value, cases, at }: StatementOf<"select">): void {
    const { context } = this;
    const selector = exact(value, context);
    const built = this.within({ kind: "switch" }, () =>
      cases.map(({ values, isDefault, body }): SwitchCase => {
        const tests = [...values.map((one) => exact(one, context)), ...(isDefault ? [undefined] : [])];
        const steps = this.block(body);
        return { tests, body: endsInJump(body) ? steps : [...steps, { at: body.at(-1)?.at ?? at, is: "break" }] };
      }),
    );
    context.add({ is: "switch", value: selector, cases: built.body });
  }

  private dispatch({ at, label, cases, start = cases[0].name }: StatementOf<"dispatch">): void {
    const selector = this.context.fresh("label");
    // A case keeps the number of its Fortran label. One that the translator made up gets a negative number.
    const numbers = new Map(cases.map((one, k) => [one.name, /^\d+$/.test(one.name) ? Number(one.name) : -1 - k]));
    const buildCases = () =>
      cases.map((one, k) => ({
        tests: [literal(numbers.get(one.name))],
        body: this.block(one.body),
        fallsThrough: k < cases.length - 1 && !endsInJump(one.body),
      }));
    const loop = this.within({ label, kind: "loop", selector, numbers }, (): Step[] => [
      { at, is: "switch", value: name(selector), cases: this.within({ kind: "switch" }, buildCases).body },
      { at, is: "break" },
    ]);
    const first = { binding: selector, type: NUMBER, value: literal(numbers.get(start)) };
    this.context.add({ is: "for", start: [first], updates: [], ...loop });
  }

  private runtime({ call, results, outcome = "outcome" }: StatementOf<"runtime">): void {
    const { context } = this;
    let node = runtimeCall(call, context);
    if (results.length === 0) return context.evaluate(node);
    if (results.length > 1) {
      const binding = context.fresh(outcome);
      context.declare(binding, node, "const");
      node = name(binding);
    }
    context.outcome = (field) => member(node, field);
    this.write(results);
  }

  private assignment(statement: StatementOf<"assignment">): void {
    const { context } = this;
    const { target, value } = statement;
    const declares = context.declaringSites.has(statement);
    const copy = !declares && exactAssignment(target, value, context);
    if (copy) return context.evaluate(copy);
    const isInLoop = this.enclosing.some(({ kind }) => kind === "loop");
    if (isWrittenOnParts(statement, isInLoop, context)) return writeOnParts(statement, context);
    if (!declares) return context.evaluate(assignment(statement, context));
    const [binding, node] = [context.binding(target.variable), exact(value, context)];
    const type = needsAnnotation(value, isInLoop) ? valueTypeOf(target.type, context.port) : undefined;
    const ownType = value.is === "view" ? valueTypeOf(target.type, context.port) : undefined;
    context.add({ is: "declaration", keyword: "let", binding, type, ownType, value: node, optional: false });
  }

  private statement(statement: Statement): void {
    const { context } = this;
    switch (statement.is) {
      case "comment":
        if (statement.at.file !== context.routine.at.file && context.port.unwritten([statement]).length === 0) return;
        return context.add({ ...statement });
      case "assignment":
        return this.assignment(statement);
      case "call":
        return context.evaluate(procedureCall(statement.call, context));
      case "free":
        return;
      case "runtime":
        return this.runtime(statement);
      case "transfer":
        return this.transfers.transfer(statement);
      case "item":
        return this.transfers.item(statement);
      case "return":
        return context.add({ is: "return", value: statement.value && returnedValue(statement.value, context) });
      case "trap":
        return context.add({ is: "throw", value: construct("Error", literal(statement.message)) });
      case "if": {
        const branches = statement.branches.map(({ at, condition, body }) => {
          context.at = at;
          return { at, condition: condition && exact(condition, context), body: this.block(body) };
        });
        return context.add({ is: "if", branches });
      }
      case "select":
        return this.select(statement);
      case "do":
        return context.add({ ...loopHead(statement, context), ...this.labelled("loop", statement) });
      case "while":
        if (!statement.condition)
          return context.add({ is: "for", start: [], updates: [], ...this.labelled("loop", statement) });
        return context.add({
          is: "while",
          condition: exact(statement.condition, context),
          ...this.labelled("loop", statement),
        });
      case "repeat":
        return context.add({
          is: "do",
          condition: exact(statement.condition, context),
          ...this.labelled("loop", statement),
        });
      case "block":
        return context.add({ is: "block", ...this.labelled("block", statement) });
      case "dispatch":
        return this.dispatch(statement);
      case "enter": {
        const { selector, numbers } = this.enclosing.findLast(({ label }) => label === statement.label) as JumpTarget;
        context.evaluate(assign(name(selector as Binding), literal(numbers?.get(statement.name))));
        return this.jump("continue", statement.label);
      }
      case "break":
      case "continue":
        return this.jump(statement.is, statement.label);
      default:
        throw new Error(`The jump to ${statement.label} has not been structured`);
    }
  }
}
