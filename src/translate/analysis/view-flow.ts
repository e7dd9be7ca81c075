// Follows views from the expressions that make them, through variables, fields, arguments and results.
//
// The graph ignores the order of statements, and has one node for a field in all the records of its type. What holds for
// every maker that can reach a node therefore holds for every view that is ever there.

import type { Expression, Place, Routine, ViewExpression } from "../ir/index";
import { boundsOf, eachExpression, eachStatement, expressionsOf } from "../ir/walk";
import type { CallGraph } from "./call-graph";

export interface ViewNode {
  /** The nodes that its views are copied to. */
  next: ViewNode[];
}

/** Each unit may define a SEQUENCE type for itself, so a field is known by its name and that of its type. */
export function fieldKeyOf({ variable, within }: Place): string {
  return `${within?.type.base === "record" ? within.type.name : ""}%${variable.name}`;
}

export class ViewFlow {
  readonly makers = new Set<Exclude<ViewExpression, { is: "null" }>>();
  private readonly nodes = new Map<object | string, ViewNode>();

  constructor(private readonly graph: CallGraph) {
    for (const routine of graph.uses.keys()) this.addRoutine(routine);
    for (const { argument, to } of graph.edges) {
      if (!("value" in argument) || argument.value.type.base !== "view") continue;
      const [given, parameter] = [this.nodeOf(argument.value), this.nodeAt(to)];
      given.next.push(parameter);
      if (argument.by === "reference" && to.changed) parameter.next.push(given);
    }
  }

  /** The node of an expression whose value is a view. */
  nodeOf(e: Expression): ViewNode {
    if (e.is === "primitive" && e.name === "rebase") return this.nodeOf(e.args[0]);
    if (e.is === "call") return this.nodeAt(this.graph.calleesOf(e.call.callee));
    if (e.is !== "place") return this.nodeAt(e);
    const area = e.variable.shared?.area;
    return this.nodeAt(e.within ? fieldKeyOf(e) : (area?.block ?? area ?? this.graph.slot(e.variable)));
  }

  all(): Iterable<ViewNode> {
    return this.nodes.values();
  }

  private nodeAt(key: object | string): ViewNode {
    const node = this.nodes.get(key) ?? { next: [] };
    this.nodes.set(key, node);
    return node;
  }

  private addRoutine(routine: Routine): void {
    const note = (e: Expression) => {
      if (e.is === "view" || e.is === "allocate") this.makers.add(e);
      else if (e.type.base === "view" && e.is === "primitive" && e.name === "merge")
        for (const choice of e.args.slice(0, 2)) this.nodeOf(choice).next.push(this.nodeOf(e));
    };
    for (const bound of routine.variables.flatMap(boundsOf)) eachExpression(bound, note);
    for (const { body } of routine.inlineFunctions) eachExpression(body, note);
    eachStatement(routine.body, (s) => {
      for (const e of expressionsOf(s)) eachExpression(e, note);
      if ((s.is !== "assignment" && s.is !== "return") || s.value?.type.base !== "view") return;
      const target = s.is === "return" ? this.nodeAt(this.graph.calleesOf(routine)) : this.nodeOf(s.target);
      this.nodeOf(s.value).next.push(target);
    });
  }
}
