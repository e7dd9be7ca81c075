// Source lines and the parser: layouts, ambiguous statements, precedence, refusals and limits.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../src/translate/diagnostics";
import { MAX_CONSTRUCTS, MAX_EXPRESSION_DEPTH, MAX_PARENTHESES } from "../../src/translate/source/limits";
import { parseFile } from "../../src/translate/syntax/file";
import { seeded } from "../support/random";

function parse(content, { name = "a.f", ...options } = {}) {
  const diagnostics = new Diagnostics();
  const { units } = parseFile({ name, content }, options, diagnostics);
  return { units, said: diagnostics.list.map(({ severity, line, message }) => `${severity} ${line}: ${message}`) };
}

/** The first unit's body, without locations. */
function bodyOf(content, options?) {
  const { units, said } = parse(content, options);
  expect(said).toEqual([]);
  return JSON.parse(JSON.stringify(units[0].body, (key, value) => (key === "at" ? undefined : value)));
}

const FREE = { name: "a.f90" };
const cards = (...statements) => [...statements, "END"].map((text) => `      ${text}\n`).join("");
const one = (text) => bodyOf(cards(text))[0];
const free = (...lines) => parse([...lines, "end"].join("\n"), FREE).said;

function shown(term) {
  if (term.is === "binary") return `(${shown(term.left)} ${term.operator} ${shown(term.right)})`;
  if (term.is === "unary") return `(${term.operator} ${shown(term.operand)})`;
  return term.name ?? term.digits ?? term.text ?? term.value;
}

