import { existsSync, readFileSync, rmSync } from "node:fs";
import { defineConfig, type Options } from "tsup";
import { markInitialisersPure } from "./scripts/pure-initialisers";

// The builds below run at once, so tsup's own cleaning would have one delete another's files.
rmSync("dist", { recursive: true, force: true });

function sourceOf(name: string): string {
  const places = name === "index" ? ["src/index.ts"] : [`src/${name}/index.ts`, `src/fishpak/${name}/index.ts`];
  const source = places.find(existsSync);
  if (!source) throw new Error(`package.json exports ./${name}, but there is no ${places.join(" or ")}`);
  return source;
}

/** `exports` in package.json is the one list of entry points. */
const { exports } = JSON.parse(readFileSync("package.json", "utf8")) as { exports: object };
const names = Object.keys(exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => path.slice("./".length) || "index");

const entry = Object.fromEntries(names.map((name) => [name, sourceOf(name)]));

// Nothing is minified: for an uncaught error Node prints the whole line that threw.
const common: Options = {
  target: "es2022",
  silent: true,
  sourcemap: true,
  removeNodeProtocol: false,
  // The entry points and the command share chunks, and so share their state.
  splitting: true,
  // Has Rollup write the CommonJS. The default converter puts paths of the building machine in the source maps.
  treeshake: true,
  plugins: [
    {
      name: "pure-initialisers",
      renderChunk: (code, { path }) => (/\.c?js$/.test(path) ? { code: markInitialisersPure(code) } : undefined),
    },
  ],
};

export default defineConfig(({ dts = true }) => [
  {
    ...common,
    format: "esm",
    entry: { ...entry, command: "src/command/main.ts", "threads-browser": "src/threads/browser.ts" },
    dts: dts && { entry },
  },
  { ...common, format: "cjs", entry, dts },
]);
