import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { dispatch as run } from "../../src/command/dispatch.js";

const folder = mkdtempSync(join(tmpdir(), "fishpak-diff-"));
afterAll(() => rmSync(folder, { recursive: true }));
const FILES = { OLD: "TIME 1\nU 1.00 2.00\n", NEAR: "TIME 1\nU 1.01 2.00\n", FAR: "TIME 2\nU 1.50 2.50\n", EMPTY: "" };
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
for (const [name, files] of Object.entries({ ONE: ["OLD"], TWO: ["NEAR"], BOTH: ["NEAR", "FAR"] })) {
  mkdirSync(join(folder, name, "run"), { recursive: true });
  symlinkSync("..", join(folder, name, "run", "up"));
  files.forEach((file, k) => writeFileSync(join(folder, name, "run", `${k}.out`), FILES[file]));
}

test("colour is only for a terminal", () => {
  const args = ["diff", join(folder, "OLD"), join(folder, "FAR")];
  expect([run(args), run(args, true)].map(({ text }) => text.includes("\x1b[31m1.50"))).toEqual([false, true]);
});

test.each([
  ["diff ONE TWO", 0, /run\/0.out: The same/],
  ["diff ONE BOTH", 1, /1 difference, in 1 of 2 files[^]*run\/1.out: Only ACTUAL/],
  ["diff ONE OLD", 2, /only with a folder/],
  ["diff OLD FAR --json", 1, /"count": 3/],
  ["diff OLD NEAR --exact", 1, /--scale 1.1e-2/],
  ["diff OLD NEAR --exact --scale 1.1e-2", 0, /same/],
  ["diff OLD OLD --stream a --byte-order middle", 2, /byteOrder must be/],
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
