// Runs seeded random programs through gfortran and through both back ends, and compares what they print, which is bits.
// Usage: node scripts/random-programs.mjs [FIRST_SEED [SEEDS]]. A case that differs is saved, alone, in build/random-programs.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { memoryHost } from "fishpak/fortran";
import { compile } from "fishpak/translate";
import { runFortran } from "./gfortran.mjs";
import { arrays } from "./random-programs/arrays.mjs";
import { expressions } from "./random-programs/expressions.mjs";
import { jumps } from "./random-programs/jumps.mjs";
import { loops } from "./random-programs/loops.mjs";
import { storage } from "./random-programs/storage.mjs";
import { structures } from "./random-programs/structures.mjs";
import { chooser, fixedForm, times } from "./random-programs/tools.mjs";
import { aliases, mismatches, overruns, sideEffects } from "./random-programs/calls.mjs";

const ORACLE = ["-std=legacy", "-fno-automatic", "-finit-local-zero", "-fallow-argument-mismatch", "-w"];
/** Each generator gives the units of one case, which starts at SUBROUTINE T<id>. Beside it is how many make a program. */
const KINDS = [
  [expressions, 25],
  [jumps, 60],
  [storage, 40],
  [aliases, 30],
  [sideEffects, 30],
  [overruns, 30],
  [mismatches, 30],
  [loops, 150],
  [arrays, 60],
  [structures, 30],
];
const SETTINGS = ["wasm", "js"].flatMap((backend) => [{ backend }, { backend, checked: true }]);
const FOLDER = "build/random-programs";

const programOf = (cases) =>
  fixedForm([...cases.map(({ id }) => `CALL T${id}`), "END", ...cases.flatMap(({ units }) => units)]);
const linesOf = (listing, id) => listing.split("\n").filter((line) => Number(line.slice(0, 6)) === id);

function ourListing(content, options) {
  const host = memoryHost();
  compile([{ name: "random.f", content }], options).run(host);
  return host.output;
}

/** Says how a case differs, if it does. It runs alone, so that a refusal spoils no other case. */
function faultOf(one, expected, options) {
  assert.ok(expected.length > 0, `gfortran printed nothing for case ${one.id}`);
  try {
    const actual = linesOf(ourListing(programOf([one]), options), one.id);
    const at = [...expected, undefined].findIndex((line, k) => line !== actual[k]);
    return at < 0 ? undefined : `line ${at + 1} of its output\n  gfortran:${expected[at]}\n  fishpak: ${actual[at]}`;
  } catch (error) {
    return error.message.split("\n").slice(0, 2).join("\n");
  }
}

const [first = 1, seeds = 2] = process.argv.slice(2).map(Number);
for (const [generate, count] of KINDS) {
  let [lines, failed] = [0, 0];
  for (let seed = first; seed < first + seeds; seed++) {
    const random = chooser(seed);
    const cases = times(count, (k) => ({ id: k + 1, units: generate(random, k + 1) }));
    const listing = runFortran({ "random.f": programOf(cases) }, "", ORACLE);
    lines += listing.split("\n").length - 1;
    for (const one of cases) {
      const expected = linesOf(listing, one.id);
      const settings = SETTINGS.filter(({ checked }) => !checked || generate !== overruns);
      const [fault] = settings.flatMap(
        (options) => faultOf(one, expected, options)?.replace(/^/, `with ${JSON.stringify(options)}, `) ?? [],
      );
      if (!fault) continue;
      const path = `${FOLDER}/${generate.name}-${seed}-${one.id}.f`;
      mkdirSync(FOLDER, { recursive: true });
      writeFileSync(path, programOf([one]));
      if (++failed <= 10) console.log(`${path}: ${fault}`);
      process.exitCode = 1;
    }
  }
  console.log(
    `${generate.name}: ${count * seeds - failed} of ${count * seeds} cases agree, in ${lines} lines of output`,
  );
}
