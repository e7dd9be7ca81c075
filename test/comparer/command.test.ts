import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { run } from "../../src/golden/command/run.js";

const folder = mkdtempSync(join(tmpdir(), "fishpak-diff-"));
afterAll(() => rmSync(folder, { recursive: true }));
const FILES = { OLD: "TIME 1\nU 1.00 2.00\n", NEAR: "TIME 1\nU 1.01 2.00\n", FAR: "TIME 2\nU 1.50 2.50\n", EMPTY: "" };
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

test.each([
  ["diff OLD NEAR", 0, /The same/],
  ["diff OLD FAR", 1, /3 differences[^]*line 2, column 3[^]*Worst/],
  ["diff OLD FAR --ignore ^T --abs 5D-1", 0, /same/],
  ["diff OLD FAR --ignore ^T --ignore ^x --rel=0.5", 0, /same/],
  ["diff --up-to-constant --from ^T --ignore ^T OLD FAR", 0, /same/],
  ["diff OLD EMPTY", 1, /ends early/],
  ["diff EMPTY EMPTY", 2, /EXPECTED has nothing/],
  ["diff OLD MISSING", 2, /MISSING: there is no such file/],
  ["diff OLD", 2, /two files/],
  ["diff OLD NEAR --rel=", 2, /--rel needs a number/],
  ["diff OLD NEAR --ignore (", 2, /regular expression/],
  ["diff OLD NEAR --column 2", 2, /need --up-to-constant/],
  ["diff OLD NEAR --unformatted r8", 2, /not sequential unformatted/],
  ["diff OLD NEAR --fuzzy", 2, /--fuzzy/],
  ["compare OLD NEAR", 2, /no command "compare"/],
  ["diff --help", 0, /^Usage/],
  ["--help", 0, /^Usage/],
  ["--version", 0, /^\d+\.\d+\.\d+/],
])("fishpak %s exits with %i", (line, status, text) => {
  const args = line.split(" ").map((word) => (/^[A-Z]+$/.test(word) ? join(folder, word) : word));
  expect(run(args)).toEqual({ status, text: expect.stringMatching(text) });
});
