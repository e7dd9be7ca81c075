import { rmSync } from "node:fs";
import { defineConfig } from "tsup";

// The builds below run at once, so tsup's own cleaning would have one delete another's files.
rmSync("dist", { recursive: true, force: true });

const common = { target: "es2022", silent: true };

export default defineConfig([
  {
    ...common,
    entry: {
      index: "src/index.ts",
      v4: "src/fishpak/v4/index.ts",
      fortran: "src/fortran/index.ts",
      solvers: "src/solvers/index.ts",
      golden: "src/golden/index.ts",
    },
    format: ["esm", "cjs"],
    // The entry points share chunks, and through them one core, one plan cache and one message unit.
    splitting: true,
    dts: true,
    // Less to parse makes an import faster. Names are kept, for the sake of stack traces.
    minifyWhitespace: true,
    minifySyntax: true,
  },
  // These share no state with the rest. Built apart, they split no chunks, each of which would slow an import.
  { ...common, entry: { textbook: "src/textbook/index.ts" }, format: ["esm", "cjs"], dts: true },
  { ...common, entry: { command: "src/golden/command/main.ts" }, format: ["esm"] },
]);
