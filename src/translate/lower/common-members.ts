// Matches the members of the COMMON blocks that hold pointers or structures, which every unit must declare alike.

import type { Diagnostics } from "../diagnostics";
import type { Area, Unit, Variable } from "../meaning/model";
import { elementsOf } from "../meaning/ranks";
import { sameType } from "../meaning/types";

const agree = (a: Variable, b: Variable): boolean =>
  sameType(a.type, b.type) &&
  a.pointer === b.pointer &&
  a.bounds.length === b.bounds.length &&
  elementsOf(a) === elementsOf(b);

/** Gives each such member's area the declaration that stands for it, which is the one with initial values if any has them. */
export function matchCommonMembers(units: Unit[], diagnostics: Diagnostics): Map<Area, Variable> {
  const areas = units.flatMap((unit) => unit.areas).filter(({ common }) => common !== undefined);
  const keyOf = ({ common, position }: Area) => `${common} ${position}`;
  const [chosen, matches] = [new Map<string, Variable>(), new Map<Area, Variable>()];
  const byPosition = areas.filter(({ position }) => position !== undefined);
  for (const area of byPosition)
    if (!chosen.has(keyOf(area)) || area.members[0].initial.length > 0) chosen.set(keyOf(area), area.members[0]);
  const names = new Set(byPosition.map(({ common }) => common));
  for (const area of areas.filter(({ common }) => names.has(common))) {
    const [own, definitive] = [area.members[0], chosen.get(keyOf(area))];
    if (definitive && agree(own, definitive)) matches.set(area, definitive);
    else
      diagnostics.error(
        own.at,
        "unsupported-feature",
        `COMMON /${area.common?.toUpperCase()}/ holds a pointer or a derived type, so every unit must give its members the same types and sizes.`,
      );
  }
  return matches;
}
