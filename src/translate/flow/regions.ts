// Turns the labels of one list of statements into loops and blocks, and keeps the statements in their order.
//
// A backward jump makes a loop from its label to itself, and a forward jump a block from itself to its label. Where these
// overlap, a loop can be lengthened at its end and a block at its start. Only a jump into the middle of a loop cannot be
// mended so, and that stretch becomes a switch in a loop. Each level of nesting costs one pass over its statements.

import type { Statement } from "../ir/index";
import { guardOf } from "./conditions";
import { closeAt, withFewerJumps } from "./forward";
import { endsInJump, isCode, jumpsTo, redirect, replaceJumps, summaryOf } from "./jumps";

/** Loops and blocks that would nest deeper than this become one switch, which no parser minds. */
const DEEPEST = 40;

/** The statements from `start` up to `end`. It is a loop, unless it has `entries`: labels that are entered from outside one. */
interface Region {
  start: number;
  end: number;
  entries: number[];
}

/** For each label's index, the indices of the statements that jump to it, in order. */
function sourcesIn(list: Statement[]): Map<number, number[]> {
  const places = new Map(list.flatMap((node, k) => (node.is === "label" ? [[node.label, k] as const] : [])));
  const sources = new Map([...places.values()].map((k) => [k, [] as number[]]));
  if (places.size > 0)
    list.forEach((node, k) =>
      summaryOf(node).targets.forEach((label) => sources.get(places.get(label) ?? -1)?.push(k)),
    );
  return sources;
}

function regionsOf(length: number, sources: Map<number, number[]>): Region[] {
  const regions: Region[] = [];
  const reach = (k: number) => (sources.get(k)?.at(-1) ?? -1) + 1;
  for (let head = 0; head < length; head++) {
    let [start, end] = [head, reach(head)];
    if (end <= head) continue;
    for (let k = head; k < end; k++) end = Math.max(end, reach(k));
    let entries: number[] = [];
    for (let k = end - 1; k > start; k--) {
      const first = sources.get(k)?.[0] ?? Infinity;
      if (k > head && first < head) entries.push(k);
      start = Math.min(start, first);
      for (let last; (last = regions.at(-1)) && last.end > start; regions.pop())
        [start, entries] = [Math.min(start, last.start), entries.concat(last.entries)];
    }
    regions.push({ start, end, entries });
    head = end - 1;
  }
  return regions;
}

const labelAt = (list: Statement[], k: number): string => (list[k] as { label: string }).label;

function loopOf(list: Statement[], depth: number): Statement {
  const [head, { at }] = [labelAt(list, 0), list[0]];
  const [label, exit] = [`from${head}`, `${head} exit`];
  let body = structureList(list.slice(1), depth + 1);
  const k = body.findLastIndex(isCode);
  const guard = guardOf(body[k]);
  const others = body.toSpliced(k, 1);
  if (guard?.action.is === "goto" && guard.action.label === head && !others.some((node) => jumpsTo(node, head)))
    return { is: "repeat", at: body[k].at, label, body: others, condition: guard.condition };
  if (!endsInJump(body)) body = [...body, { is: "goto", label: exit, at }];
  body = replaceJumps(replaceJumps(withFewerJumps(body, head), head, "continue", label), exit, "break", label);
  return { is: "while", at, label, body };
}

/** `entries` start cases, and so does every label that is jumped to from another case. */
function dispatchOf(list: Statement[], entries: number[] | "all", depth: number): Statement {
  const sources = sourcesIn(list);
  const starts = new Set(entries === "all" ? sources.keys() : entries);
  for (let [pass, size] = [0, -1]; size !== starts.size; pass++) {
    size = starts.size;
    let count = 0;
    const cases = list.map((_, k) => (count += +starts.has(k)));
    for (const [k, from] of sources)
      if (pass > DEEPEST || from.some((source) => cases[source] !== cases[k])) starts.add(k);
  }
  const cuts = [...new Set([0, ...starts])].sort((a, b) => a - b);
  const names = new Set([...starts].map((k) => labelAt(list, k)));
  const label = `dispatch${[...names][0]}`;
  const entered = redirect(list, (name, at) => (names.has(name) ? { is: "enter", label, name, at } : undefined));
  const cases = cuts.map((start, k) => ({
    name: starts.has(start) ? labelAt(list, start) : "0",
    body: structureList(entered.slice(start + +starts.has(start), cuts[k + 1]), depth + 1),
  }));
  return { is: "dispatch", at: list[0].at, label, cases };
}

/** Closes a block at each label. Gives undefined if they nest too deeply. */
function withBlocks(list: Statement[]): Statement[] | undefined {
  const done: Statement[] = [];
  /** For each statement done, the first of `list` that it may hold. */
  const origins: number[] = [];
  const sources = sourcesIn(list);
  for (const [k, node] of list.entries()) {
    const first = sources.get(k)?.[0];
    if (node.is !== "label") origins[done.push(node) - 1] = k;
    if (node.is !== "label" || first === undefined) continue;
    let start = done.length - 1;
    while (start > 0 && (origins[start] > first || origins[start - 1] === origins[start])) start--;
    const origin = origins[start];
    const closed = closeAt(done.splice(start), node.label);
    if (closed.some((inner) => summaryOf(inner).depth > 3 * DEEPEST)) return undefined;
    for (const inner of closed) origins[done.push(inner) - 1] = origin;
  }
  return done;
}

/** Structures one list. The lists within its statements must have been structured already. */
export function structureList(list: Statement[], depth = 0): Statement[] {
  const sources = sourcesIn(list);
  if (sources.size === 0) return list;
  if (depth > DEEPEST) return [dispatchOf(list, "all", depth)];
  const parts: Statement[][] = [];
  let next = 0;
  for (const { start, end, entries } of regionsOf(list.length, sources)) {
    const stretch = list.slice(start, end);
    // Its first label is still needed for the jumps that come from before it.
    parts.push(list.slice(next, start + +sources.has(start)));
    parts.push([
      entries.length
        ? dispatchOf(
            stretch,
            entries.map((k) => k - start),
            depth,
          )
        : loopOf(stretch, depth),
    ]);
    next = end;
  }
  return withBlocks([...parts, list.slice(next)].flat()) ?? [dispatchOf(list, "all", depth)];
}
