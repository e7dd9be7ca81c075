// Corners of Fortran 90 in which a slip would give a wrong answer and no error.
import { expect, test } from "vitest";
import { runs } from "../support/fortran";

test("a loop copies every element of an INTEGER*8 array", () => {
  const text = `integer(8) :: from(9), to(9)
    from = [(i, i = 1, 9)]
    to = from
    print *, to
    end`;
  expect(runs(text)).toBe("1 2 3 4 5 6 7 8 9");
});

test("SELECT CASE sees all of a string whose length is not constant, and evaluates it once", () => {
  const text = `n = 0
    call pick('north')
    call pick('n')
    select case (repeat('ab', next()))
    case ('abab'); print *, 'twice'
    case ('ababab'); print *, 'thrice'
    case ('ab'); print *, 'once', n
    end select
    contains
    subroutine pick(word)
      character(*) word
      select case (word)
      case ('n'); print *, 1
      case ('north'); print *, 2
      end select
    end subroutine
    integer function next()
      n = n + 1
      next = n
    end function
    end`;
  expect(runs(text)).toBe("2 1 once 1");
});

test("a computed string keeps its length in ALLOCATE, assignment and TRANSFER", () => {
  const text = `character(:), allocatable :: s
    character c(3)
    n = 2
    allocate (s, source=repeat('q', next()))
    print *, s
    s = 'a' // repeat('z', next())
    c = transfer(repeat('k', 3), c)
    print *, s, ' ', c, n
    contains
    integer function next()
      n = n + 1
      next = n
    end function
    end`;
  expect(runs(text)).toBe("qqq azzzz kkk 4");
});

test("an elemental subroutine's values are taken before any argument changes", () => {
  const text = `integer :: a(4) = [1, 2, 3, 4], b(3) = [1, 2, 3]
    call put(a(1:3) * 10, a(2:4))
    call mvbits(b(3:1:-1), 0, 2, b, 0)
    print *, a, b
    contains
    elemental subroutine put(x, y)
      integer, intent(in) :: x
      integer, intent(out) :: y
      y = x
    end subroutine
    end`;
  expect(runs(text)).toBe("1 10 20 30 3 2 1");
});

test("an absent argument of an elemental procedure gives no shape and is not read", () => {
  const text = `integer, allocatable :: none(:), nothing
    call show(b=[1, 2])
    call show([10, 20], [1, 2])
    print *, total(none, [5, 6]), total(nothing, [7, 8])
    contains
    subroutine show(a, b)
      integer, optional :: a(:), b(:)
      integer c(2)
      call put(a, c)
      print *, total(a, b), c
    end subroutine
    elemental integer function total(x, y)
      integer, intent(in), optional :: x, y
      total = y
      if (present(x)) total = x + y
    end function
    elemental subroutine put(x, y)
      integer, intent(in), optional :: x
      integer, intent(out) :: y
      y = -1
      if (present(x)) y = x
    end subroutine
    end`;
  expect(runs(text)).toBe("1 2 -1 -1 11 22 10 20 5 6 7 8");
});

test("an absent dummy leaves an intrinsic's optional argument at its default", () => {
  const text = `call show()
    call show(2, .true., 'aa')
    contains
    subroutine show(n, back, word)
      integer, optional :: n
      logical, optional :: back
      character(*), optional :: word
      print *, ishftc(3, 1, n), min(7, 5, n), index('abab', 'a', back), min('dd', 'cc', word)
    end subroutine
    end`;
  expect(runs(text)).toBe("6 5 1 cc 3 2 3 aa");
});

test("an absent DIM or BOUNDARY has its default in a shift", () => {
  const text = `call show()
    call show(2, [8, 9])
    contains
    subroutine show(d, edge)
      integer, optional :: d, edge(:)
      integer :: a(2, 2) = reshape([1, 2, 3, 4], [2, 2])
      print *, cshift(a, 1, d), eoshift(a, 1, edge, d)
    end subroutine
    end`;
  expect(runs(text)).toBe("2 1 4 3 2 0 4 0 3 4 1 2 3 4 8 9");
});

test("a dummy that is allocatable keeps its length while it is not allocated", () => {
  const text = `character(4), allocatable :: words(:), word
    allocate (words(1))
    call fill(words, word, 4)
    print *, words
    contains
    subroutine fill(list, one, n)
      character(*), allocatable, intent(out) :: list(:)
      character(n), allocatable :: one
      allocate (list(2))
      list = 'wxyz'
      print *, len(one)
    end subroutine
    end`;
  expect(runs(text)).toBe("4 wxyzwxyz");
  expect(() => runs(text.replace("allocate (words(1))", ""))).toThrow("Declare its length");
});

test("bounds survive an implied conversion, but not a written one", () => {
  const text = `integer :: k(3:4) = 1
    real, allocatable :: x(:), y(:)
    x = k
    y = real(k)
    print *, lbound(x), lbound(y)
    end`;
  expect(runs(text)).toBe("3 1");
});

test("a rename in one USE hides the old name from another", () => {
  const text = `module m
      integer :: k = 1
    end module
    k = 2
    call show
    contains
    subroutine show
      use m
      use m, only: theirs => k
      print *, k, theirs
    end subroutine
    end`;
  expect(runs(text)).toBe("2 1");
});

test("pointers to strings of no length are not associated with each other", () => {
  const text = `character(0), pointer :: p, q
    allocate (p)
    q => p
    print *, associated(q), associated(q, p)
    end`;
  expect(runs(text)).toBe("T F");
});

test("an intrinsic subroutine ignores a dummy that is absent", () => {
  const text = `integer seed(8)
    call ask(n)
    call ask(get=seed)
    print *, n
    contains
    subroutine ask(size, get)
      integer, optional :: size, get(:)
      call random_seed(size=size, get=get)
    end subroutine
    end`;
  expect(runs(text)).toBe("8");
});

test("a result's bounds may use its length", () => {
  const text = `print *, size(square(3))
    contains
    function square(n)
      character(n) square
      dimension square(len(square))
      square = '*'
    end function
    end`;
  expect(runs(text)).toBe("3");
});

test("a pointer must have the length of its target", () => {
  const text = (n: number) => `character(4), target :: word = 'moss'
    call show(${n})
    contains
    subroutine show(n)
      character(n), pointer :: p
      p => word
      print *, p
    end subroutine
    end`;
  expect(runs(text(4))).toBe("moss");
  expect(() => runs(text(2))).toThrow("another length than its target");
});
