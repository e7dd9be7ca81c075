// Finds what each name of a subprogram reaches, and joins each actual argument to its dummy.

import type { Diagnostics, Location } from "../diagnostics";
import type { Call, Entry, External, Unit } from "./model";
import { Cell, Family, Graph, rootOf, type Site } from "./graph";
import { inLibrary, libraryRoutine } from "../library/signatures";
import type { Passing, Procedure, Signature } from "./program";
import { declareRelayed } from "./relayed";
import { usesOf } from "./uses";

const blank = (): Signature => ({ parameters: [], alternates: false });

/** Joins two lists, at the cost of the shorter. */
function merged<T>(a: T[], b: T[]): T[] {
  const [long, short] = a.length < b.length ? [b, a] : [a, b];
  for (const item of short) long.push(item);
  return long;
}

/** Makes two families one, and so their places, and so the families that are passed in those. */
function unite(first: Family, second: Family): void {
  const pairs = [[first, second]];
  for (const pair of pairs) {
    const [a, b] = pair.map(rootOf);
    if (a === b) continue;
    b.parent = a;
    a.members = merged(a.members, b.members);
    b.places.forEach((place, i) => {
      const [kept, lost] = [rootOf((a.places[i] ??= place)), rootOf(place)];
      if (kept === lost) return;
      lost.parent = kept;
      kept.variables = merged(kept.variables, lost.variables);
      kept.fixed = merged(kept.fixed, lost.fixed);
      if (kept.family && lost.family) pairs.push([kept.family, lost.family]);
      kept.family ??= lost.family;
    });
  }
}

function familyOf(procedure: Procedure, places?: Cell[]): Family {
  const family = new Family();
  family.members.push(procedure);
  family.places =
    places ?? procedure.signature.parameters.map((passing) => Object.assign(new Cell(), { fixed: [passing] }));
  return family;
}

function intrinsicProcedure({ name, intrinsic }: External): Procedure | undefined {
  if (!intrinsic) return undefined;
  const parameters = intrinsic.formals.map(({ name, type }): Passing => ({
    is: "data",
    name,
    type,
    form: "value",
    offset: false,
    changed: false,
  }));
  return { name, origin: "intrinsic", signature: { parameters, result: intrinsic.type, alternates: false } };
}

class Binder {
  private readonly globals = new Map<string, { procedure: Procedure; family: Family }>();

  constructor(
    private readonly graph: Graph,
    private readonly diagnostics: Diagnostics,
  ) {}

  private record(owner: Entry | External, procedure: Procedure, family: Family): void {
    this.graph.procedures.set(owner, procedure);
    this.graph.families.set(owner, family);
  }

  define(unit: Unit, entry: Entry): void {
    const { name } = entry;
    const procedure: Procedure = { name, origin: "source", unit, entry, signature: blank() };
    const places = entry.dummies.map((dummy) => this.graph.cell(dummy));
    const family = familyOf(procedure, places);
    this.record(entry, procedure, family);
    entry.dummies.forEach((dummy, i) => {
      if (dummy.is === "variable" || this.graph.procedures.has(dummy)) return;
      this.record(dummy, { name: dummy.name, origin: "dummy", signature: blank() }, places[i].family as Family);
    });
    if (unit.is === "program" || unit.is === "block data") return;
    const earlier = this.globals.get(name)?.procedure;
    if (earlier?.origin !== "source") this.globals.set(name, { procedure, family });
    else {
      const { file, line } = earlier.entry.at;
      this.diagnostics.error(
        entry.at,
        "duplicate-definition",
        `${name.toUpperCase()} is also defined at ${file}:${line}. Keep one of them.`,
      );
    }
  }

  private outside(name: string, at: Location): Procedure {
    if (inLibrary(name)) return { name, origin: "library", ...libraryRoutine(name) };
    const advice = "Add its source, or it will fail if it is called.";
    this.diagnostics.warning(
      at,
      "missing-routine",
      `${name.toUpperCase()} is neither in the sources nor in fishpak. ${advice}`,
    );
    return { name, origin: "missing", at, signature: blank() };
  }

  private resolve(external: External, at: Location): Procedure {
    const known = this.graph.procedures.get(external);
    if (known) return known;
    let found = external.intrinsic ? undefined : this.globals.get(external.name);
    if (!found) {
      const procedure = intrinsicProcedure(external) ?? this.outside(external.name, at);
      found = { procedure, family: familyOf(procedure) };
      if (!external.intrinsic) this.globals.set(external.name, found);
    }
    this.record(external, found.procedure, found.family);
    return found.procedure;
  }

  /** Whether a call has the shape that its procedure asks for. */
  private fits({ at, args }: Call, procedure: Procedure): boolean {
    if (procedure.origin !== "source" && procedure.origin !== "library") return true;
    const name = procedure.name.toUpperCase();
    const dummies = procedure.origin === "source" ? procedure.entry.dummies : procedure.signature.parameters;
    if (dummies.length === args.length) return true;
    const takes = `takes ${dummies.length} argument${dummies.length === 1 ? "" : "s"}`;
    const list = dummies.length > 0 ? ` (${dummies.map((dummy) => dummy.name.toUpperCase()).join(", ")})` : "";
    const [whose, advice] =
      procedure.origin === "source"
        ? [`${name}, at ${procedure.entry.at.file}:${procedure.entry.at.line},`, "Make them agree."]
        : [`fishpak's ${name}`, `If you mean another ${name}, add its source.`];
    this.diagnostics.error(
      at,
      "argument-count",
      `${whose} ${takes}${list}, but this call has ${args.length}. ${advice}`,
    );
    return false;
  }

  call(unit: Unit, call: Call): void {
    const { graph } = this;
    const procedure = this.resolve(call.callee, call.at);
    for (const arg of call.args) if (arg.is === "procedure") this.resolve(arg.external, call.at);
    if (!this.fits(call, procedure)) return;
    const library = procedure.origin === "library";
    const family = library ? familyOf(procedure) : graph.family(call.callee);
    const site: Site = { unit, call, family, library, links: [] };
    graph.sites.set(call, site);
    call.args.forEach((actual, index) => {
      const to = rootOf((rootOf(family).places[index] ??= new Cell()));
      const link = { site, index, actual, to };
      site.links.push(link);
      graph.links.push(link);
      if (actual.is !== "procedure" || library || procedure.origin === "missing") return;
      if (to.variables.length === 0) unite((to.family ??= new Family()), graph.family(actual.external));
    });
  }
}

/** Once all that is the same has been joined, points everything at the roots. */
function flatten(graph: Graph): void {
  for (const site of graph.sites.values()) (site.family = rootOf(site.family)).sites.push(site);
  for (const link of graph.links) {
    (link.to = rootOf(link.to)).incoming.push(link);
    if (link.actual.is === "designator") (link.from = graph.cell(link.actual.variable)).outgoing.push(link);
  }
  for (const { named } of graph.uses.values()) for (const owner of named.keys()) graph.cell(owner).used = true;
}

export function bind(units: Unit[], diagnostics: Diagnostics): Graph {
  const graph = new Graph(new Map(units.map((unit) => [unit, usesOf(unit)])));
  declareRelayed(graph.uses);
  const binder = new Binder(graph, diagnostics);
  for (const unit of units) for (const entry of unit.entries) binder.define(unit, entry);
  for (const [unit, { calls }] of graph.uses) for (const call of calls) binder.call(unit, call);
  flatten(graph);
  return graph;
}
