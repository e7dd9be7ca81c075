// CLOSE and the statements that position a file, and what all file statements share.

import { IOSTAT, IoError } from "./errors";
import { type Session, currentSession } from "./session";
import { connectionFor, disconnect } from "./table";
import type { Unit } from "./unit";

/** What every file statement takes. */
export interface Recovery {
  /** As with IOSTAT= or ERR=, a failure gives its code instead of throwing an `IoError`. */
  recover?: boolean;
}

/** The specifiers of CLOSE. */
export interface CloseSpecifiers extends Recovery {
  /** KEEP, the default, or DELETE. */
  status?: string;
}

/** Carries out a statement, and gives its IOSTAT. */
export function attempt({ recover }: Recovery, statement: (session: Session) => void): number {
  const session = currentSession();
  try {
    statement(session);
    return 0;
  } catch (error) {
    if (!recover || !(error instanceof IoError)) throw error;
    session.message = error.message;
    return error.iostat;
  }
}

/** What IOMSG= receives: the reason for the last failure that a file statement recovered from. */
export function ioMessage(): string {
  return currentSession().message;
}

/** Matches a specifier's value to one of `choices`, ignoring case and trailing blanks. It throws if none matches. */
export function choice<Word extends string>(
  specifier: string,
  value: string | undefined,
  choices: readonly Word[],
): Word | undefined {
  if (value === undefined) return undefined;
  const word = value.trimEnd().toLowerCase() as Word;
  if (choices.includes(word)) return word;
  throw new IoError(
    IOSTAT.badOption,
    `Bad ${specifier} parameter '${value.trimEnd()}': it must be one of ${choices.join(", ").toUpperCase()}`,
  );
}

/**
 * CLOSE. It is no error if the unit is not connected.
 *
 * @param unit The unit's number.
 * @param specifiers STATUS, and whether to recover from a failure.
 * @returns IOSTAT.
 */
export function close(unit: number, specifiers: CloseSpecifiers = {}): number {
  return attempt(specifiers, (session) => {
    const status = choice("STATUS", specifiers.status, ["keep", "delete"]);
    const connected = session.units.get(unit);
    if (!connected) return;
    disconnect(session, connected);
    if (status === "keep" && connected.name === "")
      throw connected.failure(IOSTAT.badOption, "Can't KEEP a scratch file on CLOSE");
    const removable = connected.settings.identity !== undefined && !connected.protectedFromDeletion;
    if (status === "delete" && removable) session.host.removeFile(connected.name);
  });
}

/**
 * REWIND: goes to the start of the file. It does nothing if the unit is not connected.
 *
 * @param unit The unit's number.
 * @param specifiers Whether to recover from a failure.
 * @returns IOSTAT.
 */
export function rewind(unit: number, specifiers: Recovery = {}): number {
  return attempt(specifiers, ({ units }) => units.get(unit)?.moveTo("rewind"));
}

function connected({ units }: Session, unit: number, iostat: number, verb: string): Unit {
  const found = units.get(unit);
  if (!found) throw new IoError(iostat, `Cannot ${verb} unit ${unit}, which is not connected`);
  return found;
}

/**
 * BACKSPACE: goes back one record, or to just before the end of the file if a READ has met that.
 *
 * @param unit The unit's number.
 * @param specifiers Whether to recover from a failure.
 * @returns IOSTAT.
 */
export function backspace(unit: number, specifiers: Recovery = {}): number {
  return attempt(specifiers, (session) => connected(session, unit, IOSTAT.badUnit, "BACKSPACE").backspace());
}

/**
 * ENDFILE: cuts the file off where it is positioned.
 *
 * @param unit The unit's number.
 * @param specifiers Whether to recover from a failure.
 * @returns IOSTAT.
 */
export function endfile(unit: number, specifiers: Recovery = {}): number {
  return attempt(specifiers, ({ units }) => {
    const present = units.get(unit);
    const target = present ?? connectionFor(unit, "write", true);
    if (target.settings.action === "read")
      throw target.failure(IOSTAT.invalid, "Cannot ENDFILE a file opened for READ");
    target.endfile();
    target.formUndecided = !present;
  });
}

/**
 * FLUSH: gives the host what has been written so far.
 *
 * @param unit The unit's number. Without one, every unit is flushed.
 * @param specifiers Whether to recover from a failure.
 * @returns IOSTAT.
 */
export function flush(unit?: number, specifiers: Recovery = {}): number {
  return attempt(specifiers, ({ units }) => {
    if (unit === undefined) for (const each of units.values()) each.flush();
    // The FLUSH statement reports a unit that is not connected. CALL FLUSH has no IOSTAT=, and ignores such a unit.
    else if (specifiers.recover) connected(currentSession(), unit, -IOSTAT.badUnit, "FLUSH").flush();
    else units.get(unit)?.flush();
  });
}
