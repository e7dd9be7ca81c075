// Gives each variable the cheapest form that suits all the calls that it takes part in.

import type { Designator, Expression, Type, Variable } from "./model";
import { alike, isText, isUnknown } from "./agreement";
import { findAliased, isLeftAlone } from "./changes";
import { type Cell, type Graph, type Link, settle } from "./graph";
import type { Block, Form } from "./program";
import { isArray, isDesignator, isWholeArray } from "./uses";

const RANK: Record<Form, number> = { value: 0, reference: 1, array: 2, bytes: 3 };

const isStorage = ({ form }: Cell) => RANK[form] >= RANK.array;

/** The form in which something of this type can be seen as another. */
const rawForm = (type: Type): Form => (type.base === "character" ? "bytes" : "array");

/** The dummy that an argument meets, or one that stands for all that it can meet. */
function dummyOf({ site, index, to }: Link, graph: Graph): Variable | undefined {
  const procedure = graph.procedures.get(site.call.callee);
  const dummy = procedure?.origin === "source" ? procedure.entry.dummies[index] : undefined;
  return dummy?.is === "variable" ? dummy : to.variables[0];
}

/** Whether a character dummy divides its actual's storage otherwise than the actual does. */
function recuts(actual: Expression, dummy: Variable, place: Cell): boolean {
  if (actual.type.base !== "character" || dummy.type.base !== "character") return false;
  const [given, taken] = [actual.type.length, dummy.type.length];
  const differs = taken !== undefined && taken !== given;
  if (!isDesignator(actual)) return differs && isStorage(place);
  if (isStorage(place)) return differs || actual.substring !== undefined;
  if (place.changed) return differs;
  const { variable, substring } = actual;
  return (taken ?? 0) > (given ?? Infinity) && (isArray(variable) || !!variable.shared || !!substring);
}

class Forms {
  private again: (links: Link[]) => void = () => undefined;

  constructor(
    private readonly graph: Graph,
    private readonly blocks: Map<string, Block>,
  ) {}

  private revisit(cell: Cell): void {
    this.again(cell.incoming);
    this.again(cell.outgoing);
  }

  private raise(cell: Cell, form: Form): void {
    if (RANK[form] <= RANK[cell.form]) return;
    cell.form = form;
    this.revisit(cell);
  }

  /** Raises an actual's variable, and with it the block that holds it. */
  private hold(variable: Variable, form: Form): void {
    const cell = this.graph.cell(variable);
    if (RANK[form] <= RANK[cell.form] || variable.role === "formal") return;
    const name = variable.shared?.area.common;
    const block = name === undefined ? undefined : this.blocks.get(name);
    if (!block) this.raise(cell, form);
    else if (form !== "reference" && block.layout === "members") {
      block.layout = "buffer";
      for (const area of block.areas) {
        for (const member of area.members) this.raise(this.graph.cell(member), rawForm(member.type));
      }
    }
  }

  private start(): void {
    const { graph } = this;
    const aliased = findAliased(graph);
    for (const variable of [...graph.uses.keys()].flatMap((unit) => unit.variables)) {
      const cell = graph.cell(variable);
      if (isArray(variable)) this.raise(cell, "array");
      if (variable.role === "dummy" && (cell.changed || (cell.used && aliased.has(cell))))
        this.raise(cell, "reference");
      if (!variable.shared) continue;
      const name = variable.shared.area.common;
      if (name === undefined || this.blocks.get(name)?.layout === "buffer") this.raise(cell, rawForm(variable.type));
    }
    for (const { to } of graph.links) {
      for (const passing of to.fixed) if (passing.is === "data") this.raise(to, passing.form);
      if (isUnknown(to) && to.changed) this.raise(to, "reference");
    }
  }

  /** What a variable must be for its dummy to work on its storage. */
  private share(actual: Designator, from: Cell, { to, site }: Link, type: Type): void {
    const { variable } = actual;
    if (to.form === "reference") this.hold(variable, "reference");
    if (!isStorage(to)) return;
    if (from.form === "bytes" && type.base === "character" && !site.library) this.raise(to, "bytes");
    const raw = to.form === "bytes" || !alike(type, actual.type) || actual.substring;
    this.hold(variable, raw ? rawForm(variable.type) : "array");
    if (!to.offset && !site.library && (actual.subscripts.length > 0 || actual.substring || from.offset)) {
      to.offset = true;
      this.revisit(to);
    }
  }

  private apply(link: Link): void {
    const { actual, from, to, site } = link;
    if (actual.is === "procedure" || to.ignored || isLeftAlone(link)) return;
    const dummy = dummyOf(link, this.graph);
    const [fixed] = to.fixed;
    const type = dummy?.type ?? (fixed?.is === "data" ? fixed.type : actual.type);
    if (!site.library && isWholeArray(actual)) this.raise(to, "array");
    if (dummy && !alike(type, actual.type) && !isText(actual)) this.raise(to, rawForm(type));
    if (dummy && recuts(actual, dummy, to)) this.raise(to, "bytes");
    if (from && isDesignator(actual)) this.share(actual, from, link, type);
  }

  find(): void {
    this.start();
    settle(this.graph.links, (link, again) => {
      this.again = again;
      this.apply(link);
    });
  }
}

/** Sets `form` and `offset` in every cell. A block becomes a buffer if one of its members needs that. */
export function findForms(graph: Graph, blocks: Map<string, Block>): void {
  new Forms(graph, blocks).find();
}
