// Looks for signs that a subscript, or a callee, runs out of one member of a block into its neighbour.

import type { CountedLoop, Place, Routine, Statement, Variable } from "../ir/index";
import { bodiesOf, eachExpression, expressionsOf, isArray, targetsOf } from "../ir/walk";
import type { CallGraph, Edge } from "./call-graph";
import { type Known, bytesOf, elementBytes, knownInteger, startOf } from "./extent";
import { append } from "./worklist";

/** How many uses, in all its callees, are looked at for one argument. */
const MAX_USES = 200;

/** A loop, and those around it. */
interface Nest {
  loop: CountedLoop;
  outer?: Nest;
}

interface Survey {
  /** Each use of an element of an array that is a parameter or is shared, and the loops around that use. */
  uses: Map<Variable, { place: Place; nest?: Nest }[]>;
  /** The integer locals that are only ever given one constant. */
  constants: Map<Variable, number | undefined>;
}

const isScalarInteger = (variable: Variable) => variable.type.base === "integer" && !isArray(variable);

function survey(routine: Routine, graph: CallGraph): Survey {
  const { uses, constants }: Survey = { uses: new Map(), constants: new Map() };
  const assign = (variable: Variable, value?: number) => {
    if (!isScalarInteger(variable) || variable.role !== "local") return;
    if (graph.slot(variable).outgoing.some(({ to }) => to.changed)) return;
    constants.set(variable, constants.has(variable) && constants.get(variable) !== value ? undefined : value);
  };
  const walk = (body: Statement[], nest?: Nest) => {
    for (const statement of body) {
      for (const e of expressionsOf(statement))
        eachExpression(e, (place) => {
          if (place.is !== "place" || place.subscripts.length === 0) return;
          if (place.variable.shared || place.variable.role === "parameter")
            append(uses, place.variable, { place, nest });
        });
      const value = statement.is === "assignment" ? knownInteger(statement.value) : undefined;
      for (const { variable } of targetsOf(statement)) assign(variable, value);
      const inner = statement.is === "do" ? { loop: statement, outer: nest } : nest;
      for (const nested of bodiesOf(statement)) walk(nested, inner);
    }
  };
  for (const variable of routine.variables)
    if (variable.initial.length > 0) assign(variable, knownInteger(variable.initial[0].value));
  walk(routine.body);
  return { uses, constants };
}

function lastValueOf({ until, first, step, limit }: CountedLoop, known: Known): number | undefined {
  if (until === "last") return knownInteger(limit, known);
  const [start = NaN, stride = NaN, trips = NaN] = [first, step, limit].map((e) => knownInteger(e, known));
  const last = start + stride * (trips - 1);
  return Number.isNaN(last) ? undefined : last;
}

/** What is known on the first or the last trip of the loops. */
function onTrip(end: "first" | "last", nest: Nest | undefined, known: Known): Known {
  if (!nest) return known;
  const outer = onTrip(end, nest.outer, known);
  const value = end === "first" ? knownInteger(nest.loop.first, outer) : lastValueOf(nest.loop, outer);
  return (variable) => (variable === nest.loop.counter ? value : outer(variable));
}

export function findOverruns(graph: CallGraph): Set<Variable> {
  const surveys = new Map<Routine, Survey>();
  const surveyOf = (routine: Routine) => {
    const found = surveys.get(routine) ?? survey(routine, graph);
    surveys.set(routine, found);
    return found;
  };
  let budget = 0;

  /** The number of bytes that the callee uses, from the start of the argument's variable. */
  function reachOf({ site, index, argument }: Edge, known: Known): number {
    const { callee, args } = site.call;
    if (callee.is !== "routine") return 0;
    const parameter = callee.parameters[index];
    if (parameter?.is !== "variable" || argument.by !== "reference" || budget-- <= 0) return 0;
    const { uses, constants } = surveyOf(callee);
    const inner: Known = (variable) => {
      const arg = args[callee.parameters.indexOf(variable)];
      return arg && "value" in arg ? knownInteger(arg.value, known) : constants.get(variable);
    };
    let reach = bytesOf(parameter, inner) ?? 0;
    for (const { place, nest } of uses.get(parameter) ?? []) {
      if (budget-- <= 0) break;
      for (const end of ["first", "last"] as const)
        reach = Math.max(reach, startOf(place, onTrip(end, nest, inner)) + (elementBytes(parameter) ?? 0));
    }
    for (const onward of graph.slot(parameter).outgoing) {
      if (budget <= 0) break;
      if (onward.site.caller === callee) reach = Math.max(reach, reachOf(onward, inner));
    }
    return startOf(argument.value, known) + reach;
  }

  function overruns(variable: Variable, routine: Routine): boolean {
    const bytes = bytesOf(variable) ?? 0;
    const { uses, constants } = surveyOf(routine);
    const known: Known = (other) => constants.get(other);
    const isOutside = (start: number) => start < 0 || start >= bytes;
    // A size of one element is an old way to say "as many as there are".
    const isOpen = bytes === elementBytes(variable);
    const strays = (uses.get(variable) ?? []).some(
      ({ place, nest }) =>
        (isOpen && place.subscripts.some((subscript) => knownInteger(subscript, known) === undefined)) ||
        isOutside(startOf(place, onTrip("first", nest, known))) ||
        isOutside(startOf(place, onTrip("last", nest, known))),
    );
    return (
      strays ||
      graph.slot(variable).outgoing.some((edge) => {
        budget = MAX_USES;
        return !edge.to.ignored && (isOpen || reachOf(edge, known) > bytes);
      })
    );
  }

  const found = new Set<Variable>();
  for (const [routine, { named }] of graph.uses)
    for (const variable of routine.variables)
      if (variable.shared?.area.block && isArray(variable) && named.has(variable) && overruns(variable, routine))
        found.add(variable);
  return found;
}
