// The stage that finds facts about the IR of a whole program. It chooses nothing, and changes nothing in the IR.

import type { Expression, Place, Program, Routine, Variable } from "../ir/index";
import { routinesOf } from "../ir/walk";
import { findIgnored } from "./agreement";
import { findAliased } from "./aliases";
import { CallGraph, type Slot } from "./call-graph";
import { findChanges } from "./changes";
import { type Overruns, findOverruns, isTakenForMore } from "./overrun";
import { findReentrant } from "./reentry";
import { findRetained } from "./retained";
import { findAbsent } from "./absence";
import { proveInBounds } from "./intervals";
import { findPunned } from "./punning";
import { findSideEffects } from "./purity";
import { findStrides } from "./strides";
import { ViewFlow } from "./view-flow";
import { findViewed } from "./viewed";

export interface Facts {
  /** Its slots say which variables are used, which can be changed, and which are viewed. */
  graph: CallGraph;
  /** The parameters that can change while their routine runs, without its naming them, and every field and referent. */
  aliased: Set<Slot>;
  /** The routines that may be entered while they are running. */
  reentrant: Set<Routine>;
  /** The static locals whose values are carried from one call to the next. */
  retained: Set<Variable>;
  overruns: Overruns;
  /** The elements whose subscripts are sure to be within their bounds. */
  inBounds: Set<Place>;
  /** The parameters for which some call gives no data. */
  absent: Set<Slot>;
  /** The variables that may hold the bits of another type. */
  punned: Set<Slot>;
  /** Where each view can have been made. */
  views: ViewFlow;
  /** The stride that an expression's view is sure to have in a dimension, unless it is null. */
  strideOf(view: Expression, d: number): number | undefined;
  /** Whether an expression's view is sure to have a first stride of 1, unless it is null. */
  hasUnitStride(view: Expression): boolean;
  /** Whether evaluating an expression can do anything but give its value, given what its callees do. */
  acts(e: Expression): boolean;
}

function once<T>(find: () => T): () => T {
  let found: T | undefined;
  return () => (found ??= find());
}

/** The program must have been through `flow`. */
export function analyse(program: Program): Facts {
  const routines = routinesOf(program);
  const graph = new CallGraph(routines);
  findIgnored(graph);
  findViewed(graph);
  findChanges(graph);
  const reentrant = findReentrant(graph);
  const retained = findRetained(graph, reentrant);
  const inBounds = new Set<Place>();
  const isPrivate = (variable: Variable) =>
    !variable.shared && variable.role !== "parameter" && !graph.slot(variable).outgoing.some(({ to }) => to.changed);
  for (const routine of routines) proveInBounds(routine, isPrivate, inBounds);
  // These take long to find, and the WebAssembly back end seldom asks for them.
  const overruns = once(() => findOverruns(graph));
  const aliased = once(() =>
    findAliased(graph, (variable) => overruns().members.has(variable) || isTakenForMore(variable, graph)),
  );
  const acts = once(() => findSideEffects(graph, retained));
  const views = new ViewFlow(graph);
  // Without a main program, the callers that make the views are unknown.
  const strideOf = program.main ? findStrides(views) : () => undefined;
  return {
    graph,
    get aliased() {
      return aliased();
    },
    reentrant,
    retained,
    get overruns() {
      return overruns();
    },
    inBounds,
    absent: findAbsent(graph),
    punned: findPunned(graph),
    views,
    strideOf,
    hasUnitStride: (view) => strideOf(view, 0) === 1,
    acts: (e) => acts()(e),
  };
}
