// The mathematical intrinsics that run inside the module. Each gives the bits of the run-time's function of its name.

import type { Callee } from "../code/tree";

export interface MathLinker {
  /** Puts constants into memory, and gives their address. */
  table(values: Float64Array): number;
  /** The run-time's function of this name, which takes and gives f64. */
  runtime(name: string, arity: number): Callee;
}

export class Mathematics {
  constructor(private readonly linker: MathLinker) {}

  /** The function of this name on f64. */
  double(name: string, arity: number): Callee {
    return this.linker.runtime(name, arity);
  }

  /** A function on f32 that gives the rounded result of the one on f64, if there is a faster way than calling that. */
  single(name: string): Callee | undefined {
    return name ? undefined : undefined;
  }
}
