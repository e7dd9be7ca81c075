// In a loop, a port does COMPLEX arithmetic on real and imaginary parts. Outside one it uses the run-time's objects.
import { memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { describe, expect, test } from "vitest";

const source = (lines: string[]) => [{ name: "a.f90", content: `${lines.join("\n")}\n` }];
const port = (...lines: string[]) => translate(source(lines)).files.find(({ name }) => name === "a.ts")?.text;

function output(lines: string[], checked = false): string {
  const host = memoryHost({ input: "" });
  compile(source(lines), { checked, backend: "js" }).run(host);
  return host.output;
}

test("a sum in a loop makes no objects", () => {
  const text = port(
    "SUBROUTINE S(Z, P, N)",
    "COMPLEX Z(N), SUM",
    "REAL P(N)",
    "SUM = 0",
    "DO K = 1, N",
    "SUM = SUM + CONJG(Z(K))*P(K)",
    "Z(K) = Z(K) - SUM",
    "END DO",
    "END",
  );
  expect(text).toContain("sumRe = fround(sumRe + ");
  expect(text).not.toMatch(/complex|cmul|cadd|csub/i);
});

test("a file copies the constants that it imports, so that the engine can fold them", () => {
  const text = port("SUBROUTINE S(X)", "PARAMETER (N = 3)", "COMMON /C/ Y", "X = X*Y + N", "END");
  expect(text).toContain("const { fround } = Math;");
  expect(text).toContain("const { N } = parameters;");
  expect(text).toMatch(/^const \{ c \} = common\w*;$/m);
});

describe.each(["COMPLEX", "COMPLEX*16"])("%s has the same bits in a loop as outside one", (type) => {
  /** The statement meets ordinary values, zeros of both signs, and an infinity. R overlaps Z, and H does by half an element. */
  const program = (statement: string, isInLoop: boolean) => [
    `${type} V(5)`,
    "DATA V /(0.1, -0.7), (1.3, 3E-3), (0., 0.), (0., 2.), (1., 1.)/",
    "X = 0",
    "V(4) = -V(4)",
    "V(5) = CMPLX(1/X, 1.)",
    "DO I = 1, 5",
    "DO J = 1, 5",
    "CALL S(V(I), V(J), 0.3, 1)",
    "END DO",
    "END DO",
    "END",
    "SUBROUTINE S(A, B, X, K)",
    `${type} A, B, Z(2), H(1), T, F, CI`,
    "PARAMETER (CI = (0., 1.))",
    `${type === "COMPLEX" ? "REAL" : "REAL*8"} R(4)`,
    "EQUIVALENCE (Z, R), (H, R(2))",
    "Z(1) = A",
    "Z(2) = B",
    "T = B",
    ...(isInLoop ? ["DO L = 1, K", statement, "END DO"] : [statement]),
    "PRINT '(6ES26.17)', Z, T",
    "END",
    `${type} FUNCTION F(Z)`,
    `${type} Z`,
    "Z = Z + 1",
    "F = Z*Z",
    "END",
  ];

  test.each([
    "Z(K) = Z(K)*Z(2) - CONJG(A)",
    "Z(K) = -Z(K)*X + K*CI*Z(2)",
    "Z(K) = CMPLX(AIMAG(Z(K)), REAL(Z(K)))",
    "Z(K) = Z(K) + A/B",
    "Z(K) = Z(K)*(0.1D0, 0.2D0)",
    "Z(K) = Z(K)*0",
    "H(K) = Z(K) + Z(2)",
    "Z(2) = H(K)",
    "T = T*T + A",
    "T = CONJG(T)",
    "T = CMPLX(AIMAG(T), REAL(T))",
    "T = A/T",
    "Z(K) = -(Z(K) + A*X)/(B - T*T)",
    "T = Z(K)*T + F(Z(K))",
  ])("%s", (statement) => {
    const expected = output(program(statement, false));
    expect(output(program(statement, true))).toBe(expected);
    expect(output(program(statement, true), true)).toBe(expected);
  });
});
