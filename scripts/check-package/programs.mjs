// Runs programs in the project that has the package installed.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const tool = (name) => join(root, "node_modules/.bin", name);

/** The first line of a program, for each extension. */
export const LOADS = { mjs: 'import * as fishpak from "fishpak";', cjs: 'const fishpak = require("fishpak");' };

/** Solves Δu = 4 with u = x² + y² on the boundary, for which the five-point scheme is exact. Valid TypeScript too. */
export const SOLVE = `
  const exact = new Float64Array(81).map((_, at) => ((at % 9) / 8) ** 2 + (Math.floor(at / 9) / 8) ** 2);
  const f = exact.map((u, at) => (at % 9 === 0 || at % 9 === 8 || at < 9 || at >= 72 ? u : 4));
  const status = fishpak.pwscrt(0, 0, 1, 8, 1, null, null, 0, 1, 8, 1, null, null, 0, f, 9, fishpak.ref(0), fishpak.ref(0), null);
  if (status !== 0 || !f.every((u, at) => Math.abs(u - Number(exact[at])) < 1e-14)) throw new Error("wrong solution: " + f);
`;
export const NOISY_FAILURE = "fishpak.c06gqf(0, 1, [0], fishpak.ref(-1));";

export function run(cwd, command, ...args) {
  const result = spawnSync(command, args, { cwd, encoding: "utf8" });
  if (result.error) throw result.error;
  assert.equal(result.status, 0, `${command} ${args.join(" ")} failed:\n${result.stdout}${result.stderr}`);
  return result;
}

export function runProgram(project, file, text) {
  writeFileSync(join(project, file), text);
  return run(project, process.execPath, file);
}
