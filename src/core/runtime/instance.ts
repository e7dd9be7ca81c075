// Compiles and instantiates the embedded WebAssembly module, synchronously.

import { fromHex } from "./hex";
import { HEX } from "./binary.generated";
import type { Kernels } from "./interface.generated";

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  if (!HEX) throw new Error("The embedded kernels are out of date. Run `npm run build:kernels`.");
  const bytes = fromHex(HEX);
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    throw new Error(
      "fishpak needs WebAssembly with SIMD, and this engine lacks it or has it switched off. " +
        "Under a Content Security Policy, allow 'wasm-unsafe-eval'.",
      { cause },
    );
  }
}

export function instantiate(): Kernels {
  compiled ??= compile();
  try {
    return new WebAssembly.Instance(compiled).exports as unknown as Kernels;
  } catch (cause) {
    throw new RangeError(
      "fishpak could not create its WebAssembly memory. An engine reserves up to 10 GB of address space for one, " +
        "however little is used: lift any limit on virtual memory (ulimit -v), or run fewer workers at once.",
      { cause },
    );
  }
}
