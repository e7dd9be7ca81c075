// The codes and bytes expected here are those of gfortran 12 with -std=legacy.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { c06eaf } from "fishpak";
import {
  IoError,
  backspace,
  close,
  endfile,
  flush,
  inquire,
  ioMessage,
  memoryHost,
  newUnit,
  open,
  pause,
  read,
  rewind,
  runProgram,
  stop,
  unformattedReader,
  writing,
} from "fishpak/fortran";
import { nodeHost } from "fishpak/node";
import { connectionFor } from "../../src/fortran/units/table";
import { seeded } from "../support/random";

const root = mkdtempSync(join(tmpdir(), "units-"));
afterAll(() => rmSync(root, { recursive: true }));
const newFolder = () => mkdtempSync(join(root, "run-"));
const recover = true;

function at(unit, direction, formatted, where = {}) {
  const connection = connectionFor(unit, direction, formatted);
  connection.position(where);
  return connection;
}
const put = (unit, text, where) => at(unit, "write", true, where).writeLine(text, true);
const get = (unit, where) => at(unit, "read", true, where).readLine();
const putRecord = (unit, bytes, where = {}) => writing(unit, "unformatted", where).put(Uint8Array.from(bytes)).end();
function getRecord(unit, where?) {
  const connection = at(unit, "read", false, where);
  const bytes = new Uint8Array(1 << 18);
  connection.startReading();
  return [...bytes.subarray(0, connection.readPart(bytes, 0, bytes.length))];
}
function iostat(action) {
  try {
    action();
    return 0;
  } catch (error) {
    if (error instanceof IoError) return error.iostat;
    throw error;
  }
}

function inMemory(main, files = {}) {
  const host = memoryHost({ files });
  runProgram(main, host);
  return Object.fromEntries([...host.files].map(([name, bytes]) => [name, Buffer.from(bytes).toString("latin1")]));
}
function onDisk(main, files = {}) {
  const folder = newFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  runProgram(main, nodeHost({ folder }));
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "latin1")]));
}

