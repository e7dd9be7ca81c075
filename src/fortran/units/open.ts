// The OPEN statement.

import { IOSTAT, IoError } from "./errors";
import { TextUnit } from "./formatted";
import { type Session, currentSession } from "./session";
import { type Recovery, attempt, choice } from "./statements";
import { checkNumber, connect, disconnect, unitsOfFile } from "./table";
import type { Unit } from "./unit";
import { UnterminatedUnit } from "./unterminated";

/** The specifiers of OPEN. Words may be in either case, and trailing blanks are ignored. */
export interface OpenSpecifiers extends Recovery {
  /** The file's name. By default it is fort.N, where N is the unit's number. */
  file?: string;
  /** UNKNOWN, the default, or OLD, NEW, REPLACE or SCRATCH. */
  status?: string;
  /** SEQUENTIAL, the default, or DIRECT, STREAM or APPEND. */
  access?: string;
  /** FORMATTED, the default for sequential access, or UNFORMATTED. */
  form?: string;
  /** The length of a record, in bytes. Direct access needs it. */
  recl?: number;
  /** NULL, the default, or ZERO: what a blank in a number is read as. */
  blank?: string;
  /** ASIS, the default, or REWIND or APPEND. */
  position?: string;
  /** READ, WRITE or READWRITE. By default, as much as the file allows. */
  action?: string;
  /** APOSTROPHE, QUOTE or NONE: what list-directed and NAMELIST output puts around characters. */
  delim?: string;
  /** YES, the default, or NO: whether a short line is read as if it went on with blanks. */
  pad?: string;
  /** NATIVE, LITTLE_ENDIAN, BIG_ENDIAN or SWAP: the byte order of an unformatted file. */
  convert?: string;
  /** DEC's READONLY, which is ACTION='READ' and keeps CLOSE from deleting the file. */
  readonly?: boolean;
  /** LIST, the default, ends each line. NONE ends none, and FORTRAN obeys control characters as gfortran does. */
  carriagecontrol?: string;
  /** DEC's DENYNONE or DENYRW. No lock is taken for either. */
  share?: string;
}

const DELIMITERS = { apostrophe: "'", quote: '"', none: "" } as const;
/** NEWUNIT= counts down from this number, as it does in gfortran. */
const FIRST_NEW_UNIT = -10;

export const fileName = (file: string): string => file.replace(/[ \0]+$/, "");

function checked(specifiers: OpenSpecifiers) {
  const access = choice("ACCESS", specifiers.access, ["sequential", "direct", "stream", "append"]);
  const position = choice("POSITION", specifiers.position, ["asis", "rewind", "append"]);
  const convert = choice("CONVERT", specifiers.convert, ["native", "little_endian", "big_endian", "swap"]);
  const form = choice("FORM", specifiers.form, ["formatted", "unformatted"]);
  const action = choice("ACTION", specifiers.action, ["read", "write", "readwrite"]);
  choice("SHARE", specifiers.share, ["denynone", "denyrw"]);
  const { recl, readonly } = specifiers;
  if (readonly && action && action !== "read")
    throw new IoError(IOSTAT.badOption, "ACTION conflicts with READONLY in OPEN statement");
  if (recl !== undefined && !(recl > 0))
    throw new IoError(IOSTAT.badOption, "RECL parameter is non-positive in OPEN statement");
  if (access === "direct" && position)
    throw new IoError(IOSTAT.badOption, "Cannot use POSITION with direct access files");
  if (access === "append" && position && position !== "append")
    throw new IoError(IOSTAT.badOption, "Conflicting ACCESS and POSITION flags in OPEN statement");
  return {
    status: choice("STATUS", specifiers.status, ["old", "new", "unknown", "replace", "scratch"]) ?? "unknown",
    access: access === "append" ? "sequential" : access,
    position: access === "append" ? access : position,
    formatted: form && form === "formatted",
    action: readonly ? "read" : action,
    carriageControl: choice("CARRIAGECONTROL", specifiers.carriagecontrol, ["list", "fortran", "none"]),
    blank: choice("BLANK", specifiers.blank, ["null", "zero"]),
    delim: choice("DELIM", specifiers.delim, ["apostrophe", "quote", "none"]),
    pad: choice("PAD", specifiers.pad, ["yes", "no"]),
    byteOrder: convert && (convert === "big_endian" || convert === "swap" ? "big" : "little"),
    recordLength: recl,
  } as const;
}

type Checked = ReturnType<typeof checked>;

