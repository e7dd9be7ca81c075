// Modules, derived types and views, as the TypeScript back end writes them.

import { translate } from "fishpak/translate";
import { describe, expect, it } from "vitest";
import { portPrints, runs, source } from "../support/fortran";

function expectEverywhere(text: string, expected: string): void {
  expect(runs(text)).toBe(expected);
  expect(runs(text, { backend: "js", checked: true })).toBe(expected);
  expect(portPrints(text)).toBe(expected);
}

describe("views", () => {
  it("hold elements of every type, in sections that run backwards", () => {
    const text = `
      logical, allocatable, target :: l(:) | complex, allocatable, target :: z(:) | integer*8, allocatable :: k(:)
      character(:), allocatable :: s(:) | complex, pointer :: p(:) | logical, pointer :: q(:)
      allocate(l(0:2), z(-1:1), k(2)) | allocate(character(3) :: s(2))
      l = .false. | z = (0, 0) | k = 2_8**40 | s = 'abc'
      p => z(1:-1:-2) | p(2) = (1, 2) | q => l(2:0:-1) | q(1) = .true. | s(2)(2:3) = 'XY'
      print '(3L2, 6F4.0, I14, 2A4)', l, z, k(2), s
      end`;
    expectEverywhere(text, "F F T 1. 2. 0. 0. 0. 0. 1099511627776 abc aXY");
  });

  it("have any rank", () => {
    const text = `
      integer, allocatable :: a(:,:,:,:,:) | allocate(a(2,1,2,1,0:2)) | a = 1 | a(2,1,2,1,2) = 5
      print *, sum(a), ubound(a, 5), sum(a(:,:,:,:,2)) | end`;
    expectEverywhere(text, "16 2 8");
  });

  it("hold characters as bytes if a callee divides them otherwise", () => {
    const text = `
      character(4), allocatable :: s(:) | allocate(s(2)) | s = ['abcd', 'efgh'] | call halves(s) | print *, s | end
      subroutine halves(t) | character(2) t(4) | t(3) = t(2) | end`;
    expectEverywhere(text, "abcdcdgh");
  });

  it("know the length of an empty array of characters that is passed on", () => {
    const text = `
      character(5) none(0) | call pass(none, 0) | contains
      subroutine pass(s, n) | character(*) s(n) | call show(s) | end subroutine
      subroutine show(s) | character(*) s(:) | print *, size(s), len(s) | end subroutine | end`;
    expectEverywhere(text, "0 5");
  });

  it("stop a program that touches one that is null, or leaves its bounds", () => {
    const start = "real, allocatable :: u(:) | i = 3";
    expect(() => portPrints(`${start} | print *, u(i) | end`)).toThrow("is not allocated");
    expect(() => runs(`${start} | allocate(u(0:2)) | u(i) = 1 | end`, { backend: "js", checked: true })).toThrow(
      "U: Subscript 1 of (3) is outside the bounds (0:2)",
    );
  });
});

describe("records", () => {
  it("pass their fields by reference, to scalars and to arrays", () => {
    const text = `
      type t | integer :: n = 1, m = 2, v(3) = [3, 4, 5] | end type
      type(t) :: a(2) | call bump(a(1)%n) | call bump(a(2)%v(2)) | call clear(a(1)%v(2), 2) | call clear(a(2)%m, 1)
      print *, a | end
      subroutine bump(k) | k = k + 10 | end
      subroutine clear(k, n) | integer k(n) | k = 0 | end`;
    expectEverywhere(text, "11 2 3 0 0 1 0 3 14 5");
  });

  it("are linked by pointers", () => {
    const text = `
      type node | integer k | type(node), pointer :: next => null() | end type
      type(node), pointer :: head, p | nullify(head)
      do i = 1, 3 | allocate(p) | p%k = i | p%next => head | head => p | end do
      do while (associated(p)) | print *, p%k, associated(p, head) | p => p%next | end do | end`;
    expectEverywhere(text, "3 T 2 F 1 F");
  });
});

describe("modules", () => {
  it("keep apart routines and variables that have the same name", () => {
    const text = `
      module a | integer :: n = 1 | contains | subroutine step | n = n + 1 | end subroutine | end module
      module b | integer :: n = 10 | contains | subroutine step | n = n + 10 | end subroutine | end module
      module both | use a, only: first => step, i => n | use b, only: other => step, j => n | end module
      use both | integer step, a | step = 5 | a = 6 | call first | call other | print *, i, j, step, a | end`;
    expectEverywhere(text, "2 20 5 6");
  });

  it("see an array that a callee allocates anew", () => {
    const text = `
      module m | integer, allocatable :: v(:) | contains
      subroutine grow | v = [v, 7] | end subroutine
      subroutine show | print *, v | call grow | print *, v | end subroutine | end module
      use m | v = [1] | call show | end`;
    expectEverywhere(text, "1 1 7");
  });

  it("are written as an object and interfaces in their own file", () => {
    const text = "module grid | type cell | real*8 h | end type | integer :: nx = 4 | type(cell) c | end module";
    const { files } = translate(source(text));
    expect(files.map(({ name }) => name)).toEqual(["test.ts"]);
    expect(files[0].text).toContain("export interface Cell {\n  h: number;\n}");
    expect(files[0].text).toContain("export const grid = {\n  nx: 4,\n  c: newCell(),\n};");
  });
});