describe("lines", () => {
  const text = "C café\n      X = 'é' //\n     & Y\n   10 END\n";
  test.each([
    ["CR LF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["no last line end", text.trimEnd()],
    ["Ctrl-Z padding", `${text}\x1a\x1a\x1a`],
    ["a form feed", text.replace("   10", "\f   10")],
    ["Latin-1", Buffer.from(text, "latin1")],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["tabs", "C café\n\tX = 'é' //\n\t1Y\n10\tEND\n"],
    ["sequence numbers", text.replace(/.+/g, (line) => `${line.padEnd(72)}DECK0010`)],
  ])("%s makes no difference", (_, saved) => {
    expect(bodyOf(saved)).toEqual(bodyOf(text));
    expect(parse(saved).units[0].preamble).toEqual([" café"]);
  });

  test("a literal is padded to the margin", () => {
    expect(bodyOf("      X='A\n     +B'\n      END")[0].value.value).toBe(`A${" ".repeat(62)}B`);
    expect(one("X=4HA").value).toEqual({ is: "hollerith", value: "A   " });
  });

  test("marks within literals are text", () => {
    const { args } = one(`CALL F('IT''S!;', "A""'", 4H!';), '')`);
    expect(args.map(({ value }) => value.value)).toEqual(["IT'S!;", `A"'`, "!';)", ""]);
    expect(bodyOf("    1 FORMAT (1X3H')!, I 5) ! why\n      END")).toEqual([
      { is: "format", label: 1, edits: "(1X3H')!, I 5)" },
      { is: "comment", text: " why", trailing: true },
    ]);
  });

  test("free form continues names and strings, and its blanks count", () => {
    const body = bodyOf("lo&\n &ng = 'a &\n! note\n  &b'; y = & ! why\n 2\nend", FREE);
    expect(body.map((s) => s.text ?? `${s.target.name}=${shown(s.value)}`)).toEqual([
      "long=a b",
      " note",
      "y=2",
      " why",
    ]);
    expect(free("x = 1 2", "y = a b")).toHaveLength(2);
  });

  test("code past the margin gets a hint, whether or not the rest parses", () => {
    const cut = (before, after) => parse(`${`      ${before}`.padEnd(72)}${after}\n      END`).said;
    expect(cut("X = A", "+ B")).toEqual([expect.stringMatching(/^warning 1: .*--columns 132/)]);
    expect(cut("X = A +", "B")).toEqual([expect.stringMatching(/^error 1: .*--columns 132/)]);
    expect(cut("X = A", "! remark")).toEqual([]);
    expect(shown(bodyOf(`${"      X = A".padEnd(72)}+B\n      END`, { columns: 132 })[0].value)).toBe("(a + b)");
  });

  test("INCLUDE keeps locations, and refuses a missing file, a cycle and an endless chain", () => {
    const using = (include) => parse(cards("INCLUDE 'x'"), { include });
    expect(using((name) => ({ name, content: "\n      REAL A" })).units[0].at).toMatchObject({ file: "x", line: 2 });
    expect(using(() => undefined).said[0]).toMatch(/'x' was not found.*-I/);
    expect(using((name) => ({ name, content: "      INCLUDE 'x'" })).said[0]).toMatch(/includes itself/);
    expect(using((name) => ({ name, content: `      INCLUDE '${name}x'` })).said[0]).toMatch(/at most 16 deep/);
  });
});

describe("statements", () => {
  test.each([
    ["DO 10 I = 1.5", "assignment"],
    ["IF (1) = 2", "assignment"],
    ["FORMAT(I5) = 2", "assignment"],
    ["IF (A) THEN = 2", "if"],
    ["IF (A) 1, 2, 3", "arithmetic-if"],
    ["REAL FUNCTIONS(10)", "type"],
    ["REAL*8 H, D1", "type"],
    ["CHARACTER*2 HA, HB*3", "type"],
    ["DOUBLE PRECISION A$B", "type"],
    ["PARAMETER N = 3, M = 2", "parameter"],
    ["PARAMETERS = X", "assignment"],
    ["END FILE 3", "file"],
    ["GO TO K (1, 2)", "assigned-goto"],
    ["GO TO (1, 2) K", "computed-goto"],
  ])("%s is %s", (text, is) => expect(one(text).is).toBe(is));

  test.each([
    ["-A**2*B+C", "((- ((a ** 2) * b)) + c)"],
    ["A**B**C", "(a ** (b ** c))"],
    ["A/-B*C", "((a / (- b)) * c)"],
    ["A*-B**2", "(a * (- (b ** 2)))"],
    ["X**-2*Y", "((x ** (- 2)) * y)"],
    ["A- -B*C", "(a - (- (b * c)))"],
    ["1.EQ.2.OR.1.E1.LT..5D0", "((1 == 2) or (1.e1 < .5e0))"],
    [".NOT.A<B.AND.C.XOR.D", "(((not (a < b)) and c) neqv d)"],
    ["A//B/=C", "((a // b) /= c)"],
  ])("%s is %s", (text, grouped) => expect(shown(one(`X=${text}`).value)).toBe(grouped));

  test("lists tell implied DO from complex constants and comparisons", () => {
    const { controls, items } = one("PRINT 5, (1.,-2.), (A==B), ((A(I,J),I=1,2),B,J=1,N,2)");
    expect(controls.map(({ keyword }) => keyword)).toEqual(["unit", "fmt"]);
    expect(items.map(({ is }) => is)).toEqual(["complex", "parentheses", "implied-do"]);
    expect(one("DATA A/2*-1,N*2HAB/B/Z'Ff'/").sets.flatMap(({ values }) => values)).toMatchObject([
      { repeat: { digits: "2" }, value: { operator: "-" } },
      { repeat: { name: "n" }, value: { is: "hollerith", value: "AB" } },
      { value: { digits: "ff", radix: 16 } },
    ]);
  });

  test("loops share a terminal statement, and a labelled END IF follows its IF", () => {
    const [outer] = bodyOf("do 1 i=1,2\ndo 1 j=1,2\nif (a) then\nelse\n1 end if\nend", FREE);
    expect(outer.body).toMatchObject([{ is: "do", body: [{ is: "if" }, { is: "continue", label: 1 }] }]);
  });
});

describe("refusals", () => {
  test("each unsupported feature gets one message, all in one go", () => {
    const lines = [
      ["#define N 3", /cpp/],
      ["subroutine t"],
      ["real, automatic :: a", /storage attribute/],
      ["accept *, x", /ACCEPT/],
      ["if (f(%val(q)) > 1) then", /%VAL/],
      ["encode (4, 1, s) x", /ENCODE/],
      ["end if"],
      ["end subroutine"],
    ];
    expect(parse(lines.map(([text]) => text).join("\n"), FREE).said).toEqual(
      lines.flatMap(([, why], k) => (why ? expect.stringMatching(`^error ${k + 1}: .*${why.source}`) : [])),
    );
  });

  test.each([
    ["program p\n", /\.f90/],
    [cards("DO 10 I=1,2"), /no statement 10/],
    [cards("END IF"), /no IF/],
    [cards("X = 'A"), /no closing/],
    ["      X = 1", /no END/],
    ["\0\0\0", /not Fortran/],
  ])("%j is refused", (text, why) => expect(parse(text).said[0]).toMatch(why));

  test("limits are refused just past where they are stated", () => {
    const sources = [
      [MAX_PARENTHESES, (n) => `x = ${"f(".repeat(n)}1${")".repeat(n)}`],
      [MAX_EXPRESSION_DEPTH, (n) => `x = ${Array(n).fill("a").join("+")}`],
      [MAX_EXPRESSION_DEPTH, (n) => `x = ${Array(n).fill("a").join("**")}`],
      [MAX_PARENTHESES, (n) => `x = ${"[".repeat(n)}1${"]".repeat(n)}`],
      [MAX_EXPRESSION_DEPTH, (n) => `x = ${Array(n).fill("a").join(".op.")}`],
      [MAX_CONSTRUCTS, (n) => "block\n".repeat(n) + "end block\n".repeat(n)],
      [MAX_CONSTRUCTS, (n) => "where (m)\n".repeat(n) + "end where\n".repeat(n)],
      [MAX_CONSTRUCTS, (n) => "interface\nsubroutine s\n".repeat(n) + "end\nend interface\n".repeat(n)],
      [MAX_CONSTRUCTS, (n) => "do\n".repeat(n) + "end do\n".repeat(n)],
    ];
    for (const [limit, source] of sources) {
      expect(free(source(limit))).toEqual([]);
      for (const n of [limit + 1, 10_000])
        expect(free(source(n))).toEqual([expect.stringContaining(`at most ${limit} `)]);
    }
  });

  test("a file is given up after a thousand errors", () => {
    for (const line of ["end if\n", "x = +\n"]) expect(free(line.repeat(2000))).toHaveLength(1001);
  });

  test("mutations of a valid program never throw", () => {
    const random = seeded(15);
    const pick = (n) => random.integer(0, n - 1);
    const text = readFileSync("examples/gyre/gyre.f", "utf8").slice(0, 3000);
    const marks = [..."()'\"=,*/!;&:%.\n\t1H", "\n      END DO\n", "\n      ELSE\n", "\n      CASE(1)\n", ""];
    for (let trial = 0; trial < 100; trial++) {
      let mutant = text;
      for (let k = 0; k < 20; k++) {
        const at = pick(mutant.length);
        mutant = mutant.slice(0, at) + marks[pick(marks.length)] + mutant.slice(at + pick(3));
      }
      expect(() => parse(mutant, trial % 4 ? {} : FREE)).not.toThrow();
    }
  });
});
