// The parser on Fortran 90 and later: the trees that it builds, and the features that it refuses.
import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../src/translate/diagnostics";
import { parseFile } from "../../src/translate/syntax/file";

function parse(content: string, name = "a.f90") {
  const diagnostics = new Diagnostics();
  const file = parseFile({ name, content }, {}, diagnostics);
  const units = JSON.parse(JSON.stringify(file.units, (key, value) => (key === "at" ? undefined : value)));
  return { units, said: diagnostics.list.map(({ line, message }) => `${line}: ${message}`) };
}

/** Parses the lines in both forms, which must agree although fixed form ignores blanks. */
function unitOf(text: string) {
  const { units, said } = parse(text);
  expect(said).toEqual([]);
  expect(parse(text.replace(/^(?!!)/gm, "      "), "a.f")).toEqual({ units, said });
  return units[0];
}

const one = (text: string) => unitOf(`program p\n${text}\nend`).body[0];
const name = (text: string) => ({ is: "name", name: text });
const integer = (digits: string) => ({ is: "integer", digits });

describe("trees", () => {
  test("a module holds its procedures, each with the comments before it", () => {
    const unit = unitOf(`module subroutines
contains
! first
pure elemental type(t) function f(x) result(y)
contains
subroutine inner
end subroutine
end function f
real(8) function g()
end function
end module subroutines`);
    expect(unit).toMatchObject({
      is: "module",
      name: "subroutines",
      contains: [
        { name: "f", preamble: [" first"], elemental: true, type: { name: "t" }, contains: [{ name: "inner" }] },
        { name: "g", type: { base: "real" } },
      ],
    });
  });

  test.each<[string, object]>([
    ["use, intrinsic :: m, only:", { is: "use", module: "m", only: true, names: [] }],
    ["use m, a => b", { only: false, names: [{ local: "a", remote: "b" }] }],
    ["public operator(.eq.), operator(/), assignment(=)", { names: ["operator(==)", "operator(/)", "assignment(=)"] }],
    [
      "interface operator(.x.)\nmodule procedure a, b\nreal function f(x)\nimport\nend\nend interface operator(.x.)",
      { name: "operator(.x.)", procedures: ["a", "b"], bodies: [{ name: "f", body: [{ is: "import" }] }] },
    ],
    ["procedure(real_f), optional :: f", { model: "real_f", attributes: { optional: true }, names: ["f"] }],
    [
      "type, private :: t\nsequence\ntype(t), pointer :: next => null()\nend type t",
      { is: "derived-type", access: "private", components: [{ declarators: [{ initial: { is: "apply" } }] }] },
    ],
    ["type *, x", { is: "write" }],
    ["allocatable a(:, 0:)", { declarators: [{ bounds: [{ upper: ":" }, { lower: integer("0"), upper: ":" }] }] }],
    ["intent(in out) a", { is: "attributes", attributes: { intent: "inout" } }],
    ["character(:), allocatable :: s", { type: { size: ":" } }],
    ["real a(size(b(::2)))", { is: "type", attributes: {} }],
    ["a(i)%b(::2) = 1", { target: { target: { is: "component" }, args: [{ value: { step: integer("2") } }] } }],
    ["p(0:) => a", { is: "pointer-assignment" }],
    ["x = (/ (i/2, i = 1, n), a/b /)", { value: { items: [{ is: "implied-do" }, { operator: "/" }] } }],
    ["x = [real_t ::]", { value: { type: { base: "derived", name: "real_t" }, items: [] } }],
    ["x = k_'a'", { value: { is: "string", value: "a" } }],
    [
      "x = .u. a ** b .v. c .or. d",
      { value: { operator: ".v.", operands: [{ left: { operator: ".u." } }, { operator: "or" }] } },
    ],
    ["allocate(character(n) :: s, t, stat=k)", { objects: [name("s"), name("t")], options: [{ keyword: "stat" }] }],
    ["if (l) where (m) a = 1", { branches: [{ body: [{ is: "where" }] }] }],
    [
      "w: where (m)\nelse where (n) w\nelsewhere w\nend where w",
      { name: "w", branches: [{ condition: name("m") }, { condition: name("n") }, { body: [] }] },
    ],
    ["forall (i=1:n:2, j=1:n, i==j) a(i) = 1", { controls: [{ step: integer("2") }, {}], mask: { operator: "==" } }],
    ["do concurrent (i=1:n)\nend do", { is: "do", concurrent: { controls: [{ variable: "i" }] } }],
    ["associate (a => b)\nend associate", { associations: [{ name: "a", selector: name("b") }] }],
    ["data1: block\nreal x\nend block data1", { is: "block", body: [{ is: "type" }] }],
    ["error stop 2", { is: "error-stop", code: integer("2") }],
  ])("%j", (text, tree) => expect(one(text)).toMatchObject(tree));

  test("enumerators count on from the last", () => {
    const { body } = unitOf("enum, bind(c)\nenumerator :: a, b = 5\nenumerator c\nend enum\nend");
    expect(body).toEqual(
      unitOf(["a = 0", "b = 5", "c = b + 1"].map((d) => `integer, parameter :: ${d}\n`).join("") + "end").body,
    );
  });
});

