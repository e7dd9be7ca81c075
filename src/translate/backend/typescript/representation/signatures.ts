// Works out the signature of a procedure, once the forms are known.

import { type CallGraph, type CalleeSet, type Slot, fixedParametersOf } from "../../../analysis/call-graph";
import { rootOf } from "../../../analysis/worklist";
import type { LibraryParameter, Procedure, Routine } from "../../../ir/index";
import { type Type, kindOf, lengthOf } from "../../../values/types";
import { type Forms, LIBRARY_FORMS } from "./forms";
import type { Passing, Signature } from "./types";

/** A procedure can be passed to itself, so a signature is cut off at this depth of procedures within procedures. */
const MAX_DEPTH = 4;

/** Characters of several lengths have no one length. Of other types the narrowest serves, as any can be seen as that. */
function commonType(types: Type[]): Type {
  const first = types.reduce((narrowest, type) => (kindOf(type) < kindOf(narrowest) ? type : narrowest));
  return first.base !== "character" || types.every((type) => lengthOf(type) === first.length)
    ? first
    : { base: "character" };
}

function fixedPassing(parameter: LibraryParameter): Passing {
  const { name } = parameter;
  if (parameter.is === "unused") return parameter;
  if (parameter.is === "callback") {
    const { parameters, returns } = parameter.signature;
    return { is: "procedure", name, signature: { parameters: parameters.map(fixedPassing), returns } };
  }
  const form = LIBRARY_FORMS[parameter.is] ?? "value";
  const optional = parameter.is === "array" && parameter.optional;
  return { is: "data", name, type: parameter.type, form, offset: false, changed: form !== "value", optional };
}

/** A slot is named after a parameter, or else after an argument. */
function namesOf(slots: Slot[]): string[] {
  const taken = new Set<string>();
  return slots.map(({ variables, fixed, incoming }, i) => {
    const argument = incoming.at(0)?.argument;
    const hint =
      (variables[0] ?? fixed[0])?.name ?? (argument?.by === "reference" ? argument.value.variable.name : undefined);
    let name = hint ?? `arg${i + 1}`;
    while (taken.has(name)) name += i + 1;
    taken.add(name);
    return name;
  });
}

const returnedBy = (procedure: Procedure): Type | undefined =>
  procedure.is === "inline" ? procedure.body.type : procedure.returns;

export class Signatures {
  private readonly known = new Map<Procedure, Signature>();

  constructor(
    private readonly graph: CallGraph,
    private readonly forms: Forms,
  ) {}

  of(procedure: Procedure): Signature {
    const signature = this.known.get(procedure) ?? this.find(procedure);
    this.known.set(procedure, signature);
    return signature;
  }

  private find(procedure: Procedure): Signature {
    const returns = returnedBy(procedure);
    if (procedure.is === "missing" || procedure.is === "procedure-parameter")
      return this.shared(this.graph.calleesOf(procedure), returns, 1);
    if (procedure.is !== "routine") return { parameters: fixedParametersOf(procedure).map(fixedPassing), returns };
    return {
      parameters: procedure.parameters.map((one) => this.passing(this.graph.slot(one), one.name, one, 0)),
      returns,
    };
  }

  private passing(...args: Parameters<Signatures["anyPassing"]>): Passing {
    const passing = this.anyPassing(...args);
    // A callee changes a record through its object, so that needs no reference.
    const isRecord = passing.is === "data" && passing.type.base === "record" && passing.form === "reference";
    return isRecord ? { ...passing, form: "value" } : passing;
  }

  private anyPassing(
    slot: Slot,
    name: string,
    parameter: Routine["parameters"][number] | undefined,
    depth: number,
  ): Passing {
    if (slot.ignored) return { is: "unused", name };
    if (slot.callees && parameter?.is !== "variable") {
      if (depth >= MAX_DEPTH) return { is: "unused", name };
      return { is: "procedure", name, signature: this.shared(rootOf(slot.callees), parameter?.returns, depth + 1) };
    }
    const { changed, variables, incoming } = slot;
    const data = { is: "data", name, changed, ...this.forms.of(slot) } as const;
    if (parameter?.is === "variable") return { ...data, type: parameter.type };
    if (variables.length > 0) return { ...data, type: commonType(variables.map(({ type }) => type)) };
    const fixed = slot.fixed.length > 0 ? fixedPassing(slot.fixed[0]) : undefined;
    const types = incoming.flatMap(({ argument }) => ("value" in argument ? [argument.value.type] : []));
    if (types.length > 0 && (!fixed || fixed.is === "data")) return { ...data, type: commonType(types) };
    return fixed ?? { is: "unused", name };
  }

  /** The one signature of all the procedures in a callee set. `declared` is the type that a caller gives its result. */
  private shared(callees: CalleeSet, declared: Type | undefined, depth: number): Signature {
    const slots = callees.slots.map(rootOf);
    const results = callees.members.flatMap((member) => returnedBy(member) ?? []);
    const expected = callees.sites.find(({ type }) => type)?.type;
    return {
      parameters: namesOf(slots).map((name, i) => this.passing(slots[i], name, undefined, depth)),
      returns: results[0]?.base === "character" ? commonType(results) : (expected ?? results[0] ?? declared),
    };
  }
}
