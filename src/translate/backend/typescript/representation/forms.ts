// Gives each variable the cheapest form that suits all the calls that it takes part in.

import { isTextConstant } from "../../../analysis/agreement";
import type { Facts } from "../../../analysis/analyse";
import { type Edge, type Slot, callsLibrary, isUnknown } from "../../../analysis/call-graph";
import { isPlaceholder } from "../../../analysis/changes";
import { bytesOf } from "../../../analysis/extent";
import { fixpoint } from "../../../analysis/worklist";
import type { Block, LibraryParameter, Place, Program, Variable } from "../../../ir/index";
import { isArray, isWholeArray } from "../../../ir/walk";
import { type Type, isIntrinsic, sameKind } from "../../../values/types";
import type { Form, Layout } from "./types";

const GENERALITY: Record<Form, number> = { value: 0, reference: 1, array: 2, bytes: 3 };

/** The form in which the library takes each kind of data. */
export const LIBRARY_FORMS: Partial<Record<LibraryParameter["is"], Form>> = {
  input: "value",
  output: "reference",
  array: "array",
};

/** The form in which storage of this type can be seen as another type. */
export const rawForm = (type: Type): Form => (type.base === "character" ? "bytes" : "array");

/** Whether the storage of this type is always a typed array, a part of which can be passed without an offset. */
export const hasSubarrays = (type: Type): boolean => isIntrinsic(type) && type.base !== "character";

const isStorage = ({ form }: Layout) => GENERALITY[form] >= GENERALITY.array;

/** The parameter that an argument meets, or one that stands for all that it can meet. */
function parameterOf({ site, index, to }: Edge): Variable | undefined {
  const { callee } = site.call;
  const parameter = callee.is === "routine" ? callee.parameters[index] : undefined;
  return parameter?.is === "variable" ? parameter : to.variables[0];
}

/** Whether a character parameter divides its argument's storage into elements otherwise than the caller does. */
function changesLength({ argument, to }: Edge, parameter: Variable, layout: Layout): boolean {
  if (!("value" in argument) || argument.value.type.base !== "character" || parameter.type.base !== "character")
    return false;
  const [given, taken] = [argument.value.type.length, parameter.type.length];
  const differs = taken !== undefined && taken !== given;
  if (argument.by === "copy") return differs && isStorage(layout);
  const { variable, substring } = argument.value;
  if (isStorage(layout)) return differs || substring !== undefined;
  if (to.changed) return differs;
  return (taken ?? 0) > (given ?? Infinity) && (isArray(variable) || !!variable.shared || !!substring);
}

export class Forms {
  private readonly layouts = new Map<Slot, Layout>();
  private revisit: (edges: Edge[]) => void = () => undefined;
  /** Views are not followed to their origins, so if any of them must hold characters as bytes, all of them do. */
  private textInViews: Form = "array";
  private changes = 0;

  /** A block is added to `buffers` if one of its members has to be seen as raw storage. */
  constructor(
    { records }: Program,
    private readonly facts: Facts,
    private readonly buffers: Set<Block>,
  ) {
    this.start(records.flatMap(({ fields }) => fields));
    // A part of a string cannot be shared, but some of its bytes can.
    if ([...facts.views.makers].some((maker) => maker.is === "view" && maker.origin.substring)) this.holdViewsAsBytes();
    const origins = [...facts.graph.uses.values()].flatMap(({ viewed }) => [...viewed]);
    for (let before = -1; before < this.changes;) {
      before = this.changes;
      origins.forEach((origin) => this.suitViews(origin));
      fixpoint(facts.graph.edges, (edge, revisit) => {
        this.revisit = revisit;
        this.apply(edge);
      });
      this.revisit = () => undefined;
    }
  }

  inViews(type: Type): Form {
    return type.base === "character" ? this.textInViews : "array";
  }

  ofVariable(variable: Variable): Layout {
    const { role, type } = variable;
    if (role === "referent") return { form: this.inViews(type), offset: !hasSubarrays(type) };
    const layout = this.of(this.facts.graph.slot(variable));
    return type.base === "record" && layout.form === "reference" ? { ...layout, form: "value" } : layout;
  }

  /** Gives the origin of a view the form that views have. */
  private suitViews(origin: Variable): void {
    this.raiseVariable(origin, this.inViews(origin.type));
    if (this.ofVariable(origin).form === "bytes" && origin.type.base === "character") this.holdViewsAsBytes();
  }

  private holdViewsAsBytes(): void {
    if (this.textInViews !== "bytes") this.changes++;
    this.textInViews = "bytes";
  }

  of(slot: Slot): Layout {
    let layout = this.layouts.get(slot);
    if (!layout) this.layouts.set(slot, (layout = { form: "value", offset: false }));
    return layout;
  }

