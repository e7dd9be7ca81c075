// A unit's body with no jumps left but those that JavaScript has.

import type { Location } from "../diagnostics";
import type { Compound, Simple } from "../meaning/model";

export type Structured = { at: Location } & (
  | Simple
  /** A loop has a `label` if a jump from a deeper loop, or from a "select", names it. */
  | (Compound<Structured> & { label?: string })
  | { is: "block"; label: string; body: Structured[] }
  /** With no label, these act on the innermost loop. */
  | { is: "break" | "continue"; label?: string }
);
