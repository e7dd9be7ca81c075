// Looks for signs that a subscript, or a callee, runs out of an array.

import type { CountedLoop, Expression, Place, Routine, Statement, Variable } from "../ir/index";
import { bodiesOf, eachExpression, eachStatement, expressionsOf, isArray, targetsOf } from "../ir/walk";
import type { CallGraph, Edge } from "./call-graph";
import { effectsOfValues } from "./effects";
import { type Known, bytesOf, elementBytes, knownInteger, startOf } from "./extent";
import { append } from "./worklist";

export interface Overruns {
  /** The members of blocks that are, or may well be, used beyond their own storage. */
  members: Set<Variable>;
  /** Those among them that may be used before their start. */
  backwards: Set<Variable>;
  /** The elements that lie outside their storage, or would if nothing more than the input were different. */
  suspects: Set<Place>;
}

/** How many uses, in all its callees, are looked at for one argument. */
const MAX_USES = 200;

/** A loop, and those around it. */
interface Nest {
  loop: CountedLoop;
  outer?: Nest;
}

interface Use {
  place: Place;
  nest?: Nest;
  /** Whether some test may keep it from the first or the last trip of its loops. */
  conditional: boolean;
}

interface Survey {
  uses: Map<Variable, Use[]>;
  /** The integer locals that are only ever given one constant. */
  constants: Map<Variable, number | undefined>;
  /** The integers that the routine reads as input and never tests. */
  inputs: Set<Variable>;
}

const isScalarInteger = (variable: Variable) => variable.type.base === "integer" && !isArray(variable);

function hasJump(body: Statement[]): boolean {
  let found = false;
  eachStatement(body, (s) => (found ||= ["break", "continue", "enter", "return", "runtime"].includes(s.is)));
  return found;
}

function survey(routine: Routine, graph: CallGraph): Survey {
  const { uses, constants, inputs }: Survey = { uses: new Map(), constants: new Map(), inputs: new Set() };
  const tests: Expression[] = [];
  const assign = (variable: Variable, value?: number) => {
    if (!isScalarInteger(variable) || variable.role !== "local" || variable.shared?.area.block?.owner) return;
    if (graph.slot(variable).outgoing.some(({ to }) => to.changed)) return;
    constants.set(variable, constants.has(variable) && constants.get(variable) !== value ? undefined : value);
  };
  const walk = (body: Statement[], nest: Nest | undefined, conditional: boolean) => {
    for (const statement of body) {
      const isTest = ["if", "select", "while", "repeat"].includes(statement.is);
      for (const e of expressionsOf(statement)) {
        if (isTest) tests.push(e);
        eachExpression(e, (place) => {
          if (place.is === "place" && place.subscripts.length > 0 && !place.unchecked)
            append(uses, place.variable, { place, nest, conditional: conditional || (isTest && nest !== undefined) });
        });
      }
      const value = statement.is === "assignment" ? knownInteger(statement.value) : undefined;
      for (const { variable } of targetsOf(statement)) {
        assign(variable, value);
        if (statement.is === "item" && isScalarInteger(variable)) inputs.add(variable);
      }
      const inner = statement.is === "do" ? { loop: statement, outer: nest } : nest;
      const mayStop = statement.is === "do" && hasJump(statement.body);
      for (const nested of bodiesOf(statement)) walk(nested, inner, conditional || isTest || mayStop);
    }
  };
  for (const variable of routine.variables) {
    const value = variable.initial.at(0)?.value;
    if (value?.is === "constant") assign(variable, knownInteger(value));
  }
  walk(routine.body, undefined, false);
  for (const tested of effectsOfValues(tests).uses) inputs.delete(tested);
  return { uses, constants, inputs };
}

function valueOnTrip(end: "first" | "last", { first, last, step }: CountedLoop, known: Known): number | undefined {
  const [start, limit, stride] = [first, last, step].map((e) => knownInteger(e, known));
  if (end === "first" || limit === undefined || start === undefined || !stride) return end === "first" ? start : limit;
  return limit - ((limit - start) % stride);
}

/** What is known on the first or the last trip of the loops. */
function onTrip(end: "first" | "last", nest: Nest | undefined, known: Known): Known {
  if (!nest) return known;
  const outer = onTrip(end, nest.outer, known);
  const value = valueOnTrip(end, nest.loop, outer);
  return (variable) => (variable === nest.loop.counter ? value : outer(variable));
}

/** Where an element starts in its array, in bytes, on the first and on the last trip of its loops. */
const startsOf = ({ place, nest }: Use, known: Known): number[] =>
  (["first", "last"] as const).map((end) => startOf(place, onTrip(end, nest, known)));

