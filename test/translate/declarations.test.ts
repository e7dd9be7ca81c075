// Declarations: types, bounds, storage and initial values. The offsets are those that gfortran's LOC gives.

import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../src/translate/diagnostics";
import { meaningOf } from "../../src/translate/meaning/program";
import { valueOf } from "../../src/translate/meaning/fold";
import { Scope } from "../../src/translate/meaning/scope";
import { typeName } from "../../src/translate/meaning/types";
import { parseFile } from "../../src/translate/syntax/file";

/** Reads one unit in free form, with `;` between its lines. */
function read(source, options = {}) {
  const diagnostics = new Diagnostics();
  const content = `${source.split(/;\s*/).join("\n")}\nend\n`;
  const syntax = parseFile({ name: "unit.f90", content }, options, diagnostics);
  return { unit: meaningOf([syntax], options, diagnostics, new Set())[0].units[0], messages: diagnostics.list };
}

function unitOf(source, options = {}) {
  const { unit, messages } = read(source, options);
  expect(messages).toEqual([]);
  return unit;
}

const byName = (list, pick) => Object.fromEntries(list.map((item) => [item.name, pick(item)]));
const types = (source, options = {}) =>
  byName(unitOf(source, options).variables, ({ type }) => type.length ?? typeName(type));
const layouts = (source) =>
  unitOf(source).areas.map(({ common, members, bytes }) => [common, byName(members, (v) => v.shared.offset), bytes]);
const runs = (unit) =>
  byName(unit.variables, (v) => v.initial.map(({ start, count, value }) => [start, count, value.value]));

describe("types", () => {
  test("come from declarations, IMPLICIT and first letters", () => {
    expect(types("implicit real*8 (a-b); integer*2 h, k*8; character*3 s, t*5; complex*16 z; a = x + i")).toEqual({
      ...{ h: "INTEGER*2", k: "INTEGER*8", s: 3, t: 5, z: "COMPLEX*16" },
      ...{ a: "REAL*8", x: "REAL*4", i: "INTEGER*4" },
    });
  });

  test("real: 8 promotes only the defaults", () => {
    expect(types("real a; real*4 b; double precision c; complex d; complex*8 e; x = 1", { real: 8 })).toEqual({
      ...{ a: "REAL*8", b: "REAL*4", c: "REAL*8" },
      ...{ d: "COMPLEX*16", e: "COMPLEX*8", x: "REAL*8" },
    });
  });

  test("a function's kind may be defined inside it", () => {
    expect(types("real(dp) function f(); integer, parameter :: dp = kind(1d0); f = 1")).toEqual({ f: "REAL*8" });
  });

  test("PARAMETERs are converted, and kept in order of definition", () => {
    const { constants } = unitOf(
      "character c*(*), d*4; integer m, n; parameter (n = 2.9, m = 2*n, x = .1d0, d = 'a', c = d//'b')",
    );
    expect(Object.entries(byName(constants, ({ value }) => value))).toEqual(
      Object.entries({ n: 2, m: 4, x: Math.fround(0.1), d: "a   ", c: "a   b" }),
    );
  });
});

