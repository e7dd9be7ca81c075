// What is special to the WebAssembly back end: its failures, its memory, and the code that it leaves in inner loops.
import * as fortran from "fishpak/fortran";
import { compile } from "fishpak/translate";
import { describe, expect, test } from "vitest";
import { writeBinary } from "../../src/translate/backend/wasm/program";
import { OPCODES } from "../../src/translate/backend/wasm/code/opcodes";
import { throughStages } from "../../src/translate/stages";
import { runs, source } from "../support/fortran";

function failureOf(text, options = {}) {
  const host = fortran.memoryHost();
  try {
    compile(source(text), { columns: 200, ...options }).run(host);
  } catch ({ reason, trace }) {
    return { reason, lines: trace.map(({ line }) => line), output: host.output.trim() };
  }
  throw new Error("The program did not fail");
}

describe("a failure names its line and its callers, after the output so far", () => {
  const within = (statement) =>
    `PRINT *, 'so far' | DO I = 1, 3 | CALL S(3 - I) | END DO | END | SUBROUTINE S(N) | REAL A(4) | ${statement} | END`;

  test.each([
    ["K = 6/N", "Integer division by zero: 6/0"],
    ["K = MOD(6, N)", "mod needs a non-zero second argument"],
    ["A(N) = 1", "A subscript of A is outside the array's storage. --checked shows its value"],
    // The address of this element, in 32 bits, is that of A(1).
    ["A(1 + (2 - N)*2**30) = 1", "A subscript of A is outside the array's storage. --checked shows its value"],
  ])("%s in a routine that is inlined", (statement, reason) => {
    expect(failureOf(within(statement))).toEqual({ reason, lines: [8, 3], output: "so far" });
  });

  test("a loop that runs off its array fails on the trip that does so", () => {
    const { reason, lines } = failureOf("REAL A(100) | N = 101 | DO I = 1, N | A(I) = I | END DO | END", {
      checked: true,
    });
    expect([reason, lines]).toEqual(["A: Subscript 1 of (101) is outside the bounds (1:100)", [4]]);
  });

  test("a recursion with no end", () => {
    const { lines, output } = failureOf(
      "PRINT *, 'so far' | CALL R(1) | END | RECURSIVE SUBROUTINE R(N) | CALL R(N + 1) | END",
    );
    expect([lines[0], output]).toEqual([5, "so far"]);
  });

  test("an automatic array that cannot fit", () => {
    const { reason, lines } = failureOf("CALL S(100000) | END | SUBROUTINE S(N) | REAL W(N, N) | W(1, 1) = 1 | END");
    expect([reason, lines]).toEqual(["There is no memory for W", [4, 1]]);
  });
});

describe("a scalar parameter cannot reach outside its argument's storage", () => {
  const outside = "X stands for an element that is outside its storage";
  const passingOn = (declaration) => `END | SUBROUTINE S(X) | ${declaration} | CALL T(X) | END | SUBROUTINE T(X)`;

  test.each([
    ["REAL A(4) | K = 5 | CALL S(A(K))", "REAL X", "REAL X(1) | X(1) = 1", "A subscript of X is outside"],
    ["REAL A(4) | K = 5 | CALL S(A(K))", "X = 1", "REAL X(1) | PRINT *, X", outside],
    ["REAL A(4) | K = 5 | CALL S(A(K))", "REAL X(*)", "X = 1", outside],
    ["REAL A(4) | K = 0 | CALL S(A(K))", "REAL X(*)", "PRINT *, X", outside],
    ["CHARACTER*4 A(4) | K = 0 | CALL S(A(K))", "CHARACTER*4 X(*)", "CHARACTER*4 X | X = 'a'", outside],
    ["CHARACTER*4 A | CALL S(A)", "CHARACTER*40 X", "CHARACTER*(*) X | X = 'a'", "X was given a length that runs out"],
    ["REAL A(4) | CALL T(A(4))", "REAL X", "REAL*8 X | X = 1", "A is taken for a wider type"],
  ])("%s, through %s, to %s", (main, between, last, reason) => {
    expect(failureOf(`${main} | ${passingOn(between)} | ${last} | END`).reason).toContain(reason);
  });
});