describe.each([
  ["in memory", inMemory],
  ["on disk", onDisk],
])("files %s", (_, run) => {
  test("a sequential WRITE cuts the file off, and an unconnected unit is fort.N", () => {
    expect(run(() => (get(3), put(3, "new")), { "fort.3": "a\nb\nc\nd\n" })).toEqual({ "fort.3": "a\nnew\n" });
  });

  test("the end of a file is a record that BACKSPACE steps over", () => {
    const files = run(() => {
      put(1, "a");
      endfile(1);
      expect(endfile(1, { recover })).toBe(5001);
      rewind(1);
      expect([get(1), iostat(() => get(1)), iostat(() => get(1))]).toEqual(["a", -1, 5008]);
      backspace(1);
      put(1, "b");
      endfile(2);
      rewind(2);
      putRecord(2, []);
    });
    expect(files).toEqual({ "fort.1": "a\nb\n", "fort.2": "\0".repeat(8) });
  });

  const lines = ["é one", "", "three", "last"];
  const utf16 = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["LF", lines.join("\n") + "\n"],
    ["no last line end", lines.join("\n")],
    ["CR", lines.join("\r") + "\r"],
    ["doubled CR", lines.join("\r\r\n")],
    ["DOS", Buffer.from(lines.join("\r\n") + "\r\n\x1a", "latin1")],
    ["a byte-order mark", "\ufeff" + lines.join("\r\n")],
    ["UTF-16LE", utf16("\ufeff" + lines.join("\r\n"))],
    ["UTF-16BE", utf16("\ufeff" + lines.join("\n") + "\n").swap16()],
  ])("text saved with %s reads, backspaces and grows the same", (_, saved) => {
    run(
      () => {
        open(1, { file: "deck  ", status: "Old " });
        expect(lines.map(() => get(1))).toEqual(lines);
        expect(iostat(() => get(1))).toBe(-1);
        backspace(1);
        for (const line of lines.toReversed()) {
          backspace(1);
          expect(get(1)).toBe(line);
          backspace(1);
        }
        close(1);
        open(1, { file: "deck", access: "append" });
        put(1, "more");
        rewind(1);
        expect([...lines, ""].map(() => get(1))).toEqual([...lines, "more"]);
      },
      { deck: saved },
    );
  });

  test.each([true, false])("random statements agree with a list of records (formatted: %s)", (formatted) => {
    const random = seeded(15);
    const below = (count) => random.integer(0, count - 1);
    run(() => {
      open(1, { status: "scratch", form: formatted ? "formatted" : "unformatted" });
      const records = [];
      let place = 0;
      for (let step = 0; step < 1500; step++) {
        const kind = below(40);
        if (kind === 0) [place] = [0, rewind(1)];
        else if (kind < 10) [place] = [Math.max(0, place - 1), backspace(1)];
        else if (place < records.length && kind < 38)
          expect(formatted ? get(1) : Buffer.from(getRecord(1)).toString()).toBe(records[place++]);
        else {
          const text = `${step};`.repeat(below([3, 40, 2000, 30000][below(4)]));
          if (formatted) put(1, text);
          else putRecord(1, Buffer.from(text));
          records.splice(place++, Infinity, text);
        }
      }
    });
  });

  test("direct records land where their numbers say, in any order", () => {
    const random = seeded(16);
    const expected = Buffer.alloc(300 * 700);
    const files = run(() => {
      open(1, { file: "d", access: "direct", recl: 700 });
      for (let step = 0; step < 900; step++) {
        const rec = step === 0 ? 300 : random.integer(1, 300);
        const slot = expected.subarray((rec - 1) * 700, rec * 700);
        if (step % 3 === 2) expect(slot.equals(Buffer.from(getRecord(1, { rec })))).toBe(true);
        else putRecord(1, slot.fill(0).fill(step, 0, 650).subarray(0, 650), { rec });
        expect(inquire({ unit: 1 }).nextrec).toBe(rec + 1);
      }
    });
    expect(files.d === expected.toString("latin1")).toBe(true);
  });

  test("direct text is padded, and a stream is written in place", () => {
    const files = run(
      () => {
        open(1, { file: "d", access: "direct", form: "formatted", recl: 4 });
        put(1, "ab", { rec: 2 });
        expect([get(1, { rec: 2 }), iostat(() => put(1, "abcde", { rec: 1 }))]).toEqual(["ab  ", -2]);
        open(2, { file: "s", access: "stream" });
        putRecord(2, Buffer.from("XY"), { pos: 2 });
        expect(inquire({ unit: 2 })).toMatchObject({ pos: 4, size: 5 });
        expect(iostat(() => read(2, "unformatted").character("abc"))).toBe(-1);
      },
      { s: "abcde" },
    );
    expect(files).toEqual({ d: "\0\0\0\0ab  ", s: "aXYde" });
  });

  test("unformatted files are gfortran's, in either byte order", () => {
    const big = "\0\0\0\x02ab\0\0\0\x02";
    const split = Buffer.from("\xff\xff\xff\xffa\x01\0\0\0\x01\0\0\0b\xff\xff\xff\xff", "latin1");
    const files = run(
      () => {
        open(1, { file: "out", form: "unformatted", convert: "BIG_ENDIAN" });
        putRecord(1, [97, 98]);
        open(1, { file: "big", form: "unformatted" });
        expect([getRecord(1), inquire({ unit: 1 }).convert]).toEqual([[97, 98], "BIG_ENDIAN"]);
        rewind(1);
        putRecord(1, [99]);
        open(1, { file: "split", form: "unformatted", position: "append" });
        backspace(1);
        expect(getRecord(1)).toEqual([97, 98]);
        open(1, { file: "cut", form: "unformatted" });
        expect(iostat(() => getRecord(1))).toBe(0);
      },
      { big, split, cut: big.slice(0, -1) },
    );
    expect([files.out, files.big]).toEqual([big, "\x01\0\0\0c\x01\0\0\0"]);
    expect(unformattedReader(Buffer.from(files.out, "latin1")).read("character*2")).toEqual(["ab"]);
  });

  test("two units may have one file", () => {
    const files = run(
      () => {
        open(1, { file: "a", action: "read" });
        open(2, { file: "./a", action: "write", position: "append" });
        put(2, "two");
        flush(2);
        expect([get(1), get(1)]).toEqual(["one", "two"]);
        close(1);
        put(2, "three");
      },
      { a: "one\n" },
    );
    expect(files).toEqual({ a: "one\ntwo\nthree\n" });
  });

  test("failures have gfortran's codes, and lose nothing", () => {
    const files = run(
      () => {
        const opening = (specifiers, unit = 9) => open(unit, { ...specifiers, recover });
        expect(opening({ file: "none", status: "old" })).toBe(2);
        expect(ioMessage()).toBe("Cannot open file 'none': No such file or directory");
        expect(opening({ file: "none", action: "read" })).toBe(2);
        expect(opening({ file: "kept", status: "new" })).toBe(17);
        expect(opening({ file: "kept", status: "replace", form: "binary" })).toBe(5002);
        expect(opening({ file: "kept", status: "replace", access: "direct" })).toBe(5003);
        expect(opening({ file: "kept", status: "scratch" })).toBe(5002);
        expect(opening({ file: "kept" }, -3)).toBe(5002);
        open(1, { file: "kept", action: "read" });
        expect([opening({ form: "unformatted" }, 1), opening({ blank: "zero" }, 1)]).toEqual([5002, 0]);
        expect([iostat(() => put(1, "x")), iostat(() => getRecord(1)), endfile(1, { recover })]).toEqual([
          5007, 5001, 22,
        ]);
        expect([backspace, rewind, flush, close].map((verb) => verb(33, { recover }))).toEqual([5005, 0, -5005, 0]);
        open(2, { status: "scratch", access: "direct", recl: 4 });
        expect([backspace, rewind, endfile].map((verb) => verb(2, { recover }))).toEqual([5001, 5002, 5001]);
        expect([iostat(() => getRecord(2)), iostat(() => getRecord(2, { rec: 5 }))]).toEqual([5003, 5002]);
        expect(iostat(() => putRecord(2, [1, 2, 3, 4, 5], { rec: 1 }))).toBe(5015);
        expect(close(2, { status: "keep", recover })).toBe(5002);
      },
      { kept: "data\n" },
    );
    expect(files).toEqual({ kept: "data\n" });
  });

  test("INQUIRE, NEWUNIT, REPLACE and DELETE", () => {
    const files = run(
      () => {
        expect(inquire({ file: "a " })).toMatchObject({
          exist: true,
          opened: false,
          number: -1,
          size: 4,
          form: "UNDEFINED",
        });
        const unit = newUnit();
        open(unit, { file: "a", blank: "zero" });
        expect(inquire({ file: "./a" })).toMatchObject({
          number: -10,
          name: "a",
          access: "SEQUENTIAL",
          direct: "NO",
          blank: "ZERO",
        });
        expect(newUnit()).toBe(-11);
        close(unit, { status: "delete" });
        expect(inquire({ file: "a" }).exist).toBe(false);
        open(6, { file: "b", status: "replace" });
        at(6, "write", true).writeLine("unended", false);
      },
      { a: "one\n", b: "a longer line than the new one\n" },
    );
    expect(files).toEqual({ b: "unended\n" });
  });
});

