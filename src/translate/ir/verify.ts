// Checks the rules that the IR must keep, on which the back ends rely. A broken rule is a fault of the translator's.

import type { Location } from "../diagnostics";
import { type Type, isIntrinsic, isNumber, lengthOf, sameKind, typeName } from "../values/types";
import { valueOf } from "./evaluate";
import type { Binary, Call, Expression, Place, Program, Routine, Statement, Variable } from "./index";
import { faultsOfView, faultsOfWithin, isIndex } from "./verify-views";
import {
  bodiesOf,
  boundsOf,
  eachStatement,
  expressionsOf,
  isIndirect,
  isWholeArray,
  operandsOf,
  routinesOf,
} from "./walk";

/** After `lower` the jumps are "goto" statements, and after `flow` they are structured ones. */
export type Stage = "lower" | "flow";

const STRUCTURED_ONLY = new Set(["block", "repeat", "dispatch", "break", "continue", "enter"]);
const LOOPS = new Set(["do", "while", "repeat"]);
const COMPARISONS = new Set(["==", "/=", "<", "<=", ">", ">="]);

class Verifier {
  private readonly inScope: Set<Variable>;
  private readonly labels = new Set<string>();
  private readonly enclosing: Statement[] = [];
  private at: Location;

  constructor(
    private readonly routine: Routine,
    private readonly stage: Stage,
    private readonly faults: string[],
  ) {
    this.inScope = new Set([...routine.variables, ...routine.inlineFunctions.flatMap(({ formals }) => formals)]);
    this.at = routine.at;
  }

  private require(holds: unknown, rule: string): void {
    if (!holds)
      this.faults.push(`${this.at.file}:${this.at.line}: in ${this.routine.name || "the main program"}, ${rule}`);
  }

  private requireAll(faults: string[]): void {
    for (const fault of faults) this.require(false, fault);
  }

  private requireType(given: Type, wanted: Type, what: string): void {
    this.require(sameKind(given, wanted), `${what} is ${typeName(given)} where ${typeName(wanted)} is needed`);
  }

  private place({ variable, subscripts, substring, type, within }: Place): void {
    const { name, bounds } = variable;
    this.require(isIndirect(variable) || this.inScope.has(variable), `${name} is not one of the routine's variables`);
    this.requireAll(faultsOfWithin(variable, within));
    this.require(
      subscripts.length === 0 || subscripts.length === bounds.length,
      `${name} has the wrong number of subscripts`,
    );
    this.require(
      [...subscripts, substring?.first, substring?.last].every((e) => !e || isIndex(e)),
      `${name} has a subscript that is not a default integer`,
    );
    this.require(!substring || type.base === "character", `${name} has a substring but is not characters`);
    this.requireType(type, variable.type, `a place in ${name}`);
  }

  private binary({ operator, left, right, type }: Binary): void {
    this.requireType(right.type, left.type, `the right operand of ${operator}`);
    if (COMPARISONS.has(operator)) return this.require(type.base === "logical", "a comparison is not logical");
    this.requireType(left.type, type, `the left operand of ${operator}`);
    const suits =
      operator === "//" ? type.base === "character" : operator.length === 1 ? isNumber(type) : type.base === "logical";
    this.require(suits, `${operator} does not take ${typeName(type)}`);
  }

  private call({ callee, args }: Call): void {
    if (callee.is === "procedure-parameter")
      this.require(this.routine.parameters.includes(callee), `${callee.name} is not one of the routine's parameters`);
    else if (callee.is !== "missing")
      this.require(
        callee.is === "routine" ? args.length <= callee.parameters.length : args.length === callee.parameters.length,
        `${callee.name} gets the wrong number of arguments`,
      );
  }

  /** A whole array may stand only where `mayBeWhole` says so. */
  private expression(e: Expression, mayBeWhole: boolean): void {
    this.require(mayBeWhole || !isWholeArray(e), "a whole array stands where a scalar is needed");
    this.require(e.type.base !== "record" || e.is === "place", "a record is used as a value");
    this.requireAll(faultsOfView(e));
    if (e.is === "place") this.place(e);
    else if (e.is === "binary") this.binary(e);
    else if (e.is === "call") this.call(e.call);
    else if (e.is === "negate" || e.is === "not") this.requireType(e.operand.type, e.type, `the operand of ${e.is}`);
    else if (e.is === "convert")
      this.require(isNumber(e.type) === isNumber(e.operand.type), "a conversion is between unlike types");
    else if (e.is === "outcome")
      this.require(
        this.enclosing.some(({ is }) => is === "transfer" || is === "runtime"),
        "an outcome has no statement",
      );
    const takesArrays =
      e.is === "call" || e.is === "runtime" || (e.is === "primitive" && (e.name === "join" || e.name === "len"));
    for (const operand of operandsOf(e)) {
      this.require(operand.is !== "allocate", "an allocation is not the whole value of an assignment");
      this.expression(operand, takesArrays || (e.is === "view" && operand === e.origin));
    }
  }

