// Gives each variable of a routine its access, and declares those that the routine owns: before the function if they
// outlive a call, and otherwise in it.

import { effectsOfValues } from "../../analysis/effects";
import { valueOf } from "../../ir/evaluate";
import type { Area, Expression, Variable } from "../../ir/index";
import { boundsOf, eachExpression, eachStatement, expressionsOf, isArray, isIndirect } from "../../ir/walk";
import { allocationOf, bufferOf, initialise, needsInitialising, viewOf } from "./allocation";
import { arrowFor } from "./calls";
import type { Access, Context } from "./context";
import { camelCase } from "./names";
import { asIndex } from "./operands";
import { declaredAccess } from "./parts";
import { rawForm } from "./representation/forms";
import { narrowScopes } from "./scoping";
import { complexInLoops } from "./split-locals";
import { array, cast, element, isLiteral, literal, member, name, object } from "./tree/build";
import type { Binding, Node, Property, Step, TypeNode } from "./tree/nodes";
import { type Parameters, valueTypeOf } from "./types";
import { constant } from "../../ir/build";
import { kindOf } from "../../values/types";
import { offsetOf } from "./representation/blocks";

/** The arrays whose subscripts are checked, if the option asks for that. One that is only passed on has none to check. */
export function checkedArrays({ port, routine }: Context): Set<Variable> {
  const found = new Set<Variable>();
  if (!port.checked) return found;
  const note = (value: Expression) =>
    eachExpression(value, (e) => e.is === "place" && e.subscripts.length > 0 && found.add(e.variable));
  [...routine.variables.flatMap(boundsOf), ...routine.inlineFunctions.map(({ body }) => body)].forEach(note);
  eachStatement(routine.body, (statement) => expressionsOf(statement).forEach(note));
  return found;
}

export class Locals {
  /** The object that holds what outlives a call, its properties, and the statements before and after it. */
  private saved?: Binding;
  private readonly savedProperties: Property[] = [];
  private readonly before: Step[] = [];
  private readonly after: Step[] = [];
  private readonly buffers = new Map<Area, Binding>();
  /** For each object, the arrays that the function takes out of it. */
  private readonly destructured = new Map<Binding, { key: string; binding: Binding }[]>();
  /** What goes into the function once every variable has its access. */
  private readonly later: (() => void)[] = [];

  /** `resultLength` is the parameter that gives the length of the function's result, if it has one. */
  constructor(
    private readonly context: Context,
    private readonly parameters: Map<object, Parameters>,
    private readonly checked: Set<Variable>,
    private readonly resultLength?: Binding,
  ) {}

  /** Reaches a variable as a property of an object. Whatever cannot be replaced is taken out under its own name. */
  private asProperty(variable: Variable, access: Access, owner: Binding, key: string): void {
    const isSteady = variable.type.base === "record" || this.context.port.representation.steady.has(variable);
    if ((access.form === "value" && !isSteady) || this.checked.has(variable))
      return void (access.node = member(name(owner), key));
    const properties = this.destructured.get(owner) ?? [];
    properties.push({ key, binding: this.context.binding(variable) });
    this.destructured.set(owner, properties);
  }

  /** A view starts as the null one, which does not show its type. */
  private annotationOf({ type }: Variable, { form }: Access): TypeNode | undefined {
    return type.base === "view" && form === "value" ? valueTypeOf(type, this.context.port) : undefined;
  }

  private retain(variable: Variable, access: Access, value: Node, withInitialValues: boolean): void {
    const { context } = this;
    const owner = (this.saved ??= {
      name: context.port.names.topLevel(camelCase(context.routine.unitName, "saved"), "state"),
    });
    const key = context.binding(variable).name;
    const type = this.annotationOf(variable, access);
    this.savedProperties.push({ key, value: type ? cast(value, type) : value });
    if (withInitialValues && needsInitialising(variable, access.form))
      for (const step of context.block(() => initialise(variable, access.form, member(name(owner), key), context)))
        this.after.push(step);
    this.asProperty(variable, access, owner, key);
  }

