// Writes a port without losing anyone's work. A record in the folder holds the digest of each file as it was written. A
// file that still has that digest has not been edited, so it is safe to replace.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Emitted } from "../translate/backend/typescript/output";

const RECORD = ".fishpak-port.json";

/** Line ends are normalised first, because a checkout may change them and that should not count as an edit. */
const digestOf = (text: string) => createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("hex");

/**
 * Reads the recorded digests. A missing or damaged record is treated as empty, so no file is assumed to be unedited.
 */
function recordIn(folder: string): Map<string, unknown> {
  try {
    return new Map(Object.entries(JSON.parse(readFileSync(join(folder, RECORD), "utf8")) as object));
  } catch {
    return new Map();
  }
}

/** Whether `folder` or one above it has the given entry. */
function isWithin(folder: string, entry: string): boolean {
  return existsSync(join(folder, entry)) || (dirname(folder) !== folder && isWithin(dirname(folder), entry));
}

/** Writes all of `files`, or none if one would replace someone's work. Returns notes to show to the user. */
export function writePort(folder: string, files: Emitted[], force: boolean): string[] {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new Error(`--out needs a folder, but ${folder} is a file`);
  const record = recordIn(folder);
  const atRisk = files.flatMap(({ name, text }) => {
    const path = join(folder, name);
    if (!existsSync(path)) return [];
    if (!statSync(path).isFile()) throw new Error(`${path} is in the way, and is not a file. Nothing was written`);
    const present = digestOf(readFileSync(path, "utf8"));
    if (force || present === digestOf(text) || present === record.get(name)) return [];
    return `${path} ${record.has(name) ? "has been edited since it was ported" : "was not written by fishpak port"}.`;
  });
  if (atRisk.length > 0)
    throw new Error(`${atRisk.join("\n")}\nNothing was written. Choose another --out, or give --force to replace them`);

  const names = new Set(files.map(({ name }) => name));
  const left = [...record.keys()].filter((name) => !names.has(name) && existsSync(join(folder, name)));
  const notes = left.map((name) => `${join(folder, name)} is from an earlier port, and this one does not use it.`);
  for (const { name, text } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
    record.set(name, digestOf(text));
  }
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, RECORD), `${JSON.stringify(Object.fromEntries(record), null, 2)}\n`);

  // Inside a package, a second package.json would change how "fishpak" and the package's own name are resolved.
  if (!isWithin(resolve(folder), "package.json")) {
    writeFileSync(join(folder, "package.json"), `${JSON.stringify({ private: true, type: "module" }, null, 2)}\n`);
    if (!isWithin(resolve(folder), "node_modules/fishpak")) notes.push(`Install fishpak in ${folder} or above it.`);
  }
  return notes;
}
