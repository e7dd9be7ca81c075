// What the files of one port share: the facts about the program, and the bindings of everything at the top level.

import type { Facts } from "../../analysis/analyse";
import type { Diagnostics } from "../../diagnostics";
import type { Block, Comment, LibraryRoutine, MissingRoutine, NamedConstant, Program, Routine } from "../../ir/index";
import { routinesOf } from "../../ir/walk";
import type { Checking } from "../../options";
import type { RecordType } from "../../values/types";
import { findDefiners } from "./definers";
import { Names, camelCase } from "./names";
import { RecordNames } from "./record-names";
import { Remarks } from "./remarks";
import { chooseRepresentation } from "./representation/choose";
import type { Representation } from "./representation/types";
import type { Binding, Step } from "./tree/nodes";

export const RUN_TIME = "fishpak/fortran";

/** One file of the port. */
export class File {
  readonly steps: Step[] = [];

  /** The name has no extension. */
  constructor(readonly name: string) {}

  /** How another file of the port imports this one. */
  get specifier(): string {
    return `./${this.name}.js`;
  }

  /** The binding of something that this file exports. */
  exporting(name: string): Binding {
    return { name, origin: { module: this.specifier, name } };
  }
}

export interface DeclaredBlock {
  binding: Binding;
  /** If the block is an object, this gives the property at each offset. */
  properties?: Map<number, string>;
  /** The object that has the arrays at these offsets again, each reaching on over the members after it. */
  onward?: { binding: Binding; offsets: Set<number> };
}

function fileNameFor(path: string, taken: Set<string>): string {
  const stem =
    path
      .replace(/^.*[/\\]|\.[^.]*$/g, "")
      .replace(/[^\p{L}\d_-]/gu, "-")
      .toLowerCase() || "source";
  let name = stem;
  for (let count = 1; taken.has(name); count++) name = `${stem}-source${count > 1 ? count : ""}`;
  taken.add(name);
  return name;
}

export class Port {
  readonly names: Names;
  readonly representation: Representation;
  readonly records: RecordNames;
  readonly remarks: Remarks;
  readonly blocks = new Map<Block, DeclaredBlock>();
  /** Each named constant's binding. Those that are defined alike are also found under their name and definition. */
  readonly constants = new Map<NamedConstant | string, Binding>();
  readonly parameters = new File("parameters");
  readonly common = new File("common");
  readonly missing = new File("missing");
  /** There is one of these for each source file. */
  readonly sources: File[];
  private readonly procedures = new Map<Routine | MissingRoutine, Binding>();
  private readonly owners = new Map<Routine, Binding>();
  private definers?: Map<RecordType, Routine>;
  private readonly homes = new Map<Routine, File>();
  private readonly imports = new Map<string, Binding>();
  private readonly writtenComments = new Set<string>();

  constructor(
    readonly program: Program,
    readonly facts: Facts,
    readonly checked: Checking,
    /** Whether every subscript that might leave its storage is guarded, which matters more than looks in a script. */
    readonly guardsEverything: boolean,
    readonly diagnostics: Diagnostics,
  ) {
    this.names = new Names(facts);
    this.representation = chooseRepresentation(program, facts);
    const taken = new Set(["main", "parameters", "common", "missing"]);
    this.sources = program.files.map(({ name: path, routines }) => {
      const file = new File(fileNameFor(path, taken));
      for (const routine of routines) this.homes.set(routine, file);
      return file;
    });
    this.nameRoutines();
    this.remarks = new Remarks(this);
    this.records = new RecordNames(this.names, (record) => this.fileOf(this.definerOf(record)));
    for (const routine of program.missing)
      this.procedures.set(routine, this.missing.exporting(this.names.plain(routine.name)));
  }

  /** Routines of different modules may share a name. An external routine keeps it, or else the first that has it. */
  private nameRoutines(): void {
    const { names, program, facts } = this;
    const taken = new Set<string>();
    for (const { named } of facts.graph.uses.values())
      for (const { is, name } of named) if (is === "library" || is === "missing") taken.add(name);
    const rank = ({ kind, exported }: Routine) => (kind === "data" ? 2 : Number(!exported));
    for (const routine of routinesOf(program).sort((a, b) => rank(a) - rank(b))) {
      const file = this.fileOf(routine);
      let name = names.plain(routine.name);
      if (routine.kind === "main" && !name) name = names.topLevel("main", "program");
      else if (name && taken.has(routine.name))
        name = names.topLevel(
          name,
          `in_${file.name}`.replace(/[^a-z\d]+(.?)/g, (_, next: string) => next.toUpperCase()),
        );
      taken.add(routine.name);
      this.procedures.set(routine, file.exporting(name));
    }
  }

  fileOf(routine: Routine): File {
    return this.homes.get(routine) as File;
  }

  definerOf(record: RecordType): Routine {
    return (this.definers ??= findDefiners(this.program)).get(record) as Routine;
  }

  /** The object that holds the variables of a module, which has the module's name, or those that a host shares. */
  variablesOf(owner: Routine): Binding {
    if (owner.kind === "data") return this.procedure(owner);
    const binding =
      this.owners.get(owner) ??
      this.fileOf(owner).exporting(this.names.topLevel(camelCase(owner.unitName, "variables"), "shared"));
    this.owners.set(owner, binding);
    return binding;
  }

  /** The names of the procedures and the modules that a routine reaches, which its own variables must not hide. */
  namesUsedBy(routine: Routine): Set<string> {
    const found = new Set<string>();
    for (const symbol of this.facts.graph.uses.get(routine)?.named ?? []) {
      const owner = symbol.is === "variable" ? symbol.shared?.area.block?.owner : undefined;
      if (owner) found.add(this.variablesOf(owner).name);
      if (symbol.is === "routine" || symbol.is === "library" || symbol.is === "missing")
        found.add(this.procedure(symbol).name);
    }
    return found;
  }

  procedure(procedure: Routine | MissingRoutine | LibraryRoutine): Binding {
    if (procedure.is !== "library") return this.procedures.get(procedure) as Binding;
    // The sources call the routine by this name, so nothing else has it.
    return this.imported(procedure.module, procedure.name, () => procedure.name);
  }

  /** A function of the run-time. It is given another name if the sources use its own. */
  runtime(name: string): Binding {
    return this.imported(RUN_TIME, name, () => this.names.topLevel(name, "fortran"));
  }

  runtimeType(name: string): Binding {
    return this.imported(RUN_TIME, name, () => name, true);
  }

  private imported(module: string, name: string, localName: () => string, isType = false): Binding {
    const key = `${module} ${name}`;
    const binding = this.imports.get(key) ?? { name: localName(), origin: { module, name, isType } };
    this.imports.set(key, binding);
    return binding;
  }

  /** The text of those comments that have yet to be written, so that an INCLUDE file's stand only once. */
  unwritten(comments: Comment[]): string[] {
    const keyOf = ({ at }: Comment) => `${at.file}:${at.line}`;
    const fresh = comments.filter((comment) => !this.writtenComments.has(keyOf(comment)));
    for (const comment of fresh) this.writtenComments.add(keyOf(comment));
    return fresh.map(({ text }) => text);
  }
}
