// Compiles the AssemblyScript kernels, and embeds the module in a TypeScript file for the bundler.
// It also embeds the threads' worker, and lists the routines' signatures for the translator.
import { Buffer } from "node:buffer";
import { renameSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { build } from "esbuild";
import { kernelInterface } from "./kernel-interface.mjs";
import { librarySignatures } from "./library-signatures.mjs";

// Warning 112 is that a name shadows a built-in, as `add` and `sub` do.
// V8 moves a non-trapping conversion into the loop that uses its result, and repeats it there.
const FLAGS =
  "-O3 --enable simd --disable nontrapping-f2i --runtime stub --noAssert --use abort= --initialMemory 1 --disableWarning 112 --outFile kernels.wasm";

// The threads' build: see src/core/kernels/own.ts.
const SHARED_FLAGS =
  "--enable threads --importMemory --noExportMemory --sharedMemory --zeroFilledMemory --maximumMemory 65536";

async function compile(flags) {
  let binary;
  const { error } = await asc.main(["src/core/kernels/index.ts", ...flags.split(" ")], {
    stderr: process.stderr,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (!error) return Buffer.from(binary);
  console.error(error.message);
  process.exit(1);
}

const binary = await compile(`${FLAGS} --use SHARED=0`);
const shared = await compile(`${FLAGS} ${SHARED_FLAGS} --use SHARED=1`);

const entryPoints = ["src/core/threads/worker.ts"];
const bundled = await build({
  entryPoints,
  bundle: true,
  minify: true,
  globalName: "worker",
  target: "es2022",
  write: false,
});
const worker = bundled.outputFiles[0].text;

/** Renamed into place, so that a test run under way never reads half a file. */
function write(name, text) {
  const path = `src/${name}.generated.ts`;
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

const { WebAssembly } = globalThis;
const exported = WebAssembly.Module.exports(new WebAssembly.Module(binary)).map(({ name }) => name);
write("core/runtime/binary", `export const HEX: string = "${binary.toString("hex")}";\n`);
write(
  "core/threads/embedded",
  `export const SHARED_HEX: string = "${shared.toString("hex")}";\nexport const WORKER: string = ${JSON.stringify(worker)};\n`,
);
write("core/runtime/interface", kernelInterface("src/core/kernels", exported));
write("translate/library/routines", librarySignatures());
