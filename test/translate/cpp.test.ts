// cpp. The expected expansions are what `gfortran -E -cpp` 12.2 prints, and are checked against it where it is installed.
import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { optionsOf } from "../../src/command/sources";
import { checkOptions } from "../../src/translate/check-options";
import { Diagnostics } from "../../src/translate/diagnostics";
import { Preprocessor } from "../../src/translate/source/cpp/preprocess";
import { LineReader } from "../../src/translate/source/lines";
import { parseFile } from "../../src/translate/syntax/file";
import { seeded } from "../support/random";

const filled = (lines: string[]) => lines.map((line) => line.trimEnd()).filter(Boolean);
const including = (files: Record<string, string>) => ({
  include: (name: string) => (name in files ? { name, content: files[name] } : undefined),
});

function expanded(content: string, options = {}, name = "a.F90") {
  const lines = new Preprocessor(new LineReader(), options, new Diagnostics()).run({ name, content });
  return filled(lines.map(({ text }) => text));
}

function said(content: string, options = {}, name = "a.F90") {
  const diagnostics = new Diagnostics();
  parseFile({ name, content }, options, diagnostics);
  return diagnostics.list.map(({ file, line, text, message }) => `${file}:${line}: ${text}: ${message}`);
}

const gfortran = (input: string) =>
  spawnSync("gfortran", ["-E", "-P", "-cpp", "-ffree-form", "-x", "f95-cpp-input", "-"], { input, encoding: "utf8" });
const hasGfortran = gfortran("").status === 0;

const MACROS = `#define N 10
#define S(x) 'x is' // "x" // x
#define P(a,b) a/**/b
#define E
#define F( a , b )   [a|b]   /* c */
#define G F
#define T(x) x
#define Z() zz
#define H(a) #a a##a
#define LONG a \\
  b
`;

describe("expansion", () => {
  test.each([
    ["a = N ! N don't N", "a = 10 ! 10 don't N"],
    ["N /* x */ + 1N + N1 + a$N + 1.e5_N + 'N\\' N' N", "10  + 110 + N1 + a$10 + 1.e5_N + 'N\\' N' 10"],
    ["S(N)", `'N is' // "N" // 10`],
    ['S("q")', `'"q" is' // "\\"q\\"" // "q"`],
    ["P(x,y) P(N,N) N/**/N", "xy NN 1010"],
    ["F( 1 , (2,3) ) F (1,2) G(1,2) F x E.", "[ 1 | (2,3) ] [1|2] [1|2] F x ."],
    [`F(,) F('a,b',")") F(F(1,2),3)`, `[|] ['a,b'|")"] [[1|2]|3]`],
    ["F(1,\n 2) after", "[1|  2] after"],
    ["F\n(1,2)", "[1|2]"],
    ["T(T(T(1))) T(N)N T(G)(1,2) Z() H(q)", "1 1010 [1|2] zz #q q##q"],
    ["x = 1 /* two\n lines */ + LONG // \\\n c", "x = 1  + a   b //  c"],
    ["#undef N\nN __LINE__ __GFORTRAN__", "N 13 1"],
    ['# 40 "b.f"\n__LINE__ __FILE__', '40 "b.f"'],
    ["#if 0\n#if 1/0\n#bogus\n#else\na\n#endif\n#elif defined(N) && !defined M\nb\n#elif 1\nc\n#else\nd\n#endif", "b"],
    ["#if 0\n/*\n#else\n*/\n#endif\n#  ifndef M /* why */\nb\n#endif M", "b"],
    ["#if 010 == 8 && 0x1fL == 31 && (1 || 1/0) && T(N) > 9\nyes\n#endif", "yes"],
  ])("%j", (text, expected) => {
    const source = `${MACROS}${text}\n`;
    expect(expanded(source)).toEqual([expected]);
    if (hasGfortran) expect(filled(gfortran(source).stdout.split("\n"))).toEqual([expected]);
  });

  test.skipIf(!hasGfortran)("random conditions choose what gfortran chooses", () => {
    const random = seeded(25);
    const pick = (words: string) => words.split(" ")[random.integer(0, words.split(" ").length - 1)];
    const term = (depth: number): string => {
      if (depth === 0) return pick("0 1 2 7 N M defined(N) -3 !N ~1");
      const [a, b] = [term(depth - 1), term(random.integer(0, depth - 1))];
      const operator = pick("+ - * & | ^ && || < <= > >= == != ? / % << >>");
      if (operator === "?") return `(${a} ? ${b} : ${term(0)})`;
      return /^(\/|%|<<|>>)$/.test(operator) ? `(${a} ${operator} 3)` : `${a} ${operator} ${b}`;
    };
    const source = MACROS + Array.from({ length: 400 }, (_, k) => `#if ${term(3)}\n${k}\n#endif\n`).join("");
    expect(expanded(source)).toEqual(filled(gfortran(source).stdout.split("\n")));
  });

  test("#include takes either brackets or a macro, and a guard ends its recursion", () => {
    const files = including({ "a.h": '#ifndef A\n#define A\n#include "a.h"\na\n#endif', "b.h": "b" });
    expect(expanded('#include <a.h>\n#define B "b.h"\n#include B\n#include "a.h"', files)).toEqual(["a", "b"]);
  });

  test("-D defines macros", () => {
    const options = optionsOf({ define: ["A", "B=x=2", "C=", "SQ(x)=x*x"] });
    expect(expanded("A B C SQ(3)", options)).toEqual(["1 x=2  3*3"]);
    expect(() => optionsOf({ define: ["1=2"] })).toThrow("-D needs NAME");
    for (const define of [["A"], { "A B": 1 }, { A: "1\n2" }, { A: null }])
      expect(() => checkOptions([{ name: "a.F", content: "" }], { define } as never)).toThrow(/define|macro/);
  });

  test("a file with no directives is left as it is, unless it could not be Fortran", () => {
    const lines = ["C     SEE DATA/*.DAT IN C:\\", "      X = 2", "     /*Y"];
    expect(expanded(lines.join("\n"), {}, "A.FOR")).toEqual(lines);
    expect(expanded("/* A\n licence */\nprint *, __LINE__")).toEqual(["print *, 3"]);
  });
});

