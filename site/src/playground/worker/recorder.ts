// Watches the calls that a program makes to solvers, and sends their fields to the page. However long the run, the page
// holds a bounded number of frames, evenly spaced: when a statement has too many, every second one is dropped.

import { type Frame, type Send, onStride } from "../messages";
import { Call, SOLVERS } from "./solvers";

/** `frames` and `values` are for each calling statement, and `points` for each field. */
export const MOST = { statements: 8, frames: 320, values: 2_000_000, points: 600_000, warnings: 50 };
/** Milliseconds between frames that are sent only to show the run's progress. */
const PROGRESS = 100;

type Routine = (...args: unknown[]) => number;

/** The calls that one statement makes. */
class Series {
  calls = 0;
  private stride = 1;
  private kept: { call: number; values: number }[] = [];
  private unsent?: Frame;
  private sentAt = 0;

  constructor(private readonly send: (frame: Frame, stride: number) => void) {}

  add(frame: Frame): void {
    this.unsent = frame;
    if (onStride(frame.call, this.stride)) {
      this.kept.push({ call: frame.call, values: 2 * frame.given.length });
      while (this.kept.length > MOST.frames || this.kept.reduce((sum, { values }) => sum + values, 0) > MOST.values) {
        this.stride *= 2;
        this.kept = this.kept.filter(({ call }) => onStride(call, this.stride));
      }
    } else if (Date.now() - this.sentAt < PROGRESS) return;
    this.flush();
  }

  flush(): void {
    if (this.unsent) this.send(this.unsent, this.stride);
    this.unsent = undefined;
    this.sentAt = Date.now();
  }
}

export class Recorder {
  private readonly series = new Map<string, Series>();
  private readonly warned = new Set<string>();

  constructor(
    private readonly currentLine: () => number,
    private readonly send: Send,
  ) {}

  /** A module with its solvers watched. `entry` starts their paths in the reference. */
  watching(module: object, entry: string): object {
    const watched = Object.entries(module).map(([name, routine]) => [
      name,
      SOLVERS.has(name) ? (...args: unknown[]) => this.record(name, entry, routine, args) : routine,
    ]);
    return Object.fromEntries(watched);
  }

  /** Sends each statement's last call. */
  finish(): void {
    for (const series of this.series.values()) series.flush();
  }

  private seriesAt(solver: string, line: number): Series | undefined {
    const key = `${solver} ${line}`;
    if (!this.series.has(key) && this.series.size < MOST.statements)
      this.series.set(key, new Series((frame, stride) => this.send({ is: "frame", solver, line, stride, frame })));
    return this.series.get(key);
  }

  private record(name: string, entry: string, routine: Routine, args: unknown[]): number {
    const [solver, line, call] = [name.toUpperCase(), this.currentLine(), new Call(name, args)];
    const warn = (message: string, reference?: string) => {
      const key = `${line} ${message}`;
      if (this.warned.has(key) || this.warned.size >= MOST.warnings) return;
      this.warned.add(key);
      this.send({ is: "problem", problem: { severity: "warning", line, message, reference } });
    };
    const series = call.solves ? this.seriesAt(solver, line) : undefined;
    const given = series && call.points <= MOST.points ? call.copy("given") : undefined;
    const before = given && call.copy("solution");

    const code = routine(...args);

    if (series) series.calls++;
    if (code !== 0) warn(`${solver} returned ${name === "d03faf" ? "IFAIL" : "IERROR"} = ${code}.`, entry + name);
    else if (call.solves && !series) warn(`Only the first ${MOST.statements} statements that call solvers are drawn.`);
    else if (series && !given) warn(`A field of more than ${MOST.points.toLocaleString("en-GB")} points is not drawn.`);
    const solution = given && call.copy("solution");
    if (!series || !given || !solution) return code;
    // Some codes are warnings that come with a solution. After the others the array is as it was.
    if (code !== 0 && solution.every((value, k) => Object.is(value, before?.[k]))) return code;
    if (!solution.every(Number.isFinite)) warn(`${solver} returned values that are infinite or NaN.`);
    series.add({ ...call.grid(), call: series.calls, code, given, solution });
    return code;
  }
}
