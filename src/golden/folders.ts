// Compares two folders, file by file.

import { type Source, bytesOf, chunksOf } from "../fortran/io/decode";
import { InputError } from "../fortran/io/errors";
import { diffBinary, isBinary } from "./binary";
import type { DiffOptions } from "./options";
import { Tally, counted, proofInWords } from "./proof";
import { type DiffResult, shown } from "./report";
import { diffText } from "./text";

/** Files by name. One that is given as chunks may be read more than once. */
export type Folder = ReadonlyMap<string, Source> | { readonly [name: string]: Source };

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);

export const isFolder = (value: Source | Folder): value is Folder =>
  tagOf(value) === "Map" || (tagOf(value) === "Object" && !(Symbol.iterator in (value as object)));

const filesOf = (folder: Folder) =>
  tagOf(folder) === "Map" ? (folder as ReadonlyMap<string, Source>) : new Map<string, Source>(Object.entries(folder));

/** The result for a file that is judged as a whole. It is a pass unless a reason is given. */
const verdict = (reason?: string): DiffResult => ({
  same: !reason,
  count: reason ? 1 : 0,
  differences: reason ? [{ reason }] : [],
  proof: new Tally().result(),
  message: reason ?? "The same, byte for byte.",
});

/**
 * Copies a generator's chunks into an array, because a file may be read several times and a generator runs only once.
 */
const rereadable = (source: Source): Source =>
  typeof source === "object" && !bytesOf(source) && "next" in source
    ? Array.from(chunksOf(source), (chunk) => chunk.slice())
    : source;

function sameBytes(expected: Source, actual: Source): boolean {
  if (typeof expected === "string" || typeof actual === "string") return expected === actual;
  const chunks = chunksOf(actual);
  let [chunk, at] = [chunks.next().value as Uint8Array | undefined, 0];
  for (const bytes of chunksOf(expected))
    for (const byte of bytes) {
      if (!chunk || chunk[at++] !== byte) return (chunks.return(undefined), false);
      if (at === chunk.length) [chunk, at] = [chunks.next().value, 0];
    }
  chunks.return(undefined);
  return !chunk;
}

/** Compares two files as text if possible, otherwise by the binary layout, and as a last resort byte for byte. */
function diffFile(expected: Source, actual: Source, options: DiffOptions): DiffResult {
  let complaint = "";
  const binary = isBinary(options) && typeof expected !== "string" && typeof actual !== "string";
  for (const method of binary ? [diffText, diffBinary] : [diffText])
    try {
      return method(expected, actual, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complaint = error.message;
    }
  return verdict(sameBytes(expected, actual) ? undefined : `The bytes differ. ${complaint}`);
}

export function diffFolders(expected: Folder, actual: Folder, options: DiffOptions): DiffResult {
  const [wanted, found] = [expected, actual].map(filesOf);
  if (wanted.size === 0) throw new InputError("EXPECTED has nothing to compare: it has no files");
  const files = [...new Set([...wanted.keys(), ...found.keys()])].sort().map((name) => {
    const [one, other] = [wanted.get(name), found.get(name)];
    if (one !== undefined && other !== undefined)
      return { name, ...diffFile(rereadable(one), rereadable(other), options) };
    return { name, ...verdict(`Only ${one === undefined ? "ACTUAL" : "EXPECTED"} has this file.`) };
  });
  const tally = new Tally();
  for (const { proof } of files) tally.merge(proof);
  const failed = files.filter(({ same }) => !same);
  const count = failed.reduce((sum, file) => sum + file.count, 0);
  const lines = [
    count ? `${counted(count, "difference")}, in ${failed.length} of ${counted(files.length, "file")}.` : "The same.",
    ...(count ? [] : proofInWords(tally.result())),
    ...files.map(
      ({ name, same, message }) => `${shown(name)}: ${message.replace(same ? /\n[^]*/ : /\n/g, same ? "" : "\n  ")}`,
    ),
  ];
  const differences = failed.flatMap(({ name, differences }) => differences.map((one) => ({ ...one, file: name })));
  return {
    same: count === 0,
    count,
    differences: differences.slice(0, options.show ?? 10),
    proof: tally.result(),
    files,
    message: lines.join("\n"),
  };
}
