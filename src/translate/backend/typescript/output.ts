// What the TypeScript back end gives.

import type { Location } from "../../diagnostics";

/** One file of a translation. */
export interface Emitted {
  /** Relative to the output folder. */
  name: string;
  text: string;
  /** For each line of `text`, the line of Fortran that it comes from. */
  origins: (Location | undefined)[];
}

/**
 * The same code without its types, as the body of one function. That function's one argument is called `modules`, and maps
 * each name in `imports` to that module of fishpak. It returns the main program, which is a function.
 */
export interface Script extends Emitted {
  imports: string[];
}
