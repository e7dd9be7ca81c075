// Whole Fortran programs, through `fishpak run`, as ports and through gfortran -O2. Start-up is included, and so is the
// translation that `run` does.
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { hasFishpack, path } from "./peers.mjs";
import { duration, heading, ratio, row } from "./timing.mjs";

const MODELS = path("../../shared/programs");
const COMMAND = path("../dist/command.js");
const BINARY = path("../build/program");
const TURNS = 3;

/** The programs in bench/programs. Each reads its number of steps, which is chosen to keep gfortran busy for a second or two. */
const KINDS = [
  { name: "stencils", title: "REAL\\*4 stencils in COMMON", steps: 12_000 },
  { name: "complex-sums", title: "COMPLEX sums", steps: 30_000 },
  { name: "small-calls", title: "Small calls, with EXP and LOG", steps: 100_000 },
  { name: "long-main", title: "One long main program", steps: 150_000 },
];
/** The most that `run` and a port may take, over gfortran's time, on any one of those and as a geometric mean. */
const WORST = [2, 7];
const MEAN = [1.2, 4.5];

/** Output goes to a file, as a listing does. */
function secondsFor(command, args, input) {
  const listing = openSync(path("../build/listing.out"), "w");
  const start = performance.now();
  execFileSync(command, args, { input, stdio: ["pipe", listing, "inherit"] });
  closeSync(listing);
  return (performance.now() - start) / 1000;
}

/** The best time for each command, taken in turn. That of a command which is undefined is undefined too. */
function bestTimes(commands, input) {
  const turns = Array.from({ length: TURNS }, () =>
    commands.map((one) => one && secondsFor(one[0], one.slice(1), input)),
  );
  return commands.map((one, k) => one && Math.min(...turns.map((turn) => turn[k])));
}

const throughRun = (sources) => [process.execPath, COMMAND, "run", ...sources];

/** `libraries` is undefined if the program needs one that is absent. */
function throughGfortran(sources, libraries) {
  const args = libraries && ["-O2", "-w", "-std=legacy", ...sources, ...libraries, "-o", BINARY];
  return args && spawnSync("gfortran", args).status === 0 ? [BINARY] : undefined;
}

/** Each file is stripped of its types and stays a module of its own, as it would under `tsc`. */
function asPort(sources) {
  const outdir = path("../build/program-port");
  rmSync(outdir, { recursive: true, force: true });
  execFileSync(process.execPath, [COMMAND, "port", ...sources, "--out", outdir]);
  buildSync({ entryPoints: [join(outdir, "*.ts")], outdir });
  return [process.execPath, join(outdir, "main.js")];
}

function race(title, sources, input, libraries, most) {
  const [ours, theirs] = bestTimes([throughRun(sources), throughGfortran(sources, libraries)], input);
  row(title, duration(ours), duration(theirs), ratio(ours / theirs, { most }));
}

/** Programs that never call the library, so that only the translator's code is timed. */
export function loops() {
  heading(
    "Programs' own loops",
    "Program",
    "fishpak run",
    "A port",
    "gfortran -O2",
    "Time ratio, run",
    "Time ratio, port",
  );
  const marked = (ratios, limits) => ratios.map((value, k) => ratio(value, { most: limits[k] }));
  const all = KINDS.map(({ name, title, steps }) => {
    const sources = [path(`programs/${name}.f`)];
    const times = bestTimes([throughRun(sources), asPort(sources), throughGfortran(sources, [])], `${steps}\n`);
    const ratios = times.slice(0, 2).map((seconds) => seconds / times[2]);
    row(title, ...times.map(duration), ...marked(ratios, WORST));
    return ratios;
  });
  const means = MEAN.map((_, k) => all.reduce((product, ratios) => product * ratios[k], 1) ** (1 / all.length));
  row("Geometric mean", "", "", "", ...marked(means, MEAN));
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
