// NAG's way of reporting an error: IFAIL chooses between a message, an exception and silence.

import { brand, hasBrand, sharedByCopies } from "./copies";
import { type Output, assign } from "./ref";

/** Thrown when a NAG routine fails with IFAIL neither 1 nor −1 on entry, where the Fortran would have stopped. */
export class NagError extends Error {
  override readonly name = "NagError";

  /**
   * @param routine The routine's name, in upper case.
   * @param code The value of IFAIL.
   * @param explanation What was wrong with the call. It ends the message.
   */
  constructor(
    readonly routine: string,
    readonly code: number,
    explanation: string,
  ) {
    super(`${routine} failed with IFAIL = ${code}: ${explanation}`);
    brand(this, "NagError");
  }

  /** Makes `instanceof` work for an error from either the ES module or the CommonJS copy of the library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(this, "NagError", value);
  }
}

type Sink = (message: string) => unknown;

interface MessageSettings {
  redirection: Sink | null;
  /** The standard error of the Fortran program that is running, if one is. */
  program?: Sink;
  /** NAG's unit number for error messages. Its only effect is that a negative number silences them. */
  unit: number;
}

let settings: MessageSettings | undefined;

export const messageSettings = (): MessageSettings =>
  (settings ??= sharedByCopies<MessageSettings>("messages", { redirection: null, unit: 6 }));

/**
 * Sends NAG's error messages to `sink`, one call for each failure, or back to standard error if it is `null`.
 *
 * @param sink Called with the text of each message. `null` restores standard error.
 * @example
 * redirectMessages((text) => listing.push(text));
 */
export function redirectMessages(sink: Sink | null): void {
  if (sink !== null && typeof sink !== "function") throw new TypeError("redirectMessages takes a function or null");
  messageSettings().redirection = sink;
}

function print(message: string): void {
  const { redirection, program, unit } = messageSettings();
  if (unit < 0) return;
  // A bare engine shell has no console, but has `printErr` or `print`.
  const host = globalThis as { console?: { error?: Sink }; printErr?: Sink; print?: Sink };
  if (redirection) redirection(message);
  else if (program) program(message);
  else if (host.console?.error) host.console.error(message);
  else (host.printErr ?? host.print)?.(message);
}

/** Ends a call with an error code, in the way that IFAIL asked for. */
export function fail(routine: string, ifail: Output, code: number, explanation: string): number {
  const mode = typeof ifail === "number" ? ifail : ifail.value;
  assign(ifail, code);
  if (mode === 1) return code;
  const exit = `ABNORMAL EXIT from NAG Library routine ${routine}: IFAIL =${String(code).padStart(6)}`;
  const ending = mode === -1 ? "NAG soft failure - control returned" : "NAG hard failure - execution terminated";
  print([explanation, exit, ending].map((line) => ` ** ${line}`).join("\n"));
  if (mode === -1) return code;
  throw new NagError(routine, code, explanation);
}
