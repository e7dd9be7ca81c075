// `fishpak run` and `fishpak port`, each in a process and a folder of its own.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "fishpak-command-"));
const command = join(scratch, "command.mjs");
const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
let cwd;

beforeAll(() =>
  build({
    entryPoints: [fromRoot("src/command/main.ts")],
    outfile: command,
    bundle: true,
    format: "esm",
    platform: "node",
  }),
);
beforeEach(() => void (cwd = mkdtempSync(join(scratch, "case-"))));
afterAll(() => rmSync(scratch, { recursive: true }));

const fishpak = (line, input = "") =>
  spawnSync(process.execPath, [command, ...line.split(" ")], { cwd, input, encoding: "utf8" });
const read = (name) => readFileSync(join(cwd, name), "utf8");
function save(name, ...lines) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), lines.map((line) => `      ${line}\n`).join(""));
}

test("the gyre prints its golden listing", () => {
  const [source, deck, listing] = ["f", "dat", "out"].map((end) =>
    readFileSync(fromRoot(`examples/gyre/gyre.${end}`), "utf8"),
  );
  writeFileSync(join(cwd, "GYRE.FOR"), source);
  expect(fishpak("run GYRE.FOR", deck)).toMatchObject({ status: 0, stdout: listing, stderr: "" });
});

test("the program gets the words after --, and its STOP code is the status", () => {
  save("a.f", "CHARACTER*9 S", "CALL GETARG(2, S)", "PRINT '(A)', S", "STOP 3", "END");
  expect(fishpak("run a.f ./a.f -- -v --version")).toMatchObject({ status: 3, stdout: "--version\n" });
});

test("an INCLUDE is found beside the file, then in the working folder, then by -I, in any case", () => {
  save("src/a.f", "INCLUDE 'I.INC'", "INCLUDE 'j.inc'", "INCLUDE 'SUB/k.inc'", "PRINT '(3I2)', I, J, K", "END");
  save("src/i.inc", "I = 1");
  save("i.inc", "I = 9");
  save("J.INC", "J = 2");
  save("far/J.INC", "J = 9");
  save("far/sub/K.inc", "K = 3");
  expect(fishpak("run -I far src/a.f").stdout).toBe(" 1 2 3\n");
  expect(fishpak("run src/a.f")).toMatchObject({ status: 2, stderr: expect.stringContaining("src/a.f:3: error") });
});

test("a failure shows the line, after the output so far", () => {
  save("a.f", "PRINT '(A)', 'N?'", "READ *, N", "END");
  const { status, stdout, stderr } = fishpak("run a.f");
  expect([status, stdout]).toEqual([2, "N?\n"]);
  expect(stderr).toMatch(/^a\.f:2: error: .*\n +2 \| +READ \*, N\n$/);
});

test.each([
  ["run", "needs one or more"],
  ["run none.f", "Cannot read none.f"],
  ["run --real 16 a.f", "4 or 8"],
  ["run --columns wide a.f", "whole number"],
  ["run -I nowhere a.f", "needs a folder"],
  ["--checked run a.f", "must come first"],
  ["port a.f", "--out"],
  ["port a.f --out a.f", "is a file"],
  ["port bad.f --out out", "bad.f:1: error"],
])("fishpak %s is refused", (line, reason) => {
  save("a.f", "END");
  save("bad.f", "X = (", "END");
  const { status, stdout, stderr } = fishpak(line);
  expect([status, stdout, existsSync(join(cwd, "out"))]).toEqual([2, "", false]);
  expect(stderr).toContain(reason);
  expect(stderr).not.toMatch(/^ +at /m);
});

test("port replaces its own files, and an edited one only by --force", () => {
  const port = (number, flags = "") => {
    save("a.f", `PRINT *, ${number}`, "END");
    return fishpak(`port a.f --out out${flags}`);
  };
  expect([port(111).status, port(222).status]).toEqual([0, 0]);
  writeFileSync(join(cwd, "out/main.ts"), "// Mine\n");
  expect(port(333)).toMatchObject({ status: 2, stderr: expect.stringContaining("main.ts has been edited") });
  expect([read("out/main.ts"), read("out/a.ts")]).toEqual(["// Mine\n", expect.stringContaining("222")]);
  rmSync(join(cwd, "out/.fishpak-port.json"));
  expect(port(333).stderr).toContain("was not written by fishpak port");
  expect([port(333, " --force").status, read("out/a.ts")]).toEqual([0, expect.stringContaining("333")]);
});

test("port adds no package.json inside a package", () => {
  save("a.f", "END");
  writeFileSync(join(cwd, "package.json"), "{}");
  expect([fishpak("port a.f --out deep/out").status, existsSync(join(cwd, "deep/out/package.json"))]).toEqual([
    0,
    false,
  ]);
});

test("--dump ir prints the IR and writes nothing", () => {
  save("a.f", "X = I + 1", "END");
  expect(fishpak("port a.f --dump ir")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("  x = real4((i + 1))\n"),
  });
  expect(fishpak("port a.f --dump tree")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--dump needs ir"),
  });
});
