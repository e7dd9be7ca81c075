// A source file with its lines numbered, or the list of a folder's files.

import { sources } from "virtual:manual";
import { element } from "../dom";
import type { View } from "../routing";
import { builtHtml, link, list, withSidebar } from "./layout";

const hrefOf = (path: string[]) => ["#source", ...path].join("/");

/** The paths, from a folder, of all the files below it. */
function filesIn(folder: string[]): string[] {
  const start = folder.map((name) => `${name}/`).join("");
  return [...sources.keys()].filter((path) => path.startsWith(start)).map((path) => path.slice(start.length));
}

/** A folder's own files and folders. */
function linksTo(folder: string[], current?: string): HTMLElement {
  const names = new Set(filesIn(folder).map((path) => path.replace(/\/.*/, "/")));
  return list([...names].map((name) => [link(name, hrefOf([...folder, name]), name.replace("/", "") === current)]));
}

/** The path, in which each folder is a link. */
function heading(path: string[]): HTMLElement {
  const folders = path
    .slice(0, -1)
    .flatMap((name, k) => [link(name, hrefOf(path.slice(0, k + 1))), "/", element("wbr")]);
  return element("h1", {}, ...folders, path.at(-1) ?? "Sources");
}

function listing(html: string): HTMLElement {
  const code = element("code", {}, builtHtml(html));
  const numbers = html.split("\n").map((_, k) => k + 1);
  const margin = element("span", { class: "line-numbers", "aria-hidden": "true" }, numbers.join("\n"));
  return element("pre", { class: "source", tabindex: "0" }, margin, code);
}

export async function showSource(path: string[]): Promise<View | undefined> {
  const [load, files] = [sources.get(path.join("/")), filesIn(path)];
  if (!load && files.length === 0) return undefined;
  const body = load
    ? listing((await load()).default)
    : list(files.map((file) => [link(file, hrefOf([...path, file]))]));
  const article = element("article", { class: "prose" }, heading(path), body);
  return withSidebar(path.at(-1) ?? "Sources", "Files", linksTo(path.slice(0, -1), path.at(-1)), article);
}
