// Fortran's rules as `lower` writes them into the IR, and the verifier and printer of that IR.
import { describe, expect, test } from "vitest";
import { dumpIr } from "../../src/translate/dump";
import { constant, placeOf, scalarVariable } from "../../src/translate/ir/build";
import { printBody, printProgram } from "../../src/translate/ir/print";
import { verify } from "../../src/translate/ir/verify";
import { DOUBLE } from "../../src/translate/values/types";
import { lowered } from "../support/lowered";

/** The IR of a main program's statements, without the return at its end. */
function bodyOf(source) {
  const { program } = lowered(source.includes("; end;") ? source : `${source}; end`);
  verify(program, "lower");
  return printBody(program.main.body.slice(0, -1)).join("; ").replace(/;\s+/g, "; ");
}

describe("lower", () => {
  // prettier-ignore
  test.each([
    ["conversions", "real*8 d; d = i + x", "d = real8((real4(i) + x))"],
    ["padding", "character s*4, t*2; s = t; s = t // t", "s = fit(t, 4); s = (t // t)"],
    ["a substring's length", "character s*4; s(i:j) = 'a'", 's(i:j) = fit("a", len(s(i:j)))'],
    ["small powers", "y = x**2; y = x**(-1); y = x**1", "y = square(x); y = (1r4 / x); y = x"],
    ["other powers", "y = x**n; y = x**y; i = j**3", "y = runtime.powi4(x, n); y = real4(runtime.pow(x, y)); i = runtime.ipow(j, 3)"],
    ["a power of constants", "y = 2.0**3", "y = 8r4"],
    ["intrinsics", "y = alog(x) + abs(x)", "y = (real4(runtime.log(x)) + abs(x))"],
    ["a constant step", "do i = n, 1, -2; end do", "do i = n, 1, -2, fixed trips"],
    ["a trip count", "do i = m, n, k; end do", "do i = m, n, k, fixed trips"],
    ["a step with a side effect", "do i = 1, n, irand(); end do", "step = runtime.irand(); do i = 1, n, step, fixed trips"],
    ["argument association", "real a(2); external f; call s(a, a(2), (x), 1, f)", "call missing.s(reference a, reference a[2], copy x, copy 1, procedure f)"],
    ["a library call", "integer w(9); call rffti(4, w)", "call library.rffti(copy 4, reference w as real4)"],
    ["an I/O list", "real a(3); read *, n, (a(i), i = 1, n)", 'read 5, "*"; item n; do i = 1, n, 1; item a[i]'],
    ["IOSTAT=", "write (7, iostat=k) x", 'write 7, "unformatted", end: true, err: true; item x; then; k = outcome.status'],
    ["OPEN", "open (3, file='a', iostat=k)", 'k = runtime.open(3, file: "a", recover: true)'],
    ["a range of cases", "select case (k); case default; j = 0; case (1:3); j = 1; end select", "choice = k; if ((choice >= 1) and (choice <= 3)); j = 1; else; j = 0"],
  ])("%s", (_, source, expected) => expect(bodyOf(source)).toBe(expected));

  test("storage classes follow -fno-automatic, and INTENT is kept", () => {
    const { program } = lowered(`subroutine s(n); integer, intent(in) :: n; real a(n), b(3); common /c/ k; end
      recursive subroutine r; save y; x = y; end`);
    const classes = program.files[0].routines.flatMap(({ variables }) =>
      variables.map(({ name, storageClass, intent }) => `${name} ${intent ?? storageClass}`),
    );
    expect(classes).toEqual(["n in", "a automatic", "b static", "k static", "y static", "x automatic"]);
  });

  test("each ENTRY becomes a routine that calls the master", () => {
    const { program } = lowered("subroutine s(a); a = 1; entry t(b); b = 2; end");
    verify(program, "lower");
    expect(printProgram(program)).toMatch(
      /sEntries\(entry, a, b\)[^]*s\(a\)[^]*call sEntries\(copy 0, reference a, absent\)[^]*t\(b\)[^]*call sEntries\(copy 1, absent, reference b\)/,
    );
  });
});

describe("the verifier", () => {
  const stranger = placeOf(scalarVariable("z", { file: "t.f90", line: 1, text: "" }, DOUBLE, "local"));
  test.each([
    [
      "a missing conversion",
      ([first]) => (first.value = constant(1, DOUBLE)),
      /assigned value is REAL\*8 where REAL\*4/,
    ],
    ["operands of two types", ([first]) => (first.value.right = constant(1)), /right operand of \+/],
    ["another routine's variable", ([first]) => (first.value = stranger), /z is not one of the routine's/],
    ["too few subscripts", ([first]) => first.target.subscripts.pop(), /wrong number of subscripts/],
    ["a whole array", ([first]) => (first.target.subscripts = []), /whole array stands where a scalar/],
    ["a jump to nowhere", (body) => (body[1].label = "9"), /label 9 is not defined/],
    ["a structured jump too early", (body) => (body[1].is = "break"), /break statement cannot stand after lower/],
    ["a wrong count", (body) => body[3].call.args.push({ by: "absent" }), /s gets the wrong number of arguments/],
  ])("finds %s", (_, spoil, message) => {
    const { program } = lowered("real a(2, 2); a(1, 2) = x + y; go to 1; 1 call s(x); end; subroutine s(x); end");
    verify(program, "lower");
    spoil(program.main.body);
    expect(() => verify(program, "lower")).toThrow(message);
  });

  test("finds a GO TO that is left after flow", () => {
    expect(() => verify(lowered("go to 1; 1 end").program, "flow")).toThrow(/t.f90:1: .* goto statement cannot stand/);
  });
});

test("the dump shows blocks, declarations, comments and structured statements", () => {
  const content =
    "program p\nparameter (n = 3)\ncommon /c/ k, a(0:n)\ndata k /2/\n! count\n1 k = k - 1\nif (k > 0) go to 1\na(k) = n\nend\n";
  expect(dumpIr([{ name: "p.f90", content }], {}).output).toBe(`block /c/, 20 bytes

main p() ! p.f90:1
  constant n = 3
  static k: integer4, at byte 0 of /c/, initially { 0: 1 * 2 }
  static a: real4[0:n], at byte 4 of /c/
  from1: repeat
    ! count
    k = (k - 1)
  while (k > 0)
  a[k] = real4(n)
  return
`);
});
