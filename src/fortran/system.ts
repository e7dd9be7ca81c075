// What a program asks of its host: the command line, the environment, the clocks, and to end.

import { trim } from "./characters";
import { currentHost, currentSession, exitProgram } from "./units/session";
import { flushOutput } from "./units/table";

type Reals = Float32Array | Float64Array;
type Integers = Int8Array | Int16Array | Int32Array | BigInt64Array;

const SECONDS_A_DAY = 86400;
/** The exit status that a shell reports for a program that was ended by SIGABRT. */
const ABORTED = 134;
/** These are the statuses that gfortran gives. */
const [NO_ARGUMENT, NAME_TOO_LONG] = [42, 36];
const lastTimes = new WeakMap<object, number>();

const now = (): Date => currentHost().now();
const digits = (value: number, width = 2): string => String(value).padStart(width, "0");
const clockOf = (date: Date): number[] => [date.getHours(), date.getMinutes(), date.getSeconds()];

function fill(values: Integers, numbers: number[]): void {
  if (values instanceof BigInt64Array) values.set(numbers.map(BigInt));
  else values.set(numbers);
}

/** IARGC: how many arguments the program was given. */
export const iargc = (): number => currentHost().args.length;

/**
 * GETARG: an argument of the program, or nothing if there is no such one.
 *
 * @param position Which, from 1. The program's own name, at 0, is `main`.
 */
export const getarg = (position: number): string =>
  position === 0 ? "main" : (currentHost().args[position - 1] ?? "");

/**
 * GETENV: an environment variable, or nothing if it is not set.
 *
 * @param name Its name. Trailing blanks do not count.
 */
export const getenv = (name: string): string => currentHost().environment(trim(name)) ?? "";

/** The status is −1 if the text is longer than the room for it, and `missing` if there is no text. */
function retrieved(text: string | undefined, room: number, missing: number) {
  const value = text ?? "";
  return { value, length: value.length, status: text === undefined ? missing : value.length > room ? -1 : 0 };
}

/**
 * GET_COMMAND_ARGUMENT: an argument and its length. The status is positive if there is none, and −1 if it is cut short.
 *
 * @param position Which, from 1, or 0 for the program's name.
 * @param room The length of the variable that receives it.
 */
export function getCommandArgument(
  position: number,
  room = Infinity,
): { value: string; length: number; status: number } {
  return retrieved(position < 0 || position > iargc() ? undefined : getarg(position), room, NO_ARGUMENT);
}

/**
 * GET_COMMAND: the command line and its length. The status is −1 if it is cut short.
 *
 * @param room The length of the variable that receives it.
 */
export function getCommand(room = Infinity): { value: string; length: number; status: number } {
  return retrieved([getarg(0), ...currentHost().args].join(" "), room, NO_ARGUMENT);
}

/**
 * GET_ENVIRONMENT_VARIABLE: a variable and its length. The status is 1 if it is not set, and −1 if it is cut short.
 *
 * @param name Its name.
 * @param trimName Whether trailing blanks in the name are dropped.
 * @param room The length of the variable that receives it.
 */
export function getEnvironmentVariable(
  name: string,
  trimName = true,
  room = Infinity,
): { value: string; length: number; status: number } {
  return retrieved(currentHost().environment(trimName ? trim(name) : name), room, 1);
}

/** GETPID: the number of the process, or 1 if the host has none. */
export const getpid = (): number => currentHost().processId ?? 1;

/** GETLOG: the user's name, or nothing if the environment does not give it. */
export const getlog = (): string => getenv("LOGNAME") || getenv("USER") || getenv("USERNAME");

/**
 * HOSTNM: the machine's name, which is `localhost` if the host has none. The status is 0 if it fits.
 *
 * @param room The length of the variable that receives it.
 */
export function hostnm(room = Infinity): { value: string; status: number } {
  const value = currentHost().machineName?.() ?? "localhost";
  return value.length > room ? { value: "", status: NAME_TOO_LONG } : { value, status: 0 };
}

/**
 * ISATTY: whether a unit is connected to a terminal.
 *
 * @param unit The unit's number.
 */
export function isatty(unit: number): boolean {
  const { host, units } = currentSession();
  const settings = units.get(unit)?.settings;
  const descriptor = settings?.standard ? ["stdin", "stdout", "stderr"].indexOf(settings.name) : -1;
  return descriptor >= 0 && host.isTerminal?.(descriptor) === true;
}

