// The INQUIRE statement.

import { fileName } from "./open";
import { currentSession } from "./session";
import { type Recovery, attempt } from "./statements";
import { unitsOfFile } from "./table";
import type { Unit } from "./unit";

/** What INQUIRE tells, under the names of its specifiers. Words are in upper case, and are not padded. */
export interface Inquiry {
  iostat: number;
  exist: boolean;
  opened: boolean;
  /** The unit's number, or −1 if the file is not connected. */
  number: number;
  named: boolean;
  /** The file's name, or "" if it has none. */
  name: string;
  access: string;
  sequential: string;
  direct: string;
  stream: string;
  form: string;
  formatted: string;
  unformatted: string;
  /** The length of a record. It is −1 if the file is not connected, and −2 for stream access. */
  recl: number;
  /** The number of the next record for direct access, and 0 for any other. */
  nextrec: number;
  blank: string;
  position: string;
  action: string;
  read: string;
  write: string;
  readwrite: string;
  delim: string;
  pad: string;
  convert: string;
  /** The position of the next byte, counted from 1. */
  pos: number;
  /** The size of the file in bytes, or −1 if that is not known. */
  size: number;
}

const [UNDEFINED, UNKNOWN] = ["UNDEFINED", "UNKNOWN"];
/** gfortran's RECL for a sequential file that was given none. */
const UNLIMITED = 2147483647;

const answer = (yes: boolean) => (yes ? "YES" : "NO");

function unconnected(exist: boolean, name: string, size: number): Inquiry {
  return {
    ...{ iostat: 0, exist, opened: false, number: -1, named: name !== "", name, recl: -1, nextrec: 0, pos: -1, size },
    ...{ access: UNDEFINED, form: UNDEFINED, blank: UNDEFINED, position: UNDEFINED, action: UNDEFINED },
    ...{ delim: UNDEFINED, pad: UNDEFINED, convert: UNKNOWN, read: UNKNOWN, write: UNKNOWN, readwrite: UNKNOWN },
    ...{ sequential: UNKNOWN, direct: UNKNOWN, stream: UNKNOWN, formatted: UNKNOWN, unformatted: UNKNOWN },
  };
}

function describe(unit: Unit): Inquiry {
  unit.flush();
  const { access, formatted, action, standard } = unit.settings;
  const { offset, bytes, delimiter } = unit;
  const editing = (word: string) => (formatted ? word : UNDEFINED);
  const place = offset === 0 ? "REWIND" : offset === bytes.size ? "APPEND" : "UNSPECIFIED";
  return {
    iostat: 0,
    exist: true,
    opened: true,
    number: unit.unit,
    named: unit.name !== "",
    name: unit.name,
    access: access.toUpperCase(),
    sequential: answer(access === "sequential"),
    direct: answer(access === "direct"),
    stream: answer(access === "stream"),
    form: formatted ? "FORMATTED" : "UNFORMATTED",
    formatted: answer(formatted),
    unformatted: answer(!formatted),
    recl: access === "stream" ? -2 : (unit.recordLength ?? UNLIMITED),
    nextrec: access === "direct" ? unit.lineNumber + 1 : 0,
    blank: editing(unit.blankIsZero ? "ZERO" : "NULL"),
    position: access === "direct" ? UNDEFINED : unit.moved ? place : "ASIS",
    action: action.toUpperCase(),
    read: answer(action !== "write"),
    write: answer(action !== "read"),
    readwrite: answer(action === "readwrite"),
    delim: editing(delimiter === "'" ? "APOSTROPHE" : delimiter === '"' ? "QUOTE" : "NONE"),
    pad: editing(answer(unit.pads)),
    convert: `${unit.byteOrder.toUpperCase()}_ENDIAN`,
    pos: offset + 1,
    size: standard ? -1 : bytes.size,
  };
}

/**
 * INQUIRE, by unit or by file.
 *
 * @param subject Either `unit` or `file`, and whether to recover from a failure.
 * @returns The value of every specifier.
 */
export function inquire(subject: ({ unit: number } | { file: string }) & Recovery): Inquiry {
  const session = currentSession();
  let inquiry = unconnected(false, "", -1);
  const iostat = attempt(subject, () => {
    if ("file" in subject) {
      const name = fileName(subject.file);
      const [unit] = unitsOfFile(session, name);
      const found = session.host.findFile(name);
      inquiry = unit ? describe(unit) : unconnected(found !== undefined, name, found?.size ?? -1);
    } else {
      const unit = session.units.get(subject.unit);
      inquiry = unit ? describe(unit) : unconnected(subject.unit >= 0, "", -1);
    }
  });
  return { ...inquiry, iostat };
}
