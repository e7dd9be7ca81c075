// Takes the routines that share a table all from fishpak or all from the sources.
//
// A transform of the sources that read a table of fishpak's would give wrong numbers and no error. So if one member of a
// family is fishpak's, by the option or for want of a source, then all are. Where the program also calls a routine that
// uses the table and that fishpak lacks, the sources' members stay instead.

import type { Diagnostics } from "../diagnostics";
import { FAMILIES, type Family } from "../library/families";
import { inLibrary, libraryRoutine } from "../library/signatures";
import type { Unit } from "../meaning/model";
import { type UnitGraph, namesUsedBy } from "./unit-graph";

/** A family as the sources have it. */
interface Group {
  family: Family;
  members: Unit[];
  /** The other units that may be handed the table. */
  inner: Unit[];
}

/** How the code that can run uses a family. */
interface Use {
  /** The members that it calls and the sources do not define. */
  bound: string[];
  /** The members and the inner units that it calls, and that are still the sources'. */
  own: Unit[];
}

const membersOf = ({ setUps, transforms }: Family) => [...setUps, ...transforms];
const unitsOf = ({ members, inner }: Group) => [...members, ...inner];
const isNamedIn = (names: string[], { entries }: Unit) => entries.some(({ name }) => names.includes(name));
const fills = ({ setUps, innerSetUps }: Family, unit: Unit) => isNamedIn([...setUps, ...innerSetUps], unit);
const takesArray = ({ entries }: Unit) =>
  entries.some(({ dummies }) => dummies.some((dummy) => dummy.is === "variable" && dummy.bounds.length > 0));

/** A routine with other arguments than fishpak's is another routine, whatever its name. */
const isReplaceable = ({ is, entries }: Unit) =>
  is === "subroutine" &&
  entries.every(({ name, dummies }) => inLibrary(name) && libraryRoutine(name).parameters.length === dummies.length);

function listed(items: (string | Unit)[]): string {
  const names = items.map((item) => (typeof item === "string" ? item : item.name).toUpperCase());
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0];
}

function groupsIn(graph: UnitGraph): Group[] {
  const everyMember = new Set(graph.defining(FAMILIES.flatMap(membersOf)));
  return FAMILIES.map((family) => {
    const members = graph.defining(membersOf(family));
    const known = graph.defining([...family.innerSetUps, ...family.innerTransforms]);
    // Copies of these packages rename their inner routines, so whatever a member can pass an array to counts as one.
    const reached = graph.reachedFrom([...members, ...known], everyMember);
    return { family, members, inner: [...reached].filter((unit) => !members.includes(unit) && takesArray(unit)) };
  }).filter((group) => unitsOf(group).length > 0);
}

class Settlement {
  private readonly groups: Group[];
  /** The families that stay the sources', each with the units that make it so. */
  private readonly kept = new Map<Group, Unit[]>();
  /** The units that each family has added to those that were asked for, and the names that they follow. */
  private readonly added = new Map<Group, { units: Unit[]; leaders: (string | Unit)[] }>();
  replaced = new Set<Unit>();

  constructor(
    private readonly graph: UnitGraph,
    private readonly asked: ReadonlySet<Unit>,
  ) {
    this.groups = groupsIn(graph);
    // A family that stays may call on another's inner routines, so the rest are settled afresh.
    do this.replaceFamilies();
    while (this.groups.some((group) => this.keepIfTied(group)));
  }

  private useOf(group: Group): Use {
    const names = membersOf(group.family);
    const callsMember = (unit: Unit) => namesUsedBy(unit).some((name) => names.includes(name));
    // FFT99 and CFFT99 both call VPASSM, but each with its own table.
    const unrelated = this.groups.map(unitsOf).filter((units) => !units.some(callsMember));
    const inside = new Set([...unitsOf(group), ...unrelated.flat()]);
    const live = [...this.graph.live(this.replaced)];
    const used = new Set(live.flatMap(namesUsedBy));
    const direct = this.graph.defining(live.filter((unit) => !inside.has(unit)).flatMap(namesUsedBy));
    const own = [
      ...group.members.filter((unit) => live.includes(unit)),
      ...group.inner.filter((unit) => direct.includes(unit) && !this.replaced.has(unit)),
    ];
    return { own, bound: names.filter((name) => used.has(name) && this.graph.defining([name]).length === 0) };
  }

