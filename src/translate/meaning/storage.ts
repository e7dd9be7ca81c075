// Lays out COMMON blocks and EQUIVALENCE sets in bytes, with the padding that gfortran puts in to align each variable.

import { Refusal, type Location } from "../diagnostics";
import type { ExpressionSyntax } from "../syntax/tree";
import type { Declarations } from "./declarations";
import type { Area, Variable } from "./model";
import { elementsOf, isDynamic } from "./ranks";
import { subobjectOf } from "./shapes";
import type { Symbols } from "./symbols";
import { intrinsicType, sizeOf } from "./types";
import { kindOf } from "../values/types";

/** The variables that EQUIVALENCE joins form a segment. Their offsets are relative to an arbitrary common origin. */
interface Member {
  variable: Variable;
  offset: number;
  segment: Member[];
}

type Members = Map<Variable, Member>;

const alignmentOf = ({ type }: Variable) => kindOf(intrinsicType(type));
const bytesOf = (variable: Variable) => (elementsOf(variable) ?? 0) * sizeOf(variable.type);
const nameOf = (variable: Variable) => variable.name.toUpperCase();

/** Whether the bytes of a variable are a back end's own affair, so that nothing else can share them. */
const isOpaque = (variable: Variable): boolean => variable.type.base === "derived" || isDynamic(variable);

function singleton(variable: Variable): Member {
  if (isOpaque(variable))
    throw new Refusal(
      "unsupported-feature",
      `A pointer or a derived type is not supported in EQUIVALENCE. Use TRANSFER for ${nameOf(variable)}.`,
    );
  const member: Member = { variable, offset: 0, segment: [] };
  member.segment.push(member);
  return member;
}

function join(set: ExpressionSyntax[], members: Members, symbols: Symbols): void {
  const points = set.map((node) => {
    const { variable, start, part } = subobjectOf(node, symbols, "EQUIVALENCE");
    const member = members.get(variable) ?? singleton(variable);
    members.set(variable, member);
    return { member, byte: start * sizeOf(variable.type) + (part?.from ?? 0) };
  });
  for (const point of points.slice(1)) {
    // The smaller segment is merged into the larger, so that no variable moves more than log n times.
    const [from, into] = [point, points[0]].sort((a, b) => a.member.segment.length - b.member.segment.length);
    const shift = into.member.offset + into.byte - (from.member.offset + from.byte);
    const { segment } = into.member;
    if (from.member.segment !== segment)
      for (const member of from.member.segment) {
        member.offset += shift;
        member.segment = segment;
        segment.push(member);
      }
    else if (shift !== 0)
      throw new Refusal(
        "invalid-equivalence",
        `EQUIVALENCE puts ${nameOf(point.member.variable)} in two different places. Check the subscripts.`,
      );
  }
}

/**
 * Places a segment in an area, and returns the offset of its origin. That is the first offset, from `least` on, at
 * which every variable is aligned.
 */
function place(members: Member[], area: Area, least: number): number {
  const padding = [0, 1, 2, 3, 4, 5, 6, 7].find((bytes) =>
    members.every(({ variable, offset }) => (least + bytes + offset) % alignmentOf(variable) === 0),
  );
  for (const { variable, offset: relative } of members) {
    const offset = least + (padding ?? 0) + relative;
    variable.shared = { area, offset };
    area.members.push(variable);
    area.bytes = Math.max(area.bytes, offset + bytesOf(variable));
  }
  const name = nameOf(members[0].variable);
  if (padding === undefined)
    throw new Refusal(
      "misaligned-storage",
      `The variables that share storage with ${name} cannot all be aligned. Check their EQUIVALENCE.`,
    );
  if (members.some(({ offset }) => least + offset < 0))
    throw new Refusal(
      "invalid-equivalence",
      `An EQUIVALENCE with ${name} reaches back before the start of COMMON. Check its subscripts.`,
    );
  return least + padding;
}

function commonArea(common: string, names: { at: Location; name: string }[], members: Members, symbols: Symbols): Area {
  const area: Area = { common, members: [], bytes: 0 };
  let next = 0;
  for (const { at, name } of names)
    symbols.attempt(at, () => {
      const variable = symbols.variable(name);
      const { offset, segment } = members.get(variable) ?? singleton(variable);
      if (!variable.shared) next = place(segment, area, next - offset) + offset;
      else if (variable.shared.area !== area)
        throw new Refusal(
          "invalid-equivalence",
          `EQUIVALENCE joins ${nameOf(variable)} to another COMMON block. Keep the blocks apart.`,
        );
      else if (variable.shared.offset !== next)
        throw new Refusal(
          "invalid-equivalence",
          `EQUIVALENCE and COMMON put ${nameOf(variable)} in different places. Make them agree.`,
        );
      next += bytesOf(variable);
    });
  return area;
}

/** The areas of a COMMON block. If it has an opaque member, the members correspond by position and not by offset. */
function commonAreas(
  common: string,
  names: { at: Location; name: string }[],
  members: Members,
  symbols: Symbols,
): Area[] {
  const variables = names.flatMap(({ at, name }) => symbols.attempt(at, () => symbols.variable(name)) ?? []);
  if (!variables.some(isOpaque)) return [commonArea(common, names, members, symbols)];
  if (variables.some((variable) => members.has(variable)))
    symbols.diagnostics.error(
      names[0].at,
      "unsupported-feature",
      "EQUIVALENCE is not supported in a COMMON block that holds a pointer or a derived type.",
    );
  return variables.map((variable, position) => {
    const area: Area = { common, position, members: [variable], bytes: isOpaque(variable) ? 0 : bytesOf(variable) };
    variable.shared = { area, offset: 0 };
    return area;
  });
}

/** Creates a local area in which all of `variables` start at offset 0. */
export function overlaid(variables: Variable[]): Area {
  const area: Area = { members: [], bytes: 0 };
  place(variables.map(singleton), area, 0);
  return area;
}

/** Lays out the unit's COMMON blocks, followed by its local EQUIVALENCE sets. */
export function areasOf({ equivalences, blocks }: Declarations, symbols: Symbols): Area[] {
  const members: Members = new Map();
  for (const { at, set } of equivalences) symbols.attempt(at, () => join(set, members, symbols));
  const areas = [...blocks].flatMap(([common, names]) => commonAreas(common, names, members, symbols));
  for (const { variable, segment } of members.values()) {
    if (variable.shared) continue;
    const area: Area = { members: [], bytes: 0 };
    const lowest = segment.reduce((least, { offset }) => Math.min(least, offset), Infinity);
    symbols.attempt(variable.at, () => place(segment, area, 0 - lowest));
    areas.push(area);
  }
  for (const area of areas) area.members.sort((a, b) => (a.shared?.offset ?? 0) - (b.shared?.offset ?? 0));
  return areas;
}
