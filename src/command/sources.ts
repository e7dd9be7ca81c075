// What `fishpak run` and `fishpak port` share: their options, finding the sources, and printing the diagnostics.

import { existsSync, readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, parse, sep } from "node:path";
import { BYTE_ORDERS, MACRO_HEAD } from "../translate/check-options";
import { Refusal, type Diagnostic } from "../translate/diagnostics";
import type { SourceFile, TranslateOptions } from "../translate/options";
import { formatDiagnostic } from "../translate/report";
import { unreadable } from "./outcome";

export const SHARED_HELP = `  --real 8              make default REAL and COMPLEX double precision
  --columns N           the width of fixed form (72)
  -I DIR                where else to look for an INCLUDE or #include; may be repeated
  -D NAME[=VALUE]       define a macro for cpp; may be repeated
  --library NAME,...    call fishpak's routine although the sources define it; or all
  --checked             check every subscript
  --keep-going          with --checked, report each bad subscript's place once and go on
  --convert big-endian  read and write unformatted files in that byte order
  --backslash           take a backslash in a character constant for an escape
  -h, --help            show this text

A file that ends in .f90, .f95, .f03 or .f08 is in free form, and any other in fixed form.
cpp runs on a file whose extension is in capitals, such as .F or .F90.`;

export const SHARED_OPTIONS = {
  real: { type: "string" },
  columns: { type: "string" },
  include: { type: "string", short: "I", multiple: true },
  define: { type: "string", short: "D", multiple: true },
  library: { type: "string", multiple: true },
  checked: { type: "boolean" },
  "keep-going": { type: "boolean" },
  convert: { type: "string" },
  backslash: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

interface Values {
  real?: string;
  columns?: string;
  include?: string[];
  define?: string[];
  library?: string[];
  checked?: boolean;
  "keep-going"?: boolean;
  convert?: string;
  backslash?: boolean;
}

const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();

function sourceAt(path: string): SourceFile {
  try {
    return { name: path.replaceAll(sep, "/"), content: readFileSync(path) };
  } catch (cause) {
    throw unreadable(path, cause);
  }
}

/**
 * Finds the file that `name` refers to from `folder`. Old sources often come from systems that ignore case, so a part
 * of the path that has no exact match may match in another case.
 */
function find(folder: string, name: string): string | undefined {
  const { root } = parse(name);
  let path = isAbsolute(name) ? root : folder;
  for (const step of name.slice(root.length).split(/[/\\]/)) {
    if (!isFolder(path)) return undefined;
    const alike = (entry: string) => entry.toLowerCase() === step.toLowerCase();
    const matches = existsSync(join(path, step)) ? [step] : readdirSync(path).filter(alike);
    if (matches.length > 1)
      throw new Refusal(
        "invalid-include",
        `'${name}' could be ${matches.join(" or ")} in ${path}. Give its exact name.`,
      );
    if (matches.length === 0) return undefined;
    path = join(path, matches[0]);
  }
  return statSync(path).isFile() ? path : undefined;
}

/**
 * Searches beside the including file, then in the working folder, then in `folders`. An exact match in any of them is
 * preferred to a match that differs in case.
 */
function includeFrom(folders: string[]): TranslateOptions["include"] {
  const known = new Map<string, SourceFile | undefined>();
  const search = (name: string, places: string[]) => {
    const exact = places.filter((place) => existsSync(join(place, name)));
    for (const place of [...exact, ...places]) {
      const path = find(place, name);
      if (path !== undefined) return sourceAt(path);
    }
  };
  return (name, from) => {
    const key = `${dirname(from)}\0${name}`;
    if (!known.has(key)) known.set(key, search(name, [dirname(from), ".", ...folders]));
    return known.get(key);
  };
}

function macroOf(text: string): [name: string, value: string] {
  const [, name, value = "1"] = /^([^=]*)(?:=(.*))?$/.exec(text) ?? [];
  if (!name || !MACRO_HEAD.test(name)) throw new Error(`-D needs NAME or NAME=VALUE, but got "${text}"`);
  return [name, value];
}

export function optionsOf({
  real = "4",
  columns = "72",
  include = [],
  define = [],
  library = [],
  checked,
  "keep-going": keepGoing,
  convert: order = "native",
  backslash,
}: Values): TranslateOptions {
  const convert = BYTE_ORDERS.find((one) => one === order);
  if (!convert) throw new Error(`--convert needs one of ${BYTE_ORDERS.join(", ")}, but got "${order}"`);
  if (keepGoing && !checked) throw new Error("--keep-going needs --checked as well");
  if (real !== "4" && real !== "8") throw new Error(`--real needs 4 or 8, but got "${real}"`);
  if (!/^\d+$/.test(columns) || Number(columns) < 7)
    throw new Error(`--columns needs a whole number from 7 up, such as 132, but got "${columns}"`);
  for (const folder of include) if (!isFolder(folder)) throw new Error(`-I needs a folder, and ${folder} is not one`);
  const names = library.flatMap((list) => list.split(",")).map((name) => name.trim().toLowerCase());
  const wrong = names.find((name) => !/^[a-z][\w$]*$/.test(name));
  if (wrong !== undefined) throw new Error(`--library needs the names of routines, or all, but got "${wrong}"`);
  return {
    real: real === "8" ? 8 : 4,
    columns: Number(columns),
    include: includeFrom(include),
    define: Object.fromEntries(define.map(macroOf)),
    library: names.includes("all") ? "all" : names,
    checked,
    keepGoing,
    convert,
    backslash,
  };
}

/** A file that is named twice, as by `main.f *.f`, is read once. */
export function sourcesAt(paths: string[], command: string): SourceFile[] {
  if (paths.length === 0) throw new Error(`${command} needs one or more Fortran files. Try --help`);
  const real = paths.map((path) => (existsSync(path) && statSync(path).isFile() ? realpathSync(path) : path));
  return paths.filter((_, k) => real.indexOf(real[k]) === k).map(sourceAt);
}

/** Prints the diagnostics on standard error, and throws if any is an error. */
export function report(diagnostics: Diagnostic[], consequence: string): void {
  if (diagnostics.length > 0) process.stderr.write(`${diagnostics.map(formatDiagnostic).join("\n")}\n`);
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  if (errors > 0) throw new Error(`${errors} error${errors > 1 ? "s" : ""}, so ${consequence}`);
}