describe("names", () => {
  test("a bound may use a variable that is typed later", () => {
    const unit = unitOf("subroutine s(a, x); implicit none; dimension a(0:x, y, *); common y; integer x, y; real*8 a");
    const [a] = unit.entries[0].dummies;
    expect(a.type).toEqual({ base: "real", kind: 8 });
    expect(a.bounds.map(({ lower, upper }) => [valueOf(lower), upper?.variable.name])).toEqual([
      [0, "x"],
      [1, "y"],
      [1, undefined],
    ]);
  });

  test("use tells a dummy function from a scalar", () => {
    const { entries } = unitOf("subroutine s(f, g, x, *, unused); real f, x; external g; x = f(x)");
    expect(entries[0].dummies.map(({ is }) => is)).toEqual(["external", "external", "variable", "variable"]);
    expect(entries[0].alternates).toBe(1);
  });

  test("a statement function is told from an element, and its arguments are its own", () => {
    const unit = unitOf("dimension a(2); f(x) = 2*x; k(y) = f(y); a(i) = k(1.)");
    expect(unit.statementFunctions.map(({ name, body }) => [name, body.type.base])).toEqual([
      ["f", "real"],
      ["k", "integer"],
    ]);
    expect(unit.variables.map(({ name }) => name)).toEqual(["a", "i"]);
    expect(unit.body).toHaveLength(1);
  });

  test("results of one type are one variable, and the others share an area", () => {
    const { entries, areas } = unitOf("function f(x); real*8 d; f = x; entry g(y); g = 1; entry d(); d = 2");
    expect(entries.map(({ label }) => label)).toEqual([undefined, "entry_g", "entry_d"]);
    expect(entries[1].result).toBe(entries[0].result);
    expect(areas).toHaveLength(1);
    expect([areas[0].bytes, areas[0].members.map(({ name }) => name)]).toEqual([8, ["f", "d"]]);
  });

  test("SAVE, NAMELIST, FORMAT and comments", () => {
    const unit = unitOf(
      "subroutine s(x); ! above; real a; save; namelist /g/ a /g/ x; ! below; if (x > 0) then; 10 format (i3); b = 1; end if",
    );
    expect(byName(unit.variables, ({ saved }) => saved)).toEqual({ x: false, a: true, b: true });
    expect(unit.namelists[0].members.map(({ name }) => name)).toEqual(["a", "x"]);
    expect(unit.formats.map(({ label }) => label)).toEqual([10]);
    expect(unit.heading.map(({ text }) => text.trim())).toEqual(["above"]);
    expect(unit.body[0].text.trim()).toBe("below");
  });
});

describe("storage", () => {
  test("COMMON is padded to align each member", () => {
    expect(
      layouts("character c, e, f*3; real*8 d; integer*2 h; complex z; common /x/ c, d, e; common /x/ h, f, z"),
    ).toEqual([["x", { c: 0, d: 8, e: 16, h: 18, f: 20, z: 24 }, 32]]);
  });

  test("EQUIVALENCE can pad and extend COMMON", () => {
    expect(layouts("real*8 q(3); common i, k(4), m; equivalence (k, q)")).toEqual([
      ["", { i: 0, k: 8, q: 8, m: 24 }, 32],
    ]);
  });

  test("sets join through subscripts and substrings", () => {
    expect(layouts("real a(0:2, 2), b(4), c(2); equivalence (b(4), c), (a(1, 2), c(2))")).toEqual([
      [undefined, { a: 0, b: 0, c: 12 }, 24],
    ]);
    expect(layouts("character s*4, t(2)*3; equivalence (s(2:), t(2)(3:3))")).toEqual([[undefined, { t: 0, s: 4 }, 8]]);
  });
});

describe("initial values", () => {
  test("repeat counts run across variables, and convert", () => {
    expect(runs(unitOf("parameter (n = 3); integer k(2); real a(1000000); data k, a / n*2.5, 999999*0 /"))).toEqual({
      k: [[0, 2, 2]],
      a: [
        [0, 1, 2.5],
        [1, 999999, 0],
      ],
    });
  });

  test("implied DOs nest, anywhere in the unit, and make no variable", () => {
    const unit = unitOf(
      "integer k(2, 2); do while (.false.); data ((k(i, j), j = 2, i, -1), i = 1, 2) / 1, 2, 3 /; end do",
    );
    expect(runs(unit)).toEqual({
      k: [
        [0, 1, 2],
        [2, 1, 1],
        [3, 1, 3],
      ],
    });
  });

  test("substrings, Hollerith data and declarations", () => {
    const unit = unitOf(
      "character*5 s; integer m(2) /1, -2/; real :: x(3) = 4; data s(2:3), s(5:) /'abc', 'z'/, i /2hAB/",
    );
    expect(runs(unit)).toEqual({
      s: [[0, 1, " ab z"]],
      m: [
        [0, 1, 1],
        [1, 1, -2],
      ],
      x: [[0, 3, 4]],
      i: [[0, 1, 0x20204241]],
    });
  });

  test("the first list to set an element wins", () => {
    const unit = unitOf("integer a(3), b(3); data a /3*1/, a(2) /5/; data b(2) /5/; data b /3*1/");
    expect(runs(unit)).toEqual({
      a: [[0, 3, 1]],
      b: [
        [0, 1, 1],
        [1, 1, 5],
        [2, 1, 1],
      ],
    });
  });
});

