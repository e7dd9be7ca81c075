// Runs whole programs on both back ends, and checks that their status, their listing and their files have the same bytes.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { casesIn, gyre, programIn, read } from "./program-folders.mjs";

const command = resolve(JSON.parse(read("package.json")).bin.fishpak);

/** A timing program reads its number of steps. */
const STEPS = "5";

const eachIn = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(".f"))
    .map((file) => ({
      name: file,
      folder,
      args: [file],
      input: read(join(folder, file.replace(/f$/, "dat"))) || STEPS,
    }));

function outcomeOf({ folder, args, input }, backend) {
  const cwd = mkdtempSync(join(tmpdir(), "fishpak-"));
  try {
    cpSync(folder, cwd, { recursive: true });
    const words = [command, "run", "--backend", backend, ...args];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd, input, encoding: "latin1" });
    const files = readdirSync(cwd, { withFileTypes: true }).filter((entry) => entry.isFile());
    return { status, stdout, stderr, files: files.map(({ name }) => [name, readFileSync(join(cwd, name), "latin1")]) };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const shared = ["programs", "programs90", "faults/programs", "timing"].flatMap((name) => casesIn(`../shared/${name}`));
const programs = [
  gyre(),
  programIn("examples/rossby"),
  ...["examples/samples", "bench/programs"].flatMap(eachIn),
  ...shared,
];
const faults = programs.flatMap((program) => {
  const [wasm, js] = ["wasm", "js"].map((backend) => outcomeOf(program, backend));
  if (js.stdout === "") return [`${program.name} prints nothing: ${js.stderr}`];
  return Object.keys(js).flatMap((part) =>
    isDeepStrictEqual(wasm[part], js[part]) ? [] : `${program.name} differs in its ${part}`,
  );
});
console.log([...faults, `${programs.length} programs ran on both back ends, with ${faults.length} faults`].join("\n"));
process.exitCode = Number(faults.length > 0);
