import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("src", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^fishpak$/, replacement: `${source}/index.ts` },
      { find: /^fishpak\/v4$/, replacement: `${source}/fishpak/v4/index.ts` },
      { find: /^fishpak\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    testTimeout: 120_000,
    // By default one core is left idle, which on a machine of two doubles the time.
    maxWorkers: "100%",
  },
});