describe("errors", () => {
  test.each([
    ["type, extends(a) :: b\nreal x\ncontains\nprocedure :: f\nend type\nclass(b), pointer :: p", "Classes"],
    ["select type (p)\ntype is (b)\ncall p%f()\nclass default\nend select", "Classes"],
    ["type t\ncontains\nprocedure :: f\nend type", "Classes"],
    ["procedure(f), pointer :: p => null()", "Procedure pointers"],
    ["type t\nprocedure(f), pointer, nopass :: p\nend type", "Procedure pointers"],
    ["interface\nmodule subroutine s\nend subroutine\nend interface", "Submodules"],
    ["real a[*]\nsync all\nx = a[1]\ncritical\nend critical", "Coarrays"],
    ["type t(k)\ninteger, kind :: k\nend type\ntype(t(4)) x", "Parameterised"],
    ["use iso_c_binding\ninterface\nsubroutine s() bind(c)\nend subroutine\nend interface", "C binding"],
    ["real a(..)\nselect rank (a)\nrank (1)\nend select", "Assumed-rank"],
    ["pointer (p, x)", "Cray"],
    ["structure /s/\nunion\nend union\nend structure\nrecord /s/ r\nr.x = 1", "DEC's STRUCTURE"],
    ["include 'mpif.h'", "MPI"],
  ])("%j is refused once", (text, feature) => {
    const unit = `subroutine a\n${text}\nend\n`;
    expect(parse(unit + unit).said).toEqual([expect.stringMatching(`^[23]: ${feature}`)]);
  });

  test.each([
    ["module m\ncontains\nsubroutine a\nsubroutine b\nend\nend module", /^3: .*no END/],
    ["module m\ncontains\nsubroutine a\nend module", /^3: .*no END/],
    ["module m\ncontains\nsubroutine a(+)\nend subroutine\nend module", /^3: Expected/],
    ["module m\ncontains\nreal x\nend module", /^3: Only procedures/],
    ["contains\nsubroutine a\ncontains\nsubroutine b\nend\nend\nend", /^3: An internal/],
    ["type t\nreal x\nx = 1\nend", /^1: .*no END TYPE/],
    ["type t\nreal +\nend type\nend", /^2: Expected/],
    ["type t\nend type u\nend", /^2: .*not named U/],
    ["interface +\nsubroutine s\nend\nend interface\nend", /^1: Expected/],
    ["where (+)\na = 1\nelsewhere\nend where\nend", /^1: Expected/],
    ["where (m)\ncall s\nend where\nend", /^2: .*only assignments/],
    ["x = [1, 2)\nend", /^1: A \) has no \(/],
    [`x${"%a".repeat(10_000)} = 1\nend`, /at most/],
  ])("mistake %# gets one message", (text, why) => expect(parse(text).said).toEqual([expect.stringMatching(why)]));
});
