// The whole port: as files of TypeScript, or as one script with the same code and no types.

import type { Program } from "../analysis/program";
import type { Diagnostics } from "../diagnostics";
import type { TranslateOptions } from "../options";
import { quoted } from "./code";
import { declareBlock } from "./common";
import { layOut } from "./layout";
import { type Line, type Module, commentLine } from "./module";
import type { Emitted, Script } from "./output";
import { Port } from "./port";
import { writeMissing, writeUnit } from "./procedures";

const plain = (text: string): Line => ({ text, depth: 0 });

/** The modules that have anything in them, in the order in which they must start, and the main program's name. */
function write(port: Port): { modules: Module[]; main?: string } {
  const { program, names } = port;
  const [anyUnit] = program.files.flatMap(({ units }) => units);
  const main = program.main && (program.main.name ? names.plain(program.main.name) : names.topLevel("main", "program"));
  for (const block of program.blocks.values()) {
    const scope = port.scopeFor(port.common, anyUnit);
    port.blocks.set(block.name, declareBlock(block, scope));
    for (const line of scope.lines) port.common.lines.push(line);
    port.common.gap();
  }
  program.files.forEach(({ units, postscript }, k) => {
    const module = port.sources[k];
    for (const unit of units)
      if (unit.is !== "block data") writeUnit(port.scopeFor(module, unit), unit === program.main ? main : undefined);
      else
        for (const text of [...unit.preamble, ...port.unwritten(unit.heading)])
          port.common.lines.push(commentLine(text, 0));
    if (module.lines.length) for (const text of postscript) module.lines.push(commentLine(text, 0));
  });
  const missing = new Map(
    [...program.procedures.values()].flatMap((one) => (one.origin === "missing" ? [[one.name, one] as const] : [])),
  );
  for (const procedure of missing.values()) writeMissing(procedure, port.scopeFor(port.missing, anyUnit));
  const modules = [port.parameters, port.common, port.missing, ...port.sources];
  return { modules: modules.filter(({ lines }) => lines.some(({ text, verbatim }) => text && !verbatim)), main };
}

/** Only what the finished lines still name. */
function importsOf({ imports, lines }: Module): Line[] {
  const named = new Set(
    lines.flatMap(({ text, verbatim }) => (verbatim ? [] : (text.match(/"(?:[^"\\]|\\.)*"|[\w$]+/g) ?? []))),
  );
  const order = (from: string) => `${+from.startsWith(".")}${from}`;
  return [...imports]
    .sort(([a], [b]) => (order(a) < order(b) ? -1 : 1))
    .flatMap(([from, all]) => {
      const list = [...all].filter(([, { local }]) => named.has(local)).sort(([a], [b]) => (a < b ? -1 : 1));
      const entries = list.map(
        ([name, { local, isType }]) => `${isType ? "type " : ""}${name}${local === name ? "" : ` as ${local}`}`,
      );
      return entries.length ? [plain(`import { ${entries.join(", ")} } from ${quoted(from).text};`)] : [];
    });
}

export function emitFiles(program: Program, options: TranslateOptions, diagnostics: Diagnostics): Emitted[] {
  const port = new Port(program, options, diagnostics, true);
  const { modules, main } = write(port);
  const files = modules.map((module) =>
    layOut(`${module.name}.ts`, [...importsOf(module), plain(""), ...module.lines]),
  );
  if (!program.main) return files;
  const name = main === "runMain" ? "program" : main;
  const starter = [
    'import { runMain } from "fishpak/node";',
    `import { ${main}${name === main ? "" : ` as ${name}`} } from ${quoted(`./${port.fileOf(program.main)}.js`).text};`,
    "",
    `void runMain(${name});`,
  ];
  return [...files, layOut("main.ts", starter.map(plain))];
}

export function emitScript(program: Program, options: TranslateOptions, diagnostics: Diagnostics): Script {
  const { modules, main } = write(new Port(program, options, diagnostics, false));
  const external = modules.flatMap(({ imports }) => [...imports].filter(([from]) => !from.startsWith(".")));
  const bindings = external.flatMap(([from, all]) =>
    [...all].map(([name, { local }]) => `const ${local} = modules[${quoted(from).text}].${name};`),
  );
  const lines = [
    ['"use strict";', ...new Set(bindings)].map(plain),
    ...modules.map((module) => module.lines),
    [plain(`return ${main};`)],
  ];
  return { ...layOut("program.js", lines.flat(), false), imports: [...new Set(external.map(([from]) => from))] };
}
