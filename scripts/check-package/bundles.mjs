// A user's bundle holds only what it imports.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

/** In bytes, minified and gzipped. */
const BUDGETS = { ref: 1000, c06fpf: 36_000 };
/** What an entry point may leave when nothing of it is used: a destructuring or two, which esbuild keeps. */
const RESIDUE = 400;

/** Overrides `sideEffects: false`, which would let a whole file go unexamined. */
const examineEveryFile = {
  name: "examine-every-file",
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^(fishpak|\.)/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const found = await resolve(path, { kind, resolveDir, pluginData: true });
      return { path: found.path, errors: found.errors, sideEffects: true };
    });
  },
};

async function bundle(project, contents, plugins = []) {
  const options = { bundle: true, minify: true, format: "esm", external: ["node:*"], write: false, plugins };
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: project } });
  return { text: outputFiles[0].text, size: gzipSync(outputFiles[0].contents).length };
}

export async function checkBundles(project, entries) {
  for (const entry of entries) {
    const { text, size } = await bundle(project, `import "${entry}";`, [examineEveryFile]);
    const advice = "Avoid top-level statements, destructuring and static fields";
    assert.ok(size < RESIDUE, `${entry} leaves ${size} bytes when unused. ${advice}:\n${text.slice(0, 3000)}`);
  }
  const sizes = [];
  for (const [name, budget] of Object.entries(BUDGETS)) {
    const { size } = await bundle(project, `export { ${name} } from "fishpak";`);
    assert.ok(size < budget, `${name} alone bundles to ${size} bytes, over its ${budget}`);
    sizes.push(`${name} ${size} B`);
  }
  return sizes.join(", ");
}
