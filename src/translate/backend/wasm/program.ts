// The WebAssembly back end. It writes a whole program as one module, with what the host needs to run it.

import type { Facts } from "../../analysis/analyse";
import type { Program, Routine } from "../../ir/index";
import { routinesOf } from "../../ir/walk";
import type { Checking } from "../../options";
import { encode } from "./code/encode";
import { writeFunction } from "./functions";
import { type Binary, MOST_BYTES } from "./host/machine";
import { initialise, needsInitialising } from "./initial-values";
import { regionOf } from "./layout";
import { Linker } from "./linker";
import { optimise } from "./optimise/optimise";

/** The program must have a main program. This throws a `RangeError` if it is too large for WebAssembly. */
export function writeBinary(program: Program, facts: Facts, checking: Checking): Binary {
  const main = program.main as Routine;
  const linker = new Linker(main, facts, checking);
  const { layout, initialisers, sites } = linker;
  for (const [procedure, definition] of linker.functions) {
    writeFunction(procedure, definition, linker, main.at);
    if (layout.end > MOST_BYTES) throw new RangeError("Its variables need more than 4 GiB");
    optimise(definition, procedure.is === "routine" ? (linker.loopDepths.get(procedure) ?? 0) : Infinity);
  }
  for (const variable of routinesOf(program).flatMap(({ variables }) => variables)) {
    if (!needsInitialising(variable) || !layout.has(regionOf(variable))) continue;
    const address = layout.startOf(regionOf(variable)) + (variable.shared?.offset ?? 0);
    initialisers.push((memory) => initialise(variable.type, variable.initial, address, memory));
  }
  const { usesStack, modules } = linker;
  return { ...encode(linker.table), sites, initialisers, staticBytes: layout.end, usesStack, modules: [...modules] };
}
