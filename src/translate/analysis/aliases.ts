// Finds the parameters that can change while their routine runs, because their storage has another name as well.

import type { Block, Routine, Variable } from "../ir/index";
import { isIndirect } from "../ir/walk";
import { type Type, kindOf } from "../values/types";
import type { CallGraph, CallSite, CalleeSet, Slot } from "./call-graph";
import { storedBy } from "./changes";
import { bytesOf } from "./extent";
import { append, fixpoint, spreadToCallers } from "./worklist";

/** A stretch of an area, in bytes. */
interface Span {
  start: number;
  end: number;
}

function spanOf(variable: Variable): Span {
  const start = variable.shared?.offset ?? 0;
  return { start, end: start + (bytesOf(variable) ?? Infinity) };
}

const overlap = (a: Span, b: Span) => a.start < b.end && b.start < a.end;

const storageOf = ({ shared }: Variable) => shared?.area.block ?? shared?.area;

/** Whether two variables are declared to have some bytes in common. */
export const sharesStorage = (a: Variable, b: Variable): boolean =>
  a === b || (storageOf(a) !== undefined && storageOf(a) === storageOf(b) && overlap(spanOf(a), spanOf(b)));

/** Whether a variable may be used beyond its own bytes, and so stands for all of the storage that it lies in. */
type RunsOn = (variable: Variable) => boolean;

/** What is the same for any two types whose elements views can confuse. A COMPLEX array may be passed as a REAL one. */
export const viewClassOf = (type: Type): object | string =>
  type.base === "record" ? type : `${type.base === "complex" ? "real" : type.base}${kindOf(type)}`;

/**
 * Gives a bit to each stretch of a block that is passed as an argument, so that sets of them are cheap. Each field that is
 * passed has a bit too, and so has all the storage of one type that views can reach.
 */
class BlockBits {
  private readonly spans = new Map<Block, (Span & { bit: bigint })[]>();
  private readonly bits = new Map<string, bigint>();
  private readonly overlaps = new Map<string, bigint>();
  private readonly numbers = new Map<Block, number>();
  private readonly indirect = new Map<object | string, bigint>();

  constructor(
    private readonly graph: CallGraph,
    private readonly runsOn: RunsOn,
  ) {}

  private nextBit(): bigint {
    return 1n << BigInt(this.bits.size + this.indirect.size);
  }

  private indirectKeys(variable: Variable): (object | string)[] {
    const isViewed = variable.role === "referent" || this.graph.slot(variable).viewed;
    return [...(variable.role === "field" ? [variable] : []), ...(isViewed ? [viewClassOf(variable.type)] : [])];
  }

  private cached(cache: Map<string, bigint>, variable: Variable, make: (block: Block, span: Span) => bigint): bigint {
    const block = variable.shared?.area.block;
    if (!block) return 0n;
    const span = this.runsOn(variable) ? { start: 0, end: Infinity } : spanOf(variable);
    if (!this.numbers.has(block)) this.numbers.set(block, this.numbers.size);
    const key = `${this.numbers.get(block)}/${span.start}/${span.end}`;
    const bits = cache.get(key) ?? make(block, span);
    cache.set(key, bits);
    return bits;
  }

  /** Gives a bit to a variable that is passed. */
  add(variable: Variable): void {
    for (const key of this.indirectKeys(variable)) if (!this.indirect.has(key)) this.indirect.set(key, this.nextBit());
    this.cached(this.bits, variable, (block, span) => {
      const bit = this.nextBit();
      append(this.spans, block, { ...span, bit });
      return bit;
    });
  }

  /** The bits of all the passed stretches that a variable overlaps. */
  touchedBy(variable: Variable): bigint {
    const inBlocks = this.cached(this.overlaps, variable, (block, span) =>
      (this.spans.get(block) ?? []).reduce((bits, other) => (overlap(span, other) ? bits | other.bit : bits), 0n),
    );
    return this.indirectKeys(variable).reduce<bigint>((bits, key) => bits | (this.indirect.get(key) ?? 0n), inBlocks);
  }
}

/** The stretches of blocks that each routine or callee set can change, by itself or through what it calls. */
function blockChanges(graph: CallGraph, bits: BlockBits): Map<Routine | CalleeSet, bigint> {
  const changes = new Map<Routine | CalleeSet, bigint>();
  const callers = new Map<Routine | CalleeSet, (Routine | CalleeSet)[]>();
  for (const routine of graph.uses.keys()) {
    let changed = 0n;
    for (const variable of storedBy(routine, graph)) changed |= bits.touchedBy(variable);
    changes.set(routine, changed);
    append(callers, routine, graph.calleesOf(routine));
  }
  for (const site of graph.sites.values())
    for (const callees of graph.reachedBy(site)) append(callers, callees, site.caller);
  spreadToCallers(changes, callers);
  return changes;
}

export function findAliased(graph: CallGraph, runsOn: RunsOn): Set<Slot> {
  const bits = new BlockBits(graph, runsOn);
  for (const { argument } of graph.edges) if (argument.by === "reference") bits.add(argument.value.variable);
  const changes = blockChanges(graph, bits);
  /** The stretches of blocks that each parameter can stand for. */
  const standsFor = new Map<Slot, bigint>();
  /** The parameters whose storage may be that of another parameter, through which it is changed. */
  const doubled = new Set<Slot>();
  const aliased = new Set<Slot>();
  for (const { named } of graph.uses.values())
    for (const one of named) if (one.is === "variable" && isIndirect(one)) aliased.add(graph.slot(one));

  fixpoint<CallSite>(graph.sites.values(), (site, revisit) => {
    if (site.call.callee.is === "library") return;
    const outputs = site.edges.flatMap((edge) =>
      edge.to.changed && edge.argument.by === "reference" ? [{ edge, variable: edge.argument.value.variable }] : [],
    );
    for (const edge of site.edges) {
      const { argument, from, to } = edge;
      if (!from || argument.by !== "reference" || to.variables.length === 0) continue;
      const { variable } = argument.value;
      const own = bits.touchedBy(variable) | (standsFor.get(from) ?? 0n);
      const before = standsFor.get(to) ?? 0n;
      const mayAlias = (other: Variable) =>
        sharesStorage(variable, other) ||
        (storageOf(other) !== undefined && storageOf(other) === storageOf(variable) && runsOn(other)) ||
        (doubled.has(from) && other.role === "parameter") ||
        (own & (bits.touchedBy(other) | (standsFor.get(graph.slot(other)) ?? 0n))) !== 0n;
      const isNewlyDoubled =
        !doubled.has(to) && outputs.some((other) => other.edge !== edge && mayAlias(other.variable));
      if (isNewlyDoubled) doubled.add(to);
      if (isNewlyDoubled || (own & (changes.get(site.callees) ?? 0n)) !== 0n) aliased.add(to);
      standsFor.set(to, before | own);
      if (isNewlyDoubled || (before | own) !== before) revisit(to.outgoing.map((onward) => onward.site));
    }
  });
  return aliased;
}
