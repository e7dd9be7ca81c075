// Small whole programs, for control flow and storage. What each must print was checked with gfortran.
import { memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { expect, test } from "vitest";

/** Statements are parted by line ends or bars, and may start with a label. */
const source = (text) => [
  {
    name: "test.f",
    content: text
      .trim()
      .split(/\s*[\n|]\s*/)
      .map((line) => line.replace(/^(\d*) ?/, (_, label) => label.padEnd(6)))
      .join("\n"),
  },
];

function printed(text, options = {}) {
  const { diagnostics, run } = compile(source(text), options);
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const host = memoryHost();
  run(host);
  return host.output.trim().split(/\s+/).join(" ");
}

const ported = (text) => translate(source(text)).files[0].text;

// prettier-ignore
const PROGRAMS = [
  ["a jump into a DO and back", "K=0|DO 2 I=1,3|GOTO 3|1 K=K+I|2 CONTINUE|PRINT*,K,I|STOP|3 K=K*10|GOTO 1|END", "123 4"],
  ["a jump into an IF", "K=1|GOTO 1|IF(K.EQ.2)THEN|K=5|1 K=K+10|ELSE|K=0|ENDIF|PRINT*,K|END", "11"],
  ["limits fixed on entry", "COMMON N|N=3|K=0|DO 1 I=1,N|CALL S|1 K=K+1|PRINT*,K,N|END|SUBROUTINE S|COMMON N|N=N+1|END", "3 6"],
  ["a local that is read on the next turn", "DO 1 I=1,3|IF(I.GT.1)PRINT*,K|K=I*I|1 CONTINUE|END", "1 4"],
  ["a substring that is changed", "CHARACTER*4 W|W='ABCD'|CALL S(W(2:3))|PRINT*,W|END|SUBROUTINE S(T)|CHARACTER*(*)T|T='X'|END", "AX D"],
  ["a count that runs through COMMON", "COMMON/C/I(2),J(2)|CALL S(I,IARGC()+4)|PRINT*,J|END|SUBROUTINE S(K,N)|DIMENSION K(*)|DO 1 L=1,N|1 K(L)=L|END", "3 4"],
  ["an element of a LOGICAL array", "LOGICAL L(2)|CALL S(L(2))|PRINT*,L|END|SUBROUTINE S(Q)|LOGICAL Q|Q=.NOT.Q|END", "F T"],
  ["bounds fixed on entry", "DIMENSION K(6)|DATA K/1,2,3,4,5,6/|N=3|CALL S(K,N)|END|SUBROUTINE S(K,N)|DIMENSION K(N,2)|N=1|PRINT*,K(1,2)|END", "4"],
  ["entries of two types", "PRINT*,F(2).EQ.1.,K(2)|END|FUNCTION F(N)|F=N/2.|RETURN|ENTRY K(N)|K=N+5|END", "T 7"],
];

test.each(PROGRAMS)("%s", (_, text, expected) => expect(printed(text)).toBe(expected));

test("a library routine stores into a REAL*4, and calls back", () => {
  const text = `DIMENSION G(7,7),U(7,7),W(999)|EXTERNAL C|DO 1 J=1,7|DO 1 I=1,7|G(I,J)=4|1 U(I,J)=(I-1)**2+(J-1)**2|U(4,4)=0|W(1)=999
    CALL SEPX4(2,0.,6.,6,1,B,0.,B,0.,0.,6.,6,1,B,B,C,G,U,7,W,P,IE)|PRINT'(I2,F7.3)',IE,U(4,4)|END
    SUBROUTINE C(X,A,B,D)|A=1|B=0|D=0|END`;
  expect(printed(text)).toBe("0 18.000");
});

test("ordinary jumps become IF, ELSE, loops and a switch's cases", () => {
  const text =
    ported(`SUBROUTINE S(K,N)|IF(K.GT.0)GOTO 1|N=1|GOTO 2|1 N=2|2 N=N+K|IF(N.LT.9)GOTO 2|3 IF(N.LT.0)GOTO 4|N=N-2|GOTO 3
    4 GOTO(5,6),K|5 N=5|GOTO 7|6 N=6|7 PRINT*,N|END`);
  expect(text).toMatch(
    /if \(k <= 0\) \{[^]*\} else \{[^]*do \{[^]*\} while \(n.value < 9\);\s*while \(n.value >= 0\)[^]*case 2:\s*n.value = 6/,
  );
  expect(text).not.toMatch(/label|break \w|continue/);
});

test("a thousand overlapping jumps neither nest without end nor change the result", () => {
  const steps = Array.from({ length: 1000 }, (_, k) => `${k + 1} K=K+1|IF(MOD(K,3).EQ.0)GOTO ${Math.min(k + 3, 1001)}`);
  let [k, step] = [0, 0];
  while (step < 1000) step += ++k % 3 === 0 ? 2 : 1;
  expect(printed(`${steps.join("|")}|1001 PRINT*,K|END`)).toBe(String(k));
});

test("with checked arrays, an overrun names the array, its subscripts and its bounds", () => {
  const text = "DIMENSION A(0:2,2)|DO 1 I=0,3|1 A(I,1)=I|PRINT*,INT(A(0,2))|END";
  expect(printed(text)).toBe("3");
  expect(() => printed(text, { checked: true })).toThrow(
    "test.f:3: A: Subscript 1 of (3, 1) is outside the bounds (0:2, 1:2)",
  );
});

test("comments stay comments, whatever they hold", () => {
  const content = "C@ts-nocheck\nC a\u2028throw 1 */ </script>\n      PRINT *, 1\n      END\n";
  const [{ text }] = translate([{ name: "test.f", content }]).files;
  expect(text).toContain("// - @ts-nocheck\n// a throw 1 */ < /script>\n");
});
