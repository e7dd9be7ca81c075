// Gives each variable of a unit its place, and declares those that the unit owns: before the function if they outlive
// a call, and otherwise in it.

import { type Structured, bodiesOf } from "../flow/structured";
import { valueOf } from "../analysis/model";
import type { Area, Expression, Variable } from "../analysis/model";
import { integerFrom } from "./access";
import { allocationOf, bufferOf, fillings, placeFor, viewOf } from "./allocation";
import { arrowFor } from "./calls";
import { quoted } from "./code";
import { addUses, effectsOf, noEffects } from "./effects";
import { index } from "./expressions";
import { camelCase } from "./names";
import type { Place, Scope } from "./scope";
import { narrowScopes } from "./scoping";

/** The variables that must be in scope throughout: those in bounds and in statement functions, and the results. */
function pinnedIn({ unit }: Scope): Set<Variable> {
  const effects = noEffects();
  for (const { body } of unit.statementFunctions) addUses(body, effects);
  for (const { lower, upper } of unit.variables.flatMap(({ bounds }) => bounds))
    addUses(upper, addUses(lower, effects));
  return new Set([...effects.uses, ...unit.entries.flatMap(({ result }) => result ?? [])]);
}

function addNamed(body: Structured[], named: Set<Variable>): Set<Variable> {
  for (const node of body) {
    const { uses, sets } = effectsOf(node);
    for (const variable of [...uses, ...sets]) named.add(variable);
    for (const inner of bodiesOf(node)) addNamed(inner, named);
  }
  return named;
}

export class Locals {
  /** The object that holds what outlives a call, its members, and the statements before and after it. */
  private saved?: string;
  private readonly members: string[] = [];
  private readonly before: string[] = [];
  private readonly after: string[] = [];
  private readonly buffers = new Map<Area, string>();
  /** For each object, the arrays that the function takes out of it. */
  private readonly taken = new Map<string, string[]>();
  /** What goes into the function once every variable has its place. */
  private readonly later: (() => void)[] = [];

  constructor(private readonly scope: Scope) {}

  private savedName(): string {
    const { unit, module } = this.scope;
    return (this.saved ??= module.names.topLevel(camelCase(unit.name || "main", "saved"), "state"));
  }

  /** A property of an object. Anything but a plain value is taken out under the variable's own name. */
  private property(variable: Variable, place: Place, owner: string, key: string): void {
    const name = this.scope.name(variable);
    if (place.form === "value" || this.isChecked(variable)) return void (place.text = `${owner}.${key}`);
    this.taken.set(owner, [...(this.taken.get(owner) ?? []), key === name ? name : `${key}: ${name}`]);
  }

  private isChecked({ bounds }: Variable): boolean {
    return this.scope.options.checked === true && bounds.length > 0;
  }

  private keep(variable: Variable, place: Place, value: string, withData: boolean): void {
    const [owner, key] = [this.savedName(), this.scope.name(variable)];
    this.members.push(`${key}: ${value},`);
    if (withData && (place.form === "array" || place.form === "bytes"))
      for (const line of fillings(variable, place.form, `${owner}.${key}`, this.scope)) this.after.push(line);
    this.property(variable, place, owner, key);
  }

  private share(variable: Variable, place: Place, { area, offset }: NonNullable<Variable["shared"]>): void {
    const { module } = this.scope;
    const block = area.common === undefined ? undefined : module.port.blocks.get(area.common);
    let owner = block ? module.import("./common.js", block.name) : this.buffers.get(area);
    if (block?.properties) {
      if (place.form !== "bytes") place.form = variable.bounds.length ? "array" : "value";
      place.exact = variable.type.base === "character";
      return this.property(variable, place, owner as string, block.properties.get(offset) as string);
    }
    if (!owner) {
      this.buffers.set(area, (owner = module.names.topLevel(camelCase(area.members[0].name, "storage"), "shared")));
      this.before.push(`const ${owner} = ${bufferOf(area.bytes)};`);
    }
    place.form = variable.type.base === "character" ? "bytes" : "array";
    this.keep(variable, place, viewOf(variable, owner), !block);
  }

  /** Bounds keep the values that they had on entry. */
  private freeze(variable: Variable, place: Place): void {
    const { scope } = this;
    const frozen = (value: Expression, hint: string) => {
      const { uses, calls } = addUses(value, noEffects());
      const isSteady = (used: Variable) =>
        !used.shared && !scope.homeOf(used).changed && scope.homeOf(used).form === "value";
      if (!calls && [...uses].every(isSteady)) return value;
      const name = scope.fresh(camelCase(variable.name, hint));
      scope.line(`const ${name} = ${index(value, scope).text};`, name);
      return integerFrom(name, scope);
    };
    place.dimensions = place.dimensions.map(({ lower, extent }) => ({
      lower: frozen(lower, "lower"),
      extent: extent && frozen(extent, "extent"),
    }));
  }

