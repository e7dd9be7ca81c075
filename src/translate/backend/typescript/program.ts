// The TypeScript back end. It writes a whole program as files of TypeScript, or as one script of JavaScript.

import type { Facts } from "../../analysis/analyse";
import { append } from "../../analysis/worklist";
import type { Diagnostics } from "../../diagnostics";
import type { Block, Program, Routine } from "../../ir/index";
import { declareBlock } from "./blocks";
import type { Checking } from "../../options";
import { headingFor, importsOf, isOwn } from "./imports";
import { ownedDeclarations, placeOwned } from "./modules";
import type { Emitted, Script } from "./output";
import { type File, Port } from "./port";
import { printFile } from "./print/file";
import { findCircles, recordDeclarations } from "./records";
import { writeMissing, writeRoutine } from "./routines";
import { BLANK_LINE, builtin, call, comment, element, literal, member, name, unary } from "./tree/build";
import type { Binding, Step } from "./tree/nodes";

/** The types come last, when it is known which files import one another. Each goes before its routine's mark. */
function writeRecords(marks: Map<Routine, Step>, port: Port): void {
  if (port.program.records.length === 0) return;
  const isInCircle = findCircles(port);
  for (const record of port.program.records) {
    const routine = port.definerOf(record);
    const file = port.fileOf(routine);
    const steps = recordDeclarations(record, routine, isInCircle(file), port);
    file.steps.splice(Math.max(file.steps.indexOf(marks.get(routine) as Step), 0), 0, BLANK_LINE, ...steps);
  }
}

/** Gives the files that have any code in them, in the order in which they must start. */
function writeFiles(port: Port): File[] {
  const { program } = port;
  for (const record of program.records) for (const declared of [record, ...record.fields]) port.remarks.on(declared);
  const owned = new Map<Routine, Block[]>();
  for (const block of program.blocks)
    if (block.owner && !port.representation.buffers.has(block)) append(owned, block.owner, block);
    else declareBlock(block, port);
  for (const [owner, blocks] of owned) placeOwned(owner, blocks, port);
  /** For each routine, the step that stands where the types that it defines will go. */
  const marks = new Map<Routine, Step>();
  program.files.forEach(({ routines, postscript }, k) => {
    const file = port.sources[k];
    for (const routine of routines) {
      const isData = routine.kind === "data";
      const isBlockData = isData && routine.areas.some(({ block }) => block && !block.owner) && !owned.has(routine);
      if (isData)
        for (const text of [...routine.preamble, ...port.unwritten(routine.heading)])
          (isBlockData ? port.common : file).steps.push(comment(text));
      const [mark, blocks] = [comment(""), owned.get(routine)];
      marks.set(routine, mark);
      if (!isBlockData) file.steps.push(mark);
      if (blocks) for (const step of ownedDeclarations(routine, blocks, file, port)) file.steps.push(step);
      if (!isData) writeRoutine(routine, file, port);
    }
    for (const text of postscript) file.steps.push(comment(text));
  });
  for (const routine of program.missing) writeMissing(routine, port);
  writeRecords(marks, port);
  const files = [port.parameters, port.common, port.missing, ...port.sources];
  return files.filter(({ steps }) => steps.some(({ is }) => is !== "comment"));
}

function printModule(
  file: Pick<File, "name" | "steps"> & { specifier?: string },
  namespaces = new Map<string, Binding>(),
): Emitted {
  const imports = importsOf(file.steps).filter(([module]) => module !== file.specifier);
  return printFile(`${file.name}.ts`, [...headingFor(imports, namespaces), ...file.steps], "typescript");
}

export function writeTypeScript(
  program: Program,
  facts: Facts,
  checked: Checking,
  diagnostics: Diagnostics,
): Emitted[] {
  const port = new Port(program, facts, checked, false, diagnostics);
  const written = writeFiles(port);
  // These two import none of the sources, so their values are ready by the time that a source file copies them.
  const namespaces = new Map(
    [port.parameters, port.common].map((file) => [file.specifier, { name: port.names.topLevel(file.name, "file") }]),
  );
  const files = written.map((file) => printModule(file, port.sources.includes(file) ? namespaces : undefined));
  if (!program.main) return files;
  const runMain = name({ name: "runMain", origin: { module: "fishpak/node", name: "runMain" } });
  const start = unary("void", call(runMain, name(port.procedure(program.main))));
  return [...files, printModule({ name: "main", steps: [{ is: "expression", value: start }] })];
}

/** The program must have a main program. */
export function writeScript(program: Program, facts: Facts, checked: Checking, diagnostics: Diagnostics): Script {
  const port = new Port(program, facts, checked, true, diagnostics);
  const steps = writeFiles(port).flatMap((file) => file.steps);
  const imports = importsOf(steps).filter(([module]) => !isOwn(module));
  const bindings = imports.flatMap(([module, list]) =>
    list.flatMap((binding): Step[] => {
      const { origin } = binding;
      if (!origin || origin.isType) return [];
      const value = member(element(builtin("modules"), literal(module)), origin.name);
      return [{ is: "declaration", keyword: "const", binding, value }];
    }),
  );
  const result: Step = { is: "return", value: name(port.procedure(program.main as Routine)) };
  return {
    ...printFile("program.js", [...bindings, ...steps, result], "javascript"),
    imports: imports.map(([module]) => module),
  };
}
