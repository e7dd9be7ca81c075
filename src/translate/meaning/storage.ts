// Lays out COMMON blocks and EQUIVALENCE sets in bytes, with the padding that gfortran puts in to align each variable.

import { Refusal, type Location } from "../diagnostics";
import type { Term } from "../syntax/tree";
import type { Declarations } from "./declarations";
import type { Area, Variable } from "./model";
import { elementsOf, placeOf } from "./shapes";
import type { Symbols } from "./symbols";
import { sizeOf } from "./types";

/** Variables that EQUIVALENCE joins, with their offsets from some one point. */
interface Segment {
  at: Location;
  offsets: Map<Variable, number>;
}

const alignmentOf = ({ type }: Variable) => (type.base === "character" ? 1 : type.kind);
const bytesOf = (variable: Variable) => (elementsOf(variable) ?? 0) * (sizeOf(variable.type) || 0);
const nameOf = (variable: Variable) => variable.name.toUpperCase();

function join(set: Term[], segments: Map<Variable, Segment>, symbols: Symbols): void {
  const points = set.map((term) => {
    const { variable, start, part } = placeOf(term, symbols, "EQUIVALENCE");
    if (!segments.has(variable)) segments.set(variable, { at: symbols.at, offsets: new Map([[variable, 0]]) });
    return { variable, byte: start * sizeOf(variable.type) + (part?.from ?? 0) };
  });
  for (const point of points.slice(1)) {
    // The smaller segment moves into the larger, so no variable moves often.
    const [from, into] = [point, points[0]]
      .map(({ variable, byte }) => {
        const segment = segments.get(variable)!;
        return { segment, offset: segment.offsets.get(variable)! + byte };
      })
      .sort((a, b) => a.segment.offsets.size - b.segment.offsets.size);
    const shift = into.offset - from.offset;
    if (from.segment !== into.segment)
      for (const [variable, offset] of from.segment.offsets) {
        into.segment.offsets.set(variable, offset + shift);
        segments.set(variable, into.segment);
      }
    else if (shift !== 0)
      throw new Refusal(`EQUIVALENCE puts ${nameOf(point.variable)} in two different places. Check the subscripts.`);
  }
}

/** Puts a segment in an area, with its origin at the first offset from `least` on that aligns every variable. */
function place(offsets: Map<Variable, number>, area: Area, least: number): void {
  const all = [...offsets];
  const padding = [0, 1, 2, 3, 4, 5, 6, 7].find((bytes) =>
    all.every(([variable, offset]) => (least + bytes + offset) % alignmentOf(variable) === 0),
  );
  for (const [variable, relative] of all) {
    const offset = least + (padding ?? 0) + relative;
    variable.shared = { area, offset };
    area.members.push(variable);
    area.bytes = Math.max(area.bytes, offset + bytesOf(variable));
  }
  const name = nameOf(all[0][0]);
  if (padding === undefined)
    throw new Refusal(`The variables that share storage with ${name} cannot all be aligned. Check their EQUIVALENCE.`);
  if (all.some(([, offset]) => least + offset < 0))
    throw new Refusal(`An EQUIVALENCE with ${name} reaches back before the start of COMMON. Check its subscripts.`);
}

function commonArea(common: string, declarations: Declarations, segments: Map<Variable, Segment>, symbols: Symbols) {
  const area: Area = { common, members: [], bytes: 0 };
  let next = 0;
  for (const { at, name } of declarations.blocks.get(common)!)
    symbols.attempt(at, () => {
      const variable = symbols.variable(name);
      const offsets = segments.get(variable)?.offsets ?? new Map([[variable, 0]]);
      if (!variable.shared) place(offsets, area, next - offsets.get(variable)!);
      else if (variable.shared.area !== area)
        throw new Refusal(`EQUIVALENCE joins ${nameOf(variable)} to another COMMON block. Keep the blocks apart.`);
      else if (variable.shared.offset !== next)
        throw new Refusal(`EQUIVALENCE and COMMON put ${nameOf(variable)} in different places. Make them agree.`);
      next = variable.shared!.offset + bytesOf(variable);
    });
  return area;
}

/** A local area in which all of `variables` start together. */
export function overlaid(variables: Variable[]): Area {
  const area: Area = { members: [], bytes: 0 };
  place(new Map(variables.map((variable) => [variable, 0])), area, 0);
  return area;
}

/** The unit's COMMON blocks, then its local EQUIVALENCE sets. */
export function areasOf(declarations: Declarations, symbols: Symbols): Area[] {
  const segments = new Map<Variable, Segment>();
  for (const { at, set } of declarations.equivalences) symbols.attempt(at, () => join(set, segments, symbols));
  const areas = [...declarations.blocks.keys()].map((name) => commonArea(name, declarations, segments, symbols));
  for (const [variable, { at, offsets }] of segments) {
    if (variable.shared) continue;
    const area: Area = { members: [], bytes: 0 };
    const lowest = [...offsets.values()].reduce((a, b) => Math.min(a, b));
    symbols.attempt(at, () => place(offsets, area, 0 - lowest));
    areas.push(area);
  }
  for (const { members } of areas) members.sort((a, b) => a.shared!.offset - b.shared!.offset);
  return areas;
}
