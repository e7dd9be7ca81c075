// Gives the site the manual and the sources, as the modules that site/src/vite-env.d.ts declares. Each page is a chunk.

import { join, relative, sep } from "node:path";
import { type Plugin, normalizePath } from "vite";
import { type ManualPage, manualFiles, readManual } from "./manual-pages.ts";
import { SOURCE_FOLDERS, listSources, renderSource } from "./manual-sources.ts";

const PREFIX = "virtual:manual";
const json = JSON.stringify;

/** The ending keeps Vite from taking a highlighted source for TypeScript. */
const loader = (kind: string, name: string) => `() => import(${json(`${PREFIX}/${kind}/${name}.js`)})`;

function contentsModule(pages: ManualPage[], sources: string[]): string {
  const rows = pages.map(({ id, name }) => `{ id: ${json(id)}, name: ${json(name)}, load: ${loader("page", id)} }`);
  const files = sources.map((path) => `[${json(path)}, ${loader("source", path)}]`);
  return `export const pages = [${rows.join()}];\nexport const sources = new Map([${files.join()}]);`;
}

function pageModule(root: string, { title, html, headings, images }: ManualPage): string {
  const imports = images.map((path, k) => `import image${k} from ${json(normalizePath(join(root, path)))};\n`);
  const urls = images.map((path, k) => `${json(path)}: image${k}`);
  return `${imports.join("")}export default { ...${json({ title, html, headings })}, images: { ${urls.join()} } };`;
}

export function manual(): Plugin {
  let root: string;
  let read: ManualPage[] | undefined;
  const pages = () => (read ??= readManual(root));
  let listed: Map<string, string> | undefined;
  const sources = () => (listed ??= listSources(root));
  const watched = () => [...manualFiles(root), "docs", ...Object.keys(SOURCE_FOLDERS)];

  return {
    name: "manual",
    configResolved(config) {
      root = join(config.root, "..");
    },
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      const [, kind, ...rest] = id.split("/");
      const name = rest.join("/").slice(0, -".js".length);
      if (kind === undefined) return contentsModule(pages(), [...sources().keys()]);
      if (kind === "sections") return `export default ${json(pages().flatMap(({ sections }) => sections))};`;
      if (kind === "page") {
        const page = pages().find(({ id }) => id === name);
        return page && pageModule(root, page);
      }
      const file = sources().get(name);
      return file && `export default ${json(renderSource(join(root, file)))};`;
    },
    configureServer({ watcher, environments: { client } }) {
      watcher.add(watched().map((path) => join(root, path)));
      watcher.on("all", (_event, file) => {
        if (!watched().some((path) => (relative(root, file) + sep).startsWith(join(path, sep)))) return;
        read = listed = undefined;
        for (const [id, module] of client.moduleGraph.idToModuleMap)
          if (id.startsWith(`\0${PREFIX}`)) client.moduleGraph.invalidateModule(module);
        client.hot.send({ type: "full-reload" });
      });
    },
  };
}
