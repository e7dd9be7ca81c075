import { NagError, redirectMessages, ref } from "fishpak";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { after, argumentsOf, call, thrownBy } from "../support/calls.js";

let messages;
beforeEach(() => {
  messages = [];
  redirectMessages((text) => messages.push(text));
});
afterEach(() => {
  redirectMessages(null);
  vi.restoreAllMocks();
});

function expectMessage(name, code, ending) {
  expect(messages).toHaveLength(1);
  const lines = messages[0].trimEnd().split("\n");
  expect(lines.length).toBeGreaterThan(2);
  for (const line of lines) expect(line).toMatch(/^ \*\* \S/);
  expect(lines.slice(-2)).toEqual([
    ` ** ABNORMAL EXIT from NAG Library routine ${name.toUpperCase()}: IFAIL =     ${code}`,
    ending,
  ]);
}

describe.each([
  ["c06fpf", 1, { m: 0 }],
  ["c06fqf", 5, { init: "S" }],
  ["c06gqf", 2, { n: 0 }],
  ["c06gsf", 1, { m: 0 }],
  ["c06hcf", 6, { direct: "X" }],
  ["d03faf", 1, { l: 4 }],
  ["d03faf", 2, { lwrk: 1 }],
  ["d03faf", 3, { lambda: 1 }],
])("%s failing with code %i", (name, code, changes) => {
  test("IFAIL = 1 returns silently", () => {
    for (const ifail of [ref(1), 1]) expect(call(name, argumentsOf(name, { ...changes, ifail }))).toBe(code);
    expect(messages).toEqual([]);
  });

  test.each([ref, Number])("IFAIL = -1 prints and returns", (wrap) => {
    expect(call(name, argumentsOf(name, { ...changes, ifail: wrap(-1) }))).toBe(code);
    expectMessage(name, code, " ** NAG soft failure - control returned");
  });

  test.each([{ value: 0 }, { value: 2 }, { value: -13 }, 0])("IFAIL = %j prints and throws", (given) => {
    const error = thrownBy(() => after(name, { ...changes, ifail: structuredClone(given) }));
    expect(error).toBeInstanceOf(NagError);
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ routine: name.toUpperCase(), code });
    expect(error.message).toContain(name.toUpperCase());
    expectMessage(name, code, " ** NAG hard failure - execution terminated");
  });
});

test("a success prints nothing, and leaves IFAIL in hard mode for the next call", () => {
  const ifail = ref(-1);
  after("c06fpf", { ifail });
  expect(messages).toEqual([]);
  expect(() => after("c06fpf", { m: 0, ifail })).toThrow(NagError);
});

test("D03FAF stores the solution and PERTRB before it throws its warning", () => {
  const args = argumentsOf("d03faf", { lambda: 1, ifail: ref(0) });
  expect(() => call("d03faf", args)).toThrow(NagError);
  expect(args.f).not.toEqual(argumentsOf("d03faf").f);
  expect(args.f).toEqual(after("d03faf", { lambda: 1 }).f);
  expect(args.pertrb.value).toBe(0);
});

test("D03FAF says how large LWRK has to be", () => {
  after("d03faf", { lwrk: 1, ifail: ref(-1) });
  expect(messages[0]).toContain(String(argumentsOf("d03faf").lwrk));
});

test("IERROR has no modes: FISHPAK neither prints nor throws", () => {
  for (const name of ["pwscrt", "pois", "blktri"])
    for (const mode of [0, -1]) expect(after(name, { n: 14, ierror: ref(mode) }).ierror.value).toBeGreaterThan(0);
  expect(messages).toEqual([]);
});

test("messages go back to standard error when the redirection ends", () => {
  const standardError = vi.spyOn(console, "error").mockImplementation(() => undefined);
  after("c06gqf", { m: 0, ifail: ref(-1) });
  expect(standardError).not.toHaveBeenCalled();
  redirectMessages(null);
  after("c06gqf", { m: 0, ifail: ref(-1) });
  expect(messages).toHaveLength(1);
  expect(standardError.mock.calls).toEqual([messages]);
});
