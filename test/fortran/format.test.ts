// scripts/compare-with-gfortran.mjs checks many more numbers against gfortran itself.
import { dimension, format, integer, reader, real4 } from "fishpak/fortran";
import { expect, test } from "vitest";
import { thrownBy } from "../support/calls.js";
import { seeded } from "../support/random.js";
import { jumble } from "../support/saved.js";

// prettier-ignore
test.each([
  ["(F4.0,F4.0,F6.2,F6.2)", [2.5, 3.5, 0.125, -0.001], "  2.  4.  0.12 -0.00"],
  ["(E10.3,D10.3,1P,E10.3,0P,E11.3E3)", [1234, 1e-120, 1234, 1], " 0.123E+04 0.100-119 1.234E+03 0.100E+001"],
  ["(ES10.2,EN12.2,EN12.2)", [0.0123, 0.0123, 999.999], "  1.23E-02   12.30E-03    1.00E+03"],
  ["(2G11.3,G4.1,G2.1,G3.1)", [12.34, 1234, integer(7), true, "ab"], "   12.3      0.123E+04   7 T ab"],
  ["(I3,I4.3,SP,I3,SS,I2,I2.0,Z3)", [1234, 7, 7, 7, 0, 255], "*** 007 +7 7   FF"],
  ["(F5.1,F9.1,F3.1)", [NaN, -Infinity, Infinity], "  NaN-InfinityInf"],
  ["(4H A,),2X,'it''s',T2,'*',TR1,A1)", ["xyz"], " *,x  it's"],
  ["(I2,2(I2,'|'))", [1, 2, 3, 4], " 1 2| 3|\n 4|"],
  ["('A',2I2)", [[1, 2], 3], "A 1 2\nA 3"],
  ["(*(I2,:,','))", [Int32Array.of(1, 2, 3)], " 1, 2, 3"],
  ["(I1,2/,I1,5X)", [1, { value: 2 }], "1\n\n2"],
  ["(2F4.1)", [dimension(2, 2)], " 0.0 0.0\n 0.0 0.0"],
  ["*", ["N =", integer(3), 1, real4(0.01), true], " N =           3   1.0000000000000000        9.99999978E-03 T"],
])("%s", (edits, items, expected) => expect(format(edits, ...items)).toBe(expected));

test.each([
  ["I5", [1], /expected "\("/],
  ["(I5", [1], /expected "\)"/],
  ["(E8)", [1], /expected ".d"/],
  ["(1X,Y3)", [], /column 5/],
  ["(9HAB)", [], /runs past/],
  ["('AB)", [], /not closed/],
  ["(I5)", [1.5], /item 1 meets I5, which needs an integer, but is 1.5/],
  ["(F5.1,A)", [1, 2], /item 2 meets A, which needs a string/],
  ["(F5.1)", [undefined], /item 1 .* undefined/],
  ["('A')", [1], /no edit descriptor for item 1/],
  ["(I1,('A'))", [1, 2], /no edit descriptor for item 2/],
  ["(9P,E9.2)", [1], /scale factor/],
  ["(99999999999I5)", [1], /limit of 16777216/],
  ["(F999999999.2)", [1], /limit of 10000/],
  ["(9999999(9999999(9999999())))", [], /limit of 100000/],
  ["(9999999(9999X,'A'))", [], /limit of/],
  ["(".repeat(1e5), [], /nesting .* limit of 32/],
])("refusal %#", (edits, items, message) => expect(() => format(edits, ...items)).toThrow(message));

test("seventeen digits come back as the same double", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 3000; trial++) {
    const x = random.real(-1, 1) * 10 ** random.integer(-322, 308);
    expect(reader(format("(E26.17)", x)).format("(E26.17)", 1)).toEqual([x]);
    expect(reader(format("*", x)).list(1)).toEqual([x]);
  }
});

test("a jumbled format gives text or a message of its own", () => {
  const pieces = [..."((()))0123459,,,/:'\"*-.$ IFEDGALXTHPSZ", "ES", "TL", "F8.2", "I3", "E12.4", "9999999", "BZ"];
  const random = seeded(2);
  let accepted = 0;
  for (let trial = 0; trial < 20000; trial++) {
    const edits = `(${jumble(random, pieces, 8)})`;
    const errors = [() => format(edits, 1, 2), () => reader("1 2\n3\n").format(edits, 2)].map(thrownBy);
    for (const error of errors) if (error) expect(error.message, edits).toMatch(/^(A )?FORMAT|^Line \d|^End of file/);
    if (!errors[0]) accepted++;
  }
  expect(accepted).toBeGreaterThan(300);
});
