// Takes out of the sources the units that fishpak's routines replace, and those that served only them.

import type { Diagnostics } from "../diagnostics";
import type { FileMeaning } from "../meaning/model";
import type { TranslateOptions } from "../options";
import { inLibrary } from "../library/signatures";
import { withWholeFamilies } from "./shared-tables";
import { UnitGraph } from "./unit-graph";

export function withoutReplaced(
  files: FileMeaning[],
  { library = [] }: TranslateOptions,
  diagnostics: Diagnostics,
): FileMeaning[] {
  const named = library === "all" ? undefined : new Set(library.map((name) => name.toUpperCase()));
  for (const name of named ?? []) {
    if (inLibrary(name)) continue;
    const at = { file: files[0]?.name ?? "", line: 1, text: "" };
    diagnostics.error(at, "unknown-library-routine", `fishpak has no routine ${name}. Take it out of --library.`, {
      option: "library",
      routine: name,
    });
  }
  const graph = new UnitGraph(files.flatMap((file) => file.units));
  const asked = graph.subprograms.filter(({ name }) => inLibrary(name) && (named?.has(name.toUpperCase()) ?? true));
  const needed = graph.remaining(withWholeFamilies(graph, new Set(asked), diagnostics));
  return files
    .map((file) => ({ ...file, units: file.units.filter((unit) => needed.has(unit)) }))
    .filter((file, i) => file.units.length > 0 || files[i].units.length === 0);
}
