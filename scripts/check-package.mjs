// Installs the package as a user would, outside the checkout, and runs the programs below against it.
// Usage: node scripts/check-package.mjs [tarball] [git]. The default is both; "git" installs the last commit.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { compileFunction, createContext, runInContext } from "node:vm";

const root = resolve(fileURLToPath(new URL("..", import.meta.url)));
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");

/** Solves Δu = 4 with u = x² + y² on the boundary, for which the five-point scheme is exact. Valid TypeScript too. */
const SOLVE = `
  const exact = new Float64Array(81).map((_, at) => ((at % 9) / 8) ** 2 + (Math.floor(at / 9) / 8) ** 2);
  const f = exact.map((u, at) => (at % 9 === 0 || at % 9 === 8 || at < 9 || at >= 72 ? u : 4));
  const status = fishpak.pwscrt(0, 0, 1, 8, 1, null, null, 0, 1, 8, 1, null, null, 0, f, 9, fishpak.ref(0), fishpak.ref(0), null);
  if (status !== 0 || !f.every((u, at) => Math.abs(u - Number(exact[at])) < 1e-14)) throw new Error("wrong solution: " + f);
`;
const NOISY_FAILURE = "fishpak.c06gqf(0, 1, [0], fishpak.ref(-1));";

function run(cwd, command, ...args) {
  const result = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (result.error) throw result.error;
  assert.equal(result.status, 0, `${command} ${args.join(" ")} failed:\n${result.stdout}${result.stderr}`);
  return result;
}

function runProgram(project, file, text) {
  writeFileSync(join(project, file), text);
  return run(project, process.execPath, file);
}

function checkSolves(project) {
  for (const [file, load] of [
    ["solve.mjs", 'import * as fishpak from "fishpak";'],
    ["solve.cjs", 'const fishpak = require("fishpak");'],
  ]) {
    const { stdout, stderr } = runProgram(project, file, load + SOLVE + NOISY_FAILURE);
    assert.equal(stdout, "", `${file} wrote to standard output`);
    assert.match(stderr, /ABNORMAL EXIT from NAG Library routine C06GQF/);
  }
}

function checkEntries(project, entries) {
  runProgram(
    project,
    "entries.mjs",
    `import assert from "node:assert/strict";
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    assert.equal(require("fishpak/package.json").name, "fishpak");
    for (const entry of ${JSON.stringify(entries)}) {
      const names = Object.keys(await import(entry)).sort();
      assert.ok(names.length > 0, entry + " exports nothing");
      assert.deepEqual(Object.keys(require(entry)).sort(), names, entry + " differs between import and require");
    }`,
  );
}

/** A strict consumer with neither Node's types nor the DOM's, in each module format. */
function checkDeclarations(project, entries) {
  const program = `
    ${entries.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n")}
    import * as fishpak from "fishpak";
    ${SOLVE}
    // @ts-expect-error M is a number.
    fishpak.c06gqf("3", 1, [0], fishpak.ref(0));
  `;
  const files = ["consumer.mts", "consumer.cts"];
  for (const file of files) writeFileSync(join(project, file), program);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "Node16",
    target: "ES2022",
    lib: ["ES2022"],
    types: [],
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  run(project, process.execPath, tsc);
}

/** Runs the main entry in a context that has the language and WebAssembly, and nothing from a host. */
function checkBareEngine(project) {
  const context = createContext();
  runInContext("delete globalThis.console", context);
  assert.equal(runInContext("typeof console + typeof TextDecoder + typeof atob", context), "undefined".repeat(3));

  const modules = new Map();
  function load(file) {
    if (!modules.has(file)) {
      const module = { exports: {} };
      modules.set(file, module);
      const require = (name) => {
        assert.match(name, /^\./, `${file} needs a module from outside the package`);
        return load(join(dirname(file), name));
      };
      const options = { filename: file, parsingContext: context };
      const body = compileFunction(readFileSync(file, "utf8"), ["module", "exports", "require"], options);
      body(module, module.exports, require);
    }
    return modules.get(file).exports;
  }
  context.fishpak = load(createRequire(join(project, "package.json")).resolve("fishpak"));
  runInContext(SOLVE, context);
  assert.equal(runInContext(NOISY_FAILURE, context), 1);
}

function checkCommand(project) {
  writeFileSync(join(project, "expected.out"), " ERR = 0.5360D-03\n");
  const statusFor = (input) =>
    spawnSync(join(project, "node_modules/.bin/fishpak"), ["diff", "expected.out", "-"], { cwd: project, input })
      .status;
  assert.deepEqual(["ERR = 5.35989e-4\n", "ERR = 5.4e-4\n", "\0\0\0\0"].map(statusFor), [0, 1, 2]);
}

/** For each way of installing: what to hand to npm install. */
const SOURCES = {
  tarball(folder) {
    run(root, "npm", "pack", "--pack-destination", folder);
    return join(
      folder,
      readdirSync(folder).find((file) => file.endsWith(".tgz")),
    );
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
    checkCommand(project);
    console.log(
      `${source}: import, require, declarations, a bare engine and the command all work (${entries.join(", ")})`,
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