  /** Declares the array under its own name, over the storage that `place` gives, with its subscripts checked. */
  private check(variable: Variable, place: Place, storage: string): void {
    const { scope } = this;
    const { bounds, type, role } = variable;
    const name = scope.name(variable);
    // A last bound of 1 is how FORTRAN 66 said "*".
    const isOpen = (upper: Expression, d: number) =>
      role === "dummy" && d === bounds.length - 1 && upper.is === "constant" && valueOf(upper) === 1;
    const limits = bounds.map(({ lower, upper }, d) => {
      const last = upper && !isOpen(upper, d) ? index(upper, scope).text : '"*"';
      return valueOf(lower) === 1 ? last : `[${index(lower, scope).text}, ${last}]`;
    });
    const stride =
      type.base === "complex" ? "2" : place.form === "bytes" && place.length ? index(place.length, scope).text : "1";
    const layout = [
      place.offset && `start: ${index(place.offset, scope).text}`,
      stride !== "1" && `stride: ${stride}`,
    ].filter(Boolean);
    const args = [
      quoted(variable.name.toUpperCase()).text,
      storage,
      `[${limits.join(", ")}]`,
      ...(layout.length ? [`{ ${layout.join(", ")} }`] : []),
    ];
    scope.line(`const ${name} = ${scope.runtime("checked")}(${args.join(", ")});`, name);
    [place.checked, place.text] = [name, `${name}.data`];
  }

  private place(variable: Variable, isNarrow: boolean): void {
    const { scope } = this;
    const { form, offset, kept } = scope.homeOf(variable);
    const name = scope.name(variable);
    const place = placeFor(variable, form, name);
    scope.places.set(variable, place);
    let storage = () => place.text;
    let data = false;
    if (variable.type.base === "character" && !place.length && variable.role === "result")
      place.length = integerFrom("resultLength", scope);
    if (variable.role === "dummy") {
      const own = (place.text = dummyName(variable, scope));
      if (offset) place.offset = integerFrom(`${own}At`, scope);
      const lengths = {
        value: `${own}.length`,
        reference: `${own}.value.length`,
        array: `${own}[${offset ? `${own}At` : 0}].length`,
        bytes: `${own}Length`,
      };
      if (variable.type.base === "character") place.length ??= integerFrom(lengths[form], scope);
    } else if (variable.shared) this.share(variable, place, variable.shared);
    else if (!isNarrow) {
      place.exact = data = true;
      storage = () => allocationOf(variable, place, scope);
      if (kept) [storage, data] = (this.keep(variable, place, storage(), true), [() => place.text, false]);
    }
    this.later.push(() => {
      scope.at = variable.bounds.length > 0 ? variable.at : scope.unit.at;
      this.freeze(variable, place);
      if (this.isChecked(variable)) this.check(variable, place, storage());
      else if (data) scope.line(`${form === "value" ? "let" : "const"} ${name} = ${storage()};`, name);
      if (data && (form === "array" || form === "bytes"))
        for (const line of fillings(variable, form, place.text, scope)) scope.line(line);
    });
  }

  /** Writes the declarations at the top of the function, and what must come before it. */
  declare(body: Structured[], temporaries: Variable[]): void {
    const { scope } = this;
    const { unit, module } = scope;
    const pinned = pinnedIn(scope);
    const named = addNamed(body, new Set(pinned));
    // A recursive call can change what is kept between its being set and its being read.
    const isPlain = (one: Variable) =>
      !(unit.recursive && scope.homeOf(one).kept) &&
      one.role !== "dummy" &&
      !one.shared &&
      !pinned.has(one) &&
      scope.homeOf(one).form === "value";
    const all = [...unit.variables, ...temporaries];
    const narrow = narrowScopes(body, new Set(all.filter(isPlain)));
    scope.sites = narrow.sites;
    const attempt = module.port.diagnostics.attempt.bind(module.port.diagnostics);
    // DATA for one name may be read through another that shares its storage.
    const isNeeded = (one: Variable) =>
      named.has(one) || (one.initial.length > 0 && one.shared && one.shared.area.common === undefined);
    for (const variable of all.filter(isNeeded))
      attempt(variable.at, () => this.place(variable, narrow.variables.has(variable)));
    for (const [owner, names] of this.taken) scope.line(`const { ${names.join(", ")} } = ${owner};`);
    for (const write of this.later) attempt(unit.at, write);
    scope.at = unit.at;
    for (const one of unit.statementFunctions)
      attempt((scope.at = one.at), () =>
        scope.line(`const ${scope.name(one)} = ${arrowFor(one, scope)};`, scope.name(one)),
      );
    if (!this.saved) return;
    const top = (text: string, depth = 0) => module.lines.push({ text, depth, at: unit.at });
    for (const line of [...this.before, `const ${this.saved} = {`]) top(line);
    for (const member of this.members) top(member, 1);
    for (const line of ["};", ...this.after]) top(line);
  }
}

/** A checked array takes the dummy's name, so the storage that is passed has another. */
export const dummyName = (variable: Variable, scope: Scope): string =>
  scope.name(variable) + (scope.options.checked && variable.bounds.length ? "Data" : "");
