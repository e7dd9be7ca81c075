// The codes and bytes expected here are those of gfortran 12 with -std=legacy.
import { describe, expect, test } from "vitest";
import { type Host, backspace, integer, memoryHost, open, read, rewind, runProgram, write } from "fishpak/fortran";
import * as runtime from "fishpak/fortran";
import { executableOf } from "../../src/translate/executable";
import { translate } from "../../src/translate/translate";

const IOSTAT = { end: true, err: true };
const ramp = (length: number) => Float64Array.from({ length }, (_, k) => k + 0.5);
const same = (a: Float64Array, b: Float64Array) => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));

/** Reads integers that start as −1, and gives the status followed by their values. */
function integers(count: number, where = {}): number[] {
  const input = read(1, "unformatted", { ...IOSTAT, ...where });
  const values = Array.from({ length: count }, () => input.integer(-1));
  return [input.end(), ...values];
}

describe("a file that is cut short", () => {
  const whole = new Uint8Array(Int32Array.of(4, 7, 4, 8, 11, 12, 8).buffer);
  const cut = (size: number) => memoryHost({ files: { "fort.1": whole.subarray(0, size) } });

  test.each([
    [12, 1, [-1, -1], 5008],
    [14, 1, [5009, -1], -1],
    [16, 0, [0], -1],
    [20, 1, [0, 11], -1],
    [20, 2, [5017, 11, -1], -1],
    [24, 2, [0, 11, 12], -1],
    [24, 3, [5016, 11, 12, -1], -1],
  ])("to %i bytes gives a sequential READ of %i items what there is", (size, count, expected, next) => {
    runProgram(() => {
      expect([integers(1), integers(count), integers(0)]).toEqual([[0, 7], expected, [next]]);
    }, cut(size));
  });

  test("leaves the items beyond the end of a direct file as they were", () => {
    runProgram(() => {
      open(1, { access: "direct", recl: 12 });
      expect(integers(3, { rec: 2 })).toEqual([0, 8, 11, -1]);
      expect(integers(4, { rec: 2 })[0]).toBe(5016);
      expect(integers(1, { rec: 3 })[0]).toBe(5002);
    }, cut(20));
  });
});

describe("a long record", () => {
  const accesses = [{ access: "sequential" }, { access: "stream" }, { access: "direct", recl: 500_000 }];

  test.each(accesses.flatMap((how) => ["native", "big_endian"].map((convert) => ({ ...how, convert }))))(
    "is read back with $access access in $convert order",
    (specifiers) => {
      const [grid, copy, text] = [ramp(30_000), new Float64Array(30_000), "abc".repeat(30_001)];
      const where = specifiers.access === "direct" ? { rec: 1 } : {};
      runProgram(() => {
        open(1, { form: "unformatted", ...specifiers });
        runtime.writing(1, "unformatted", where).integer(3).array(grid).character(text).real(2.5).end();
        if (specifiers.access !== "direct") rewind(1);
        const input = read(1, "unformatted", where);
        expect(input.integer()).toBe(3);
        input.array(copy);
        expect([input.character(" ".repeat(text.length)) === text, input.real(), input.end()]).toEqual([true, 2.5, 0]);
      }, memoryHost());
      expect(same(copy, grid)).toBe(true);
    },
  );

  test("goes between the array and the host without a copy", () => {
    const grid = ramp(100_000);
    const plain = memoryHost();
    const moved = { read: 0, write: 0 };
    const count = (way: keyof typeof moved, bytes: Uint8Array) =>
      (moved[way] += bytes.buffer === grid.buffer ? bytes.length : 0);
    const host: Host = {
      ...plain,
      openFile(name, mode) {
        const file = plain.openFile(name, mode);
        return {
          ...file,
          read: (target, at) => (count("read", target), file.read(target, at)),
          write: (bytes, at) => (count("write", bytes), file.write(bytes, at)),
        };
      },
    };
    runProgram(() => {
      write(1, "unformatted", grid);
      backspace(1);
      read(1, "unformatted").array(grid);
    }, host);
    expect(moved).toEqual({ read: grid.byteLength, write: grid.byteLength });
  });

  test("is closed with its markers if its WRITE is abandoned", () => {
    runProgram(() => {
      runtime.writing(1, "unformatted").array(ramp(20_000));
      write(1, "unformatted", integer(9));
      rewind(1);
      expect([integers(0), integers(1)]).toEqual([[0], [0, 9]]);
    }, memoryHost());
  });
});

describe("the option convert", () => {
  const source = (...lines: string[]) => [{ name: "a.f", content: lines.map((line) => `      ${line}\n`).join("") }];

  test("orders the bytes of every unit that has no CONVERT=", () => {
    const program = source(
      "WRITE (1) 258",
      "OPEN (2, ACCESS='DIRECT', RECL=4)",
      "WRITE (2, REC=1) 258",
      "OPEN (3, ACCESS='STREAM', CONVERT='NATIVE')",
      "WRITE (3) 258",
      "END",
    );
    const host = memoryHost();
    const { output } = executableOf(program, { convert: "big-endian" });
    output?.run({ "fishpak/fortran": runtime }, host);
    expect([...host.files.values()].map((bytes) => Buffer.from(bytes).toString("hex"))).toEqual([
      "000000040000010200000004",
      "00000102",
      "02010000",
    ]);
  });

  test("is applied by the routines that use files if there is no main program", () => {
    const routines = source("SUBROUTINE DUMP", "WRITE (1) 1", "END", "SUBROUTINE SHOW", "PRINT *, 1", "END");
    const calls = (options: object) => JSON.stringify(translate(routines, options)).split("setByteOrder(").length - 1;
    expect([calls({ convert: "big-endian" }), calls({})]).toEqual([1, 0]);
  });
});

test("a short array keeps the bits of a signalling NaN", () => {
  const [bits, copy] = [Int32Array.of(0x3f800000, 0x7f800001), new Int32Array(2)];
  runProgram(() => {
    write(1, "unformatted", integer(5), new Float32Array(bits.buffer));
    rewind(1);
    const input = read(1, "unformatted");
    expect(input.integer()).toBe(5);
    input.array(new Float32Array(copy.buffer));
  }, memoryHost());
  expect(copy).toEqual(bits);
});