  private share(variable: Variable, access: Access, { area, offset }: NonNullable<Variable["shared"]>): void {
    const { port, at } = this.context;
    const block = area.block && port.blocks.get(area.block);
    if (block?.properties) {
      if (access.form !== "bytes" && !area.block?.owner) access.form = isArray(variable) ? "array" : "value";
      const isExtended = (one: Variable) => block.onward?.offsets.has(offsetOf(one));
      const runsOn = (one: Variable) => port.representation.unbounded.has(one) && isExtended(one);
      access.exact = !runsOn(variable);
      // An array that is the same in both objects is taken with the others, so that one line serves for all.
      const joinsOthers =
        access.form === "array" &&
        variable.type.base !== "character" &&
        !isExtended(variable) &&
        area.members.some(runsOn);
      return this.asProperty(
        variable,
        access,
        ((runsOn(variable) || joinsOthers) && block.onward?.binding) || block.binding,
        block.properties.get(offset) as string,
      );
    }
    const isAutomatic = variable.storageClass === "automatic";
    let buffer = block?.binding ?? this.buffers.get(area);
    if (!buffer) {
      this.buffers.set(
        area,
        (buffer = { name: port.names.topLevel(camelCase(area.members[0].name, "storage"), "shared") }),
      );
      const step: Step = { at, is: "declaration", keyword: "const", binding: buffer, value: bufferOf(area.bytes) };
      if (isAutomatic) this.later.push(() => this.context.add(step));
      else this.before.push(step);
    }
    access.form = rawForm(variable.type);
    // An array whose subscripts may reach back before its start has a view of the whole buffer.
    const reachesBack = port.representation.layoutOf(variable).offset;
    if (reachesBack) access.offset = constant(offset / kindOf(variable.type));
    const view = viewOf(reachesBack ? { ...variable, shared: undefined } : variable, name(buffer));
    if (!isAutomatic) return this.retain(variable, access, view, !block);
    const binding = this.checked.has(variable) ? this.context.fresh(variable.name) : this.context.binding(variable);
    access.node = name(binding);
    this.later.push(() => this.context.declare(binding, view, "const", true));
  }

  private receive(variable: Variable, access: Access): void {
    const { context } = this;
    const { own, offset, length } = this.parameters.get(variable) as Parameters;
    const node = (access.node = name(own.binding));
    if (offset) access.offset = context.standIn(name(offset.binding));
    if (variable.type.base !== "character" || access.length) return;
    const first = offset ? name(offset.binding) : literal(0);
    const text =
      access.form === "value" ? node : access.form === "reference" ? member(node, "value") : element(node, first);
    access.length = context.standIn(length ? name(length.binding) : member(text, "length"));
  }

  /** Copies each bound whose value could change after entry. */
  private freezeBounds(variable: Variable, access: Access): void {
    const { context } = this;
    const { facts, representation } = context.port;
    const isUnchanging = (used: Variable) =>
      !used.shared &&
      !isIndirect(used) &&
      !facts.graph.slot(used).changed &&
      representation.layoutOf(used).form === "value";
    const frozen = (value: Expression, hint: string) => {
      const { uses, calls } = effectsOfValues([value]);
      if (!calls && [...uses].every(isUnchanging)) return value;
      const binding = context.fresh(camelCase(variable.name, hint));
      context.declare(binding, asIndex(value, context), "const", true);
      return context.standIn(name(binding));
    };
    access.dimensions = access.dimensions.map(({ lower, extent }) => ({
      lower: frozen(lower, "lower"),
      extent: extent && frozen(extent, "extent"),
    }));
  }

  /** Declares, under the array's own name, the object that checks its subscripts over the given storage. */
  private check(variable: Variable, access: Access, storage: Node): void {
    const { context } = this;
    const { bounds, type, role } = variable;
    // A last bound of 1 is how FORTRAN 66 said "*".
    const isOpen = (upper: Expression, d: number) =>
      role === "parameter" && d === bounds.length - 1 && upper.is === "constant" && upper.value === 1;
    const limits = bounds.map(({ lower, upper }, d) => {
      const last = upper && !isOpen(upper, d) ? asIndex(upper, context) : literal("*");
      return valueOf(lower) === 1 ? last : array([asIndex(lower, context), last]);
    });
    const layout: [string, Node][] = access.offset ? [["start", asIndex(access.offset, context)]] : [];
    const stride =
      access.form === "bytes" && access.length
        ? asIndex(access.length, context)
        : literal(type.base === "complex" ? 2 : 1);
    if (!isLiteral(stride, 1)) layout.push(["stride", stride]);
    const args = [
      literal(variable.name.toUpperCase()),
      storage,
      array(limits),
      ...(layout.length > 0 ? [object(layout)] : []),
    ];
    const binding = context.binding(variable);
    context.declare(binding, context.runtime("checked", ...args), "const", true);
    access.checker = name(binding);
    access.node = member(name(binding), "data");
  }

