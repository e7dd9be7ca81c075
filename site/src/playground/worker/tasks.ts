// Translates a program, or runs it with its solvers watched.

import * as fishpak from "fishpak";
import * as fftpack from "fishpak/fftpack";
import * as fortran from "fishpak/fortran";
import { type Diagnostic, type Emitted, RunTimeError, translate } from "fishpak/translate";
import * as v4 from "fishpak/v4";
import { executableOf } from "../../../../src/translate/executable";
import type { Port, Problem, Request, Send } from "../messages";
import { FORMS } from "../program";
import { boundedHost } from "./host";
import { Recorder } from "./recorder";

/** The page has no command line, so it gives advice of its own for the options that a visitor can change here. */
function adviceFor({ code, hint }: Diagnostic): string | undefined {
  if (code === "include-not-found") return "This page has one source file, so paste its lines here.";
  if (hint?.option !== "columns") return undefined;
  const remedy = hint.value <= FORMS.wide.columns ? `choose “${FORMS.wide.name}”` : "continue it on the next line";
  return `If it is code, ${remedy}.`;
}

function problemOf(diagnostic: Diagnostic): Problem {
  const { severity, line, message, reason } = diagnostic;
  const advice = adviceFor(diagnostic);
  return { severity, line, message: advice ? `${reason} ${advice}` : message };
}

function inputOf({ name, program: { source, form, real, checked } }: Request) {
  const { extension, columns } = FORMS[form];
  return [[{ name: `${name}.${extension}`, content: source }], { real, checked, columns }] as const;
}

function portOf(files: Emitted[]): Port {
  const lines = files.flatMap(({ name, text, origins }) => [
    { text: `// ──── ${name}`, origin: 0 },
    ...text.split("\n").map((text, k) => ({ text, origin: origins[k]?.line ?? 0 })),
  ]);
  return { text: lines.map(({ text }) => text).join("\n"), origins: lines.map(({ origin }) => origin) };
}

function run(request: Request, send: Send): void {
  const { output: executable, diagnostics } = executableOf(...inputOf(request));
  if (!executable) {
    for (const found of diagnostics) if (found.severity === "error") send({ is: "problem", problem: problemOf(found) });
    return send({ is: "ended", ending: "refused" });
  }
  const { host, sendFiles } = boundedHost(request.program.deck, send);
  const recorder = new Recorder(() => executable.caller()?.line ?? 0, send);
  const modules = {
    fishpak: recorder.watching(fishpak, ""),
    "fishpak/v4": recorder.watching(v4, "v4/"),
    "fishpak/fftpack": fftpack,
    "fishpak/fortran": fortran,
  };
  let status: number | undefined;
  try {
    status = executable.run(modules, host);
  } catch (error) {
    if (!(error instanceof RunTimeError)) throw error;
    const [line = 0, ...callers] = new Set(error.trace.map((at) => at.line));
    send({
      is: "problem",
      problem: { severity: "error", line, callers, message: error.reason.replace("--checked", "“Check subscripts”") },
    });
  }
  recorder.finish();
  sendFiles();
  send({ is: "ended", ending: status === undefined ? "failed" : { status } });
}

export function perform(request: Request, send: Send): void {
  if (request.task === "run") return run(request, send);
  const { files, diagnostics } = translate(...inputOf(request));
  const failed = diagnostics.some(({ severity }) => severity === "error");
  send({ is: "translated", problems: diagnostics.map(problemOf), port: failed ? undefined : portOf(files) });
}