class OverrunFinder {
  readonly found: Overruns = { members: new Set(), backwards: new Set(), suspects: new Set() };
  private readonly surveys = new Map<Routine, Survey>();
  private budget = 0;

  constructor(private readonly graph: CallGraph) {}

  private surveyOf(routine: Routine): Survey {
    const found = this.surveys.get(routine) ?? survey(routine, this.graph);
    this.surveys.set(routine, found);
    return found;
  }

  /** Follows an argument into its callees. `note` gets the bytes that each use covers, from the start of the variable. */
  private follow(edge: Edge, known: Known, base: number, note: (start: number, end: number, use?: Use) => void): void {
    const { site, index, argument } = edge;
    const { callee, args } = site.call;
    if (callee.is !== "routine" || edge.to.ignored) return;
    const parameter = callee.parameters[index];
    if (parameter?.is !== "variable" || argument.by !== "reference" || this.budget-- <= 0) return;
    const { uses, constants } = this.surveyOf(callee);
    const inner: Known = (variable) => {
      const arg = args[callee.parameters.indexOf(variable)];
      return arg && "value" in arg ? knownInteger(arg.value, known) : constants.get(variable);
    };
    const offset = base + startOf(argument.value, known);
    note(offset, offset + (bytesOf(parameter, inner) ?? 0));
    for (const use of uses.get(parameter) ?? []) {
      if (this.budget-- <= 0) return;
      for (const start of startsOf(use, inner))
        note(offset + start, offset + start + (elementBytes(parameter) ?? 0), use);
    }
    for (const onward of this.graph.slot(parameter).outgoing)
      if (onward.site.caller === callee) this.follow(onward, inner, offset, note);
  }

  examine(variable: Variable, routine: Routine, bytes: number): void {
    const { members, backwards, suspects } = this.found;
    const { uses, constants, inputs } = this.surveyOf(routine);
    const known: Known = (other) => constants.get(other);
    const area = variable.shared?.area;
    const [size, inBlock] = [elementBytes(variable) ?? 0, area?.block !== undefined && !area.block.owner];
    const isAlone = !area || (area.block?.owner !== undefined && area.members.length === 1);
    const note = (start: number, end: number, use?: Use) => {
      if (start >= 0 && end <= bytes) return;
      if (inBlock) members.add(variable);
      if (inBlock && start < 0) backwards.add(variable);
      if (use && !use.conditional && isAlone) suspects.add(use.place);
    };
    // A size of one element is an old way to say "as many as there are".
    const isOpen = inBlock && bytes === size;
    const { outgoing } = this.graph.slot(variable);
    for (const use of uses.get(variable) ?? []) {
      const { subscripts } = use.place;
      for (const start of startsOf(use, known)) note(start, start + size, use);
      if (isOpen && subscripts.some((subscript) => knownInteger(subscript, known) === undefined)) members.add(variable);
      if (inputs.size === 0 || use.conditional) continue;
      // An input is tried at the smallest value that is usual, and then, if it is itself the subscript, at one far too large.
      const trying =
        (value: number): Known =>
        (one) =>
          inputs.has(one) ? value : known(one);
      if (inBlock && startsOf(use, trying(1)).some((start) => start < 0)) note(-size, 0);
      else if (isAlone && startOf(use.place, trying(bytes + 1)) >= bytes) suspects.add(use.place);
    }
    for (const edge of outgoing) {
      this.budget = MAX_USES;
      if (isOpen && !edge.to.ignored) members.add(variable);
      this.follow(edge, known, 0, note);
    }
  }
}

/** Whether a scalar is passed to a parameter that is an array, or that is larger. */
export function isTakenForMore(variable: Variable, graph: CallGraph): boolean {
  if (isArray(variable)) return false;
  const isMore = (parameter: Variable) =>
    isArray(parameter) || (elementBytes(parameter) ?? 0) > (elementBytes(variable) ?? Infinity);
  return graph.slot(variable).outgoing.some(({ to }) => to.variables.some(isMore));
}

export function findOverruns(graph: CallGraph): Overruns {
  const finder = new OverrunFinder(graph);
  for (const [routine, { named }] of graph.uses)
    for (const variable of routine.variables) {
      const bytes =
        variable.role === "local" && isArray(variable) && named.has(variable) ? bytesOf(variable) : undefined;
      if (bytes !== undefined) finder.examine(variable, routine, bytes);
    }
  return finder.found;
}
