// The graph on which the analyses work: which procedures each call can reach, and which argument meets which parameter.
//
// A procedure that is passed as an argument is called through a parameter, so all the procedures that can reach one
// such parameter must be called alike. They form a callee set, and their parameters at one position form a slot. Both
// are found by unification, as in Steensgaard's points-to analysis.

import type { Argument, Call, LibraryParameter, Procedure, ProcedureParameter, Routine, Variable } from "../ir/index";
import type { Type } from "../values/types";
import { type Uses, usesOf } from "./uses";
import { rootOf } from "./worklist";

/** A variable, or a position in an argument list with all the parameters that stand there. Its facts only grow. */
export class Slot {
  parent?: Slot;
  variables: Variable[] = [];
  /** What the procedures whose code we do not translate take at this position. */
  fixed: LibraryParameter[] = [];
  /** The procedures that are passed here, if any are. */
  callees?: CalleeSet;
  /** The arguments that arrive here, and those that pass this variable on. */
  incoming: Edge[] = [];
  outgoing: Edge[] = [];
  used = false;
  /** Whether it is never used, and is given arguments that do not suit it. */
  ignored = false;
  /** Whether its routine, or anything that it is passed to, can change it. */
  changed = false;
  /** Whether a view may refer to its storage, which any later call or store through a view can then change. */
  viewed = false;
}

/** The procedures that one name can reach. */
export class CalleeSet {
  parent?: CalleeSet;
  slots: Slot[] = [];
  members: Procedure[] = [];
  sites: CallSite[] = [];
}

export interface CallSite {
  caller: Routine;
  call: Call;
  /** The type of the value that the caller takes from the call, if any. */
  type?: Type;
  callees: CalleeSet;
  edges: Edge[];
}

/** One argument of one call. */
export interface Edge {
  site: CallSite;
  index: number;
  argument: Argument;
  /** The slot of the argument's variable, if it is passed by reference. */
  from?: Slot;
  to: Slot;
}

/** Joins two lists, at the cost of the shorter. */
function merged<T>(a: T[], b: T[]): T[] {
  const [long, short] = a.length < b.length ? [b, a] : [a, b];
  for (const item of short) long.push(item);
  return long;
}

/** Makes two callee sets one, and so their slots, and so the callee sets that are passed in those. */
function unify(first: CalleeSet, second: CalleeSet): void {
  const pairs = [[first, second]];
  for (const pair of pairs) {
    const [a, b] = pair.map(rootOf);
    if (a === b) continue;
    b.parent = a;
    a.members = merged(a.members, b.members);
    b.slots.forEach((slot, i) => {
      const [kept, lost] = [rootOf((a.slots[i] ??= slot)), rootOf(slot)];
      if (kept === lost) return;
      lost.parent = kept;
      kept.variables = merged(kept.variables, lost.variables);
      kept.fixed = merged(kept.fixed, lost.fixed);
      if (kept.callees && lost.callees) pairs.push([kept.callees, lost.callees]);
      kept.callees ??= lost.callees;
    });
  }
}

/** The parameters of a procedure whose code is not ours to shape. */
export function fixedParametersOf(procedure: Procedure): LibraryParameter[] {
  if (procedure.is === "inline") return procedure.formals.map(({ name, type }) => ({ is: "input", name, type }));
  return procedure.is === "library" ? procedure.parameters : [];
}

export class CallGraph {
  readonly uses: Map<Routine, Uses>;
  readonly sites = new Map<Call, CallSite>();
  readonly edges: Edge[] = [];
  private readonly slots = new Map<Variable | ProcedureParameter, Slot>();
  private readonly calleeSets = new Map<Procedure, CalleeSet>();

  constructor(routines: Routine[]) {
    this.uses = new Map(routines.map((routine) => [routine, usesOf(routine)]));
    for (const [caller, { calls }] of this.uses) for (const [call, type] of calls) this.addCall(caller, call, type);
    // Now that everything that is the same has been unified, all the references can lead straight to the roots.
    for (const site of this.sites.values()) (site.callees = rootOf(site.callees)).sites.push(site);
    for (const edge of this.edges) {
      (edge.to = rootOf(edge.to)).incoming.push(edge);
      if (edge.argument.by === "reference") (edge.from = this.slot(edge.argument.value.variable)).outgoing.push(edge);
    }
    for (const { named } of this.uses.values())
      for (const symbol of named)
        if (symbol.is === "variable" || symbol.is === "procedure-parameter") this.slot(symbol).used = true;
  }

  slot(owner: Variable | ProcedureParameter): Slot {
    let slot = this.slots.get(owner);
    if (!slot) {
      this.slots.set(owner, (slot = new Slot()));
      if (owner.is === "variable") slot.variables.push(owner);
      else slot.callees = new CalleeSet();
    }
    return rootOf(slot);
  }

  /** The procedures that are called alike with this one, or that a procedure parameter can stand for. */
  calleesOf(procedure: Procedure): CalleeSet {
    if (procedure.is === "procedure-parameter") return rootOf(this.slot(procedure).callees as CalleeSet);
    const callees = this.calleeSets.get(procedure) ?? this.singleton(procedure);
    this.calleeSets.set(procedure, callees);
    return rootOf(callees);
  }

  /** The callee sets that a call can run: its own, and those that it hands to code that we cannot see. */
  reachedBy({ callees, edges }: CallSite): CalleeSet[] {
    if (callees.members.every(({ is }) => is === "routine")) return [callees];
    const handed = edges.flatMap(({ argument }) => (argument.by === "procedure" ? [argument.procedure] : []));
    return [callees, ...handed.map((procedure) => this.calleesOf(procedure))];
  }

  private singleton(procedure: Procedure): CalleeSet {
    const callees = new CalleeSet();
    callees.members.push(procedure);
    callees.slots =
      procedure.is === "routine"
        ? procedure.parameters.map((parameter) => this.slot(parameter))
        : fixedParametersOf(procedure).map((parameter) => Object.assign(new Slot(), { fixed: [parameter] }));
    return callees;
  }

  private addCall(caller: Routine, call: Call, type: Type | undefined): void {
    const { callee } = call;
    // A library routine's signature is fixed, so its calls have no bearing on one another.
    const callees = callee.is === "library" ? this.singleton(callee) : this.calleesOf(callee);
    const site: CallSite = { caller, call, type, callees, edges: [] };
    this.sites.set(call, site);
    call.args.forEach((argument, index) => {
      const to = rootOf((rootOf(callees).slots[index] ??= new Slot()));
      const edge = { site, index, argument, to };
      site.edges.push(edge);
      this.edges.push(edge);
      if (argument.by !== "procedure" || callee.is === "library" || callee.is === "missing") return;
      if (to.variables.length === 0 || to.callees)
        unify((to.callees ??= new CalleeSet()), this.calleesOf(argument.procedure));
    });
  }
}

/** Whether a slot belongs to a procedure of which nothing is known. */
export const isUnknown = (slot: Slot): boolean => slot.variables.length === 0 && slot.fixed.length === 0;

export const callsLibrary = ({ site }: Edge): boolean => site.call.callee.is === "library";