/** An OPEN of the file that a unit already has may change only how it is edited, and where it is. */
function checkUnchanged(unit: Unit, wanted: Checked): void {
  const fixed = { access: "ACCESS", formatted: "FORM", recordLength: "RECL", action: "ACTION" } as const;
  for (const key of Object.keys(fixed) as (keyof typeof fixed)[])
    if (wanted[key] !== undefined && wanted[key] !== unit.settings[key])
      throw unit.failure(IOSTAT.badOption, `Cannot change ${fixed[key]} parameter in OPEN statement`);
  const carriageControl = unit instanceof UnterminatedUnit ? unit.carriageControl : "list";
  if (unit instanceof TextUnit && (wanted.carriageControl ?? carriageControl) !== carriageControl)
    throw unit.failure(IOSTAT.badOption, "Cannot change CARRIAGECONTROL parameter in OPEN statement");
  if (wanted.status === "new" || wanted.status === "replace" || (wanted.status === "scratch" && unit.name !== ""))
    throw unit.failure(IOSTAT.badOption, "OPEN statement must have a STATUS of OLD or UNKNOWN for a file that is open");
}

/** Gives a file that has just been connected the kind of unit that its CARRIAGECONTROL= needs. */
function withCarriageControl({ units }: Session, unit: Unit, { carriageControl = "list" }: Checked): Unit {
  if (carriageControl === "list" || !(unit instanceof TextUnit) || unit.settings.standard) return unit;
  const unterminated = new UnterminatedUnit(unit, carriageControl);
  units.set(unit.unit, unterminated);
  return unterminated;
}

function connectAsAsked(session: Session, number: number, file: string | undefined, wanted: Checked): Unit {
  const present = session.units.get(number);
  if (wanted.status === "scratch" && file !== undefined)
    throw new IoError(IOSTAT.badOption, "FILE parameter must not be present in OPEN statement with STATUS='SCRATCH'");
  const same = present && (file === undefined || unitsOfFile(session, file).includes(present));
  const access = wanted.access ?? "sequential";
  const formatted = wanted.formatted ?? (same ? present.settings.formatted : access === "sequential");
  if (!formatted && (wanted.blank ?? wanted.delim ?? wanted.pad))
    throw new IoError(IOSTAT.optionConflict, "BLANK, DELIM and PAD conflict with UNFORMATTED form in OPEN statement");
  if (!formatted && (wanted.carriageControl ?? "none") !== "none")
    throw new IoError(IOSTAT.optionConflict, "CARRIAGECONTROL conflicts with UNFORMATTED form in OPEN statement");
  if (same) {
    checkUnchanged(present, wanted);
    return present;
  }
  if (access === "direct" && wanted.recordLength === undefined)
    throw new IoError(IOSTAT.missingOption, "Missing RECL parameter in OPEN statement");
  if (present) disconnect(session, present);
  const name = wanted.status === "scratch" ? "" : (file ?? `fort.${number}`);
  const { status, action, recordLength, byteOrder } = wanted;
  const unit = connect(session, { unit: number, name, status, access, formatted, action, recordLength, byteOrder });
  return withCarriageControl(session, unit, wanted);
}

/**
 * OPEN: connects a file to a unit, and closes any other file that the unit had.
 *
 * @param unit The unit's number, which may come from `newUnit`.
 * @param specifiers The statement's other specifiers, in lower case.
 * @returns IOSTAT.
 */
export function open(unit: number, specifiers: OpenSpecifiers = {}): number {
  return attempt(specifiers, (session) => {
    if (!session.units.has(unit) && unit !== newUnit()) checkNumber(unit);
    const wanted = checked(specifiers);
    const file = specifiers.file === undefined ? undefined : fileName(specifiers.file);
    const connected = connectAsAsked(session, unit, file, wanted);
    if (specifiers.readonly) connected.protectedFromDeletion = true;
    if (wanted.blank) connected.blankIsZero = wanted.blank === "zero";
    if (wanted.delim) connected.delimiter = DELIMITERS[wanted.delim];
    if (wanted.pad) connected.pads = wanted.pad === "yes";
    if (wanted.position && wanted.position !== "asis") connected.moveTo(wanted.position);
  });
}

/** NEWUNIT=: a negative number that no unit has, for the next `open`. */
export function newUnit(): number {
  const { units } = currentSession();
  let unit = FIRST_NEW_UNIT;
  while (units.has(unit)) unit--;
  return unit;
}
