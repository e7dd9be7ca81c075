// Takes out of the sources the units that the `library` option replaces, and those that served only them.

import type { Diagnostics } from "../diagnostics";
import type { FileMeaning, Unit } from "../meaning/model";
import type { TranslateOptions } from "../options";
import { inLibrary } from "../library/signatures";

export function withoutReplaced(
  files: FileMeaning[],
  { library }: TranslateOptions,
  diagnostics: Diagnostics,
): FileMeaning[] {
  if (!library) return files;
  const named = library === "all" ? undefined : new Set(library.map((name) => name.toUpperCase()));
  for (const name of named ?? []) {
    if (inLibrary(name)) continue;
    const at = { file: files[0]?.name ?? "", line: 1, text: "" };
    diagnostics.error(at, "unknown-library-routine", `fishpak has no routine ${name}. Take it out of --library.`, {
      option: "library",
      routine: name,
    });
  }
  const units = files.flatMap((file) => file.units);
  const subprograms = units.filter((unit) => unit.is === "subroutine" || unit.is === "function");
  const owners = new Map(subprograms.flatMap((unit) => unit.entries.map(({ name }) => [name, unit] as const)));
  const replaced = new Set(
    subprograms.filter(({ name }) => inLibrary(name) && (named?.has(name.toUpperCase()) ?? true)),
  );

  function reachedFrom(roots: Iterable<Unit>): Set<Unit> {
    const reached = new Set(roots);
    for (const unit of reached) {
      for (const { name, dummy, intrinsic } of unit.externals) {
        const callee = dummy || intrinsic ? undefined : owners.get(name);
        if (callee && !replaced.has(callee)) reached.add(callee);
      }
    }
    return reached;
  }

  const reachedFromReplaced = reachedFrom(replaced);
  const needed = reachedFrom(units.filter((unit) => !reachedFromReplaced.has(unit)));
  return files
    .map((file) => ({ ...file, units: file.units.filter((unit) => needed.has(unit)) }))
    .filter((file, i) => file.units.length > 0 || files[i].units.length === 0);
}
