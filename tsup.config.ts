import { rmSync } from "node:fs";
import { type Options, defineConfig } from "tsup";

// The builds below run at once, so tsup's own cleaning would have one delete another's files.
rmSync("dist", { recursive: true, force: true });

const common = { target: "es2022", silent: true };

/** The entry points of one call share chunks, and so share their state. */
const library = (entry: Record<string, string>): Options => ({
  ...common,
  entry,
  format: ["esm", "cjs"],
  splitting: true,
  dts: true,
  // Less to parse makes an import faster. Names are kept, for the sake of stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
});

// What shares no state is built apart, since every further chunk slows an import.
export default defineConfig([
  library({ index: "src/index.ts", v4: "src/fishpak/v4/index.ts", solvers: "src/solvers/index.ts" }),
  library({ fortran: "src/fortran/index.ts", golden: "src/golden/index.ts" }),
  library({ textbook: "src/textbook/index.ts" }),
  { ...common, entry: { command: "src/golden/command/main.ts" }, format: ["esm"] },
]);
