// Checks that what `fishpak port` writes, with and without --checked, passes `tsc --strict` and typescript-eslint's
// recommended rules, and that each program ends with --checked as it does without, or names the array that it overruns.
//   node scripts/check-ports.mjs [--no-run] [FOLDER...]     a folder holds the sources of one program or library
import { ESLint } from "eslint";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import tseslint from "typescript-eslint";
import { casesIn, gyre, programIn } from "./program-folders.mjs";

const OUT = resolve("build/ports");
/** A program whose subscript runs on into the next column, and what --checked must say of it. */
const OVERRUN = ["DIMENSION A(2,0:3)", "I=3", "A(I,1)=1", "PRINT *,A(1,2)", "END"];
const REPORT = "A: Subscript 1 of (3, 1) is outside the bounds (1:2, 0:3)";

const { values, positionals } = parseArgs({ options: { "no-run": { type: "boolean" } }, allowPositionals: true });
const command = resolve(JSON.parse(readFileSync("package.json", "utf8")).bin.fishpak);
const node = (args, options) => spawnSync(process.execPath, args, { encoding: "utf8", timeout: 600_000, ...options });

function overrunning() {
  const folder = join(OUT, "sources", "overrun");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "overrun.f"), OVERRUN.map((line) => `      ${line}\n`).join(""));
  return { ...programIn(folder), report: REPORT };
}

const sharedPrograms = () => ["programs", "programs90"].flatMap((name) => casesIn(`../shared/${name}`));
const usualPrograms = () => [gyre(), overrunning(), ...sharedPrograms()];

function portFaults({ name, folder, args }) {
  return [[], ["--checked"]].flatMap((flags) => {
    const out = join(OUT, [name, ...flags].join(""));
    const { status, stderr } = node([command, "port", ...flags, ...args, "--out", out], { cwd: folder });
    return status === 0 ? [] : [`${name} is not ported: ${stderr}`];
  });
}

function typeFaults() {
  const compilerOptions = { strict: true, noEmit: true, target: "ES2022", module: "NodeNext", types: ["node"] };
  writeFileSync(join(OUT, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { status, stdout, stderr } = node(["node_modules/typescript/bin/tsc", "-p", OUT], { maxBuffer: 1 << 28 });
  return status === 0 ? [] : [`tsc fails:\n${stdout}${stderr}`];
}

async function lintFaults() {
  const overrideConfig = tseslint.configs.recommended;
  const results = await new ESLint({ cwd: OUT, overrideConfigFile: true, overrideConfig }).lintFiles("**/*.ts");
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, message, ruleId }) => `${filePath}:${line}: ${message} (${ruleId})`),
  );
}

/** Runs in a copy of the folder, since programs write files. */
function run({ folder, args, input }, ...flags) {
  const cwd = mkdtempSync(join(tmpdir(), "fishpak-port-"));
  try {
    cpSync(folder, cwd, { recursive: true });
    return node([command, "run", ...flags, ...args], { cwd, input });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

function runFaults(program) {
  const { name, report } = program;
  const checked = run(program, "--checked");
  if (report)
    return checked.status && checked.stderr.includes(report) ? [] : [`${name}: no "${report}"\n${checked.stderr}`];
  const plain = run(program);
  const isSame = plain.stdout && ["status", "stdout", "stderr"].every((key) => checked[key] === plain[key]);
  return isSame ? [] : [`${name}: --checked changes the result\n${checked.stderr}`];
}

rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
const programs = positionals.length ? positionals.map(programIn) : usualPrograms();
const faults = [
  ...programs.flatMap(portFaults),
  ...typeFaults(),
  ...(await lintFaults()),
  ...(values["no-run"] ? [] : programs.flatMap(runFaults)),
];
for (const fault of faults) console.log(fault);
console.log(`${programs.length} programs ported, ${faults.length} faults`);
process.exitCode = faults.length ? 1 : 0;
