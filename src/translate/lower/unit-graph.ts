// Which units of the sources call which, before any of them is lowered.

import type { External, Unit } from "../meaning/model";

/** The global names that a unit calls or passes on. */
export const namesUsedBy = ({ externals }: Unit): string[] =>
  externals.filter(({ dummy, intrinsic, contained }) => !dummy && !intrinsic && !contained).map(({ name }) => name);

export class UnitGraph {
  readonly subprograms: Unit[];
  private readonly contained: Map<External, Unit>;
  private readonly owners: Map<string, Unit>;

  constructor(private readonly units: Unit[]) {
    this.subprograms = units.filter(({ is, host }) => !host && (is === "subroutine" || is === "function"));
    this.contained = new Map(units.flatMap((unit) => unit.entries.flatMap(({ self }) => (self ? [[self, unit]] : []))));
    this.owners = new Map(this.subprograms.flatMap((unit) => unit.entries.map(({ name }) => [name, unit] as const)));
  }

  /** The units that define any of these names. */
  defining(names: string[]): Unit[] {
    return [...new Set(names.flatMap((name) => this.owners.get(name) ?? []))];
  }

  /** The roots, and what they reach without entering a unit that is `barred`. */
  reachedFrom(roots: Iterable<Unit>, barred: ReadonlySet<Unit>): Set<Unit> {
    const reached = new Set(roots);
    for (const unit of reached)
      for (const callee of [
        ...this.defining(namesUsedBy(unit)),
        ...unit.externals.flatMap((one) => this.contained.get(one) ?? []),
      ])
        if (!barred.has(callee)) reached.add(callee);
    return reached;
  }

  /** The units that are left without the `replaced` ones and those that served only them. */
  remaining(replaced: ReadonlySet<Unit>): Set<Unit> {
    const served = this.reachedFrom(replaced, replaced);
    // A module keeps all its procedures, and an internal procedure goes with its host.
    const others = this.units.filter((unit) => unit.host?.is === "module" || !served.has(unit.host ?? unit));
    return this.reachedFrom(others, replaced);
  }

  /** The remaining units that can run. With no main program, new code may call any of them. */
  live(replaced: ReadonlySet<Unit>): Set<Unit> {
    const mains = this.units.filter((unit) => unit.is === "program");
    return mains.length > 0 ? this.reachedFrom(mains, replaced) : this.remaining(replaced);
  }
}
