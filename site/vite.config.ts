import { defineConfig } from "vite";
import { manual } from "./plugins/manual.ts";
import { reference } from "./plugins/reference.ts";

// "fishpak" is the source beside this folder, as tsconfig.json maps it.
export default defineConfig({
  base: "./",
  plugins: [
    // Each makes a section's pages while the site is built.
    manual(),
    reference(),
  ],
  resolve: { tsconfigPaths: true },
  worker: { format: "es" },
  build: {
    outDir: "../build/site",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
