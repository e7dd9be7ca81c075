// Every way in: import, require, a bare engine and the command.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction, createContext, runInContext } from "node:vm";
import { LOADS, NOISY_FAILURE, SOLVE, run, runProgram } from "./programs.mjs";

export function checkSolves(project) {
  for (const [extension, load] of Object.entries(LOADS)) {
    const file = `solve.${extension}`;
    const { stdout, stderr } = runProgram(project, file, load + SOLVE + NOISY_FAILURE);
    assert.equal(stdout, "", `${file} wrote to standard output`);
    assert.match(stderr, /ABNORMAL EXIT from NAG Library routine C06GQF/);
  }
}

export function checkEntries(project, entries) {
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

/** Runs the main entry in a context that has the language and WebAssembly, and nothing from a host. */
export function checkBareEngine(project) {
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

export function checkCommand(project, version) {
  const command = join(project, "node_modules/.bin/fishpak");
  assert.equal(run(project, command, "--version").stdout, `${version}\n`);
  writeFileSync(join(project, "expected.out"), " ERR = 0.5360D-03\n");
  const statusFor = (input) => spawnSync(command, ["diff", "expected.out", "-"], { cwd: project, input }).status;
  assert.deepEqual(["ERR = 5.35989e-4\n", "ERR = 5.4e-4\n", "\0\0\0\0"].map(statusFor), [0, 1, 2]);
}

/** Runs the example's Fortran with an empty PATH, so that no compiler can take part. */
export function checkGyre(project) {
  const installed = join(project, "node_modules/fishpak");
  const example = (name) => join(installed, "examples/gyre", name);
  const args = [join(project, "node_modules/.bin/fishpak"), "run", example("gyre.f")];
  const options = { cwd: project, input: readFileSync(example("gyre.dat")), encoding: "utf8", env: { PATH: "" } };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  assert.deepEqual([status, stderr], [0, ""]);
  assert.equal(stdout, readFileSync(example("gyre.out"), "utf8"));
}
