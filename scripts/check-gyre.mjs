// Checks that examples/gyre/gyre.out is still what the Fortran prints. With --write, it renews the file.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { diff } from "fishpak/golden";
import { runFortran } from "./gfortran.mjs";

const path = (name) => new URL(`../examples/gyre/${name}`, import.meta.url);
const read = (name) => readFileSync(path(name), "utf8");

const listing = runFortran({ "gyre.f": read("gyre.f"), "pwscrt.f": read("pwscrt.f") }, read("gyre.dat"));
if (process.argv.includes("--write")) writeFileSync(path("gyre.out"), listing);
assert.ok(
  listing === read("gyre.out"),
  `gyre.out is not what gfortran prints.\n${diff(read("gyre.out"), listing).message}`,
);
console.log("gyre.out is what gfortran prints");

// The porting guide's Fortran, with the same stand-in, must print what its TypeScript twin does.
const [, sample, promised] = /```fortran\n([^]*?)```[^]*?→ (.*)/.exec(read("../../docs/porting.md"));
assert.equal(runFortran({ "sample.f": `${sample}      END\n`, "pwscrt.f": read("pwscrt.f") }, ""), `${promised}\n`);
