import { defineConfig } from "tsup";

const common = { target: "es2022", silent: true };

export default defineConfig([
  {
    ...common,
    entry: {
      index: "src/index.ts",
      v4: "src/fishpak/v4/index.ts",
      fortran: "src/fortran/index.ts",
      solvers: "src/solvers/index.ts",
      textbook: "src/textbook/index.ts",
      golden: "src/golden/index.ts",
    },
    format: ["esm", "cjs"],
    // The entry points share chunks, and through them one core, one plan cache and one message unit.
    splitting: true,
    dts: true,
    clean: ["!command.js"],
  },
  { ...common, entry: { command: "src/golden/command/main.ts" }, format: ["esm"] },
]);
