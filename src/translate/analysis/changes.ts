// Finds what can be changed, and which dummies can change under their unit because they have another name too.

import type { Area, Unit, Variable } from "./model";
import { isUnknown } from "./agreement";
import { bytesOf } from "./extent";
import { append, type Cell, type Family, type Graph, type Link, settle, type Site } from "./graph";
import { isArray, isDesignator } from "./uses";

/**
 * Code that we cannot see is taken to change arrays, the variables given to a dummy subroutine, and a local that
 * nothing else sets.
 */
function looksLikeOutput(place: Cell, graph: Graph): boolean {
  if (!place.incoming.every(({ from }) => from)) return false;
  return place.incoming.some(({ actual, site }) => {
    if (!isDesignator(actual)) return false;
    const { variable } = actual;
    if (isArray(variable)) return actual.subscripts.length === 0;
    if (site.call.callee.dummy) return !site.call.callee.type && site.family.members.length === 0;
    const isSet = variable.initial.length > 0 || graph.uses.get(site.unit)?.set.has(variable);
    return variable.role === "local" && !variable.shared && !isSet;
  });
}

export function findChanges(graph: Graph): void {
  for (const { set } of graph.uses.values()) for (const variable of set) graph.cell(variable).changed = true;
  const places = new Set(graph.links.map(({ to }) => to));
  for (const place of places) {
    if (place.ignored) continue;
    if (place.fixed.some((passing) => passing.is === "data" && passing.changed)) place.changed = true;
    if (isUnknown(place) && looksLikeOutput(place, graph)) place.changed = true;
  }
  settle(graph.links, (link, again) => {
    const { from, to } = link;
    if (!from || from.changed || !to.changed || isLeftAlone(link)) return;
    from.changed = true;
    again(from.incoming);
  });
}

/** Whether a scalar stands in for an array that a library routine does not need. */
export function isLeftAlone({ actual, to, site }: Link): boolean {
  const [passing] = to.fixed;
  return (
    site.library && passing.is === "data" && !!passing.optional && isDesignator(actual) && !isArray(actual.variable)
  );
}

interface Span {
  start: number;
  end: number;
}

function spanOf(variable: Variable): Span {
  const start = variable.shared?.offset ?? 0;
  const bytes = bytesOf(variable) ?? Infinity;
  return { start, end: start + bytes };
}

const overlap = (a: Span, b: Span) => a.start < b.end && b.start < a.end;

/** Gives a bit to each stretch of COMMON that is passed as an argument, so that sets of them are cheap. */
class CommonBits {
  private readonly blocks = new Map<string, (Span & { bit: bigint })[]>();
  private readonly bits = new Map<string, bigint>();
  private readonly overlaps = new Map<string, bigint>();

  private cached(cache: Map<string, bigint>, variable: Variable, make: (block: string, span: Span) => bigint): bigint {
    const block = variable.shared?.area.common;
    if (block === undefined) return 0n;
    const span = spanOf(variable);
    const key = `${block}/${span.start}/${span.end}`;
    const bits = cache.get(key) ?? make(block, span);
    cache.set(key, bits);
    return bits;
  }

  passed(variable: Variable): bigint {
    return this.cached(this.bits, variable, (block, span) => {
      const bit = 1n << BigInt(this.bits.size);
      append(this.blocks, block, { ...span, bit });
      return bit;
    });
  }

  touchedBy(variable: Variable): bigint {
    return this.cached(this.overlaps, variable, (block, span) =>
      (this.blocks.get(block) ?? []).reduce((bits, other) => (overlap(span, other) ? bits | other.bit : bits), 0n),
    );
  }
}

/** The stretches of COMMON that each unit or family can change, by itself or through its callees. */
function commonChanges(graph: Graph, bits: CommonBits): Map<Unit | Family, bigint> {
  const changes = new Map<Unit | Family, bigint>();
  const callers = new Map<Unit | Family, (Unit | Family)[]>();
  for (const unit of graph.uses.keys()) {
    const changed = unit.variables.filter((variable) => variable.shared && graph.cell(variable).changed);
    changes.set(
      unit,
      changed.reduce((all, variable) => all | bits.touchedBy(variable), 0n),
    );
    for (const entry of unit.entries) append(callers, unit, graph.family(entry));
  }
  for (const site of graph.sites.values()) for (const family of graph.reached(site)) append(callers, family, site.unit);
  settle([...changes.keys()], (callee, again) => {
    for (const caller of callers.get(callee) ?? []) {
      const before = changes.get(caller) ?? 0n;
      const after = before | (changes.get(callee) ?? 0n);
      changes.set(caller, after);
      if (after !== before) again([caller]);
    }
  });
  return changes;
}

const storageOf = ({ shared }: Variable): string | Area | undefined => shared?.area.common ?? shared?.area;

const sameStorage = (a: Variable, b: Variable) =>
  a === b || (storageOf(a) !== undefined && storageOf(a) === storageOf(b) && overlap(spanOf(a), spanOf(b)));

/** The dummies whose values can change while their unit runs, without its naming them. */
export function findAliased(graph: Graph): Set<Cell> {
  const bits = new CommonBits();
  for (const { actual } of graph.links) if (isDesignator(actual)) bits.passed(actual.variable);
  const changes = commonChanges(graph, bits);
  /** The COMMON that each dummy can stand for. */
  const common = new Map<Cell, bigint>();
  const twins = new Set<Cell>();
  const aliased = new Set<Cell>();
  const commonOf = (variable: Variable) => bits.passed(variable) | (common.get(graph.cell(variable)) ?? 0n);

  settle<Site>(graph.sites.values(), (site, again) => {
    if (site.library) return;
    const outputs = site.links.flatMap((link) =>
      link.to.changed && isDesignator(link.actual) ? [{ link, variable: link.actual.variable }] : [],
    );
    for (const link of site.links) {
      const { actual, from, to } = link;
      if (!from || !isDesignator(actual) || to.variables.length === 0) continue;
      const { variable } = actual;
      const own = commonOf(variable);
      const before = common.get(to) ?? 0n;
      const isScalar = !isArray(to.variables[0]);
      const isTwin = (other: Variable) =>
        sameStorage(variable, other) ||
        (twins.has(from) && other.role === "dummy") ||
        (own & bits.touchedBy(other)) !== 0n;
      const newTwin =
        isScalar && !twins.has(to) && outputs.some((other) => other.link !== link && isTwin(other.variable));
      if (newTwin) twins.add(to);
      if (newTwin || (own & (changes.get(site.family) ?? 0n)) !== 0n) aliased.add(to);
      common.set(to, before | own);
      if (newTwin || (before | own) !== before) again(to.outgoing.map((onward) => onward.site));
    }
  });
  return aliased;
}
