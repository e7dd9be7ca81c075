// Decides whether the routines' views of a block agree well enough for it to be one object with named members.

import { bytesOf } from "../../../analysis/extent";
import type { Area, Block, Variable } from "../../../ir/index";
import { isArray } from "../../../ir/walk";
import { sameType } from "../../../values/types";

export const offsetOf = (member: Variable): number => member.shared?.offset ?? 0;

const agree = (a: Variable, b: Variable | undefined) =>
  b !== undefined &&
  offsetOf(a) === offsetOf(b) &&
  sameType(a.type, b.type) &&
  isArray(a) === isArray(b) &&
  bytesOf(a) === bytesOf(b);

const overlaps = ({ members }: Area) =>
  members.some((member, i) => i > 0 && offsetOf(member) < offsetOf(members[i - 1]) + (bytesOf(members[i - 1]) ?? 0));

export function needsBuffer({ areas }: Block, overrun: Set<Variable>): boolean {
  const { members } = areas.reduce((a, b) => (b.members.length > a.members.length ? b : a));
  const fits = (member: Variable, i: number) =>
    agree(member, members[i]) && (members.length === 1 || !overrun.has(member));
  return areas.some((area) => overlaps(area) || !area.members.every(fits));
}
