import { defineConfig } from "vitest/config";

// The tests that need Chromium. `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ["test/**/*.browser.ts"],
    globalSetup: "test/site/serve.ts",
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
