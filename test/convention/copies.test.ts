import { expect, test, vi } from "vitest";

async function freshCopy() {
  vi.resetModules();
  return { ...(await import("../../src/convention/ifail.js")), ...(await import("../../src/fortran/io/errors.js")) };
}
const [one, other] = [await freshCopy(), await freshCopy()];

test("an error is an instance of its classes in another copy, and of no others", () => {
  expect(one.NagError).not.toBe(other.NagError);
  const classesOf = (value) => ["NagError", "InputError", "EndOfFile"].filter((name) => value instanceof other[name]);
  expect(classesOf(new one.NagError("C06GQF", 1, ""))).toEqual(["NagError"]);
  expect(classesOf(new one.InputError(""))).toEqual(["InputError"]);
  expect(classesOf(new one.EndOfFile(""))).toEqual(["InputError", "EndOfFile"]);
  expect([null, undefined, "NagError", { name: "NagError" }, new Error()].flatMap(classesOf)).toEqual([]);
});

test("a user's subclass claims only its own instances", () => {
  class BadDeck extends one.InputError {}
  expect(new BadDeck("") instanceof BadDeck).toBe(true);
  expect(new BadDeck("") instanceof other.InputError).toBe(true);
  expect(new one.InputError("") instanceof BadDeck).toBe(false);
});

test("a redirection holds in another copy", () => {
  const sink = vi.fn();
  one.redirectMessages(sink);
  other.fail("C06GQF", -1, 1, "M < 1");
  one.redirectMessages(null);
  expect(sink).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("C06GQF"));
});
