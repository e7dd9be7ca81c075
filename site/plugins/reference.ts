// Serves the reference as `virtual:reference`, and each entry point's pages as a module that loads when it is wanted.

import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { type Reference, referenceOf } from "./reference-index.ts";
import { readModules } from "./reference-read.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const ID = "virtual:reference";

/** Of all that the reference is made from. The lock file stands for the compiler and the other libraries. */
function hashOfSources(root: string): string {
  const sources = ["src", "site/plugins"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => `${folder}/${name.replaceAll(sep, "/")}`),
  );
  const hash = createHash("sha256");
  for (const name of ["package.json", "package-lock.json", "tsconfig.json", ...sources.sort()])
    hash.update(`${name}\0${readFileSync(join(root, name))}\0`);
  return hash.digest("hex");
}

/** Making it takes seconds, so it is kept under that hash. */
export function cachedReference(root = ROOT, make = () => referenceOf(readModules(root))): Reference {
  const folder = join(root, "node_modules/.cache/fishpak-reference");
  const file = join(folder, `${hashOfSources(root)}.json`);
  if (!existsSync(file)) {
    // Another build may be reading or writing the same file, and must never see half of it.
    const draft = join(folder, randomUUID());
    mkdirSync(folder, { recursive: true });
    writeFileSync(draft, JSON.stringify(make()));
    renameSync(draft, file);
  }
  return JSON.parse(readFileSync(file, "utf8"));
}

// JSON.parse is quicker than an object literal, for the bundler and for the browser.
const literal = (data: unknown) => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;

export function reference(): Plugin {
  let built: Reference | undefined;
  return {
    name: "reference",
    resolveId: (id) => (id.startsWith(ID) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${ID}`)) return undefined;
      const { entries, articles } = (built ??= cachedReference());
      const entry = entries.find(({ specifier }) => id === `\0${ID}/${specifier}`);
      if (entry) return `export default ${literal(articles[entry.id])};`;
      const loaders = entries.map(({ id, specifier }) => `"${id}": () => import("${ID}/${specifier}")`);
      return `export const entries = ${literal(entries)};\nexport const articles = { ${loaders.join(", ")} };`;
    },
    configureServer({ watcher, environments: { client } }) {
      const sources = join(ROOT, "src");
      watcher.add(sources).on("all", (event, path) => {
        if (!built || !path.startsWith(sources + sep) || (event !== "change" && event !== "unlink")) return;
        built = undefined;
        for (const [id, module] of client.moduleGraph.idToModuleMap)
          if (id.startsWith(`\0${ID}`)) client.moduleGraph.invalidateModule(module);
        client.hot.send({ type: "full-reload" });
      });
    },
  };
}
