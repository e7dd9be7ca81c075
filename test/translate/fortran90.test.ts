// Fortran 90 on both back ends. The expected values are worked out by hand, or come from theory.
import { readFileSync } from "node:fs";
import { memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { describe, expect, test } from "vitest";
import { eachStatement } from "../../src/translate/ir/walk";
import { runs, source } from "../support/fortran";
import { lowered } from "../support/lowered";

const errorsOf = (text) =>
  translate(source(text), { columns: 200 }).diagnostics.filter(({ severity }) => severity === "error");

describe("an array assignment reads all of its right side first", () => {
  const after = (statement) =>
    runs(`INTEGER, TARGET :: A(5) = [1, 2, 3, 4, 5] | INTEGER, POINTER :: P(:) | ${statement} | PRINT *, A | END`);

  test.each([
    ["A(2:) = A(:4)", "1 1 2 3 4"],
    ["A = A(5:1:-1)", "5 4 3 2 1"],
    ["A = A + A(1)", "2 3 4 5 6"],
    ["A = CSHIFT(A, -1)", "5 1 2 3 4"],
    ["A = [2, 3, 1, 5, 4] | A(A) = [1, 2, 3, 4, 5]", "3 1 2 5 4"],
    ["P => A(5:1:-1) | A = P", "5 4 3 2 1"],
    ["ASSOCIATE (B => A(:4)) | A(2:) = B | END ASSOCIATE", "1 1 2 3 4"],
    ["WHERE (A(:4) < 2) A(2:) = 0", "1 0 3 4 5"],
    ["WHERE (A > 3) | A = 0 | ELSEWHERE (A < 2) | A = 9 | ELSEWHERE | A = -A | END WHERE", "9 -2 -3 0 0"],
    ["FORALL (I = 2:5, A(I-1) < 4) A(I) = A(I-1) + 10", "1 11 12 13 5"],
    ["FORALL (I = 1:5) A(6 - A(I)) = I", "5 4 3 2 1"],
  ])("%s", (statement, expected) => expect(after(statement)).toBe(expected));
});

test.each([
  ["a = a*b + sum(b)", 0],
  ["g(:, j) = g(:, j - 1) + a", 0],
  ["where (a > 0) a = b", 0],
  ["call s(g(:, j))", 0],
  ["a(2:) = a(:n - 1)", 1],
  ["call s(g(j, :))", 1],
])("%s has %i temporary arrays", (statement, count) => {
  const { program } = lowered(
    `subroutine t(a, b, g, n, j); real a(n), b(n), g(n, n); ${statement}; end; subroutine s(x); real x(*); end`,
  );
  let found = 0;
  eachStatement(
    program.files[0].routines[0].body,
    (one) => (found += Number(one.is === "assignment" && one.value.is === "allocate")),
  );
  expect(found).toBe(count);
});

test.each([
  ["SUM(G, 2), PRODUCT(G, G > 4), COUNT(G > 1, 1)", "9 12 30 1 2 2"],
  ["MAXLOC(G), MINLOC(G, 2, G > 2), MAXVAL(G(:, 3:2)), MAXLOC(G, G > 9)", "2 3 2 2 -2147483648 0 0"],
  ["MATMUL(G, [1, 0, 2]), MATMUL([1, 1], G), TRANSPOSE(G(:, :2))", "11 14 3 7 11 1 3 2 4"],
  ["EOSHIFT(G, [1, -1], 9, 2), SPREAD([7, 8], N, 2)", "3 9 5 2 9 4 7 8 7 8"],
  ["PACK(G, G > 4, [0, 0, 7]), UNPACK([8, 9], G(1, :) > 1, 0)", "5 6 7 0 8 9"],
  ["RESHAPE(G(1, :), [2, 2], [0], [2, 1]), SUM(G, N)", "1 5 3 0 9 12"],
  ["TRANSFER(REAL(N), 0), TRANSFER(G(:, 1), 0_8), TRANSFER(N + 63, 'x')", "1073741824 8589934593 A"],
  ["[((I, I = 1, J), J = 1, N)], SIZE([INTEGER ::])", "1 1 2 0"],
])("%s", (items, expected) => {
  expect(runs(`INTEGER G(2,3) | G = RESHAPE([(I, I = 1, 6)], SHAPE(G)) | N = 2 | PRINT *, ${items} | END`)).toBe(
    expected,
  );
});

test("a module may follow its user, with renames, generics, keywords and optional arguments", () => {
  const text = `USE M, ONLY: GROW => SCALE, CALLS | PRINT *, GROW(2), GROW(BY=5, K=2), GROW('ab'), CALLS | END
    MODULE M | INTEGER :: CALLS = 7 | INTERFACE SCALE | MODULE PROCEDURE NUMBER, TEXT | END INTERFACE | CONTAINS
    FUNCTION NUMBER(K, BY) | INTEGER, OPTIONAL :: BY | NUMBER = 10*K | IF (PRESENT(BY)) NUMBER = BY*K | END FUNCTION
    FUNCTION TEXT(S) | CHARACTER(*) S | CHARACTER(2*LEN(S)) TEXT | TEXT = S // S | END FUNCTION | END MODULE`;
  expect(runs(text)).toBe("20 10 abab 7");
});

test("the MOLD of NULL chooses among generic procedures", () => {
  const specific = (name, type, value) =>
    `FUNCTION ${name}(P) | ${type}, POINTER :: P | ${name} = ${value} | END FUNCTION`;
  const text = `MODULE M | INTERFACE K | MODULE PROCEDURE KI, KL | END INTERFACE | CONTAINS
    ${specific("KI", "INTEGER", 1)} | ${specific("KL", "LOGICAL", 2)} | END MODULE
    USE M | LOGICAL, POINTER :: L | PRINT *, K(NULL(L)) | END`;
  expect(runs(text)).toBe("2");
});

test("an internal procedure sees the call of its host that passed it on", () => {
  const text = `PRINT *, NEST(2) | END
    RECURSIVE FUNCTION NEST(N) RESULT(K) | K = 0 | IF (N > 0) K = NEST(N - 1) | CALL TWICE(ADD) | CONTAINS
    SUBROUTINE ADD | K = K + N | END SUBROUTINE | END
    SUBROUTINE TWICE(P) | CALL P | CALL P | END`;
  expect(runs(text)).toBe("6");
});

test("a copy of a structure has its own allocatable components, and the same pointers", () => {
  const text = `TYPE T | INTEGER, ALLOCATABLE :: V(:) | INTEGER, POINTER :: P | END TYPE | TYPE(T) A, B | INTEGER, TARGET :: K = 1
    ALLOCATE (A%V(0:1), SOURCE=5) | A%P => K | B = A | A%V(0) = 6 | A%P = 2 | PRINT *, B%V, LBOUND(B%V), B%P | END`;
  expect(runs(text)).toBe("5 5 0 2");
});

test("locals are freed and get their defaults on each call, unless they are saved", () => {
  const text = `CALL S | CALL S | END | SUBROUTINE S | TYPE T | INTEGER :: N = 1 | END TYPE | TYPE(T) A | TYPE(T), SAVE :: B
    REAL, ALLOCATABLE :: W(:) | PRINT *, A%N, B%N, ALLOCATED(W) | A%N = 2 | B%N = 2 | ALLOCATE (W(3)) | RETURN | END`;
  expect(runs(text)).toBe("1 1 F 1 2 F");
});

test("a SEQUENCE type is the same wherever it is defined, and may be in COMMON beside a pointer", () => {
  const shared =
    "TYPE T | SEQUENCE | INTEGER K, L(2) | END TYPE | TYPE(T) A, B | INTEGER, POINTER :: P(:) | COMMON /C/ N, A, P";
  const text = `${shared} | ALLOCATE (P(2)) | N = 4 | B = T(1, [2, 3]) | CALL S(B) | PRINT *, A, P | END
    SUBROUTINE S(B) | ${shared} | A = B | P = N | END`;
  expect(runs(text)).toBe("1 2 3 4 4");
  expect(errorsOf(`${text} | SUBROUTINE U | COMMON /C/ X | END`)).toHaveLength(1);
});

test("a module procedure may have an ENTRY, with its own optional and assumed-shape arguments", () => {
  const text = `MODULE M | CONTAINS | FUNCTION F(A) RESULT(R) | INTEGER A(0:), R(2), B(:) | INTEGER, OPTIONAL :: K
    R = A(0) | RETURN | ENTRY G(B, K) RESULT(R) | R = SUM(B) | IF (PRESENT(K)) R(2) = K | END FUNCTION | END MODULE
    USE M | PRINT *, F([1, 2]), G([3, 4]), G([5], 6) | END`;
  expect(runs(text)).toBe("1 1 7 7 5 6");
});

test("a statement function may take a structure, and reduce an array", () => {
  const text = `TYPE T | INTEGER V(2) | END TYPE | TYPE(T) P, Q | K(P, I) = SUM(P%V)*I
    Q = T([1, 2]) | PRINT *, K(Q, K(T([3, 4]), 1)) + K(Q, 100) | END`;
  expect(runs(text)).toBe("321");
});

test("an array of strings may have no characters", () => {
  const text = `CHARACTER(:), ALLOCATABLE :: S(:) | CHARACTER(0) Z(3) | S = [Z, Z] | PRINT *, SIZE(S), LEN(S), S(6) // 'x' | END`;
  expect(runs(text)).toBe("6 0 x");
});

test("an ENTRY may name its result", () => {
  const text = "INTEGER E | PRINT *, E(2) | END | FUNCTION K(N) RESULT(L) | ENTRY E(N) RESULT(M) | M = 3*N | END";
  expect(runs(text)).toBe("6");
});

describe.each(["wasm", "js"])("on %s, a failure names its line", (backend) => {
  test.each([
    ["A(1) = 1", false, /not allocated/],
    ["P = 1", false, /not allocated/],
    ["DEALLOCATE (A)", false, /A is not allocated/],
    ["ALLOCATE (A(1), A(1))", false, /A is already allocated/],
    ["A = 1", true, /A is not allocated/],
    ["B(:N) = B(N:)", true, /same shape/],
  ])("%s", (statement, checked, reason) => {
    const text = `REAL, ALLOCATABLE :: A(:) | REAL, POINTER :: P => NULL() | REAL B(4) | N = 2 | ${statement} | END`;
    expect(() => runs(text, { backend, checked })).toThrow(new RegExp(`test.f:5: .*${reason.source}`));
  });
});

test.each([
  ["MODULE A | USE B | END | MODULE B | USE A | END | USE A | X = Y(1) | END", "circular-modules"],
  ["USE GONE | IMPLICIT NONE | X = 1 | END | SUBROUTINE S | USE GONE | END", "missing-module"],
  ["MODULE A | INTEGER, PRIVATE :: K | END | USE A, ONLY: K | END", "missing-module"],
  ["MODULE A | REAL X | END | MODULE B | REAL X | END | USE A | USE B | X = 1 | END", "conflicting-declaration"],
  ["REAL A(3), B(4) | A = B | END", "shape-mismatch"],
  ["CHARACTER(4), TARGET :: A(2) | CHARACTER(2), POINTER :: P(:) | P => A(:)(2:3) | END", "unsupported-feature"],
  ["CALL S(1) | CONTAINS | SUBROUTINE S(A) | REAL A(:) | END SUBROUTINE | END", "argument-mismatch"],
])("%s is refused once", (text, code) => {
  expect(errorsOf(text).map((error) => error.code)).toEqual([code]);
});

test("an older program's own function keeps a name that is now an intrinsic's", () => {
  expect(runs("DIMENSION A(2) | PRINT '(F3.0)', SUM(A) | END | FUNCTION SUM(A) | DIMENSION A(2) | SUM = 7 | END")).toBe(
    "7.",
  );
});

test("the example's Rossby wave moves at the speed of the theory", () => {
  const read = (name) => readFileSync(`examples/rossby/${name}`, "utf8");
  const host = memoryHost({ input: read("deck") });
  compile(["rossby.f90", "channel.f90"].map((name) => ({ name, content: read(name) }))).run(host);
  const speed = Number(host.output.trim().split("\n").at(-2).trim().split(/\s+/)[2]);
  expect(speed).toBeCloseTo(-10 / (2 * Math.PI ** 2), 2);
});