  /** Holds a COMPLEX local as its real and imaginary parts. */
  private split(variable: Variable, declaredLater: boolean): void {
    const { context } = this;
    const [re, im] = ["re", "im"].map((part) => context.fresh(camelCase(variable.name, part)));
    const node = context.runtime("complex", name(re), name(im));
    context.accesses.set(variable, { form: "value", node, dimensions: [], parts: [re, im] });
    if (declaredLater) return;
    this.later.push(() => {
      context.at = context.routine.at;
      for (const part of [re, im]) context.declare(part, literal(0), "let", true);
    });
  }

  /** A variable that is `declaredLater` is declared by the statement that first sets it. */
  private locate(variable: Variable, declaredLater: boolean): void {
    const { context } = this;
    const { form } = context.port.representation.layoutOf(variable);
    const binding = context.binding(variable);
    const access = declaredAccess(variable, form, name(binding));
    context.accesses.set(variable, access);
    if (variable.role === "result" && this.resultLength) access.length = context.standIn(name(this.resultLength));
    let isMadeOnEntry = false;
    if (variable.role === "parameter") this.receive(variable, access);
    else if (variable.shared) this.share(variable, access, variable.shared);
    else if (!declaredLater) {
      access.exact = true;
      isMadeOnEntry = !context.port.facts.retained.has(variable);
      if (!isMadeOnEntry) this.retain(variable, access, allocationOf(variable, access, context), true);
    }
    this.later.push(() => {
      context.at = isArray(variable) ? variable.at : context.routine.at;
      this.freezeBounds(variable, access);
      const storage = () => (isMadeOnEntry ? allocationOf(variable, access, context) : access.node);
      if (this.checked.has(variable)) this.check(variable, access, storage());
      else if (isMadeOnEntry)
        context.declare(
          binding,
          storage(),
          form === "value" ? "let" : "const",
          true,
          this.annotationOf(variable, access),
        );
      if (isMadeOnEntry && needsInitialising(variable, form)) initialise(variable, form, access.node, context);
    });
  }

  /** Adds the declarations at the top of the function, and those that must come before it. */
  declare(): void {
    const { context } = this;
    const { routine, port } = context;
    const { facts, representation, diagnostics } = port;
    // The result, and the variables in bounds and inline functions, must be in scope throughout.
    const pinned = effectsOfValues([
      ...routine.inlineFunctions.map(({ body }) => body),
      ...routine.variables.flatMap(boundsOf),
    ]).uses;
    if (routine.result) pinned.add(routine.result);
    // A recursive call can change a retained variable between its being set and its being read.
    const isPlain = (one: Variable) =>
      !(facts.reentrant.has(routine) && facts.retained.has(one)) &&
      one.role !== "parameter" &&
      one.type.base !== "record" &&
      !one.shared &&
      !pinned.has(one) &&
      representation.layoutOf(one).form === "value";
    const narrow = narrowScopes(routine.body, new Set(routine.variables.filter(isPlain)));
    context.declaringSites = narrow.sites;
    // An initial value for one name may be read through another that shares its storage.
    const isNeeded = (one: Variable) =>
      facts.graph.uses.get(routine)?.named.has(one) || (one.initial.length > 0 && one.shared && !one.shared.area.block);
    const inLoops = complexInLoops(routine.body);
    const isSplit = (one: Variable) =>
      inLoops.has(one) &&
      isPlain(one) &&
      (narrow.variables.has(one) || (!facts.retained.has(one) && one.initial.length === 0));
    for (const variable of routine.variables.filter(isNeeded))
      if (isSplit(variable)) this.split(variable, narrow.variables.has(variable));
      else diagnostics.attempt(variable.at, () => this.locate(variable, narrow.variables.has(variable)));
    for (const [owner, properties] of this.destructured)
      context.add({ is: "destructuring", properties, owner: name(owner) });
    for (const write of this.later) diagnostics.attempt(routine.at, write);
    for (const one of routine.inlineFunctions)
      diagnostics.attempt((context.at = one.at), () =>
        context.declare(context.binding(one), arrowFor(one, context), "const", true),
      );
    if (!this.saved) return;
    const record: Step = { at: routine.at, is: "record", binding: this.saved, properties: this.savedProperties };
    for (const step of [...this.before, record, ...this.after]) context.file.steps.push(step);
  }
}
