// How procedures take their arguments and give their results. All that one call can reach share one convention.

import { findAliased } from "../../analysis/aliases";
import type { Facts } from "../../analysis/analyse";
import type { CalleeSet, Slot } from "../../analysis/call-graph";
import { fixpoint, rootOf } from "../../analysis/worklist";
import type { Procedure, ProcedureParameter, Variable } from "../../ir/index";
import { isArray } from "../../ir/walk";
import { type Type, sameType } from "../../values/types";
import { signature } from "./code/build";
import type { Signature, ValueType } from "./code/tree";
import { storedTypes } from "./values";

export type Passing =
  | { is: "nothing" }
  | { is: "value"; type: Type }
  /**
   * An address, or a procedure's index in the table. With `storage`, the start and the size of the storage that the
   * address lies in follow it. With `length`, the length of the characters comes last.
   */
  | { is: "address"; storage: boolean; length: boolean };

export interface Convention {
  slots: Slot[];
  parameters: Passing[];
  /** Whether the address and the length of a place for a result of characters follow the arguments. */
  returnsText: boolean;
  /** Whether results go through memory, because the procedures and their callers disagree about the type. */
  returnsInMemory: boolean;
  signature: Signature;
}

export function typesOf(passing: Passing): ValueType[] {
  if (passing.is === "address")
    return Array<ValueType>(1 + 2 * Number(passing.storage) + Number(passing.length)).fill("i32");
  return passing.is === "value" ? storedTypes(passing.type) : [];
}

/** WebAssembly allows a function 1000 parameters, and a view that is passed by value takes up to 25 of them. */
const MOST_PARAMETERS = 990;

const withViewInMemory = (passing: Passing): Passing =>
  passing.is === "value" && passing.type.base === "view" ? { is: "address", storage: false, length: false } : passing;

export const resultOf = (procedure: Procedure): Type | undefined =>
  procedure.is === "inline" ? procedure.body.type : procedure.returns;

export class Conventions {
  private readonly known = new Map<CalleeSet, Convention>();
  /** The slots that look beyond one value of their own type, themselves or in the routines that they are passed to. */
  private readonly needStorage = new Set<Slot>();
  /** The parameters that can change unnamed. Unlike a port's, these allow for every overrun, whether or not it shows. */
  private readonly aliased: Set<Slot>;

  constructor(private readonly facts: Facts) {
    const { edges } = facts.graph;
    fixpoint(edges, ({ from, to, argument }, revisit) => {
      if (!from || argument.by !== "reference" || this.needStorage.has(from)) return;
      const [fixed] = to.fixed;
      const isOther = to.variables.some(({ type }) => !sameType(type, argument.value.type));
      if (!isOther && !(fixed ? to.fixed.some(({ is }) => is === "array") : this.needsStorage(to))) return;
      this.needStorage.add(from);
      revisit(from.incoming);
    });
    this.aliased = findAliased(facts.graph, (variable) => this.needsStorage(facts.graph.slot(variable)));
  }

  private needsStorage(slot: Slot): boolean {
    const { variables, fixed } = slot;
    return (
      this.needStorage.has(slot) ||
      fixed.length > 0 ||
      variables.some((one) => isArray(one) || one.type.base === "character")
    );
  }

  /** Whether a variable is a parameter that comes with its storage, or an array in a view. Its start may lie outside that storage. */
  isUnchecked(variable: Variable): boolean {
    if (variable.role === "referent") return isArray(variable);
    return variable.role === "parameter" && this.needsStorage(this.facts.graph.slot(variable));
  }

  private passingOf(slot: Slot): Passing {
    const { variables, fixed, callees } = slot;
    if (variables.length === 0 && fixed.length === 0 && !callees) return { is: "nothing" };
    const storage = this.needsStorage(slot);
    const isText =
      variables.some(({ type }) => type.base === "character") ||
      fixed.some((one) => "type" in one && one.type.base === "character");
    const isPlain = !storage && !callees && variables.every(({ type }) => sameType(type, variables[0].type));
    if (isPlain && !slot.used) return { is: "nothing" };
    const isValue = isPlain && variables[0].type.base !== "record";
    if (isValue && !slot.changed && !this.aliased.has(slot) && !this.facts.absent.has(slot))
      return { is: "value", type: variables[0].type };
    return { is: "address", storage, length: isText };
  }

  /** Makes a parameter that the back end has made up stand for a procedure. */
  alias(parameter: ProcedureParameter, procedure: Procedure): void {
    this.known.set(this.facts.graph.calleesOf(parameter), this.of(procedure));
  }

  of(procedure: Procedure): Convention {
    const callees = this.facts.graph.calleesOf(procedure);
    const convention = this.known.get(callees) ?? this.choose(callees);
    this.known.set(callees, convention);
    return convention;
  }

  private choose(callees: CalleeSet): Convention {
    const slots = callees.slots.map(rootOf);
    let parameters = slots.map((slot) => this.passingOf(slot));
    if (parameters.flatMap(typesOf).length > MOST_PARAMETERS) parameters = parameters.map(withViewInMemory);
    const given = callees.members.filter(({ is }) => is !== "missing").map(resultOf);
    const all = [...given, ...callees.sites.flatMap(({ type }) => type ?? [])];
    const returnsText = all.some((type) => type?.base === "character");
    const forms = all.map((type) => (type && type.base !== "character" ? storedTypes(type) : []));
    const returnsInMemory = forms.some((form) => form.join() !== forms[0].join());
    const types = [...parameters.flatMap(typesOf), ...(returnsText ? (["i32", "i32"] as const) : [])];
    const results = returnsInMemory ? [] : (forms[0] ?? []);
    return { slots, parameters, returnsText, returnsInMemory, signature: signature(types, results) };
  }
}