  private rules(s: Statement): void {
    const isCondition = (e?: Expression) => !e || e.type.base === "logical";
    const around = (label: string) => this.enclosing.findLast((outer) => "label" in outer && outer.label === label);
    switch (s.is) {
      case "free":
        return this.require(s.value.type.base === "view", "what is freed is not a view");
      case "assignment":
        this.require(s.target.type.base !== "record", "a record is assigned");
        this.requireType(s.value.type, s.target.type, "an assigned value");
        return this.require(
          [undefined, lengthOf(s.value.type)].includes(lengthOf(s.target.type)),
          "assigned characters have the wrong length",
        );
      case "call":
        return this.call(s.call);
      case "item":
        this.require(isIntrinsic(s.value.type), "an item is a record or a view");
        this.require(s.direction === "write" || s.value.is === "place", "an item that is read is not a place");
        return this.require(
          this.enclosing.findLast((outer) => outer.is === "transfer")?.direction === s.direction,
          "an item is outside its transfer",
        );
      case "return":
        if (s.value && this.routine.returns)
          return this.requireType(s.value.type, this.routine.returns, "a returned value");
        return this.require(!s.value && !this.routine.returns, "a return does not suit the routine");
      case "if":
        this.require(
          s.branches.slice(0, -1).every(({ condition }) => condition),
          "an ELSE is not last",
        );
        return this.require(
          s.branches.every(({ condition }) => isCondition(condition)),
          "a condition is not logical",
        );
      case "select":
        this.require(s.value.type.base === "integer", "a select is not on an integer");
        return this.require(
          s.cases.every(({ values }) => values.every((one) => valueOf(one) !== undefined)),
          "a case is not constant",
        );
      case "do":
        for (const value of [s.first, s.last, s.step])
          this.requireType(value.type, s.counter.type, "a bound of a loop");
        return this.require(
          s.fixedTrips || Math.abs(Number(valueOf(s.step))) === 1,
          "a loop that runs to a limit has a step other than 1",
        );
      case "while":
      case "repeat":
        return this.require(isCondition(s.condition), "a condition is not logical");
      case "goto":
        return this.require(this.labels.has(s.label), `the label ${s.label} is not defined`);
      case "break":
        return this.require(around(s.label), `no statement around a break has the label ${s.label}`);
      case "continue":
        return this.require(LOOPS.has(around(s.label)?.is ?? ""), `no loop around a continue has the label ${s.label}`);
      case "enter": {
        const outer = around(s.label);
        return this.require(
          outer?.is === "dispatch" && outer.cases.some(({ name }) => name === s.name),
          `no dispatch has the case ${s.name}`,
        );
      }
    }
  }

  private body(statements: Statement[]): void {
    for (const s of statements) {
      this.at = s.at;
      // `flow` does not enter a transfer, so `lower` itself writes the break that leaves an implied DO.
      const leavesList = s.is === "break" && this.enclosing.some(({ is }) => is === "transfer");
      const isAllowed =
        this.stage === "lower" ? leavesList || !STRUCTURED_ONLY.has(s.is) : s.is !== "goto" && s.is !== "label";
      this.require(isAllowed, `a ${s.is} statement cannot stand after ${this.stage}`);
      this.rules(s);
      this.require(
        s.is === "assignment" || !expressionsOf(s).some(({ is }) => is === "allocate"),
        "an allocation is not the whole value of an assignment",
      );
      for (const e of expressionsOf(s)) this.expression(e, ["call", "runtime", "transfer", "item"].includes(s.is));
      this.enclosing.push(s);
      for (const inner of bodiesOf(s)) this.body(inner);
      this.enclosing.pop();
    }
  }

  run(): void {
    const { variables, parameters, inlineFunctions, body } = this.routine;
    this.require(new Set(variables.map(({ name }) => name)).size === variables.length, "two variables have one name");
    this.require(!variables.some(isIndirect), "a field or a referent is listed among the variables");
    for (const parameter of parameters)
      this.require(
        parameter.is !== "variable" || this.inScope.has(parameter),
        `${parameter.name} is not listed among the variables`,
      );
    for (const e of [...variables.flatMap(boundsOf), ...inlineFunctions.map((one) => one.body)])
      this.expression(e, false);
    eachStatement(body, (s) => s.is === "label" && this.labels.add(s.label));
    this.body(body);
  }
}

/** Throws an error that lists every rule which the program breaks. `stage` is the last that it has been through. */
export function verify(program: Program, stage: Stage): void {
  const faults: string[] = [];
  for (const routine of routinesOf(program)) new Verifier(routine, stage, faults).run();
  if (faults.length > 0) throw new Error(`The IR is not valid after ${stage}:\n${faults.join("\n")}`);
}
