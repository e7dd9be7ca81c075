// I/O statements and source conventions beyond FORTRAN 77. The expected output is gfortran's, with -fdec.
import { memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { expect, test } from "vitest";

/** A line that starts with a label or a D is left in column 1. */
const sources = (lines: string[]) => [
  {
    name: "a.f",
    content: [...lines, "END"].map((line) => (/^(\d|D\s)/.test(line) ? line : `      ${line}`)).join("\n"),
  },
];

function output(lines: string[], { input = "", backslash = false } = {}): string {
  const host = memoryHost({ input });
  compile(sources(lines), { backslash }).run(host);
  return host.output;
}

const words = (...args: Parameters<typeof output>) =>
  output(...args)
    .trim()
    .replace(/\s+/g, " ");
const refusals = (...lines: string[]) =>
  translate(sources(lines))
    .diagnostics.map(({ message }) => message)
    .join();

test("a D line is a comment, but a statement in column 1 is not", () => {
  expect(words(["K = 1", "D     K = 2", "D  10 K = 3", "D\tK = 4", "TYPE *, K"])).toBe("1");
  const { diagnostics } = translate([{ name: "a.f", content: "DIMENSION A(3)\n      END" }]);
  expect(diagnostics[0].code).toBe("line-layout");
});

test("escapes are taken in strings and FORMATs, and only when asked for", () => {
  const lines = ["PRINT 10, 'p\\x41\\q\\\\n', 2H\\t", "10    FORMAT ('a\\tb', A, A2)"];
  expect(output(lines, { backslash: true })).toBe("a\tbpA\\q\\n\\t\n");
  expect(output(lines)).toBe("a\\tbp\\x41\\q\\\\n\\t\n");
});

test("a descriptor with no width takes one from the item's type", () => {
  expect(output(["INTEGER*2 K", "K = 7", "PRINT '(2I/2F/G,Z/F4)', K, 8, .5, .5D0, 2., 255, 3."]).split("\n")).toEqual([
    "      7           8",
    "      0.5000000       0.5000000000000000",
    "   2.000000              FF",
    "  3.",
    "",
  ]);
});

test.each([
  ["LIST", "32 97 10 48 98 10"],
  ["NONE", "32 97 48 98"],
  ["FORTRAN", "10 97 13 10 10 98 13"],
])("CARRIAGECONTROL='%s' decides what surrounds a record", (control, bytes) => {
  const lines = [
    "CHARACTER C",
    `OPEN (1, NAME='f', TYPE='NEW', CARRIAGECONTROL='${control}')`,
    "WRITE (1, '(A)') ' a'",
    "FLUSH (1)",
    "WRITE (1, '(A)') '0b'",
    "CLOSE (1)",
    "OPEN (1, FILE='f', ACCESS='STREAM', READONLY, SHARED)",
    "10    READ (1, END=20) C",
    "PRINT *, ICHAR(C)",
    "GO TO 10",
    "20    WRITE (1, IOSTAT=K) C",
    "PRINT *, K .GT. 0",
  ];
  expect(words(lines)).toBe(`${bytes} T`);
});

test("a keyword of DEC's is refused if its value cannot be honoured", () => {
  expect(refusals("OPEN (1, DISPOSE='KEEP', RECORDTYPE='VARIABLE', BLOCKSIZE=9)")).toBe("");
  expect(refusals("OPEN (1, DISPOSE='DELETE')")).toMatch(/STATUS='DELETE'/);
  expect(refusals("OPEN (1, RECORDTYPE='FIXED')")).toMatch(/ACCESS='DIRECT'/);
});

test("IOLENGTH= counts the bytes of any output list", () => {
  const declarations = ["COMPLEX*16 Z(2)", "CHARACTER*5 S(3)", "LOGICAL*1 B", "REAL X(9)"];
  const inquiry = "INQUIRE (IOLENGTH=L) Z, S, S(1)(2:3), B, (X(I), I=1,9,4)";
  expect(words([...declarations, inquiry, "PRINT *, L"])).toBe("62");
});

test("at the end of a record every item is padded, and only EOR= or IOSTAT= survives it", () => {
  const read = (labels: string) => ["K = 9", `READ (*, '(3I2)', ADVANCE='NO', SIZE=N, ${labels}) I, J, K`, "STOP"];
  const last = "10    PRINT *, I, J, K, N";
  expect(words([...read("EOR=10"), last], { input: "123\n" })).toBe("12 3 0 3");
  expect(() => output([...read("END=10"), last], { input: "123\n" })).toThrow(/End of record/);
  expect(() => output([...read("EOR=10"), last])).toThrow(/End of file/);
  expect(refusals("READ (*, '(I2)', SIZE=N) I")).toMatch(/ADVANCE/);
});

test.each([
  ["(M(I,1), I=1,9)", "4 0"],
  ["(M(I,1), I=9,1,-1)", "6 0"],
  ["(M(I,1), I=1,9,3)", "7 0"],
  ["((M(I,J), I=1,2), J=1,9)", "2 3"],
])("an error stops %s", (list, counters) => {
  const lines = ["INTEGER M(9,9)", `READ (*, *, IOSTAT=K) ${list}`, "PRINT *, I, J"];
  expect(words(lines, { input: "5 6 ?" })).toBe(counters);
});

test("an implied DO does not test for errors if nothing can see its variable", () => {
  const lines = ["REAL X(9)", "READ (*, *, IOSTAT=K) (X(I), I=1,9)", "PRINT *, (X(I), I=1,9)"];
  const port = (...more: string[]) => JSON.stringify(translate(sources([...lines, ...more])));
  expect(port()).not.toContain(".failed");
  expect(port("PRINT *, I")).toContain(".failed");
});

test("a last line with no line end gives the end of the file once it is used up", () => {
  const read = ["READ (*, '(I2)', ADVANCE='NO', IOSTAT=K) I", "PRINT *, K"];
  expect(words([...read, ...read], { input: "12" })).toBe("0 -1");
  expect(words([...read, ...read], { input: "12\n" })).toBe("0 -2");
});