describe("a program", () => {
  test.each([
    [undefined, 0, ""],
    [3, 3, "STOP 3\n"],
    ["done", 0, "STOP done\n"],
  ])("STOP %s", (code, status, errors) => {
    const host = memoryHost();
    expect([runProgram(() => stop(code), host), host.errors]).toEqual([status, errors]);
  });

  test("PAUSE goes on only for go", () => {
    const host = memoryHost({ input: "go\nno\n" });
    runProgram(() => (pause(1), put(6, "a"), pause(), put(6, "b")), host);
    expect(host.output).toBe("a\n");
    expect(host.errors).toMatch(/^PAUSE 1\nTo resume.*\nRESUMED\nPAUSE \nTo resume.*\n$/);
  });

  test("writes everything out before a failure, and gives NAG's message to its host", () => {
    const host = memoryHost();
    const main = () => (put(6, "a"), put(6, "b"), put(7, "c"), c06eaf(new Float64Array(1), 0, 0));
    expect(() => runProgram(main, host)).toThrow("C06EAF");
    expect([host.output, host.text("fort.7")]).toEqual(["a\nb\n", "c\n"]);
    expect(host.errors).toContain("ABNORMAL EXIT");
    expect(() => rewind(7)).toThrow("No Fortran program is running");
  });

  test("shows its prompt before it reads, and reads no further than the answer", () => {
    const host = memoryHost();
    const seen = [];
    const readInput = (target) => (seen.push(host.output), Buffer.from(`${seen.length}\n`).copy(target));
    runProgram(
      () => {
        put(6, "title");
        put(6, "N?");
        expect(get(5)).toBe("1");
        put(6, "M?");
        expect(get(5)).toBe("2");
      },
      { ...host, readInput },
    );
    expect(seen).toEqual(["title\nN?\n", "title\nN?\nM?\n"]);
  });
});

describe.skipIf(!existsSync("/bin/sh"))("a process", () => {
  function shell(body, pipeline) {
    const cwd = newFolder();
    const contents = `
      import { runProgram, rewind, stop } from "./fortran";
      import { connectionFor as unit } from "./fortran/units/table";
      import { nodeHost } from "./node";
      const put = (text) => unit(6, "write", true).writeLine(text, true);
      const get = () => unit(5, "read", true).readLine();
      process.exitCode = runProgram(() => { ${body} }, nodeHost());`;
    const resolveDir = fileURLToPath(new URL("../../src", import.meta.url));
    buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: "node", outfile: join(cwd, "main.cjs") });
    const command = pipeline.replace("MAIN", `"${process.execPath}" main.cjs`);
    return spawnSync("/bin/sh", ["-c", command], { cwd, encoding: "utf8", timeout: 60_000 });
  }

  test("rewinds a long piped deck, and keeps its two streams in order", () => {
    const body = "for (let k = 1; k < 90000; k++) get(); put(get()); rewind(5); put(get()); stop(4);";
    expect(shell(body, "seq 90000 | MAIN 2>&1")).toMatchObject({ stdout: "90000\n1\nSTOP 4\n", status: 4 });
  });

  test("ends quietly when its pipe is closed", () => {
    expect(shell("for (;;) put('line');", "MAIN | head -1")).toMatchObject({ stdout: "line\n", stderr: "", status: 0 });
  });
});