  private touch(slot: Slot): void {
    this.changes++;
    this.revisit(slot.incoming);
    this.revisit(slot.outgoing);
  }

  private raise(slot: Slot, form: Form): void {
    const layout = this.of(slot);
    if (GENERALITY[form] <= GENERALITY[layout.form]) return;
    layout.form = form;
    this.touch(slot);
  }

  /** Raises the form of an argument's variable, and with it that of the block that holds it. */
  private raiseVariable(variable: Variable, form: Form): void {
    const { graph } = this.facts;
    const { role, type } = variable;
    if (role === "referent") return form === "bytes" ? this.holdViewsAsBytes() : undefined;
    // A record's object can be passed as it is or put in an array, and a field is referred to by its name.
    if (type.base === "record" || (type.base === "view" && form !== "reference")) return;
    if (role === "field" && form === "reference") return;
    const slot = graph.slot(variable);
    if (GENERALITY[form] <= GENERALITY[this.of(slot).form] || role === "formal") return;
    const block = variable.shared?.area.block;
    if (!block) return this.raise(slot, form);
    if (form === "reference" || this.buffers.has(block)) return;
    if (block.owner) return block.areas.forEach(({ members }) => this.raise(graph.slot(members[0]), form));
    this.buffers.add(block);
    for (const { members } of block.areas)
      for (const member of members) this.raise(graph.slot(member), rawForm(member.type));
  }

  private start(fields: Variable[]): void {
    const { graph, aliased, absent, punned, overruns } = this.facts;
    for (const variable of [...graph.uses.keys()].flatMap((routine) => routine.variables).concat(fields)) {
      const slot = graph.slot(variable);
      if (isArray(variable)) this.raise(slot, "array");
      if (variable.role === "parameter" && (slot.changed || (slot.used && (aliased.has(slot) || absent.has(slot)))))
        this.raise(slot, "reference");
      if (punned.has(slot) && variable.type.base !== "integer" && !slot.ignored) this.raiseVariable(variable, "array");
      if (overruns.backwards.has(variable) && variable.shared?.offset) this.of(slot).offset = true;
      // Procedures that are called alike may take one argument for different types, and each then sees its bits.
      if (slot.used && !sameKind(variable.type, slot.variables[0].type)) this.raise(slot, "array");
      const area = variable.shared?.area;
      if (area && (!area.block || this.buffers.has(area.block))) this.raise(slot, rawForm(variable.type));
    }
    for (const { to } of graph.edges) {
      for (const { is } of to.fixed) this.raise(to, LIBRARY_FORMS[is] ?? "value");
      if (isUnknown(to) && to.changed) this.raise(to, "reference");
    }
  }

  /** Makes a variable what it must be for a parameter of the given type to work on its storage. */
  private share(place: Place, from: Layout, edge: Edge, type: Type): void {
    const { variable } = place;
    const to = this.of(edge.to);
    if (to.form === "reference") this.raiseVariable(variable, "reference");
    if (!isStorage(to)) return;
    if (from.form === "bytes" && type.base === "character" && !callsLibrary(edge)) this.raise(edge.to, "bytes");
    const isRaw = to.form === "bytes" || !sameKind(type, place.type) || place.substring;
    this.raiseVariable(variable, isRaw ? rawForm(variable.type) : "array");
    const mayBeEmpty = from.mayBeEmpty || edge.to.viewed || variable.role === "referent" || bytesOf(variable) === 0;
    if (type.base === "character" && mayBeEmpty && !to.mayBeEmpty && !callsLibrary(edge)) {
      to.mayBeEmpty = true;
      this.touch(edge.to);
    }
    if (to.offset || callsLibrary(edge) || !(place.subscripts.length > 0 || place.substring || from.offset)) return;
    to.offset = true;
    this.touch(edge.to);
  }

  private apply(edge: Edge): void {
    const { argument, from, to } = edge;
    if (!("value" in argument) || to.ignored || isPlaceholder(edge)) return;
    const { value } = argument;
    const parameter = parameterOf(edge);
    const [fixed] = to.fixed;
    const type = parameter?.type ?? (fixed && "type" in fixed ? fixed.type : value.type);
    if (!callsLibrary(edge) && isWholeArray(value)) this.raise(to, "array");
    if (parameter && !sameKind(type, value.type) && !isTextConstant(value)) this.raise(to, rawForm(type));
    if (parameter && changesLength(edge, parameter, this.of(to))) this.raise(to, "bytes");
    if (from && argument.by === "reference")
      this.share(argument.value, this.ofVariable(argument.value.variable), edge, type);
  }
}
