// Runs test/engines/digest.ts on the built package in Node, Chromium, Firefox and JavaScriptCore, and compares the bits.
// Needs a build, Chromium, Firefox, and JavaScriptCore's shell `jsc` on the PATH or in the variable JSC.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync } from "node:fs";
import { build } from "vite";
import { launchChromium } from "./chromium.mjs";
import { evaluateInFirefox } from "./firefox.mjs";

const BUNDLE = "build/engines/digest.js";
const lib = { entry: "test/engines/digest.ts", formats: ["iife"], name: "unused", fileName: () => "digest.js" };
await build({ configFile: false, logLevel: "warn", build: { lib, outDir: "build/engines", minify: false } });
appendFileSync(BUNDLE, '\nif (typeof document === "undefined") (globalThis.print ?? console.log)(digest);\n');

async function inChromium() {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path: BUNDLE });
    return await page.evaluate(() => globalThis.digest);
  } finally {
    await browser.close();
  }
}

const inShell = (command) => execFileSync(command, [BUNDLE], { encoding: "utf8" }).trimEnd();
const expected = inShell(process.execPath).split("\n");
assert.ok(expected.length > 100, "the digest is too short to mean anything");
assert.deepEqual((await inChromium()).trimEnd().split("\n"), expected, "Chromium differs from Node");
assert.deepEqual(
  (await evaluateInFirefox(BUNDLE, "digest")).trimEnd().split("\n"),
  expected,
  "Firefox differs from Node",
);
assert.deepEqual(inShell(process.env.JSC ?? "jsc").split("\n"), expected, "JavaScriptCore differs from Node");
console.log(`${expected.length} results have the same bits in Node, Chromium, Firefox and JavaScriptCore`);
