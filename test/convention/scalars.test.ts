import { ref } from "fishpak";
import { describe, expect, test } from "vitest";
import { ROUTINES, ROUTINE_NAMES, after, argumentsOf, arraysOf, call } from "../support/calls.js";

test("ref holds a value", () => expect(ref(2.5).value).toBe(2.5));

describe.each(ROUTINE_NAMES.filter((name) => ROUTINES[name].status))("the status of %s", (name) => {
  const { status } = ROUTINES[name];

  test.each([0, 1, -1, 13, NaN])("is set to 0 and returned, from any { value: %d }", (value) => {
    const args = argumentsOf(name, { [status]: { value } });
    expect(call(name, args)).toBe(0);
    expect(args[status]).toEqual({ value: 0 });
  });

  test("may be a plain number", () => {
    const args = argumentsOf(name, { [status]: 0 });
    expect(call(name, args)).toBe(0);
    expect(arraysOf(name, args)).toEqual(arraysOf(name, after(name)));
  });
});

test.each(["pwscrt", "d03faf"])("PERTRB of %s may be a plain number", (name) => {
  expect(after(name, { pertrb: 0 }).f).toEqual(after(name).f);
});

describe("only the first letter of a character argument counts, in either case", () => {
  test.each(["c06fpf", "c06fqf", "c06hcf"])("INIT of %s", (name) => {
    const { x, trig } = after(name);
    for (const init of ["i", "Initial", "ignored"]) expect(after(name, { init })).toMatchObject({ x, trig });
    for (const init of ["s", "Subsequent", "r", "RESTART"]) expect(after(name, { init, trig }).x).toEqual(x);
  });

  test.each([
    ["F", "f"],
    ["F", "Forward"],
    ["B", "b"],
    ["B", "backward"],
  ])("DIRECT = %s as %s", (letter, word) => {
    expect(after("c06hcf", { direct: word }).x).toEqual(after("c06hcf", { direct: letter }).x);
  });
});
