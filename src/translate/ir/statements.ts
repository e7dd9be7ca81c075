// The statements of the IR. `lower` writes jumps as "goto" and "label", and `flow` replaces those by structured ones.

import type { Location } from "../diagnostics";
import type { Call, Expression, Place, RuntimeCall } from "./expressions";
import type { Variable } from "./program";

/**
 * A counted loop. `first`, `last` and `step` are evaluated once, before the counter is set. After each trip the step is
 * added to the counter.
 */
export interface CountedLoop {
  is: "do";
  label?: string;
  counter: Variable;
  first: Expression;
  last: Expression;
  step: Expression;
  /**
   * If this is set, the primitive `trips` fixes the number of trips on entry, and `first` and `step` have no side
   * effects. Otherwise the step is 1 or −1, and the loop ends once the counter has passed `last`.
   */
  fixedTrips: boolean;
  body: Statement[];
}

/** A READ or a WRITE. Its `body` holds "item" statements, and the loops and assignments that lead to them. */
export interface Transfer {
  is: "transfer";
  direction: "read" | "write";
  /** A unit's number, or the characters of an internal file, which are a place if they are written. */
  unit: Expression;
  /** The format as the run-time takes it: a FORMAT's text, "*", "unformatted", or "&" and a NAMELIST group's name. */
  format: Expression;
  /** The run-time's `TransferOptions`. */
  options: Record<string, Expression>;
  body: Statement[];
  /** These run once the transfer has ended. The fields of its outcome are `status`, `size` and `message`. */
  results: Statement[];
}

export interface Item {
  is: "item";
  direction: "read" | "write";
  /** This is a place if it is read. */
  value: Expression;
  /** Whether a READ is sure to set the place, rather than perhaps leaving it as it was. */
  definite?: boolean;
  /** The item's name in a NAMELIST. For a part of a derived type it is the whole path, such as `LINE(2)%AT%LAT`. */
  member?: string;
}

export interface Branch {
  at: Location;
  /** This is absent in a last ELSE. */
  condition?: Expression;
  body: Statement[];
}

export interface Case {
  /** These are constants. The default case may list some too, which tells a reader what reaches it. */
  values: Expression[];
  isDefault?: boolean;
  body: Statement[];
}

type Simple =
  /** The value has the target's type and length. */
  | { is: "assignment"; target: Place; value: Expression }
  | { is: "call"; call: Call }
  /** Gives back the storage of a view that "allocate" made, and does nothing for the null view. The view itself is unchanged. */
  | { is: "free"; value: Expression }
  /** The `results` read the object that it returns, which may be given the name `outcome`. One that `terminates` never returns. */
  | { is: "runtime"; call: RuntimeCall; results: Statement[]; outcome?: string; terminates?: boolean }
  | Transfer
  | Item
  | { is: "return"; value?: Expression }
  /** This fails at run time, with the message. */
  | { is: "trap"; message: string }
  | { is: "comment"; text: string; trailing?: boolean };

type Compound =
  | { is: "if"; branches: Branch[] }
  /** The value is an integer. Control does not run on from one case into the next. */
  | { is: "select"; value: Expression; cases: Case[] }
  | CountedLoop
  /** With no condition it goes on for ever. */
  | { is: "while"; label?: string; condition?: Expression; body: Statement[] };

/** A "goto" may enter a compound statement. Only labels that are jumped to appear. */
type Unstructured = { is: "goto" | "label"; label: string };

type Structured =
  | { is: "block"; label: string; body: Statement[] }
  /** A loop that goes round again if its condition holds at its end. */
  | { is: "repeat"; label: string; body: Statement[]; condition: Expression }
  /** A switch within a loop. It starts at `start` or else at its first case, and each case runs on into the next. */
  | { is: "dispatch"; label: string; start?: string; cases: { name: string; body: Statement[] }[] }
  | { is: "break" | "continue"; label: string }
  /** This goes to a case of the enclosing dispatch that has this label. */
  | { is: "enter"; label: string; name: string };

export type Statement = { at: Location } & (Simple | Compound | Unstructured | Structured);

/** The statements of one kind. */
export type StatementOf<Kind extends Statement["is"]> = Statement & { is: Kind };