test.each([
  ["real a; integer a", 2, /already has a type/],
  ["real*16 a", 1, /REAL\*16 is not supported/],
  ["subroutine s(x); implicit none", 1, /X has no type/],
  ["parameter (n = 1); real n", 2, /another type/],
  ["parameter (n = m)", 1, /must be a constant/],
  ["real a(n)", 1, /N is in a bound/],
  ["subroutine s(k); integer k(k(1))", 2, /own dimensions first/],
  ["real a(*)", 1, /last bound of an argument/],
  ["real a(100000, 100000)", 1, /too large/],
  ["character*(*) s", 1, /Give S a length/],
  ["common a, a", 1, /already in COMMON/],
  ["real a(2); equivalence (a(1), b), (a(2), b)", 2, /two different places/],
  ["real a(2); common b; equivalence (a(2), b)", 2, /before the start of COMMON/],
  ["common /x/ a; common /y/ b; equivalence (a, b)", 2, /another COMMON block/],
  ["real a(2); data a(3) /1/", 2, /outside 1:2/],
  ["subroutine s(x); data x /1/", 2, /cannot be in DATA/],
  ["data i, j /1/", 1, /more variables than values/],
  ["data i /1, 2/", 1, /more values than variables/],
  ["data (x, i = 1, 2000000000) /2000000000*1/", 1, /at most/],
  ["x = 1; 10 format (i3, y)", 2, /FORMAT/],
  ["block data; x = 1", 2, /executable/],
])("refuses %s", (source, line, reason) => {
  expect(read(source).messages[0]).toMatchObject({ severity: "error", line, message: expect.stringMatching(reason) });
});

test("a dummy argument keeps its INTENT", () => {
  const unit = unitOf(
    "subroutine s(a, b, c, d); parameter (k = kind(a)); real, intent(in) :: a; real, intent(out) :: b(2); real, intent(in out) :: c",
  );
  expect(byName(unit.variables, ({ intent }) => intent)).toEqual({ a: "in", b: "out", c: "inout", d: undefined });
});

describe("scopes", () => {
  test("resolve a name in the nearest scope that declares it", () => {
    const at = { file: "unit.f90", line: 1, text: "" };
    const host = new Scope();
    const inner = new Scope(host);
    const [hostX, hostY, innerX] = [host.declare("x", at), host.declare("y", at), inner.declare("x", at)];
    expect(innerX).not.toBe(hostX);
    expect(inner.resolve("x")).toBe(innerX);
    expect(inner.resolve("y")).toBe(hostY);
    expect(host.resolve("x")).toBe(hostX);
    expect(inner.resolve("z")).toBeUndefined();
  });

  test("hide a variable behind a statement function's argument, and leave other names to the unit", () => {
    const { statementFunctions, variables, body } = unitOf("real*8 x, y; f(x) = x + y; x = 1");
    const [{ formals, body: converted }] = statementFunctions;
    const [x, y] = ["x", "y"].map((wanted) => variables.find(({ name }) => name === wanted));
    expect(converted.operand.left.variable).toBe(formals[0]);
    expect(converted.operand.right.variable).toBe(y);
    expect(formals[0]).not.toBe(x);
    expect(body[0].target.variable).toBe(x);
  });

  test("keep the variable of an implied DO in DATA out of the unit", () => {
    const unit = unitOf("integer m(2, 2); data ((m(i, j), j = 1, i), i = 1, 2) /1, 2, 3/");
    expect(runs(unit)).toEqual({
      m: [
        [0, 1, 1],
        [1, 1, 2],
        [3, 1, 3],
      ],
    });
  });
});
