// Finds what each global name reaches: a routine of the sources, one of the library's, or nothing.

import type { Diagnostics, Location } from "../diagnostics";
import type { Block, LibraryRoutine, MissingRoutine, Routine } from "../ir/index";
import { inLibrary, libraryRoutine } from "../library/signatures";
import type { Area, Entry, External, Unit, Variable } from "../meaning/model";
import type { Type } from "../values/types";

export class Linker {
  readonly blocks = new Map<string | object, Block>();
  readonly missing: MissingRoutine[] = [];
  /** The entry of the sources that each routine stands for, against which its calls are checked. */
  readonly entries = new Map<Routine, Entry>();
  private readonly globals = new Map<string, Routine | LibraryRoutine | MissingRoutine>();

  /** The thunks of internal procedures that are passed as arguments, each with its procedure. */
  readonly thunks = new Map<Routine, Routine>();
  /** For an area that is one member of a COMMON block, the declaration of that member which stands for all of them. */
  commonMembers = new Map<Area, Variable>();
  private readonly containedRoutines = new Map<External, Routine>();
  private readonly routines = new Map<Unit, Routine>();
  private readonly mismatches = new Set<string>();

  constructor(private readonly diagnostics: Diagnostics) {}

  /** Notes the routine of a unit, whether or not it has a global name. */
  declare(unit: Unit, routine: Routine): void {
    this.routines.set(unit, routine);
  }

  routineOf(unit: Unit): Routine {
    return this.routines.get(unit) as Routine;
  }

  /** The block of a variable, or of a set that shares storage, that belongs to a module or a host. */
  ownedBlock(key: object, name: string, owner: Unit): Block {
    const block = this.blocks.get(key) ?? { name, areas: [], bytes: 0, owner: this.routineOf(owner) };
    this.blocks.set(key, block);
    return block;
  }

  /** The routine of a procedure that follows a CONTAINS, or of one of its entries. */
  contained(procedure: External): Routine | undefined {
    return this.containedRoutines.get(procedure);
  }

  define(routine: Routine, entry: Entry): void {
    if (entry.self) {
      this.containedRoutines.set(entry.self, routine);
      return void this.entries.set(routine, entry);
    }
    const earlier = this.globals.get(routine.name);
    if (earlier?.is === "routine") {
      const message = `${routine.name.toUpperCase()} is also defined at ${earlier.at.file}:${earlier.at.line}. Keep one of them.`;
      return this.diagnostics.error(entry.at, "duplicate-definition", message);
    }
    this.globals.set(routine.name, routine);
    this.entries.set(routine, entry);
  }

  /** Every routine must have been defined first. `returns` is the type that the caller gives the name. */
  resolve(name: string, at: Location, returns?: Type): Routine | LibraryRoutine | MissingRoutine {
    const found = this.globals.get(name) ?? (inLibrary(name) ? libraryRoutine(name) : this.absent(name, at, returns));
    this.globals.set(name, found);
    return found;
  }

  private absent(name: string, at: Location, returns?: Type): MissingRoutine {
    const message = `${name.toUpperCase()} is neither in the sources nor in fishpak. Add its source, or it will fail if it is called.`;
    this.diagnostics.warning(at, "missing-routine", message);
    const routine: MissingRoutine = { is: "missing", name, returns };
    this.missing.push(routine);
    return routine;
  }

  /** Whether this is the first call of a routine with this wrong number of arguments. */
  isNewMismatch(routine: Routine, count: number): boolean {
    const { size } = this.mismatches;
    return this.mismatches.add(`${routine.name} ${count}`).size > size;
  }

  block(name: string): Block {
    const block = this.blocks.get(name) ?? { name, areas: [], bytes: 0 };
    this.blocks.set(name, block);
    return block;
  }
}
