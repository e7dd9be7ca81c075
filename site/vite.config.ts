import { defineConfig } from "vite";

// "fishpak" is the source beside this folder, as tsconfig.json maps it.
export default defineConfig({
  base: "./",
  resolve: { tsconfigPaths: true },
  build: { outDir: "../build/site", emptyOutDir: true },
});