/**
 * SLEEP: waits, if the host can. What has been printed is shown first.
 *
 * @param seconds How long.
 */
export function sleep(seconds: number): void {
  flushOutput(currentSession());
  if (seconds > 0) currentHost().sleep?.(seconds);
}

/**
 * EXIT: ends the program, and prints nothing.
 *
 * @param status The exit status.
 */
export function exit(status = 0): never {
  return exitProgram(status);
}

/** ABORT: ends the program with the status 134. */
export function abort(): never {
  return exitProgram(ABORTED);
}

/** CPU_TIME and SECOND: the processor time so far, in seconds. */
export const cpuTime = (): number => currentHost().cpuTime();

/** MCLOCK: the processor time so far, in microseconds. */
export const mclock = (): number => (cpuTime() * 1e6) | 0;

/** MCLOCK8: the processor time so far, in microseconds, as an INTEGER*8. */
export const mclock8 = (): bigint => BigInt(Math.floor(cpuTime() * 1e6));

/**
 * ETIME: the processor time so far, in seconds.
 *
 * @param values Receives the user time and the system time, which is 0.
 */
export function etime(values: Reals): number {
  const total = cpuTime();
  values.set([total, 0]);
  return total;
}

/**
 * DTIME: the processor time since the last call, in seconds.
 *
 * @param values Receives the user time and the system time, which is 0.
 */
export function dtime(values: Reals): number {
  const total = cpuTime();
  values.set([total - (lastTimes.get(currentHost()) ?? 0), 0]);
  lastTimes.set(currentHost(), total);
  return values[0];
}

/** TIME: the seconds since 1970. */
export const time = (): number => Math.floor(now().getTime() / 1000);

/** SYSTEM_CLOCK's count, which goes up by 1000 a second, and starts again after 2147483647. */
export const systemClock = (): number => now().getTime() % 0x80000000;

/** SYSTEM_CLOCK's count for an INTEGER*8, which goes up by 10⁹ a second. */
export function systemClock8(): bigint {
  const host = currentHost();
  return host.nanoseconds?.() ?? BigInt(host.now().getTime()) * 1000000n;
}

/**
 * SECNDS: the seconds since a time of day.
 *
 * @param since That time, in seconds after midnight.
 */
export function secnds(since: number): number {
  const date = now();
  const seconds = clockOf(date).reduce((sum, part) => 60 * sum + part) + date.getMilliseconds() / 1000;
  const elapsed = Math.fround(seconds) - (since % SECONDS_A_DAY);
  return elapsed < 0 ? elapsed + SECONDS_A_DAY : elapsed;
}

/**
 * DATE_AND_TIME: the local date as CCYYMMDD, the time as hhmmss.sss, and the zone as ±hhmm.
 *
 * @param values Receives the year, month, day, zone in minutes, hour, minute, second and millisecond.
 */
export function dateAndTime(values?: Integers): { date: string; time: string; zone: string } {
  const date = now();
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  const zone = 0 - date.getTimezoneOffset();
  if (values) fill(values, [...day, zone, ...clockOf(date), date.getMilliseconds()]);
  const joined = (parts: number[]) => parts.map((part) => digits(part)).join("");
  return {
    date: joined(day),
    time: `${joined(clockOf(date))}.${digits(date.getMilliseconds(), 3)}`,
    zone: (zone < 0 ? "-" : "+") + joined([Math.floor(Math.abs(zone) / 60), Math.abs(zone) % 60]),
  };
}

/**
 * IDATE: the local date.
 *
 * @param values Receives the day, month and year.
 */
export function idate(values: Integers): void {
  const date = now();
  fill(values, [date.getDate(), date.getMonth() + 1, date.getFullYear()]);
}

/**
 * ITIME: the local time.
 *
 * @param values Receives the hour, minute and second.
 */
export function itime(values: Integers): void {
  fill(values, clockOf(now()));
}

/** FDATE: the local date and time, such as `Mon Jan  5 09:30:00 1987`. */
export const fdate = (): string => ctime(time());

/**
 * CTIME: a time as FDATE would give it.
 *
 * @param seconds The seconds since 1970.
 */
export function ctime(seconds: number): string {
  const date = new Date(1000 * seconds);
  const [weekday, month, day, year] = date.toDateString().split(" ");
  return `${weekday} ${month} ${day.replace(/^0/, " ")} ${date.toTimeString().slice(0, 8)} ${year}`;
}
