// The built package, bundled by Vite with no set-up, in a page and in its worker.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { build, preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.mjs";

const ISOLATING = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const folder = mkdtempSync(join(tmpdir(), "fishpak-threads-"));
let browser;

beforeAll(async () => void (browser = await launchChromium()));
afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Builds a page from a module that exports `trial`, and gives what that returns, in the page or in its worker. */
async function tried(module, { inWorker = false, headers = ISOLATING, alias = [] }) {
  const root = mkdtempSync(join(folder, "page-"));
  mkdirSync(join(root, "node_modules/fishpak"), { recursive: true });
  for (const name of ["package.json", "dist"])
    cpSync(name, join(root, "node_modules/fishpak", name), { recursive: true });
  const files = {
    "index.html": '<script type="module" src="./main.js"></script>',
    "trial.js": module,
    "worker.js": 'import { trial } from "./trial.js"; trial().catch(String).then(postMessage);',
    "main.js": inWorker
      ? `const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
         globalThis.outcome = new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));`
      : 'import { trial } from "./trial.js"; globalThis.outcome = trial();',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
  await build({ root, logLevel: "error", resolve: { alias } });
  const server = await preview({ root, preview: { host: "127.0.0.1", port: 0, headers } });
  const page = await browser.newPage();
  try {
    await page.goto(server.resolvedUrls.local[0], { waitUntil: "commit" });
    return await (await page.waitForFunction("globalThis.outcome", null, { timeout: 0 })).jsonValue();
  } finally {
    await page.close();
    await server.close();
  }
}

const A_USER = `
  import { c06fpf } from "fishpak";
  import { useThreads } from "fishpak/threads";
  function transformed() {
    const x = Float64Array.from({ length: 1 << 20 }, (_, k) => k % 1021);
    c06fpf(1024, 1024, x, "I", new Float64Array(2048), null, 0);
    return x;
  }
  export async function trial() {
    const alone = transformed();
    const refusal = await useThreads(3).then(() => "", (error) => error.message);
    let posted = 0;
    const { notify } = Atomics;
    Atomics.notify = (...args) => (posted++, notify(...args));
    return { same: transformed().every((value, k) => value === alone[k]), shared: posted > 0, refusal };
  }`;

test.each([false, true])("the package needs no set-up (in a worker: %s)", async (inWorker) => {
  expect(await tried(A_USER, { inWorker })).toEqual({ same: true, shared: true, refusal: "" });
});

test.each([
  [{}, "Cross-Origin-Embedder-Policy: require-corp"],
  [{ ...ISOLATING, "Content-Security-Policy": "worker-src 'self'" }, "worker-src blob:"],
])("with the headers %j it goes on with one thread, and says why", async (headers, reason) => {
  expect(await tried(A_USER, { headers })).toEqual({
    same: true,
    shared: false,
    refusal: expect.stringContaining(reason),
  });
});

test.each([false, true])(
  "1, 2, 3 and 8 threads give the same bits (in a worker: %s)",
  { timeout: 600_000 },
  async (inWorker) => {
    const alias = [
      { find: /^fishpak$/, replacement: resolve("src/index.ts") },
      { find: "fishpak/v4", replacement: resolve("src/fishpak/v4/index.ts") },
      { find: "fishpak/threads", replacement: resolve("src/threads/browser.ts") },
      { find: /^fishpak\/(\w+)$/, replacement: resolve("src/$1/index.ts") },
    ];
    const module = `
    import { useThreads } from "fishpak/threads";
    import { mixedCalls } from ${JSON.stringify(resolve("test/threads/mixed-calls.ts"))};
    export async function trial() {
      const runs = [];
      for (const count of [1, 2, 3, 8]) runs.push(await useThreads(count).then(mixedCalls));
      return runs;
    }`;
    const [alone, ...shared] = await tried(module, { inWorker, alias });
    expect(shared.length).toBe(3);
    for (const { lines, smallJobs, largeCallsShared } of shared) {
      expect(lines).toEqual(alone.lines);
      expect([smallJobs > 2000, largeCallsShared]).toEqual([true, true]);
    }
  },
);
