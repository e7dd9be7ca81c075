// The state of one unit's lowering: the routine being written, and the statements that surround the one in hand.

import { type Diagnostics, type Location, Refusal } from "../diagnostics";
import { addTemporary, assignment, fit, placeOf, constant } from "../ir/build";
import type * as ir from "../ir/index";
import { valueOf } from "../ir/evaluate";
import { hasSideEffects, operandsOf } from "../ir/walk";
import type * as model from "../meaning/model";
import type { TranslateOptions } from "../options";
import { INTEGER, type Type, lengthOf } from "../values/types";
import type { Elements } from "./elements";
import type { Linker } from "./linker";
import type { Ownership } from "./ownership";
import { type Representation, typeOf } from "./representation";
import type { TypeOperation } from "./type-routines";
import { Variables } from "./variables";

/** What all the units of a program share. */
export interface Environment {
  options: TranslateOptions;
  diagnostics: Diagnostics;
  linker: Linker;
  ownership: Ownership;
  representation: Representation;
  /** The parts of `lower` reach these through here, so that they do not import one another. */
  expression(e: model.Expression, context: Context): ir.Expression;
  elements(e: model.Expression, context: Context): Elements;
  pointerResult(call: model.Call, context: Context): ir.Expression;
  body(statements: model.Statement[], context: Context): ir.Statement[];
  routineFor(operation: TypeOperation, type: model.DerivedType): ir.Routine;
}

/** Characters are cut or padded to a type's length, if it has one. Any other value is left as it is. */
export function fittedTo(value: ir.Expression, type: Type): ir.Expression {
  const length = lengthOf(type);
  return length === undefined ? value : fit(value, constant(length));
}

/** The statements that must run before the one in hand, and those that must run after it. */
interface Frame {
  at: Location;
  before: ir.Statement[];
  after: ir.Statement[];
}

const COUNTERS = ["i", "j", "k", "l", "m", "n"];

export class Context {
  readonly variables: Variables;
  /** While one element of an array expression is lowered, this gives the element of each of its operands. */
  readonly substitutes = new Map<model.Expression, () => ir.Expression>();
  /** The values that are kept from the routine's entry, such as the bounds of its dummies. */
  readonly entry: ir.Statement[] = [];
  /** The label that a RETURN jumps to, if there is something to free first. */
  exit?: { label: string; isUsed: boolean };
  /** The length on entry of each pointer or allocatable dummy whose length is (*). It is negative if the dummy was null. */
  readonly assumedLengths = new Map<model.Variable, ir.Expression>();
  private readonly atEntry = new Map<model.Expression, ir.Expression>();
  private readonly constants = new Map<model.NamedConstant | model.Format, ir.NamedConstant>();
  private readonly inlineFunctions = new Map<model.StatementFunction, ir.InlineFunction>();
  private readonly counters: ir.Variable[] = [];
  private depth = 0;
  private labels = 0;
  /** There is none in a bound or an inline function. */
  private frame?: Frame;

  constructor(
    readonly unit: model.Unit,
    readonly routine: ir.Routine,
    readonly environment: Environment,
  ) {
    this.variables = new Variables(unit, routine, environment);
  }

  get at(): Location {
    return this.frame?.at ?? this.unit.at;
  }

  expression(e: model.Expression): ir.Expression {
    return this.environment.expression(e, this);
  }

  /** Prepares a value of any rank to be read element by element. All that is scalar in it is evaluated now. */
  elements(e: model.Expression): Elements {
    return this.environment.elements(e, this);
  }

  /** A place that a statement sets. Characters are read as well as written, so their subscripts must be stable. */
  place(designator: model.Designator): ir.Place {
    const place = this.expression(designator) as ir.Place;
    return place.type.base === "character" ? this.stable(place) : place;
  }

  variable(source: model.Variable): ir.Variable {
    return this.variables.of(source);
  }

  /** The named constant for a PARAMETER or a FORMAT. `make` is called the first time that it is needed. */
  namedConstant(source: model.NamedConstant | model.Format, make: () => ir.NamedConstant): ir.Expression {
    let constant = this.constants.get(source);
    if (!constant) {
      this.constants.set(source, (constant = make()));
      this.routine.constants.push(constant);
    }
    return { is: "named", type: constant.type, constant };
  }

  inlineFunction(source: model.StatementFunction): ir.InlineFunction {
    const { name, at, type, formals, body } = source;
    let known = this.inlineFunctions.get(source);
    if (known) return known;
    const outer = this.frame;
    this.frame = undefined;
    try {
      known = {
        is: "inline",
        name,
        at,
        formals: formals.map((formal) => this.variable(formal)),
        body: fittedTo(this.expression(body), typeOf(type)),
      };
    } finally {
      this.frame = outer;
    }
    this.inlineFunctions.set(source, known);
    if ([this.unit, this.unit.host].some((unit) => unit?.statementFunctions.includes(source)))
      this.routine.inlineFunctions.push(known);
    return known;
  }

  newLabel(hint: string): string {
    return `${hint}${++this.labels}`;
  }

  /** Adds statements before the one in hand. */
  emit(...statements: ir.Statement[]): void {
    if (!this.frame)
      throw new Refusal(
        "unsupported-feature",
        "A statement function cannot hold an array expression or a structure. Make it a function.",
      );
    for (const statement of statements) this.frame.before.push(statement);
  }

  /** Runs what `write` emits after the statement in hand, and before what has been put off already. */
  later(write: () => void): void {
    this.emit();
    this.frame?.after.unshift(...this.block(write));
  }