describe("a scalar parameter sees a store that runs on into its argument", () => {
  test("from an array before it in COMMON", () => {
    const text =
      "COMMON A(4), X | CALL S(X, 5) | END | SUBROUTINE S(Y, K) | COMMON A(4), X | A(K) = 7 | PRINT '(F3.0)', Y | END";
    expect(runs(text, { backend: "wasm" })).toBe("7.");
  });

  test.each(["A(4)", "P"])("from another parameter, which is given %s", (first) => {
    const text = `COMMON ${first}, X | CALL S(${first}, X) | END | SUBROUTINE S(B, Y) | REAL B(2) | B(2) = 7 | PRINT '(F3.0)', Y | END`;
    expect(runs(text)).toBe("7.");
  });
});

test("one variable that an inlined routine passes on under two names is still one variable", () => {
  const text =
    "DO L = 1, 2 | CALL S(K, K) | END DO | PRINT *, K | END | SUBROUTINE S(I, J) | CALL T(I, J) | END | " +
    "SUBROUTINE T(I, J) | DO L = 1, 2 | I = I + 1 | J = J + 10 | END DO | END";
  expect(runs(text)).toBe("44");
});

test("a CHARACTER function with an ENTRY gives its characters", () => {
  const text =
    "CHARACTER*3 F, G | PRINT *, F(), G() | END | CHARACTER*3 FUNCTION F() | CHARACTER*3 G | F = 'abc' | RETURN | ENTRY G() | G = 'xyz' | END";
  expect(runs(text)).toBe("abcxyz");
});

test("automatic arrays are freed on return, so a loop of calls never runs out", () => {
  const text =
    "DO I = 1, 5000 | CALL S(250000, T) | END DO | PRINT '(F6.0)', T | END | SUBROUTINE S(N, T) | REAL W(N) | W(N) = W(N) + 1 | T = T + W(N) | END";
  expect(runs(text, { backend: "wasm" })).toBe("5000.");
});

test("a program whose variables need more than 4 GiB is run as JavaScript, with a warning", () => {
  const text = "REAL A(800000000), B(800000000) | A(1) = 1 | B(1) = 2 | END";
  expect(compile(source(text)).diagnostics.map(({ code }) => code)).toEqual(["too-large-for-webassembly"]);
});

test("each run starts with fresh storage", () => {
  const program = compile(source("COMMON K | DATA J /4/ | K = K + J | J = 0 | PRINT '(I1)', K | END"));
  const outputs = [fortran.memoryHost(), fortran.memoryHost()].map((host) => (program.run(host), host.output));
  expect(outputs).toEqual(["4\n", "4\n"]);
});

test("characters beyond Latin-1 keep their codes in memory", () => {
  const text =
    "CHARACTER A*3, B(2)*4 | A = 'πr²' | B(2) = A // 'Ж' | PRINT *, B(2), ICHAR(B(2)(1:1)), A(1:1) .EQ. 'ρ' | END";
  expect(runs(text)).toBe("πr²Ж 960 F");
});

test("a loop that is left and entered again for the engine's sake makes each trip once", () => {
  const text =
    "K = 0 | DO I = 1, 100000 | K = MOD(3*K + I, 1009) | IF (I .EQ. 77777) GOTO 1 | END DO | 1 PRINT *, I, K | END";
  let k = 0;
  for (let i = 1; i <= 77777; i++) k = (3 * k + i) % 1009;
  expect(runs(text)).toBe(`77777 ${k}`);
});

test.each([
  ["A(I) = A(I) + B(I)", true],
  ["A(I) = A(I+1) + B(I)", true],
  ["A(I+4) = A(I) + B(I)", true],
  ["IF (B(I) .GT. 0) A(I) = A(I) + B(I)", true],
  ["A(I+3) = A(I) + B(I)", false],
  ["S = S + A(I) + B(I)", false],
  ["S = S + SQRT(A(I) + B(I))", true],
  ["A(I) = A(I) + B(K(I))*B(I) + 2*A(I+1)*A(I+2)", true],
  ["A(I) = A(I) + B(K(I)) | IF (A(I) .LT. 0) A(I) = 1 + A(I)*A(I) | IF (A(I) .GT. 9) A(I) = 0", true],
  ["A(K(I)) = A(I) + B(I)", false],
  ["Z(I) = Z(I)*Z(I) + B(I)", true],
])("whether %s runs in SIMD is %s", (statement, expected) => {
  const sources = source(
    `REAL A(99), B(99) | INTEGER K(99) | COMPLEX Z(99) | DO I = 1, 90 | ${statement} | END DO | PRINT *, A, S | END`,
  );
  const { output } = throughStages(sources, {}, (program, facts) => writeBinary(program, facts, undefined));
  expect(Buffer.from(output.bytes).includes(Buffer.from(OPCODES["f32x4.add"]))).toBe(expected);
});

