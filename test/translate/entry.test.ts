// fishpak/translate as a page or a test uses it.
import { readFileSync } from "node:fs";
import { memoryHost } from "fishpak/fortran";
import { RunTimeError, compile, formatDiagnostic, translate } from "fishpak/translate";
import { expect, test } from "vitest";
import { DIAGNOSTIC_CODES } from "../../src/translate/diagnostic-codes";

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

test.each([
  ["syntax-error", ["X = 1 +"]],
  ["invalid-constant", ["PRINT *, 'OPEN"]],
  ["unbalanced-construct", ["END DO"]],
  ["unsupported-feature", ["ACCEPT *, X"]],
  ["undefined-label", ["GO TO 10"]],
  ["missing-type", ["IMPLICIT NONE", "X = 1"]],
  ["conflicting-declaration", ["REAL X", "INTEGER X"]],
  ["type-mismatch", ["X = .TRUE. + 1"]],
  ["rank-mismatch", ["REAL A(2)", "A(1, 1) = 0"]],
  ["argument-count", ["CALL PWSCRT(1)"]],
  ["missing-routine", ["CALL NOSUCH"]],
])("gives the code %s, and no hint", (code, lines) => {
  const { diagnostics } = translate([file("a.f", ...lines, "END")]);
  expect(diagnostics.map((d) => [d.code, d.reason, d.hint])).toEqual([[code, diagnostics[0].message, undefined]]);
});

const cutAfter = (kept, lost) => kept.padEnd(66) + lost;
const TRUNCATED = "Line 1 runs past column 72, and the rest is ignored.";

test.each([
  {
    code: "include-not-found",
    line: "INCLUDE 'x.inc'",
    hint: { option: "include", file: "x.inc" },
    reason: "The INCLUDE file 'x.inc' was not found.",
    advice: "Name its folder with -I.",
  },
  {
    code: "line-truncated",
    line: cutAfter("X = 1", "+ 2"),
    hint: { option: "columns", value: 132 },
    reason: TRUNCATED,
    advice: "If it is code, use --columns 132.",
  },
  {
    code: "syntax-error",
    line: cutAfter("X = (1", "+ 2)".padStart(70)),
    hint: { option: "columns", value: 142 },
    reason: `A ( has no ) to match it. ${TRUNCATED}`,
    advice: "If it is code, use --columns 142.",
  },
  {
    code: "unknown-library-routine",
    line: "X = 1",
    options: { library: ["nosuch"] },
    hint: { option: "library", routine: "NOSUCH" },
    reason: "fishpak has no routine NOSUCH.",
    advice: "Take it out of --library.",
  },
])("$code can have a hint, whose advice is in the message and not in the reason", (example) => {
  const { code, line, options, hint, reason, advice } = example;
  const { diagnostics } = translate([file("a.f", line, "END")], options);
  expect(diagnostics).toMatchObject([{ code, hint, reason, message: `${reason} ${advice}` }]);
});

test("the manual lists every code, with its meaning", () => {
  const manual = readFileSync(new URL("../../docs/translator.md", import.meta.url), "utf8");
  const section = manual.split(/^## /m).find((text) => text.startsWith("Diagnostic codes"));
  const rows = [...section.matchAll(/^\| `([a-z-]+)` +\| (.*?) +\|$/gm)].map(([, code, meaning]) => [code, meaning]);
  expect(rows).toEqual(Object.entries(DIAGNOSTIC_CODES));
});
