// What the translator has to say about the sources. Every stage reports here and goes on, so all refusals come at once.

/** A line of a source file, counted from 1, and its text. */
export interface Location {
  file: string;
  line: number;
  text: string;
}

/** An error or a warning about a line of Fortran. */
export interface Diagnostic extends Location {
  /** Any error means that nothing is written. */
  severity: "error" | "warning";
  /** The reason, and what to do about it. */
  message: string;
}

/** Abandons the statement in hand. `Diagnostics.attempt` catches it. */
export class Refusal extends Error {}

export class Diagnostics {
  readonly list: Diagnostic[] = [];
  private readonly seen = new Set<string>();
  /** Whether there has been an error. */
  failed = false;

  /** An INCLUDE file is read many times, so a repeated message is dropped. */
  private add(severity: Diagnostic["severity"], { file, line, text }: Location, message: string): void {
    const key = `${file}:${line}:${message}`;
    if (!this.seen.has(key)) this.list.push({ severity, file, line, text, message });
    this.seen.add(key);
  }

  error(at: Location, message: string): void {
    this.failed = true;
    this.add("error", at, message);
  }

  warning(at: Location, message: string): void {
    this.add("warning", at, message);
  }

  /** Runs `action`, and reports a `Refusal` from it as an error at `at`. */
  attempt<T>(at: Location, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.error(at, error.message);
      return undefined;
    }
  }
}
