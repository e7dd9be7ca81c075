// Takes the sources through every stage, in order: source, syntax, meaning, lower, flow, analysis and a back end.

import { checkAgreement } from "./analysis/agreement";
import { type Facts, analyse } from "./analysis/analyse";
import { checkOptions } from "./check-options";
import { Diagnostics, type Diagnostic } from "./diagnostics";
import { structure } from "./flow/structure";
import type { Program } from "./ir/index";
import { verify } from "./ir/verify";
import { routinesOf } from "./ir/walk";
import { lower } from "./lower/program";
import { meaningOf } from "./meaning/program";
import type { SourceFile, TranslateOptions } from "./options";
import { parseFile } from "./syntax/file";
import type { FileSyntax } from "./syntax/tree";
import { verification } from "./verification";

/** A unit that has lost a statement to a syntax error would draw false complaints about its meaning, so it is left out. */
function soundPartOf(file: FileSyntax, found: Diagnostic[]): FileSyntax {
  const errors = found.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return file;
  const places = [...errors, ...file.units.map(({ at }) => at)];
  if (places.some((at) => at.file !== file.name)) return { ...file, units: [] };
  const lines = errors.map(({ line }) => line).sort((a, b) => b - a);
  const units = file.units.filter((_, k) => {
    const before = lines.length;
    const end = file.units[k + 1]?.at.line ?? Infinity;
    while (lines.length > 0 && lines[lines.length - 1] < end) lines.pop();
    return lines.length === before;
  });
  return { ...file, units };
}

function namesDefinedIn(files: FileSyntax[]): Set<string> {
  const names = new Set<string>();
  for (const unit of files.flatMap(({ units }) => units)) {
    if (unit.is !== "subroutine" && unit.is !== "function") continue;
    names.add(unit.name);
    for (const statement of unit.body) if (statement.is === "entry") names.add(statement.name);
  }
  return names;
}

function programOf(sources: readonly SourceFile[], options: TranslateOptions, diagnostics: Diagnostics) {
  const parsed = sources.map((source) => {
    const own = new Diagnostics();
    const file = parseFile(source, options, own);
    for (const found of own.list) diagnostics[found.severity](found, found.code, found.message, found.hint);
    return { file, sound: soundPartOf(file, own.list) };
  });
  // What such a file defines is unknown, so every use of it in the other files would be a false error.
  if (parsed.some(({ file }) => file.refused)) return undefined;
  const defined = namesDefinedIn(parsed.map(({ file }) => file));
  const files = meaningOf(
    parsed.map(({ sound }) => sound),
    options,
    diagnostics,
    defined,
  );
  if (diagnostics.failed) return undefined;
  const program = lower(files, options, diagnostics);
  const verifies = verification.enabled && !diagnostics.failed;
  if (verifies) verify(program, "lower");
  routinesOf(program).forEach(structure);
  if (verifies) verify(program, "flow");
  const facts = analyse(program);
  checkAgreement(facts.graph, diagnostics);
  return { program, facts };
}

/** Puts diagnostics in the order of the files and their lines. INCLUDE files come last. */
function inOrder(list: Diagnostic[], sources: readonly SourceFile[]): Diagnostic[] {
  const ranks = new Map<string, number>();
  for (const file of [...sources.map(({ name }) => name), ...list.map(({ file }) => file)])
    if (!ranks.has(file)) ranks.set(file, ranks.size);
  const rank = ({ file }: Diagnostic) => ranks.get(file) ?? 0;
  return list.toSorted((a, b) => rank(a) - rank(b) || a.line - b.line);
}

/** Runs every stage, and the back end last. There is no `output` if any stage found an error. */
export function throughStages<T>(
  sources: readonly SourceFile[],
  options: TranslateOptions,
  backEnd: (program: Program, facts: Facts, diagnostics: Diagnostics) => T,
): { output?: T; diagnostics: Diagnostic[] } {
  checkOptions(sources, options);
  const diagnostics = new Diagnostics();
  const analysed = programOf(sources, options, diagnostics);
  const start = { file: sources[0].name, line: 0, text: "" };
  const output =
    analysed && !diagnostics.failed
      ? diagnostics.attempt(start, () => backEnd(analysed.program, analysed.facts, diagnostics))
      : undefined;
  return { output: diagnostics.failed ? undefined : output, diagnostics: inOrder(diagnostics.list, sources) };
}
