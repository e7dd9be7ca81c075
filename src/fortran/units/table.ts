// The table of units: connects files to numbers, and finds them again.

import { type Bytes, type Device, DeviceBytes, FileBytes } from "./bytes";
import { DirectUnit } from "./direct";
import { IOSTAT, IoError } from "./errors";
import { PrinterUnit, TextUnit } from "./formatted";
import type { FileMode, HostFile } from "./host";
import { StreamUnit } from "./sequential";
import { ProgramExit, type Session, currentSession } from "./session";
import { RecordUnit } from "./record-unit";
import type { Settings, Unit } from "./unit";
import { asWriteBehindHost } from "./write-behind";

export type Status = FileMode["status"] | "replace" | "scratch";
/** A request to connect a file. If it names no action, the file is opened for as much as its permissions allow. */
export type Request = Omit<Settings, "action" | "identity"> & { action?: FileMode["action"]; status: Status };

/** The exit status that a shell reports for a program that wrote to a closed pipe (128 + SIGPIPE). */
const BROKEN_PIPE = 141;
/** These are EPERM, EACCES and EROFS. After one of them, the file may still open for fewer actions. */
const FORBIDDEN = [1, 13, 30];

/** Delivers what standard output holds, so that it comes before a message or the wait for an answer. */
export function flushOutput({ units }: Session): void {
  for (const unit of units.values()) if (unit instanceof PrinterUnit) unit.flush();
}

export function printError(session: Session, text: string): void {
  flushOutput(session);
  session.host.writeError(text);
}

/** Standard output is flushed before a device is used, because a person at a terminal must see a prompt first. */
function deviceBytes(session: Session, device: Device): Bytes {
  const prompted: Device = {
    read: (target, at) => (flushOutput(session), device.read(target, at)),
    write: (bytes, at) => (flushOutput(session), device.write(bytes, at)),
    close: () => device.close(),
  };
  return new DeviceBytes(prompted, () => session.host.scratchFile());
}

export function standardUnit(session: Session, unit: number, name: "stdin" | "stdout" | "stderr"): Unit {
  const { host } = session;
  const action = name === "stdin" ? "read" : "write";
  const settings: Settings = { unit, name, action, standard: true, access: "sequential", formatted: true };
  if (name === "stderr") return new PrinterUnit(settings, (text) => printError(session, text), false);
  if (name === "stdout") {
    const check = (isRead: boolean) => {
      if (!isRead) throw new ProgramExit(BROKEN_PIPE, "Standard output was closed");
    };
    const deliver = (text: string) => check(host.writeOutput(text));
    const writeBehind = asWriteBehindHost(host);
    if (writeBehind) return new PrinterUnit(settings, deliver, false, () => check(writeBehind.flushOutput()));
    return new PrinterUnit(settings, deliver, !host.interactive && unit === 6);
  }
  return new TextUnit(
    settings,
    deviceBytes(session, { read: (target) => host.readInput(target), write() {}, close() {} }),
  );
}

/** Lists the units that a file is connected to, under any of its names. */
export function unitsOfFile({ host, units }: Session, name: string): Unit[] {
  const identity = host.findFile(name)?.identity;
  return [...units.values()].filter(({ settings }) =>
    identity === undefined
      ? settings.identity === undefined && !settings.standard && settings.name === name && name !== ""
      : settings.identity === identity,
  );
}

function openFile({ host }: Session, request: Request): [HostFile, FileMode["action"]] {
  if (request.status === "scratch") return [host.scratchFile(), request.action ?? "readwrite"];
  const status = request.status === "replace" ? "unknown" : request.status;
  let first: unknown;
  for (const action of request.action ? [request.action] : (["readwrite", "read", "write"] as const)) {
    if (action === "read" && !request.action && request.status === "replace") continue;
    try {
      return [
        host.openFile(request.name, { action, status: action === "read" && status === "unknown" ? "old" : status }),
        action,
      ];
    } catch (error) {
      first ??= error;
      if (!(error instanceof IoError && FORBIDDEN.includes(error.iostat))) break;
    }
  }
  throw first;
}

function openBytes(session: Session, request: Request): [Bytes, FileMode["action"]] {
  const { host } = session;
  const others = unitsOfFile(session, request.name);
  for (const other of others) other.flush();
  const [file, action] = openFile(session, request);
  if (file.size === undefined) return [deviceBytes(session, file), action];
  const shared = others[0]?.bytes;
  if (!(shared instanceof FileBytes)) return [new FileBytes(file), action];
  if (action === "readwrite") return [shared.share(file), action];
  file.close();
  const allowed = others.every(({ settings }) => settings.action === action);
  return [
    shared.share(allowed ? undefined : host.openFile(request.name, { action: "readwrite", status: "old" })),
    action,
  ];
}

export function connect(session: Session, request: Request): Unit {
  const { host, units } = session;
  const { name, access, formatted } = request;
  const stream = /^\/dev\/(stdin|stdout|stderr)$/.exec(name)?.[1] as "stdin" | "stdout" | "stderr" | undefined;
  if (stream && formatted && access === "sequential") {
    flushOutput(session);
    const standard = standardUnit(session, request.unit, stream);
    units.set(request.unit, standard);
    return standard;
  }
  const [bytes, action] = openBytes(session, request);
  if (request.status === "replace") bytes.truncate(0);
  const identity = name === "" ? undefined : host.findFile(name)?.identity;
  const settings = { ...request, action, identity, byteOrder: request.byteOrder ?? session.byteOrder };
  const Kind = access === "direct" ? DirectUnit : formatted ? TextUnit : access === "stream" ? StreamUnit : RecordUnit;
  const unit = new Kind(settings, bytes);
  units.set(unit.unit, unit);
  return unit;
}

export function disconnect({ units }: Session, unit: Unit): void {
  units.delete(unit.unit);
  unit.close();
}

export function checkNumber(unit: number): void {
  if (!Number.isInteger(unit) || unit < 0)
    throw new IoError(IOSTAT.badOption, `Bad unit number ${unit}: it must be a whole number that is not negative`);
}

/**
 * Finds the unit for a READ or WRITE, and checks that it allows the transfer. A unit that is not connected is first
 * connected to the file fort.N, as in gfortran.
 */
export function connectionFor(number: number, direction: "read" | "write", formatted: boolean): Unit {
  const session = currentSession();
  let unit = session.units.get(number);
  if (unit?.formUndecided && !formatted) {
    disconnect(session, unit);
    unit = undefined;
  }
  if (!unit) {
    checkNumber(number);
    unit = connect(session, {
      unit: number,
      name: `fort.${number}`,
      status: "unknown",
      access: "sequential",
      formatted,
    });
  }
  const { action } = unit.settings;
  if (action !== direction && action !== "readwrite")
    throw unit.failure(
      IOSTAT.badAction,
      direction === "read" ? "Cannot read from file opened for WRITE" : "Cannot write to file opened for READ",
    );
  if (formatted !== unit.settings.formatted)
    throw unit.failure(
      IOSTAT.optionConflict,
      formatted ? "Format present for UNFORMATTED data transfer" : "Missing format for FORMATTED data transfer",
    );
  unit.formUndecided = false;
  unit.prepare(direction);
  return unit;
}
