// The names in a port. Fortran's own are kept, in lower case, and whatever the translator adds keeps out of their way.
// Names at the top level are unique in the whole program, so that its files can also be joined into one script.

import type { Facts } from "../../analysis/analyse";
import type { Variable } from "../../ir/index";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export exports extends
  false finally for function if implements import in instanceof interface let module modules new null package private
  protected public require return static super switch this throw true try typeof undefined var void while with yield
  __proto__ __dirname __filename Math Number Object Array String BigInt Boolean JSON Error Infinity NaN Ref Complex
  View ArrayBuffer Float32Array Float64Array Int8Array Int16Array Int32Array BigInt64Array Uint8Array`.split(/\s+/),
);

/** Joins words into one name, so that "add" and "saved" become addSaved. */
export const camelCase = (...words: string[]): string =>
  words.map((word, k) => (k ? word.charAt(0).toUpperCase() + word.slice(1) : word)).join("");

export class Names {
  /** Every name in the sources, and those among them that name procedures. */
  private readonly fortran = new Set<string>();
  private readonly procedures = new Set<string>();
  /** The names that the translator has given at the top level, and to locals. */
  private readonly top = new Set<string>();
  private readonly locals = new Set<string>();
  private readonly counts = new Map<string, number>();

  constructor({ graph }: Facts) {
    const addVariable = ({ name, role }: Variable) => (role === "temporary" ? this.locals : this.fortran).add(name);
    for (const [routine, { named }] of graph.uses) {
      for (const { is, name } of [routine, ...routine.parameters, ...named])
        if (is !== "variable" && is !== "inline") this.procedures.add(name);
      routine.variables.forEach(addVariable);
      for (const { name } of routine.inlineFunctions) this.fortran.add(name);
      routine.inlineFunctions.flatMap(({ formals }) => formals).forEach(addVariable);
      for (const { name, isFormat } of routine.constants) if (!isFormat) this.fortran.add(name);
    }
    for (const name of this.procedures) this.fortran.add(name);
  }

  /** A Fortran name, with an underscore after it if JavaScript reserves it. */
  plain(name: string): string {
    if (!RESERVED.has(name)) return name;
    do name += "_";
    while (this.fortran.has(name));
    return name;
  }

  isProcedure(name: string): boolean {
    return this.procedures.has(name);
  }

  private isTaken(name: string): boolean {
    return this.fortran.has(name) || this.top.has(name) || RESERVED.has(name);
  }

  /** Tells whether a made-up local may have this name. If it may, nothing at the top level will be given it. */
  claimLocal(name: string): boolean {
    if (this.isTaken(name)) return false;
    this.locals.add(name);
    return true;
  }

  /** Whether something new at the top level could have this name. */
  isFree(name: string): boolean {
    return !this.isTaken(name) && !this.locals.has(name);
  }

  /** A new name at the top level, which is `hint`, or else that with the word `qualifier`. */
  topLevel(hint: string, qualifier: string): string {
    const stem = /^[A-Z]/.test(hint) ? `${qualifier.toUpperCase()}_${hint}` : camelCase(hint, qualifier);
    let name = this.isFree(hint) ? hint : stem;
    for (let count = this.counts.get(stem) ?? 2; !this.isFree(name); this.counts.set(stem, ++count))
      name = `${stem}${count}`;
    this.top.add(name);
    return name;
  }
}
