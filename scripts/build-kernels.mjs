// Compiles the AssemblyScript kernels, and embeds the module in a TypeScript file for the bundler.
// It also lists the routines' signatures for the translator.
import { Buffer } from "node:buffer";
import { renameSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { kernelInterface } from "./kernel-interface.mjs";
import { librarySignatures } from "./library-signatures.mjs";

// Warning 112 is that a name shadows a built-in, as `add` and `sub` do.
// V8 moves a non-trapping conversion into the loop that uses its result, and repeats it there.
const FLAGS =
  "-O3 --enable simd --disable nontrapping-f2i --runtime stub --noAssert --use abort= --initialMemory 1 --disableWarning 112 --outFile kernels.wasm";

let binary;
const { error } = await asc.main(["src/core/kernels/index.ts", ...FLAGS.split(" ")], {
  stderr: process.stderr,
  writeFile: (_name, contents) => void (binary = contents),
});
if (error) {
  console.error(error.message);
  process.exit(1);
}

/** Renamed into place, so that a test run under way never reads half a file. */
function write(name, text) {
  const path = `src/${name}.generated.ts`;
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

const { WebAssembly } = globalThis;
const exported = WebAssembly.Module.exports(new WebAssembly.Module(binary)).map(({ name }) => name);
write("core/runtime/binary", `export const BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`);
write("core/runtime/interface", kernelInterface("src/core/kernels", exported));
write("translate/analysis/routines", librarySignatures());
