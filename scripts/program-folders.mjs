// A folder holds the sources of one program, perhaps with its options in `flags` and its input in `deck`.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";

export const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");

export function programIn(folder) {
  const sources = readdirSync(folder).filter((file) => /\.f(90)?$/i.test(file));
  const args = [...(read(join(folder, "flags")).match(/\S+/g) ?? []), ...sources.sort()];
  return { name: basename(folder), folder, args, input: read(join(folder, "deck")) };
}

/** The programs of a folder of reference cases, which are kept outside this repository and may be absent. */
export function casesIn(parent) {
  if (!existsSync(parent)) console.log(`Skipping ${parent}: it is absent.`);
  const folders = existsSync(parent) ? readdirSync(parent).map((name) => join(parent, name)) : [];
  return folders.filter((folder) => existsSync(join(folder, "expected"))).map(programIn);
}

export const gyre = () => ({
  name: "gyre",
  folder: "examples/gyre",
  args: ["gyre.f"],
  input: read("examples/gyre/gyre.dat"),
});
