// Which unit owns each variable, and how the other units reach it.
//
// A variable of a module, or one of a host that outlives every call, is static storage that all its users share. Anything
// else that an internal procedure takes from its host is passed to it as a further argument, which is lambda lifting.

import type { Argument, Call, Expression, External, Statement, Unit, Variable } from "../meaning/model";
import { isDynamic, lastOf } from "../meaning/ranks";
import { bare, eachExpression, eachStatement, expressionsOf, specificationOf } from "../meaning/walk";

export type Named = Variable | External;

export class Ownership {
  private readonly owners = new Map<Named, Unit>();
  private readonly definitions = new Map<External, Unit>();
  private readonly named = new Map<Unit, Set<Named>>();
  private readonly lifted = new Map<Unit, Named[]>();
  /** The variables and dummy procedures that a unit other than their owner names. */
  private readonly foreign = new Set<Named | object>();
  /** The scalars of intrinsic type that a pointer may be made to point to. */
  readonly pointedTo = new Set<Variable>();

  constructor(units: Unit[]) {
    for (const unit of units) {
      for (const symbol of [...unit.variables, ...unit.entries.flatMap(({ dummies }) => dummies)])
        this.owners.set(symbol, unit);
      for (const { self } of unit.entries) if (self) this.definitions.set(self, unit);
    }
    for (const unit of units) this.survey(unit);
  }

  private notePointer(target?: Argument): void {
    if (target?.is !== "designator" || target.type.base === "derived") return;
    const last = lastOf(target);
    if (last.bounds.length === 0 && !isDynamic(last)) this.pointedTo.add(last);
  }

  private survey(unit: Unit): void {
    const named = new Set<Named>(unit.externals);
    const noteCall = ({ callee, args }: Call) =>
      callee
        .interface?.()
        .dummies.forEach(
          (dummy, k) => dummy.is === "variable" && (dummy.pointer || dummy.target) && this.notePointer(args[k]),
        );
    const note = (e: Expression): void => {
      if (e.is === "designator") named.add(e.variable);
      else if (e.is === "present") named.add(e.dummy);
      else if (e.is === "function-call") noteCall(e);
      else if (e.is === "statement-call" && unit.host)
        for (const one of [e.callee.body, ...e.callee.formals.map(bare)]) eachExpression(one, note);
      else if (e.is === "structure")
        e.values.forEach((value, k) => e.type.components[k].pointer && this.notePointer(value));
      else if (e.is === "array-intrinsic" && e.name === "associated") this.notePointer(e.args.target);
    };
    const definitions = [
      ...unit.variables.flatMap(specificationOf),
      ...unit.statementFunctions.map(({ body }) => body),
    ];
    for (const e of definitions) eachExpression(e, note);
    eachStatement(unit.body, (statement: Statement) => {
      if (statement.is === "call") noteCall(statement);
      else if (statement.is === "pointer-assignment") this.notePointer(statement.value);
      for (const e of expressionsOf(statement)) eachExpression(e, note);
    });
    this.named.set(unit, named);
    for (const symbol of named)
      if ((this.owners.get(symbol) ?? unit) !== unit)
        this.foreign.add(symbol.is === "variable" ? (symbol.shared?.area ?? symbol) : symbol);
  }

  ownerOf(symbol: Named): Unit | undefined {
    return this.owners.get(symbol);
  }

  definitionOf(procedure: External): Unit | undefined {
    return this.definitions.get(procedure);
  }

  /** Whether a variable keeps its value for the whole run, and so is set up only once. */
  isSaved(variable: Variable): boolean {
    const owner = this.owners.get(variable)?.is;
    return (
      variable.saved || variable.initial.length > 0 || owner === "module" || (owner === "program" && !variable.inBlock)
    );
  }

  /** Whether a variable is static storage that units other than its owner can reach. */
  isGlobal(variable: Variable): boolean {
    if (this.owners.get(variable)?.is === "module" && !variable.constant && variable.role === "local") return true;
    return variable.shared
      ? this.foreign.has(variable.shared.area)
      : this.foreign.has(variable) && this.isSaved(variable);
  }

  isLifted(symbol: Named): boolean {
    return this.foreign.has(symbol) && !(symbol.is === "variable" && this.isGlobal(symbol));
  }

  /** A unit, and the contained procedures that it can reach through those for which `passes` holds. */
  private reachedFrom(unit: Unit, passes: (callee: Unit) => boolean): Set<Unit> {
    const reached = new Set([unit]);
    for (const caller of reached)
      for (const external of caller.externals) {
        const callee = this.definitions.get(external);
        if (callee && passes(callee)) reached.add(callee);
      }
    return reached;
  }

  /** What an internal procedure takes from its host as further arguments, for itself or for the siblings that it calls. */
  liftedInto(unit: Unit): Named[] {
    const { host } = unit;
    if (!host || host.is === "module") return [];
    const siblings = () => [...this.reachedFrom(unit, (callee) => callee.host === host)];
    const isTaken = (symbol: Named) => this.owners.get(symbol) === host && this.isLifted(symbol);
    const lifted = this.lifted.get(unit) ?? [
      ...new Set(siblings().flatMap((one) => [...(this.named.get(one) ?? [])].filter(isTaken))),
    ];
    this.lifted.set(unit, lifted);
    return lifted;
  }

  /** Whether a procedure may read a variable that is not among its arguments. */
  mayRead(procedure: External, variable: Variable): boolean {
    if (!variable.shared && !this.isGlobal(variable) && !this.isLifted(variable)) return false;
    const unit = this.definitions.get(procedure);
    if (!unit || variable.shared) return true;
    const isUnknown = (external: External) => !this.definitions.has(external);
    return [...this.reachedFrom(unit, () => true)].some(
      (one) => this.named.get(one)?.has(variable) || one.externals.some(isUnknown),
    );
  }
}
