// Formats diagnostics for a terminal.

import type { Diagnostic } from "./diagnostics";

const WIDEST = 160;

/** Replaces control characters, since a source file could otherwise send escape sequences to the terminal. */
const printable = (text: string) => text.replace(/[^\P{Cc}\t\n]/gu, "\uFFFD");

/**
 * Writes a diagnostic as `file:line: severity: reason`, with the line of Fortran below it.
 *
 * @param diagnostic One of those that `translate` or `compile` gave.
 */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, severity, message } = diagnostic;
  const text = diagnostic.text.trimEnd();
  const heading = `${file}${line > 0 ? `:${line}` : ""}: ${severity}: ${message}`;
  const shown = text.length > WIDEST ? `${text.slice(0, WIDEST)}…` : text;
  return printable(shown ? `${heading}\n${String(line).padStart(6)} | ${shown}` : heading);
}
