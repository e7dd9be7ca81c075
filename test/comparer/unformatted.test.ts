import { integer, real4, unformattedWriter } from "fishpak/fortran";
import { diff } from "fishpak/golden";
import { expect, test } from "vitest";

function file({ byteOrder = "little", n = 2, x = 1, shift = 0, steps = 2 } = {}) {
  const unit = unformattedWriter({ byteOrder });
  unit.write("ID", integer(n));
  for (let step = 0; step < steps; step++) {
    unit.write(integer(step), real4(NaN));
    unit.write(x + shift, 3 + shift);
  }
  return unit.bytes();
}
const compare = (changes, options = {}) => diff(file(), file(changes), { unformatted: "2a,i4/(i4,r4/r8)", ...options });

test("byte order and the last bit do not count", () => {
  expect(compare({ byteOrder: "big", x: 1 + 2 ** -52 }).same).toBe(true);
});

test("anything more does, unless it is allowed", () => {
  expect(compare({ x: 1 + 2 ** -50 }).message).toMatch(/^2 differences.\n {2}record 3, item 1: expected 1, got/);
  expect(
    [{ n: 3 }, { steps: 1 }, { steps: 3 }, { shift: 5 }].map((changes) => compare(changes, { rel: 1 }).same),
  ).not.toContain(true);
  expect([compare({ x: 1.001 }, { rel: 0.01 }).same, compare({ shift: 5 }, { upToConstant: true }).same]).toEqual([
    true,
    true,
  ]);
});

test("a layout that is wrong, and a file that is unusable, are named", () => {
  expect(() => compare({}, { unformatted: "r8" })).toThrow(/record 1 has 6 bytes/);
  expect(() => compare({}, { unformatted: "double" })).toThrow(SyntaxError);
  expect(() => diff(file(), file().subarray(0, 20), { unformatted: "a" })).toThrow(/^ACTUAL: Record 2/);
  expect(() => diff(file(), file())).toThrow(/^EXPECTED: .*unformatted/);
});
