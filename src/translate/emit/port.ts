// What the files of one port share: their names, the named constants and the COMMON blocks.

import type { Procedure, Program } from "../analysis/program";
import type { Diagnostics, Location } from "../diagnostics";
import type { NamedConstant, Unit } from "../analysis/model";
import type { TranslateOptions } from "../options";
import type { DeclaredBlock } from "./common";
import { expression, fitted } from "./expressions";
import { Module } from "./module";
import { Names } from "./names";
import { Scope } from "./scope";

export class Port {
  readonly names: Names;
  readonly blocks = new Map<string, DeclaredBlock>();
  readonly parameters: Module;
  readonly common: Module;
  readonly missing: Module;
  /** One for each source file. */
  readonly sources: Module[];
  private readonly written = new Set<string>();
  private readonly files = new Map<Unit | Procedure, string>();
  private readonly constants = new Map<NamedConstant | string, string>();

  constructor(
    readonly program: Program,
    readonly options: TranslateOptions,
    readonly diagnostics: Diagnostics,
    readonly typed: boolean,
  ) {
    this.names = new Names(program);
    const taken = new Set(["main", "parameters", "common", "missing"]);
    [this.parameters, this.common, this.missing] = [...taken].slice(1).map((name) => new Module(name, this));
    this.sources = program.files.map(({ name: path, units }) => {
      const stem =
        path
          .replace(/^.*[/\\]|\.[^.]*$/g, "")
          .replace(/[^\p{L}\d_-]/gu, "-")
          .toLowerCase() || "source";
      let name = stem;
      for (let count = 1; taken.has(name); count++) name = `${stem}-source${count > 1 ? count : ""}`;
      taken.add(name);
      for (const unit of units) this.files.set(unit, name);
      return new Module(name, this);
    });
  }

  /** The text of those comments that have yet to be written, so that an INCLUDE's stand once. */
  unwritten(comments: Unit["heading"]): string[] {
    const keyOf = ({ file, line }: Location) => `${file}:${line}`;
    const fresh = comments.filter(({ at }) => !this.written.has(keyOf(at)));
    for (const { at } of fresh) this.written.add(keyOf(at));
    return fresh.map(({ text }) => text);
  }

  fileOf(owner: Unit | Procedure): string {
    return this.files.get(owner) ?? this.missing.name;
  }

  scopeFor(module: Module, unit: Unit): Scope {
    return new Scope(this.program, this.options, module, unit);
  }

  /** The name of a PARAMETER, in capitals. Units that define one alike, as by an INCLUDE, share it. */
  constant(symbol: NamedConstant, unit: Unit): string {
    const known = this.constants.get(symbol);
    if (known) return known;
    const { type, definition, at } = symbol;
    const scope = this.scopeFor(this.parameters, unit);
    const { text } =
      type.base === "character" && type.length !== undefined
        ? fitted(definition, type.length, scope)
        : expression(definition, scope);
    const key = `${symbol.name} = ${text}`;
    let name = this.constants.get(key);
    if (!name) {
      name = this.names.topLevel(symbol.name.toUpperCase(), unit.name || "main");
      // Without its type it would have that of its one value, which TypeScript will not compare with another.
      const annotation = scope.typed(() => (typeof symbol.value === "object" ? "" : `: ${typeof symbol.value}`));
      this.parameters.lines.push({
        text: `${scope.typed(() => "export ")}const ${name}${annotation} = ${text};`,
        depth: 0,
        at,
      });
    }
    this.constants.set(symbol, name).set(key, name);
    return name;
  }
}
