// Gathers the declarations of each COMMON block, and decides whether they agree well enough to be one object.

import type { Area, Variable } from "./model";
import { sameType } from "../meaning/types";
import { bytesOf } from "./extent";
import type { Graph } from "./graph";
import { findOverruns } from "./overrun";
import type { Block } from "./program";
import { isArray } from "./uses";

const startOf = (member: Variable) => member.shared?.offset ?? 0;

const agree = (a: Variable, b: Variable | undefined) =>
  b !== undefined &&
  startOf(a) === startOf(b) &&
  sameType(a.type, b.type) &&
  isArray(a) === isArray(b) &&
  bytesOf(a) === bytesOf(b);

const overlaps = ({ members }: Area) =>
  members.some((member, i) => i > 0 && startOf(member) < startOf(members[i - 1]) + (bytesOf(members[i - 1]) ?? 0));

export function blocksOf(graph: Graph): Map<string, Block> {
  const blocks = new Map<string, Block>();
  for (const area of [...graph.uses.keys()].flatMap((unit) => unit.areas)) {
    const name = area.common;
    if (name === undefined) continue;
    const block = blocks.get(name) ?? { name, areas: [], layout: "members", bytes: 0 };
    block.areas.push(area);
    block.bytes = Math.max(block.bytes, area.bytes);
    blocks.set(name, block);
  }
  const overruns = findOverruns(graph);
  for (const block of blocks.values()) {
    const { members } = block.areas.reduce((a, b) => (b.members.length > a.members.length ? b : a));
    const fits = (member: Variable, i: number) =>
      agree(member, members[i]) && (members.length === 1 || !overruns.has(member));
    if (block.areas.some((area) => overlaps(area) || !area.members.every(fits))) block.layout = "buffer";
  }
  return blocks;
}
