// Installs the package as a user would, outside the checkout, and runs the checks in check-package/ against it.
// Usage: node scripts/check-package.mjs [tarball] [git]. The default is both; "git" installs the last commit.
import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkBundles } from "./check-package/bundles.mjs";
import { checkDeclarations } from "./check-package/declarations.mjs";
import { checkCopies, checkUncaughtError } from "./check-package/errors.mjs";
import { checkBareEngine, checkCommand, checkEntries, checkGyre, checkSolves } from "./check-package/loading.mjs";
import { root, run, tool } from "./check-package/programs.mjs";

/** For each way of installing: what to hand to npm install. */
const SOURCES = {
  tarball(folder) {
    run(root, "npm", "pack", "--pack-destination", folder);
    const name = readdirSync(folder).find((file) => file.endsWith(".tgz"));
    const tarball = join(folder, name);
    run(folder, tool("publint"), "run", tarball, "--strict");
    run(folder, tool("attw"), tarball);
    return tarball;
  },
  git: () => `git+${pathToFileURL(root)}#${run(root, "git", "rev-parse", "HEAD").stdout.trim()}`,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES);
for (const source of wanted) assert.ok(Object.hasOwn(SOURCES, source), `expected "tarball" or "git", got "${source}"`);

const folder = mkdtempSync(join(tmpdir(), "fishpak-package-"));
try {
  for (const source of wanted) {
    const project = join(folder, source);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), JSON.stringify({ name: "consumer", private: true }));
    run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", SOURCES[source](folder));

    const installed = readdirSync(join(project, "node_modules")).filter((name) => !name.startsWith("."));
    assert.deepEqual(installed, ["fishpak"], "the package has a run-time dependency");
    const manifest = JSON.parse(readFileSync(join(project, "node_modules/fishpak/package.json"), "utf8"));
    const entries = Object.keys(manifest.exports)
      .filter((path) => !path.endsWith(".json"))
      .map((path) => `fishpak${path.slice(1)}`);

    checkSolves(project);
    checkEntries(project, entries);
    checkDeclarations(project, entries);
    checkBareEngine(project);
    checkCommand(project, manifest.version);
    checkGyre(project);
    checkUncaughtError(project);
    checkCopies(project);
    const sizes = await checkBundles(project, entries);
    console.log(`${source}: ${entries.join(", ")} pass. Bundled and gzipped: ${sizes}`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
