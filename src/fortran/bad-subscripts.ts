// The reports of `--checked --keep-going`: one for each place that has a bad subscript, and a summary at the end.

import { type Session, running } from "./units/session";
import { printError } from "./units/table";

/** The counts are kept with the session, so that each run starts afresh and every copy of the package adds to them. */
interface Tally {
  badSubscripts?: Map<string, number>;
}

/** Ported routines can be called with no program running. Their reports have no end at which to be summed up. */
const outsidePrograms: Tally = {};

/**
 * Counts a bad subscript, and shows it on standard error if it is the first at its place.
 *
 * @param place The Fortran file, the line and the array, as in `model.f:12: U`.
 * @param message The subscripts and the bounds.
 */
export function reportBadSubscript(place: string, message: string): void {
  const { session } = running();
  const counts = (((session as Tally | undefined) ?? outsidePrograms).badSubscripts ??= new Map<string, number>());
  const earlier = counts.get(place) ?? 0;
  counts.set(place, earlier + 1);
  if (earlier > 0) return;
  if (session) printError(session, `${place}: ${message}\n`);
  // A bare engine shell has no console.
  else (globalThis as { console?: { error(text: string): void } }).console?.error(`${place}: ${message}`);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Lists the places, in the order in which the program reached them. A program that had none prints nothing. */
export function summariseBadSubscripts(session: Session & Tally): void {
  const places = [...(session.badSubscripts ?? [])];
  if (places.length === 0) return;
  const total = places.reduce((sum, [, count]) => sum + count, 0);
  const lines = places.map(([place, count]) => `  ${place}: ${counted(count, "time")}\n`);
  session.host.writeError(
    `${counted(total, "bad subscript")} in ${counted(places.length, "place")}:\n${lines.join("")}`,
  );
}