  /** Gives what `lower` makes of the statement at `at`, between the statements that must run before and after that. */
  framed<Result>(at: Location, lower: () => Result): [before: ir.Statement[], result: Result, after: ir.Statement[]] {
    const outer = this.frame;
    const frame = (this.frame = { at, before: [], after: [] });
    try {
      return [frame.before, lower(), frame.after];
    } finally {
      this.frame = outer;
    }
  }

  /** Gives the statements that `write` emits, in place of adding them. */
  block(write: () => unknown, at = this.at): ir.Statement[] {
    const [before, , after] = this.framed(at, write);
    return after.length > 0 ? before.concat(after) : before;
  }

  /** Lowers a statement that `lower` has made up. */
  perform(statement: model.Simple): void {
    for (const one of this.environment.body([{ at: this.at, ...statement }], this)) this.emit(one);
  }

  assign(target: ir.Place, value: ir.Expression): void {
    this.emit(assignment(this.at, target, value));
  }

  when(condition: ir.Expression, then: () => unknown, otherwise?: () => unknown): void {
    const known = valueOf(condition);
    if (known !== undefined) return void (known ? then : otherwise)?.();
    const { at } = this;
    const branches = [
      { at, condition, body: this.block(then) },
      ...(otherwise ? [{ at, body: this.block(otherwise) }] : []),
    ];
    if (branches.some(({ body }) => body.length > 0)) this.emit({ at, is: "if", branches });
  }

  failIf(condition: ir.Expression, message: string): void {
    this.when(condition, () => this.emit({ at: this.at, is: "trap", message }));
  }

  /** A loop from 1 to `last`. Loops that are equally deep share a counter. */
  repeat(last: ir.Expression, write: (counter: ir.Expression) => unknown): void {
    const { at, depth } = this;
    const counter = (this.counters[depth] ??= addTemporary(this.routine, COUNTERS[depth] ?? "n", INTEGER));
    this.depth++;
    try {
      const body = this.block(() => write(placeOf(counter)));
      this.emit({ at, is: "do", counter, first: constant(1), last, step: constant(1), fixedTrips: false, body });
    } finally {
      this.depth--;
    }
  }

  /** Adds to `before` the assignment of a value to a new temporary, and gives that temporary. */
  copy(value: ir.Expression, hint: string, at: Location, before: ir.Statement[]): ir.Place {
    const target = placeOf(addTemporary(this.routine, hint, value.type));
    before.push({ at, is: "assignment", target, value });
    return target;
  }

  /** Assigns a value to a new temporary before the statement in hand. */
  hold(value: ir.Expression, hint: string): ir.Place {
    const before: ir.Statement[] = [];
    const target = this.copy(value, hint, this.at, before);
    this.emit(...before);
    return target;
  }

  /** The value that a bound or a length had on entry, which its variables may have lost since. */
  onEntry(source: model.Expression, hint: string): ir.Expression {
    const known = this.atEntry.get(source);
    if (known) return known;
    const isFixed = (e: ir.Expression): boolean =>
      e.is === "place"
        ? e.variable.intent === "in" && e.subscripts.length === 0
        : !hasSideEffects(e) && operandsOf(e).every(isFixed);
    const [before, value, after] = this.framed(this.unit.at, () => {
      const lowered = this.expression(source);
      return isFixed(lowered) ? lowered : this.hold(lowered, hint);
    });
    this.entry.push(...before, ...after);
    this.atEntry.set(source, value);
    return value;
  }

  /** A value that controls a construct. Its temporaries are freed at once, since a jump may leave the construct. */
  control(source: model.Expression): ir.Expression {
    const [before, value, after] = this.framed(this.at, () => this.expression(source));
    if (before.length > 0) this.emit(...before);
    if (after.length === 0) return value;
    if (value.type.base === "character") return (this.later(() => this.emit(...after)), value);
    const held = this.hold(value, "value");
    this.emit(...after);
    return held;
  }

  /** Makes a value safe to use more than once, by evaluating it before the statement in hand if it has side effects. */
  once(value: ir.Expression, hint: string): ir.Expression {
    return this.frame ? this.reusable(value, hint, this.frame.at, this.frame.before) : value;
  }

  /** The same place, with subscripts that can be evaluated more than once. */
  stable(place: ir.Place): ir.Place {
    const once = (e: ir.Expression) => this.once(e, "subscript");
    const { first, last } = place.substring ?? {};
    const subscripts = place.subscripts.map(once);
    return {
      ...place,
      subscripts,
      substring: place.substring && { first: first && once(first), last: last && once(last) },
    };
  }

  /** A value that can be used more than once: a copy if it has side effects, and otherwise the value itself. */
  reusable(value: ir.Expression, hint: string, at: Location, before: ir.Statement[]): ir.Expression {
    if (!hasSideEffects(value)) return value;
    // A temporary has no room for characters of unknown length, so what they are made from is copied in their place.
    if (value.type.base === "character" && lengthOf(value.type) === undefined) {
      const part = (operand: ir.Expression) => this.reusable(operand, hint, at, before);
      if (value.is === "binary") return { ...value, left: part(value.left), right: part(value.right) };
      if (value.is === "primitive") return { ...value, args: value.args.map(part) };
      if (value.is === "place") return { ...value, subscripts: value.subscripts.map(part) };
      if (value.is === "runtime" && !value.call.sideEffects)
        return { ...value, call: { ...value.call, args: value.call.args.map(part) } };
    }
    return this.copy(value, hint, at, before);
  }
}
