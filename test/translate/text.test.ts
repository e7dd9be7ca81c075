// The text of a port: no clutter that cannot matter, and all that can.
import { memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { expect, test } from "vitest";

const source = (lines) => [{ name: "a.f90", content: `${lines.join("\n")}\nEND\n` }];
const port = (...lines) => translate(source(lines)).files.find(({ name }) => name === "a.ts").text;
function output(lines, input = "") {
  const host = memoryHost({ input });
  compile(source(lines)).run(host);
  return host.output.trim().split(/\s+/);
}

test.each([
  ["K = N/2 + 1", "((n / 2) | 0) + 1"],
  ["K = 4*MX + 21*MX", "4 * MX + 21 * MX"],
  ["K = N + M", "(n + m) | 0"],
  ["K = MOD(MAX(N, 0), 3)", "Math.max(n, 0) % 3"],
  ["K = MOD(N, 3)", "(n % 3) | 0"],
  ["L = MOD(N, 2) == 0", "n % 2 === 0"],
  ["L = N - M /= 0", "n !== m"],
  ["L = N - M < 0", "((n - m) | 0) < 0"],
  ["X = -Y*Z", "-y * z"],
  ["X = -(Y + Z)", "-(y + z)"],
])("%s is %s", (statement, text) => {
  const head = ["SUBROUTINE S(K, N, M, L, X, Y, Z)", "PARAMETER (MX = 9)", "LOGICAL L", "REAL*8 X, Y, Z"];
  expect(port(...head, statement)).toContain(` = ${text};`);
});

test("integers still wrap, and have no negative zero", () => {
  const lines = ["READ *, N, M", "PRINT *, N/2 + N/2 + N/2, (N/2)*4, MOD(N, 2)*MOD(M, 2)"];
  const zeros = "PRINT '(2F5.1)', SIGN(1., REAL(MOD(M, 2))), SIGN(1., REAL((M/8)*(-3)))";
  expect(output([...lines, zeros], "2147483647 -4")).toEqual(["-1073741827", "-4", "0", "1.0", "1.0"]);
});

test("a FORMAT loses only the blanks that mean nothing, and a long one is a sum of strings", () => {
  expect(port("PRINT 1", "1 FORMAT ('A  B',     4HC  D,    1X)")).toContain(`"('A  B',4HC  D,1X)"`);
  const edits = `(${Array.from({ length: 14 }, (_, k) => `'"a, b\\ ${k}'`).join(",")})`;
  const [, sum] = /FORMAT_1 =\n([^;]*);/.exec(port("PRINT 1", `1 FORMAT ${edits.replace(",'", ",&\n&'")}`));
  const pieces = sum.split(" +\n").map((piece) => JSON.parse(piece));
  expect([pieces.length, pieces.join("")]).toEqual([2, edits]);
});

test("a long statement is broken after its = and at its loosest operators", () => {
  const [a, b] = ["a", "b"].map((letter) => letter.repeat(30));
  const lines = [`SUBROUTINE S(X, ${a}, ${b})`, "IMPLICIT REAL*8 (A-Z)", `X = ${a}*${b} + &`, `${b}/${a}`];
  expect(port(...lines)).toContain(` =\n    ${a} * ${b} +\n    ${b} / ${a};`);
});

test("READs share a variable while it is in scope", () => {
  const lines = ["DO I = 1, 2", "READ *, K", "END DO", "READ *, M", "IF (M > 0) READ *, N", "PRINT *, K, M, N"];
  expect(port(...lines).match(/\w* ?input\d* = /g)).toEqual(["const input = ", "let input2 = ", " input2 = "]);
  expect(output(lines, "1\n2\n3\n4\n")).toEqual(["2", "3", "4"]);
});
