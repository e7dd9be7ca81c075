// Decides how each block is held: as one object with named members if the routines' views of it agree, and otherwise as
// a buffer. In an object, the members that a subscript could run on into lie in one piece of memory.

import type { Facts } from "../../../analysis/analyse";
import { bytesOf } from "../../../analysis/extent";
import type { Area, Block, Place, Variable } from "../../../ir/index";
import { eachExpression, eachStatement, expressionsOf, isArray } from "../../../ir/walk";
import { isIntrinsic, kindOf, sameType } from "../../../values/types";

export const offsetOf = (member: Variable): number => member.shared?.offset ?? 0;

/** The members of a block's longest view. */
export const membersOf = ({ areas }: Block): Variable[] =>
  areas.reduce((longest, area) => (area.bytes > longest.bytes ? area : longest)).members;

const agree = (a: Variable, b: Variable | undefined) =>
  b !== undefined &&
  offsetOf(a) === offsetOf(b) &&
  sameType(a.type, b.type) &&
  isArray(a) === isArray(b) &&
  bytesOf(a) === bytesOf(b);

const overlaps = ({ members }: Area) =>
  members.some((member, i) => i > 0 && offsetOf(member) < offsetOf(members[i - 1]) + (bytesOf(members[i - 1]) ?? 0));

const isInCommon = ({ shared }: Variable): boolean => !!shared?.area.block && !shared.area.block.owner;

/** The arrays in blocks that are passed to a procedure, or have a subscript that is not sure to be within its bounds. */
export function findUnbounded({ graph, inBounds }: Facts): Set<Variable> {
  const found = new Set<Variable>();
  const add = ({ variable }: Place) => isInCommon(variable) && isArray(variable) && found.add(variable);
  for (const { argument, to } of graph.edges)
    if (argument.by === "reference" && !to.ignored && (to.variables.length === 0 || to.variables.some(isArray)))
      add(argument.value);
  for (const { body, inlineFunctions } of graph.uses.keys()) {
    const note = (value: Parameters<typeof eachExpression>[0]) =>
      eachExpression(value, (e) => e.is === "place" && e.subscripts.length > 0 && !inBounds.has(e) && add(e));
    for (const definition of inlineFunctions) note(definition.body);
    eachStatement(body, (statement) => expressionsOf(statement).forEach(note));
  }
  return found;
}

const canBeStored = (member: Variable) =>
  member.type.base !== "character" && (isArray(member) || member.type.base !== "complex");

/** The runs of members that must share memory. Each starts at an unbounded array, and goes on as far as it can. */
export function runsOf(block: Block, unbounded: Set<Variable>): Variable[][] {
  const starts = new Set(
    block.areas.flatMap(({ members }) => members.filter((one) => unbounded.has(one)).map(offsetOf)),
  );
  const runs: Variable[][] = [[]];
  for (const member of membersOf(block)) {
    const run = runs[runs.length - 1];
    if (!canBeStored(member)) runs.push([]);
    else if (run.length > 0 || starts.has(offsetOf(member))) run.push(member);
  }
  return runs.filter((run) => run.length > 1);
}

export function needsBuffer(block: Block, { overruns }: Facts, unbounded: Set<Variable>): boolean {
  const members = membersOf(block);
  if (block.owner) return members.length > 1;
  if (!members.every(({ type }) => isIntrinsic(type))) return true;
  const fits = (member: Variable, i: number) =>
    agree(member, members[i]) && (members.length === 1 || !overruns.members.has(member));
  // A run is laid out from its own start, which gives the block's padding only if that start is aligned for all of it.
  const isAligned = (run: Variable[]) =>
    run.every((one) => (offsetOf(one) - offsetOf(run[0])) % kindOf(one.type) === 0);
  return (
    block.areas.some((area) => overlaps(area) || !area.members.every(fits)) ||
    !runsOf(block, unbounded).every(isAligned)
  );
}
