// Arrays keep their exact bytes under the descriptors that transfer bytes.
import { read, writing } from "fishpak/fortran";
import { expect, test } from "vitest";

test.each([
  ["(2A4)", "\x01\x00\x80\x7f\x02\x00\xa0\xff"],
  ["(2Z8)", "7F800001FFA00002"],
  ["(2O11)", "1774000000137750000002"],
])("signalling NaNs and LOGICALs pass through %s", (edits, text) => {
  const bits = Uint32Array.of(0, 0x7f800001, 0xffa00002);
  for (const [Class, as] of [
    [Float32Array, undefined],
    [Float32Array, "complex"],
    [Int32Array, "logical"],
  ] as const) {
    const output = writing({ length: text.length }, edits);
    output.array(new Class(bits.buffer, 4), as).end();
    expect(output.records).toEqual([text]);
    const copy = new Uint32Array(3);
    read(text, edits).array(new Class(copy.buffer, 4), as);
    expect(copy).toEqual(bits);
  }
});

test("a null value leaves an element's bytes alone", () => {
  const flags = Int8Array.of(65, 66, 67);
  read("T,,F", "*").array(flags, "logical");
  const bits = Uint32Array.of(0x7f800001);
  read("/", "*").array(new Float32Array(bits.buffer));
  expect([...flags, ...bits]).toEqual([1, 66, 0, 0x7f800001]);
});