describe("a loop that loads through a table of subscripts", () => {
  const loop = (subscript) =>
    `REAL A(40) | INTEGER K(20) | DO I = 1, 20 | A(I) = I | A(I+20) = 1 | K(I) = ${subscript} | END DO
    DO I = 1, 20 | A(I) = (A(K(I)) + A(I)*2 - A(I+20))/2 + 3*A(I+20) | END DO | PRINT *, NINT(1024*A(20)) | END`;

  test("sees what its earlier trips have stored", () => {
    const a = Array.from({ length: 21 }, (_, i) => i);
    for (let i = 1; i <= 20; i++) a[i] = (a[i < 10 ? i : i - 1] + 2 * a[i] - 1) / 2 + 3;
    expect(runs(loop("I - MIN(I/10, 1)"))).toBe(String(Math.round(1024 * a[20])));
  });

  test("fails at the first bad one", () => {
    expect(failureOf(loop("I + 30"), { checked: true }).reason).toBe(
      "A: Subscript 1 of (41) is outside the bounds (1:40)",
    );
  });
});

test.each([
  ["a loop with a table of subscripts", "X(I) = 2*B(K(I)) + B(I)*B(I) | C(I) = Y(I) + 3*B(I) - B(I)*B(I)", 5],
  ["a loop that reads it twice", "X(I) = Y(I) + 2*B(I) | C(I) = Y(I) + 3*B(I)", 6],
])("a store through one argument is seen through another in %s", (_, statements, value) => {
  const text = `REAL A(16), B(16), C(16) | INTEGER K(16) | DATA A, B, K /32*1.0, 16*2/ | CALL S(A, A, B, C, K) | PRINT *, INT(SUM2(C)) | END
    SUBROUTINE S(X, Y, B, C, K) | REAL X(16), Y(16), B(16), C(16) | INTEGER K(16) | DO I = 1, 16 | ${statements} | END DO | END
    FUNCTION SUM2(C) | REAL C(16) | SUM2 = C(1) + C(16) | END`;
  expect(runs(text)).toBe(String(2 * value));
});

test("an implied DO over consecutive elements transfers them all, and leaves its counter past the last", () => {
  const text = `REAL A(4,2) | COMPLEX Z(3) | READ *, N, ((A(I,J), I = 2, N), J = 1, 2), (Z(K), K = 1, 2)
    PRINT '(9F3.0)', (A(M,2), M = 1, N), (A(L,1), L = 3, 1), (Z(K), K = 2, 2) | PRINT *, I, J, K, L, M | END`;
  expect(runs(text, { input: "3 1 2 3 4 (5,6) (7,8)" })).toBe("0. 3. 4. 7. 8. 4 3 3 3 4");
});

test("an INTEGER*8 is rounded to REAL*4 only once", () => {
  const text = "INTEGER*8 K | READ *, K | R = K | S = -K | PRINT '(2F13.0)', R - 2.0**53, S + 2.0**53 | END";
  expect(runs(text, { input: String(2n ** 53n + 2n ** 29n + 1n) })).toBe("1073741824. -1073741824.");
});

test("the calls of a routine that reaches itself, and is not RECURSIVE, share its variables", () => {
  const text = `EXTERNAL OLD | CALL OLD(2, OLD) | END
    SUBROUTINE OLD(N, P) | EXTERNAL P | M = N | IF (N .GT. 0) CALL P(N - 1, P) | PRINT *, M | END`;
  expect(runs(text)).toBe("0 0 0");
});

test("each call of a RECURSIVE routine has its own EQUIVALENCE", () => {
  const text = `CALL H(2) | END | RECURSIVE SUBROUTINE H(N) | INTEGER K(2) | EQUIVALENCE (K(2), M)
    M = N | IF (N .GT. 0) CALL H(N - 1) | PRINT *, K(2) | END`;
  expect(runs(text)).toBe("0 1 2");
});

