import { defineConfig } from "tsup";

export default defineConfig({
  entry: { index: "src/index.ts", v4: "src/fishpak/v4/index.ts", fortran: "src/fortran/index.ts" },
  format: ["esm", "cjs"],
  // The entry points share chunks, and through them one core, one plan cache and one message unit.
  splitting: true,
  dts: true,
  clean: true,
  target: "es2022",
  silent: true,
});
