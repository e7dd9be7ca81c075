// The names in a port. Fortran's own are kept, in lower case, and whatever the translator adds keeps out of their way.
// Names at the top level are unique in the whole program, so that its files can also be joined into one script.

import type { Program } from "../analysis/program";
import type { External, NamedConstant, StatementFunction, Variable } from "../analysis/model";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports extends
  false finally for function if implements import in instanceof interface let module modules new null package private
  protected public require return static super switch this throw true try typeof undefined var void while with yield
  __proto__ __dirname __filename Math Number Object Array String BigInt Boolean JSON Error Infinity NaN Ref Complex`.split(
    /\s+/,
  ),
);

/** `words` as one name: "add saved" is addSaved. */
export const camelCase = (...words: string[]): string =>
  words.map((word, k) => (k ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join("");

export class Names {
  /** Every name in the sources, and every name that has been given at the top level or to a made-up local. */
  private readonly fortran = new Set<string>();
  private readonly top = new Set<string>();
  private readonly locals = new Set<string>();
  private readonly given = new Map<object, string>();
  private readonly imports = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  constructor({ files }: Program) {
    for (const unit of files.flatMap(({ units }) => units))
      for (const list of [unit.variables, unit.constants, unit.statementFunctions, unit.externals, unit.entries])
        for (const { name } of list) this.fortran.add(name);
    for (const { statementFunctions } of files.flatMap(({ units }) => units))
      for (const { name } of statementFunctions.flatMap(({ formals }) => formals)) this.fortran.add(name);
  }

  /** A Fortran name as JavaScript allows it. */
  plain(name: string): string {
    if (!RESERVED.has(name)) return name;
    do name += "_";
    while (this.fortran.has(name));
    return name;
  }

  of(symbol: Variable | NamedConstant | StatementFunction | External): string {
    return this.given.get(symbol) ?? this.plain(symbol.name);
  }

  set(symbol: object, name: string): void {
    this.given.set(symbol, name);
  }

  private isTaken(name: string): boolean {
    return this.fortran.has(name) || this.top.has(name) || RESERVED.has(name);
  }

  /** Whether a made-up local may have this name. If so, nothing at the top level will. */
  claimLocal(name: string): boolean {
    return !this.isTaken(name) && Boolean(this.locals.add(name));
  }

  /** A new name at the top level: `hint`, or that with the word `qualifier`. */
  topLevel(hint: string, qualifier: string): string {
    const isFree = (name: string) => !this.isTaken(name) && !this.locals.has(name);
    const stem = /^[A-Z]/.test(hint) ? `${qualifier.toUpperCase()}_${hint}` : camelCase(hint, qualifier);
    let name = isFree(hint) ? hint : stem;
    for (let count = this.counts.get(stem) ?? 2; !isFree(name); this.counts.set(stem, ++count))
      name = `${stem}${count}`;
    this.top.add(name);
    return name;
  }

  /** What one of fishpak's exports is called throughout the port. */
  imported(from: string, name: string): string {
    const key = `${from} ${name}`;
    // A routine's name is in the sources because they call it.
    const isOwn = /^[A-Z]/.test(name) || (!/^fishpak\/(fortran|node)$/.test(from) && !this.top.has(name));
    const local = this.imports.get(key) ?? (isOwn ? name : this.topLevel(name, "fortran"));
    this.imports.set(key, local);
    this.top.add(local);
    return local;
  }
}
