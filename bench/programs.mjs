// Whole Fortran programs, through `fishpak run` and through gfortran -O2, with start-up and translation included.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { hasFishpack, path } from "./peers.mjs";
import { duration, heading, ratio, row } from "./timing.mjs";

const MODELS = path("../../shared/programs");
const TURNS = 3;

/** Output goes to a file, as a listing does. */
function secondsFor(command, args, input) {
  const listing = openSync(path("../build/listing.out"), "w");
  const start = performance.now();
  execFileSync(command, args, { input, stdio: ["pipe", listing, "inherit"] });
  closeSync(listing);
  return (performance.now() - start) / 1000;
}

/** `libraries` is undefined if the program needs one that is absent. */
function race(title, sources, input, libraries, most) {
  const binary = path("../build/program");
  const built =
    libraries &&
    spawnSync("gfortran", ["-O2", "-w", "-std=legacy", ...sources, ...libraries, "-o", binary]).status === 0;
  const turns = Array.from({ length: TURNS }, () => [
    secondsFor(process.execPath, [path("../dist/command.js"), "run", ...sources], input),
    built ? secondsFor(binary, [], input) : NaN,
  ]);
  const [ours, theirs] = [0, 1].map((k) => Math.min(...turns.map((turn) => turn[k])));
  row(title, duration(ours), duration(built ? theirs : undefined), ratio(ours / theirs, { most }));
}

export function programs() {
  heading("Whole programs", "Program", "fishpak run", "gfortran -O2", "Time ratio");
  const models = { "driven-cavity": 0.6, "landau-damping": 2.5 };
  for (const [name, most] of Object.entries(models)) {
    const folder = join(MODELS, name);
    if (!existsSync(folder)) {
      row(name, "absent", "absent", "");
      continue;
    }
    const sources = readdirSync(folder).flatMap((file) => (file.endsWith(".f") ? join(folder, file) : []));
    race(
      name,
      sources,
      readFileSync(join(folder, "deck.long")),
      hasFishpack ? [process.env.FISHPACK] : undefined,
      most,
    );
  }
  for (const edits of ["(6F12.6)", "(1P,6E14.6)", "(6G14.6)", "*"])
    race(`3,000,000 reals under \`${edits}\``, [path("output.f")], `${edits}\n`, [], 1);
}
