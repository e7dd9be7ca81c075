// `npm run bench` runs every section; `npm run bench -- fourier planes` runs those named.
import { cpus } from "node:os";
import { arrays } from "./arrays.mjs";
import { cliffs } from "./cliffs.mjs";
import { fishpack, sizes } from "./fishpack.mjs";
import { later } from "./later.mjs";
import { overheads, scaling } from "./overheads.mjs";
import { hasFftw, hasFishpack } from "./peers.mjs";
import { loops, programs } from "./programs.mjs";
import { regions } from "./regions.mjs";
import { boxes, planes, reduction } from "./solvers.mjs";
import { threads } from "./threads.mjs";
import { fourier, single, waves } from "./transforms.mjs";

const SECTIONS = {
  fourier,
  waves,
  single,
  planes,
  boxes,
  reduction,
  fishpack,
  sizes,
  later,
  programs,
  loops,
  threads,
  regions,
  cliffs,
  overheads,
  scaling,
  arrays,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = wanted.filter((name) => !Object.hasOwn(SECTIONS, name));
if (unknown.length > 0) {
  console.error(`No section is called ${unknown.join(" or ")}. Choose from: ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}
console.log(
  `${cpus()[0].model.trim()}, Node ${process.version}. Double precision, warm, copies included. One thread, unless a table says so.`,
);
if (!hasFftw) console.log("FFTW is absent, so its columns are empty. It needs a C compiler and libfftw3-dev.");
if (!hasFishpack)
  console.log("FISHPACK is absent. To race it, set FISHPACK to the path of its library, with 8-byte reals.");
for (const name of wanted) await SECTIONS[name]();
