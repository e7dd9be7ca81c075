// The expected values are gfortran 12's.
import { Buffer } from "node:buffer";
import {
  EndOfFile,
  InputError,
  format,
  integer,
  reader,
  real4,
  unformattedReader,
  unformattedWriter,
} from "fishpak/fortran";
import { expect, test } from "vitest";

test.each([
  ["(Z8,1X,O0)", [real4(1), real4(-2)], "3F800000 30000000000"],
  ["(Z16,1X,Z0)", [1.5, Float64Array.of(1)], "3FF8000000000000 3FF0000000000000"],
  ["(Z0,1X,Z0,1X,B0)", [Int8Array.of(-12), Int16Array.of(-12), Int8Array.of(-12)], "F4 FFF4 11110100"],
  ["(Z0,1X,Z0)", [-12, -(2 ** 32)], "FFFFFFF4 FFFFFFFF00000000"],
  ["*", [Int8Array.of(-1), Int16Array.of(-1), integer(-1), -1n], "   -1     -1          -1                   -1"],
  ["(A,L,L0)", ["on=", true, false], "on=TF"],
  ["(*(G0,:,1X))", [1.5, real4(0.05), integer(-12), true, "hello"], "1.5000000000000000 0.500000007E-1 -12 T hello"],
  ["(*(G0.3,:,1X))", [0, -0.5, 999.6, 1e-100, -Infinity, 7n], "0.00 -0.500 0.100E+4 0.100E-99 -Inf 7"],
  ["(1P,G0,1X,G0.3)", [1e17, 0.05], "1.0000000000000000E+17 5.000E-2"],
  ["(G0.18)", [real4(-0.125)], "-.125000000000000000"],
])("%s writes", (edits, items, text) => expect(format(edits, ...items)).toBe(text));

test.each([
  ["(Z8,Z16)", "3F800000BFF8000000000000", ["real4", "real"], [1, -1.5]],
  ["(Z8,Z2,Z4)", "FFFFFFFFF4  -1", ["integer", "integer*1", "integer*2"], [-1, -12, -1]],
  ["(I19)", "9223372036854775807", ["integer*8"], [2n ** 63n - 1n]],
  ["(4G3.2)", " 15 15  Tabc", ["integer", "real", "logical", "character"], [15, 0.15, true, "abc"]],
  ["(L,L)", "TF", 2, [true, false]],
])("%s reads %s", (edits, text, types, values) => expect(reader(text).format(edits, types)).toEqual(values));

test("what does not fit its type is refused", () => {
  expect(() => reader("13F800000").format("(Z9)", 1, "real4")).toThrow(InputError);
  expect(() => reader("128").format("(I3)", ["integer*1"])).toThrow(InputError);
  expect(() => reader("1").format("(F3.0)", ["integer"])).toThrow(/F cannot read/);
  expect(() => reader("1").format("(G0)", 1)).toThrow(/positive width/);
  expect(() => reader("3000000000").listInto(new Int32Array(1))).toThrow(/32 bits/);
  expect(() => unformattedWriter().write(2n ** 64n)).toThrow(/INTEGER\*8/);
});

test.each([
  ["little", "0b000000fffefffdffffffffffffff0b000000"],
  ["big", "0000000bfffffefffffffffffffffd0000000b"],
])("integers keep their sizes in a %s-endian record", (byteOrder, hex) => {
  const items = [Int8Array.of(-1), Int16Array.of(-2), BigInt64Array.of(-3n)];
  const out = unformattedWriter({ byteOrder });
  out.write(...items);
  expect(Buffer.from(out.bytes()).toString("hex")).toBe(hex);
  const open = () => unformattedReader(Buffer.from(hex, "hex"));
  expect(open().read("integer*1", "integer*2", "integer*8")).toEqual([-1, -2, -3n]);
  expect(open().read(new Int8Array(1), new Int16Array(1), new BigInt64Array(1))).toEqual(items);
  expect(open().read("logical*1", "logical*2", "logical*8")).toEqual([true, true, true]);
});

test("after the end of a file, it takes two BACKSPACEs to reach the last record", () => {
  const out = unformattedWriter();
  for (const n of [1, 2]) out.write(integer(n));
  const [text, binary] = [reader("1\n2\n"), unformattedReader(out.bytes())];
  for (const [unit, read] of [
    [text, () => text.list(1)],
    [binary, () => binary.read("integer")],
  ]) {
    expect([read(), read()]).toEqual([[1], [2]]);
    expect(read).toThrow(EndOfFile);
    unit.backspace();
    unit.backspace();
    expect(read()).toEqual([2]);
  }
});