  /** The members that are fishpak's already, and that the rest of the family must follow. */
  private leadersOf(group: Group, { bound, own }: Use): (string | Unit)[] {
    const { family, members } = group;
    const crosses = (name: string) => own.some((unit) => fills(family, unit) !== family.setUps.includes(name));
    return [...members.filter((unit) => this.replaced.has(unit)), ...bound.filter(crosses)];
  }

  private replaceFamilies(): void {
    const staying = [...this.kept.keys()].flatMap(({ members }) => members);
    this.replaced = new Set([...this.asked].filter((unit) => !staying.includes(unit)));
    this.added.clear();
    for (let before = -1; before < this.replaced.size;) {
      before = this.replaced.size;
      for (const group of this.groups) {
        const use = this.useOf(group);
        const leaders = this.leadersOf(group, use);
        if (this.kept.has(group) || leaders.length === 0) continue;
        const readers = use.own.filter((unit) => isNamedIn(group.family.innerTransforms, unit));
        const units = [...group.members, ...readers].filter(
          (unit) => isReplaceable(unit) && !this.replaced.has(unit) && !staying.includes(unit),
        );
        for (const unit of units) this.replaced.add(unit);
        const earlier = this.added.get(group) ?? { units: [], leaders };
        if (units.length > 0) this.added.set(group, { ...earlier, units: [...earlier.units, ...units] });
      }
    }
  }

  /** Says whether it found that this family must stay the sources'. */
  private keepIfTied(group: Group): boolean {
    const use = this.useOf(group);
    if (this.kept.has(group) || use.own.length === 0 || this.leadersOf(group, use).length === 0) return false;
    this.kept.set(group, use.own);
    return true;
  }

  report(diagnostics: Diagnostics): void {
    for (const { units, leaders } of this.added.values()) {
      const message = `Routines that share a table go together, so fishpak supplies ${listed(units)} as well as ${listed(leaders)}. To run the sources' own, give the source of each, and name none in --library.`;
      diagnostics.warning(units[0].at, "shared-table", message);
    }
    for (const [group, ties] of this.kept) {
      const { family, members } = group;
      const refused = members.filter((unit) => this.asked.has(unit));
      if (refused.length > 0) {
        const message = `--library does not replace ${listed(refused)}, because the program also calls the sources' ${listed(ties)}, which may use the same table.`;
        diagnostics.warning(refused[0].at, "shared-table", message);
      }
      const { bound, own } = this.useOf(group);
      const setUps = bound.filter((name) => family.setUps.includes(name));
      const readers = own.filter((unit) => !fills(family, unit));
      if (setUps.length > 0 && readers.length > 0) {
        const message = `The sources' ${listed(readers)} cannot read a table from fishpak's ${listed(setUps)}. Add the source of ${listed(setUps)}.`;
        // If fishpak's transform is called too, then the table may be meant for that alone.
        diagnostics[setUps.length < bound.length ? "warning" : "error"](readers[0].at, "shared-table", message);
      } else if (bound.length > 0) {
        const message = `fishpak's ${listed(bound)} will stop the program if it cannot use a table from the sources' ${listed(ties)}. If it does, add the source of ${listed(bound)}.`;
        diagnostics.warning(ties[0].at, "shared-table", message);
      }
    }
  }
}

/** The units to replace, given those that the option `asked` for. Each departure from that is reported. */
export function withWholeFamilies(graph: UnitGraph, asked: ReadonlySet<Unit>, diagnostics: Diagnostics): Set<Unit> {
  const settlement = new Settlement(graph, asked);
  settlement.report(diagnostics);
  return settlement.replaced;
}
