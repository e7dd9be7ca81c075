// The source files that the site shows, under `#source/`.

import { readFileSync, readdirSync, statSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { highlight } from "./markdown.ts";

/** Each folder of the repository that is shown, and its name in an address. */
export const SOURCE_FOLDERS = { "src/textbook": "textbook", examples: "examples" };

/** The examples' programs, data and listings. Whatever else running them leaves behind is not shown. */
const EXTENSIONS = [".ts", ".f", ".inc", ".dat", ".nml", ".out"];

const isText = (file: string) =>
  EXTENSIONS.includes(extname(file)) && statSync(file).isFile() && !readFileSync(file).includes(0);

/** From each file's path in an address to its path in the repository. */
export function listSources(root: string): Map<string, string> {
  return new Map(
    Object.entries(SOURCE_FOLDERS).flatMap(([folder, name]) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
        .map((path) => path.replaceAll(sep, "/"))
        .filter((path) => !path.includes("node_modules/") && isText(join(root, folder, path)))
        .sort()
        .map((path) => [`${name}/${path}`, `${folder}/${path}`] as const),
    ),
  );
}

export const renderSource = (file: string): string =>
  highlight(readFileSync(file, "utf8").replace(/\n$/, ""), extname(file).slice(1));
