import { Buffer } from "node:buffer";
import { EndOfFile, InputError, dimension, reader } from "fishpak/fortran";
import { expect, test } from "vitest";
import { thrownBy } from "../support/calls.js";
import { seeded } from "../support/random.js";
import { SAVED, jumble } from "../support/saved.js";

const NULL = undefined;

// prettier-ignore
test.each([
  ["1 2*.5,-3d2\n\n1.5-3 rest", [1, 0.5, 0.5, -300, 0.0015]],
  [",1,,2*,3", [NULL, 1, NULL, NULL, NULL, 3]],
  ["1\n,2,\n,3", [1, 2, NULL, 3]],
  ["1 / 2", [1, NULL, NULL]],
  ["2*'it''s' \"a,b/\" 'two\n lines'", ["it's", "it's", "a,b/", "two lines"]],
  ["T .false. 2*.TRUE. (1.5,\n 2) -Inf", [true, false, true, true, [1.5, 2], -Infinity]],
])("list-directed %j", (text, expected) => expect(reader(text).list(expected.length)).toEqual(expected));

test("types let a word be a string, and keep a real from an integer", () => {
  expect(reader("TEMP 2*7 Fine").list(["character", "integer", "character", "logical"])).toEqual([
    "TEMP",
    7,
    "7",
    false,
  ]);
  expect(() => reader("1 2.5").list(2, "integer")).toThrow('Line 1, column 3: item 2 must be an integer, but is "2.5"');
});

// prettier-ignore
test.each([
  ["(2F6.2)", "  1234 1.5", [12.34, 1.5]],
  ["(I4,BZ,I4,F4.1)", " 1 2 1 2", [12, 102, 0]],
  ["(2P,2E8.1)", "     1.0   1.0E1", [0.01, 10]],
  ["(3I5)", "1,22,333", [1, 22, 333]],
  ["(A3,2X,L3,T1,A)", "abc  .T.", ["abc", true, "abc  .T."]],
  ["(I1,(I2))", "1 2\n 3", [1, 2, 3]],
  ["(3HABC,A4)", "xyzq", ["q   "]],
])("%s on %j", (edits, text, expected) => expect(reader(text).format(edits, expected.length)).toEqual(expected));

test("an array keeps the elements that the input leaves alone", () => {
  const [unit, x, k] = [reader("1,,3 /\n2*4\n1.5"), dimension(4), dimension.integer(2)];
  x.data.fill(9);
  for (const array of [x, k]) unit.listInto(array);
  expect([...x.data, ...k.data]).toEqual([1, 9, 3, 9, 4, 4]);
  expect(() => unit.listInto(k)).toThrow(/must be an integer/);
});

test("each READ starts a new line, and the end can be tested for or caught", () => {
  const unit = reader("1 2\nskipped\n3\n \n");
  expect([unit.list(1), unit.list(0), unit.atEnd, unit.list(1), unit.atEnd]).toEqual([[1], [], false, [3], true]);
  unit.backspace();
  expect(() => unit.list(2)).toThrow(EndOfFile);
  unit.rewind();
  expect(unit.list(2)).toEqual([1, 2]);
  expect(() => reader("").format("(I1)", 1)).toThrow(EndOfFile);
});

test.each([
  ["1\n 2 x3", 2, 4, /"x3"/],
  ["1,5;2,5", 1, 3, /"5;2"/],
  ["1 \u22122", 1, 3, /<U\+2212>2/],
  ["1 1e999", 1, 3, /1e999/],
  ["1 'abc\n2 3", 1, 3, /closing ' is missing/],
  ["99999999999*1", 1, 1, /limit of 16777216/],
  ["0*1", 1, 1, /repeat count/],
])("%j is refused at line %i, column %i", (text, line, column, message) => {
  const error = thrownBy(() => reader(text).list(3));
  expect(error).toMatchObject({ name: "InputError", line, column, message: expect.stringMatching(message) });
});

test("a bad field is named, with a tab made visible", () => {
  expect(() => reader("  12\t3").format("(2I4)", 2)).toThrow(
    'Line 1, column 5: item 2 must be an integer for I4, but is "<tab>3"',
  );
});

const DECK = "Océan   12\n1.5 'é'\n";

test.each(Object.keys(SAVED))("a deck reads the same from %s", (way) => {
  const unit = reader(SAVED[way](DECK));
  expect([unit.format("(A5,I5)", 2), unit.list(2), unit.atEnd]).toEqual([["Océan", 12], [1.5, "é"], true]);
});

test("a code page is asked for only when a string depends on it", () => {
  const bytes = Buffer.from(DECK, "latin1");
  expect(reader(bytes).format("(5X,I5)", 1)).toEqual([12]);
  expect(() => reader(bytes).format("(A5)", 1)).toThrow(/Line 1, column 1: .*encoding/);
  expect(reader(bytes, { encoding: "windows-1252" }).format("(A5)", 1)).toEqual(["Océan"]);
});

test("jumbled input gives values or an InputError", () => {
  const random = seeded(3);
  for (let trial = 0; trial < 20000; trial++) {
    const text = jumble(random, [..."0129.+-eD*,,/'\"()TF  \n\n\r\t\0é", "99999999"], 14);
    const source =
      trial % 2 ? text : random.array(9, 0, 256).reduce((bytes, byte, k) => bytes.with(k, byte), new Uint8Array(9));
    const error = thrownBy(() => expect(reader(source).list(3)).toHaveLength(3));
    if (error) expect(error, JSON.stringify(text)).toBeInstanceOf(InputError);
  }
});
