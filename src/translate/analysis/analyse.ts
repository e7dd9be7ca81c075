// The stage that finds facts about the IR of a whole program. It chooses nothing, and changes nothing in the IR.

import type { Program, Variable } from "../ir/index";
import { routinesOf } from "../ir/walk";
import { findIgnored } from "./agreement";
import { findAliased } from "./aliases";
import { CallGraph, type Slot } from "./call-graph";
import { findChanges } from "./changes";
import { findOverruns } from "./overrun";
import { findRetained } from "./retained";

export interface Facts {
  /** Its slots say which variables are used, and which can be changed. */
  graph: CallGraph;
  /** The parameters that can change while their routine runs, without its naming them. */
  aliased: Set<Slot>;
  /** The static locals whose values are carried from one call to the next. */
  retained: Set<Variable>;
  /** The members of blocks that are, or may well be, used beyond their own storage. */
  overrun: Set<Variable>;
}

/** The program must have been through `flow`. */
export function analyse(program: Program): Facts {
  const graph = new CallGraph(routinesOf(program));
  findIgnored(graph);
  findChanges(graph);
  return { graph, aliased: findAliased(graph), retained: findRetained(graph), overrun: findOverruns(graph) };
}
