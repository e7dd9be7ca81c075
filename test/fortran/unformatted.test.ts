import { Buffer } from "node:buffer";
import { EndOfFile, dimension, integer, unformattedReader, unformattedWriter } from "fishpak/fortran";
import { expect, test } from "vitest";

// What gfortran 12 writes for WRITE(U) 3, 'ab', .TRUE.; WRITE(U) 1.5D0, (/0.25, -2.0/); WRITE(U).
const FILES = {
  little: "0a000000030000006162010000000a00000010000000000000000000f83f0000803e000000c0100000000000000000000000",
  big: "0000000a000000036162000000010000000a000000103ff80000000000003e800000c0000000000000100000000000000000",
  "split records":
    "0a000000030000006162010000000a000000f4ffffff000000000000f83f0000803e0c00000004000000000000c0fcffffff0000000000000000",
  "eight-byte lengths":
    "000000000000000a00000003616200000001000000000000000a00000000000000103ff80000000000003e800000c0000000000000000000001000000000000000000000000000000000",
};
const bytesOf = (name) => Buffer.from(FILES[name], "hex");

test.each(["little", "big"])("writes %s-endian as gfortran does", (byteOrder) => {
  const unit = unformattedWriter({ byteOrder });
  unit.write(integer(3), "ab", true);
  unit.write(1.5, Float32Array.of(0.25, -2));
  unit.write();
  expect(Buffer.from(unit.bytes()).toString("hex")).toBe(FILES[byteOrder]);
});

test.each(Object.keys(FILES))("reads gfortran's file: %s", (name) => {
  const [unit, array] = [unformattedReader(bytesOf(name)), dimension.real4(2)];
  expect(unit.read("integer", "character*2", "logical")).toEqual([3, "ab", true]);
  expect(() => unit.read(array, "real", "real")).toThrow("Record 2 has 16 bytes, but the items need 24");
  expect([...array.data]).toEqual([0, 0]);
  expect(unit.read("real", array)[0]).toBe(1.5);
  expect([[...array.data], unit.read(), unit.atEnd]).toEqual([[0.25, -2], [], true]);
  expect(() => unit.read()).toThrow(EndOfFile);
});

test("a file that is cut short, in the wrong order or not unformatted is refused", () => {
  expect(() => unformattedReader(bytesOf("big").subarray(0, 30))).toThrow(/Record 2, at byte 18.*cut short/);
  expect(() => unformattedReader(bytesOf("big"), { byteOrder: "little" })).toThrow(/little-endian/);
  expect(() => unformattedReader(Buffer.from("1.0 2.0 3.0 4.0\n"))).toThrow(/not sequential unformatted/);
});

test("short integers that were stored in four bytes each open as INTEGERs", () => {
  const unit = unformattedReader(Buffer.from("0800000007000000f8ffffff08000000", "hex"));
  expect([...unit.read(new Int32Array(2))[0]]).toEqual([7, -8]);
});
