// Errors and warnings about the sources. Every stage reports here and carries on, so that the user sees all of the
// errors in one run.

import type { DiagnosticCode } from "./diagnostic-codes";

/** A line of a source file, counted from 1, and its text. */
export interface Location {
  file: string;
  line: number;
  text: string;
}

/** A change to one of the translator's options that may remove a diagnostic. */
export type Hint =
  /** Read fixed form as far as the column `value`. */
  | { option: "columns"; value: number }
  /** Let `include` find `file`. */
  | { option: "include"; file: string }
  /** Take `routine` out of `library`. */
  | { option: "library"; routine: string };

/** An error or a warning about a line of Fortran. */
export interface Diagnostic extends Location {
  /** Any error means that nothing is written. */
  severity: "error" | "warning";
  /** The reason, and what to do about it. */
  message: string;
  /** The kind of problem, which stays the same when a message is reworded. The translator always gives one. */
  code?: DiagnosticCode;
  /** The message without the advice that `hint` stands for. The translator always gives one. */
  reason?: string;
  /** The message's advice about an option, as data, for a program that offers the options in a way of its own. */
  hint?: Hint;
}

/** A diagnostic from the translator. The public type leaves these fields optional, since users build diagnostics too. */
export interface CodedDiagnostic extends Diagnostic {
  code: DiagnosticCode;
  reason: string;
}

/** A hint in the words of the command line. A message that has a hint ends with this sentence. */
export function adviceFor(hint: Hint): string {
  switch (hint.option) {
    case "columns":
      return `If it is code, use --columns ${hint.value}.`;
    case "include":
      return "Name its folder with -I.";
    case "library":
      return "Take it out of --library.";
  }
}

function reasonOf(message: string, hint: Hint | undefined): string {
  const advice = hint && ` ${adviceFor(hint)}`;
  return advice && message.endsWith(advice) ? message.slice(0, -advice.length) : message;
}

/** Thrown to abandon the current statement. `Diagnostics.attempt` catches it, and reports it at that statement. */
export class Refusal extends Error {
  constructor(
    readonly code: DiagnosticCode,
    message: string,
    readonly hint?: Hint,
  ) {
    super(message);
  }
}

export class Diagnostics {
  readonly list: CodedDiagnostic[] = [];
  private readonly seen = new Set<string>();
  /** Whether there has been an error. */
  failed = false;

  /** An INCLUDE file is read once for each unit that includes it, so a message is kept only once for each line. */
  private add(severity: Diagnostic["severity"], at: Location, code: DiagnosticCode, message: string, hint?: Hint) {
    const { file, line, text } = at;
    const key = `${file}:${line}:${message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    const reason = reasonOf(message, hint);
    this.list.push({ severity, file, line, text, code, message, reason, ...(hint && { hint }) });
  }

  error(at: Location, code: DiagnosticCode, message: string, hint?: Hint): void {
    this.failed = true;
    this.add("error", at, code, message, hint);
  }

  warning(at: Location, code: DiagnosticCode, message: string, hint?: Hint): void {
    this.add("warning", at, code, message, hint);
  }

  /** Runs `action`, and reports a `Refusal` from it as an error at `at`. */
  attempt<T>(at: Location, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.error(at, error.code, error.message, error.hint);
      return undefined;
    }
  }
}