test("an unknown back end is refused", () => {
  expect(() => compile(source("END"), { backend: "native" })).toThrow('backend must be wasm or js, but is "native"');
});

test("a CHARACTER dummy that is longer than its argument is padded if it is read, and fails if it is set", () => {
  const calling = (statement) =>
    `CHARACTER*2 A | A = 'xy' | CALL S(A) | END | SUBROUTINE S(T) | CHARACTER*40 T | ${statement} | END`;
  expect(runs(calling("PRINT *, T // '!'"))).toBe("xy !");
  expect(failureOf(calling("T = 'z'")).reason).toBe("T is declared longer than the argument that it was given");
});

test("a function may change a statement function's argument that is a constant", () => {
  const text = "F(X) = G(X) + 1 | PRINT '(F3.0)', F(2.0) | END | FUNCTION G(Y) | Y = 2*Y | G = Y | END";
  expect(runs(text, { backend: "wasm" })).toBe("5.");
});

describe("a choice among very many", () => {
  const many = (count, make) => Array.from({ length: count }, (_, k) => make(k + 1)).join(" | ");
  const printed = (text) => {
    const [program, host] = [compile(source(text)), fortran.memoryHost()];
    program.run(host);
    return [program.diagnostics, host.output.trim().split(/\s+/).map(Number)];
  };
  const trying = (choice) => printed(`DO K = 0, 3200, 640 | J = -1 | ${choice} | PRINT *, J | END DO | END`);
  const expected = [[], [-1, 1280, 2560, 3840, 5120, -1]];

  test("ELSE IFs", () => {
    expect(
      trying(`IF (K .LT. 0) THEN | ${many(3000, (k) => `ELSE IF (K .EQ. ${k}) THEN | J = ${2 * k}`)} | END IF`),
    ).toEqual(expected);
  });

  test("CASEs", () => {
    expect(trying(`SELECT CASE (K) | ${many(3000, (k) => `CASE (${k}) | J = ${2 * k}`)} | END SELECT`)).toEqual(
      expected,
    );
  });

  test("entries into a loop", () => {
    const entries = many(150, (k) => `IF (N .EQ. ${k}) GOTO ${k}`);
    const steps = many(150, (k) => `${k} J = J + 1`);
    const text = `DO N = 1, 150, 21 | J = 0 | ${entries} | ${steps} | IF (J .LT. 200) GOTO 1 | PRINT *, J | END DO | END`;
    expect(printed(text)).toEqual([[], [300, 279, 258, 237, 216, 345, 324, 303]]);
  });
});

test("integer powers that are written in line wrap round as the run-time's do", () => {
  const text = "DO I = -1, 32, 11 | PRINT *, 2**I, I**3 | END DO | I = 31 | PRINT *, 2**I, I**7 | END";
  expect(runs(text)).toBe("0 -1 1024 1000 2097152 9261 0 32768 -2147483648 1742810335");
});

test("a short loop that is written out leaves its counter past the last", () => {
  const nest = "INTEGER A(5, 3) | DO J = 1, 3 | DO I = 5, 1, -2 | A(I, J) = I*J | END DO | END DO";
  expect(runs(`${nest} | PRINT *, I, (A(K, 3), K = 1, 5) | END`)).toBe("-1 3 0 9 0 15");
});

test("an element beyond those that have been checked is checked too", () => {
  const text =
    "REAL A(4) | CALL S(A(2), 1) | END | SUBROUTINE S(B, N) | REAL B(*) | B(N) = 1 | B(N+2) = 1 | B(N+1) = 1";
  expect(failureOf(`${text} | B(N+3) = 1 | END`).lines[0]).toBe(9);
});

test.each([
  ["I, J", "4 0"],
  ["I, I", "4 6"],
])("a parameter that counts a loop is kept up to date, with the arguments %s", (args, expected) => {
  const callee = "SUBROUTINE S(K, L, M) | DO K = 1, 3 | M = M + L | END DO | END";
  expect(runs(`CALL S(${args}, M) | PRINT *, I, M | END | ${callee}`)).toBe(expected);
});