describe("diagnostics", () => {
  test("point at the user's own line", () => {
    const files = including({ "a.h": "#define BAD +\n\ny = BAD" });
    expect(said('#include "a.h"\n#if 0\n#endif\nx = BAD\nend', files)).toEqual([
      expect.stringMatching(/^a.h:3: y = BAD: Expected/),
      expect.stringMatching(/^a.F90:4: x = BAD: Expected/),
    ]);
    expect(said('# 7 "b.F90" 2\n\nx = +\nend', {}, "a.f90")[0]).toMatch(/^b.F90:8: x = \+/);
  });

  const doubling = Array.from({ length: 60 }, (_, k) => `#define A${k + 1} A${k} A${k}\n`).join("");
  test.each([
    ["#error no ocean\nx = +", /:1: .*#error no ocean/],
    ["#warning old\nend", /#warning old/],
    ["#if 1\nend", /:1: .*no #endif/],
    ["#else", /no #if/],
    ["#if 1\n#else\n#elif 1\n#endif", /had its #else/],
    ["#if A .and. B\n#endif", /operator of C/],
    ["#if 1.5\n#endif", /whole numbers/],
    ["#if 1/0\n#endif", /divides by zero/],
    [`#if ${"(".repeat(50_000)}\n#endif`, /at most/],
    ["#defne A", /no directive #defne/],
    ["  #define A\nend", /column 1/],
    ["#define F(a,a) 1", /different names/],
    ["#define F(a) a\nx = F(1,2)", /:2: .*takes 1 argument, but is given 2/],
    ["#define F(a) a\nx = F(1\nend", /:2: .*no closing/],
    ["#define A\n! data/*.dat\nend", /:2: .*no \*\//],
    ["#define A B\n#define B A\nx = A", /:3: .*A is recursive/],
    ["#define F(x) F(x)\nx = F(1)", /F is recursive/],
    ["#define F(x) F(x x)\nx = F(1)", /at most/],
    [`#define A0\n${doubling}x = A60`, /at most .* Simplify A60/],
    ['#include "self.h"', /includes itself/],
    ['#include "none.h"\nx = +', /not found.*-I/],
    ['#include "mpif.h"', /MPI/],
  ])("case %# gets one message", (text, why) => {
    const files = including({ "self.h": '#include "self.h"\n#include "self.h"' });
    expect(said(text, files)).toEqual([expect.stringMatching(why)]);
  });
});
