// Resolves the units of all the files. A module's declarations are resolved when it is first used, so any order will do.

import type { Diagnostics, Location } from "../diagnostics";
import type { TranslateOptions } from "../options";
import { parseFile } from "../syntax/file";
import type { FileSyntax } from "../syntax/tree";
import { valueOrArray } from "./expressions";
import { intrinsicModule } from "./intrinsic-modules";
import type { FileMeaning } from "./model";
import type { SymbolEntry } from "./scope";
import { setBounds } from "./shapes";
import type { Environment } from "./symbols";
import { UnitResolver } from "./unit";

/** The longest chain of modules that each use the next, since resolving one recurses along it. */
const LONGEST_CHAIN = 200;

const REFUSED_MODULES: Record<string, string | undefined> = { mpi: "MPI", mpi_f08: "MPI", iso_c_binding: "C binding" };

class ProgramResolver {
  readonly files: { file: FileSyntax; resolvers: UnitResolver[] }[] = [];
  private readonly modules = new Map<string, UnitResolver | undefined>();
  private readonly chain: string[] = [];
  private readonly environment: Environment;
  /** After a syntax error, a module may be missing only because it was left out. */
  private readonly hasLostUnits: boolean;

  constructor(options: TranslateOptions, diagnostics: Diagnostics, defined: ReadonlySet<string>) {
    this.hasLostUnits = diagnostics.failed;
    this.environment = {
      options,
      diagnostics,
      defined,
      sequenceTypes: new Map(),
      exportsOf: (name, at) => this.exportsOf(name, at),
      expression: valueOrArray,
      setBounds,
      interfaceOf: (body, host) => {
        const resolver = new UnitResolver(body, this.environment, host, true);
        return () => resolver.interfaceOf();
      },
    };
  }

  add(file: FileSyntax): void {
    const resolvers = file.units.map((unit) => new UnitResolver(unit, this.environment));
    this.files.push({ file, resolvers });
    for (const resolver of resolvers) {
      const { is, name, at } = resolver.syntax;
      const earlier = is === "module" && this.modules.get(name)?.syntax.at;
      if (earlier)
        this.environment.diagnostics.error(
          at,
          "duplicate-definition",
          `The module ${name.toUpperCase()} is also defined at ${earlier.file}:${earlier.line}. Keep one of them.`,
        );
      else if (is === "module") this.modules.set(name, resolver);
    }
  }

  /** A module that is missing is reported once. */
  private find(name: string, at: Location): UnitResolver | undefined {
    if (this.modules.has(name)) return this.modules.get(name);
    const { options, diagnostics } = this.environment;
    const content = intrinsicModule(name);
    if (content) this.add(parseFile({ name: `${name}.f90`, content }, { ...options, backslash: false }, diagnostics));
    else if (Object.hasOwn(REFUSED_MODULES, name))
      diagnostics.error(at, "unsupported-feature", `${REFUSED_MODULES[name]} is not supported.`);
    else if (!this.hasLostUnits)
      diagnostics.error(at, "missing-module", `There is no module ${name.toUpperCase()}. Add the file that has it.`);
    const found = this.modules.get(name);
    this.modules.set(name, found);
    return found;
  }

  private exportsOf(name: string, at: Location): Map<string, SymbolEntry> | undefined {
    const [{ chain }, { diagnostics }, module] = [this, this.environment, this.find(name, at)];
    if (module?.isBeingSpecified) {
      const circle = [name, ...chain.slice(chain.indexOf(name) + 1), name].join(" → ").toUpperCase();
      return void diagnostics.error(at, "circular-modules", `These modules use one another in a circle: ${circle}.`);
    }
    if (chain.length > LONGEST_CHAIN)
      return void diagnostics.error(
        at,
        "limit-exceeded",
        `A chain of modules that use one another may be at most ${LONGEST_CHAIN} long.`,
      );
    chain.push(name);
    const exports = module?.exports();
    chain.pop();
    return exports;
  }
}

/** `defined` holds the names of all the external subprograms. An intrinsic module that is used adds a file at the end. */
export function meaningOf(
  files: FileSyntax[],
  options: TranslateOptions,
  diagnostics: Diagnostics,
  defined: ReadonlySet<string>,
): FileMeaning[] {
  const program = new ProgramResolver(options, diagnostics, defined);
  for (const file of files) program.add(file);
  const meanings: FileMeaning[] = [];
  for (const { file, resolvers } of program.files) {
    const units = resolvers.flatMap((resolver) => {
      if (resolver.syntax.is === "module") resolver.exports();
      return resolver.units();
    });
    meanings.push({ name: file.name, units, postscript: file.postscript });
  }
  return meanings;
}
