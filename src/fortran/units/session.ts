// The state of the program that is running: its host, its units and its random number generators.

import { brand, hasBrand, sharedByCopies } from "../../convention/copies";
import type { ByteOrder } from "../io/framing";
import type { Host } from "./host";
import type { Unit } from "./unit";

export interface RandomState {
  /** RAND and IRAND compute their next number from this one. */
  seed: number;
  /** RANDOM_NUMBER advances and scrambles this counter. */
  counter: number;
  /**
   * The four words of xoshiro256**, each with its low half first, which is the reverse of a seed's order.
   * They exist once RANDOM_SEED has put or got a seed.
   */
  words?: Int32Array;
}

export interface Session {
  host: Host;
  units: Map<number, Unit>;
  /** The message of the last failure that a statement recovered from, which IOMSG= receives. */
  message: string;
  /** The byte order of the files that are connected without CONVERT=, if the program has set one. */
  byteOrder?: ByteOrder;
  /** src/fortran/random.ts creates this when the program first uses a generator. */
  random?: RandomState;
}

let shared: { session?: Session } | undefined;

export const running = (): { session?: Session } => (shared ??= sharedByCopies<{ session?: Session }>("program", {}));

export function currentSession(): Session {
  const { session } = running();
  if (session) return session;
  throw new Error(
    "No Fortran program is running, so there are no units or files. Make this call inside " +
      'runProgram(() => { ... }, host), with nodeHost() from "fishpak/node" or memoryHost() from "fishpak/fortran"',
  );
}

export const currentHost = (): Host => currentSession().host;

/** Carries the exit status up to `runProgram`. */
export class ProgramExit extends Error {
  override readonly name = "ProgramExit";

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
    brand(this, "ProgramExit");
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return hasBrand(this, "ProgramExit", value);
  }
}

/**
 * Ends the program with no message, as CALL EXIT does.
 *
 * @param status What `runProgram` returns.
 */
export function exitProgram(status = 0): never {
  throw new ProgramExit(status, `The Fortran program ended with status ${status}`);
}
