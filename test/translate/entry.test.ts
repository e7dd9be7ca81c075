// fishpak/translate as a page or a test uses it.
import { memoryHost } from "fishpak/fortran";
import { RunTimeError, compile, formatDiagnostic, translate } from "fishpak/translate";
import { expect, test } from "vitest";

const file = (name, ...lines) => ({ name, content: lines.map((line) => `      ${line}\n`).join("") });
const places = (list) => list.map(({ file, line }) => `${file}:${line}`);

test("each run starts afresh, and gives STOP's code", () => {
  const { run } = compile([file("a.f", "COMMON K", "READ *, N", "K = K + N", "PRINT '(I3)', K", "STOP 7", "END")]);
  for (const input of ["4", "5"]) {
    const host = memoryHost({ input });
    expect([run(host), host.output]).toEqual([7, `  ${input}\n`]);
  }
});

test("a failure names its statement and the calls that led to it, and keeps the output", () => {
  const main = file("main.f", "PRINT '(A)', 'BEFORE'", "CALL DECK", "END");
  const deck = file("deck.f", "SUBROUTINE DECK", "K = 1", "READ (5,*) K", "END");
  const host = memoryHost({ input: "fishpak-program.js:3" });
  const limit = Error.stackTraceLimit;
  let error;
  try {
    compile([main, deck]).run(host);
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(RunTimeError);
  expect(places(error.trace)).toEqual(["deck.f:3", "main.f:2"]);
  expect([error.message, host.output, Error.stackTraceLimit]).toEqual([
    `deck.f:3: ${error.cause.message}`,
    "BEFORE\n",
    limit,
  ]);
});

test("errors of syntax and of meaning come together, in order, and a broken declaration draws no others", () => {
  const meaning = ["SUBROUTINE A", "IMPLICIT NONE", "X = 1", "END"];
  const syntax = ["SUBROUTINE B", "IMPLICIT NONE", "REAL Y(", "Y(1) = 1", "END"];
  const { files, diagnostics } = translate([file("a.f", ...meaning, ...syntax)]);
  expect([files, places(diagnostics)]).toEqual([[], ["a.f:3", "a.f:7"]]);
});

test("a library can be ported, and cannot be run", () => {
  const sources = [file("half.f", "FUNCTION HALF(X)", "HALF = X/2", "END")];
  expect(translate(sources).files.map(({ name }) => name)).toEqual(["half.ts"]);
  expect(() => compile(sources).run(memoryHost())).toThrow(/no main program/);
});

test.each([{ real: 16 }, { real: "8" }, { columns: NaN }, { library: "pwscrt" }, { colums: 132 }])(
  "refuses %j",
  (options) => {
    expect(() => translate([file("a.f", "END")], options)).toThrow(Object.keys(options)[0]);
  },
);

test("a diagnostic shows its line, without control characters", () => {
  const diagnostic = { severity: "error", file: "a.f", line: 12, text: "      X = \x1b[2J  ", message: "Why" };
  expect(formatDiagnostic(diagnostic)).toBe("a.f:12: error: Why\n    12 |       X = \uFFFD[2J");
});
