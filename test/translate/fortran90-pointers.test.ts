// Pointers to one component of the elements of an array, and to substrings. The expected values follow from the standard,
// since gfortran 12 gets several of them wrong.

import { memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { describe, expect, test } from "vitest";
import { portPrints, runs, source } from "../support/fortran";

function expectEverywhere(text: string, expected: string): void {
  expect(runs(text)).toBe(expected);
  expect(runs(text, { checked: true })).toBe(expected);
  expect(portPrints(text)).toBe(expected);
}

describe("a pointer to a component of an array's elements", () => {
  const program = (statements: string) => `
    type inner | integer v(3) | end type
    type t | integer x, y | type(inner) in | integer w | complex z | character(4) s | logical l | integer pad(2) | end type
    type(t), target :: a(0:8), g(2,2) | type(t), allocatable, target :: d(:) | type(inner), pointer :: pin(:)
    integer, pointer :: p(:), q(:), r(:,:), one | complex, pointer :: z(:) | logical, pointer :: l(:)
    character(4), pointer :: c(:), c2(:) | character(2), pointer :: part | character(20) line
    a%x = [(i, i = 0, 8)] | a%y = 0 | a%s = 'abcd' | p => a%x
    ${statements}
    contains
    subroutine explicit(v, n) | integer v(n) | v = v + 10 | end subroutine
    subroutine assumed(v) | integer v(:) | call explicit(v, size(v)) | end subroutine
    subroutine keep(v) | integer, target :: v(:) | q => v | end subroutine
    end`;

  test.each([
    ["print *, lbound(p), ubound(p), p(2)", "1 9 1"],
    ["do i = 1, 8 | p(i+1) = p(i+1) + a(i-1)%x | end do | print *, a%x", "0 1 3 6 10 15 21 28 36"],
    ["do i = 1, 9 | p(i) = a(3)%x + 1 | end do | print *, a%x", "4 4 4 4 5 5 5 5 5"],
    ["p = a(8:0:-1)%x | print *, p", "8 7 6 5 4 3 2 1 0"],
    ["a(1:)%x = p(:8) | print *, p", "0 0 1 2 3 4 5 6 7"],
    ["k = 3 | q => a(2:8:3)%in%v(k) | k = 1 | q = [4, 5, 6] | print *, a(5)%in%v(3), a(8)%in%v(3)", "5 6"],
    ["call explicit(p, 2) | call assumed(p(3:1:-2)) | print *, a(:3)%x, a(:1)%y", "20 11 12 3 0 0"],
    ["call keep(a%y) | q(2) = 7 | print *, a(1)%y, associated(q, a%y)", "7 T"],
    ["line = '5 6' | q => p(2:4:2) | read (line, *) q | print *, a(:3)%x, a(1)%y", "0 5 2 6 0"],
    ["one => p(3) | print *, associated(p, a%x), associated(p, a%y), associated(one, a(2)%x)", "T F T"],
    ["q => a(:1)%in%v(1) | print *, associated(q, a(0)%in%v(1:3:2))", "F"],
    ["pin => a(::4)%in | q => pin%v(2) | q = 9 | print *, a(4)%in%v(2), associated(q, a(::4)%in%v(2))", "9 T"],
    ["r => g(2:1:-1, :)%y | r = reshape([1, 2, 3, 4], [2, 2]) | print *, g%y", "2 1 4 3"],
    ["allocate(d(2)) | q => d%w | q = [1, 2] | print *, d%w", "1 2"],
    ["allocate(d(0)) | q => d%in%v(2) | print *, size(q), associated(q), associated(q, d%in%v(2))", "0 T F"],
    ["z => a%z | z = (1, 2) | l => a%l | l = p > 6 | print '(2F3.0, 2L2)', a(8)%z, a(6:7)%l", "1. 2. F T"],
    ["c => a%s | c2 => c(2::2) | c2(1)(2:3) = 'XY' | print *, a(:1)%s", "abcdaXYd"],
    ["c => a%s | c2 => c(2::2) | part => c2(2)(3:4) | part = 'XY' | print *, a(2:3)%s", "abcdabXY"],
  ])("%s", (statements, expected) => {
    expect(compile(source(program(statements)), { columns: 200 }).diagnostics).toEqual([]);
    expectEverywhere(program(statements), expected);
  });

  test.each(["wasm", "js"] as const)("stays within the array on %s", (backend) => {
    expect(() => runs(program("k = 10 | p(k) = 1"), { backend })).toThrow(/outside/);
    expect(() => runs(program("k = 4 | q => a%in%v(k) | q = 1"), { backend })).toThrow(/outside/);
    expect(() => runs(program("k = 9 | q => a(1:k)%x"), { backend, checked: true })).toThrow(/outside the bounds/);
  });

  test("runs as JavaScript, with a warning, if its size does not divide the element's", () => {
    const text = `
      type t | character(3) s | integer k | end type | type(t), target :: a(2) | character(3), pointer :: p(:)
      p => a%s | p = ['abc', 'def'] | print *, a(2)%s | end`;
    const [compiled, host] = [compile(source(text), { columns: 200 }), memoryHost()];
    expect(compiled.diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining("3 bytes") }]);
    compiled.run(host);
    expect(host.output.trim()).toBe("def");
  });
});

test("a pointer to a substring shares its characters", () => {
  const text = `
    character(6), target :: s | character(3), pointer :: c | character(:), pointer :: d
    s = 'abcdef' | c => s(2:4) | s(3:5) = c | i = 4 | d => s(i:) | i = 1 | d(3:) = '!'
    print *, s, ' ', c, len(d), associated(c, s(2:4)), associated(c, d) | end`;
  expectEverywhere(text, "abbcd! bbc 3 T F");
});

test("a port declares the type of a view only if it is assigned again", () => {
  const text = `
    real, target :: a(2), b(2) | real, pointer :: p(:), q(:)
    p => a | q => a | print *, p, q | p => b | print *, p | end`;
  const port = translate(source(text), { columns: 200 })
    .files.map((file) => file.text)
    .join("");
  expect(port).toContain("let p: View<Float32Array> = viewOf(");
  expect(port).toContain("const q = viewOf(");
});
