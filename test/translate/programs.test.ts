// Small whole programs, for control flow and storage. What each must print was checked with gfortran.
import { memoryHost } from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";
import { expect, test } from "vitest";
import { runs, source } from "../support/fortran";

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
  ["a limit that draws a random number", "K=0|DO 1 I=1,1+MOD(IRAND(),50)|1 K=K+1|PRINT*,K,IRAND()|END", "8 282475249"],
  ["a subscript with a side effect, on both sides", "COMMON N|DIMENSION A(4)|DATA A/1,2,3,4/|A(L())=A(L())+1|PRINT*,N|END|FUNCTION L()|COMMON N|N=N+1|L=1|END", "2"],
  ["a sum taken from its own target", "DIMENSION M(2)|READ(*,*,END=1)I|1 I=2|J=3|M(1)=20|M(1)=M(1)-(I+J)|M(2)=7|M(2)=M(2)-(I-1)|K=9|K=K-(I-J)|PRINT*,M,K|END", "15 6 10"],
  ["a saved local of a recursive routine", "CALL S(2)|END|RECURSIVE SUBROUTINE S(N)|SAVE K|K=N|IF(N.GT.0)CALL S(N-1)|PRINT*,K|END", "0 0 0"],
  ["a limit that a recursive call changes", "CALL S(1)|END|RECURSIVE SUBROUTINE S(N)|DATA K/2/|K=K+1|IF(N.EQ.0)RETURN|DO 1 I=1,K|CALL S(0)|1 PRINT*,I|END", "1 2 3"],
  ["a limit that an equivalent changes", "EQUIVALENCE(N,M)|N=3|DO 1 I=1,N|M=9|1 PRINT*,I|END", "1 2 3"],
  ["a limit that the array argument changes", "DIMENSION K(2)|K(1)=3|CALL S(K,K(1))|END|SUBROUTINE S(K,N)|DIMENSION K(2)|DO 1 I=1,N|K(1)=1|1 PRINT*,I|END", "1 2 3"],
  ["a scalar that is also an element of an argument", "DIMENSION K(2)|K(1)=3|CALL S(K,K(1))|END|SUBROUTINE S(K,N)|DIMENSION K(2)|K(1)=5|PRINT*,N|END", "5"],
  ["an argument that is also in COMMON", "COMMON N|N=1|CALL S(N)|END|SUBROUTINE S(M)|COMMON N|N=2|PRINT*,M|END", "2"],
  ["one variable as two arguments", "N=1|CALL S(N,N)|END|SUBROUTINE S(I,J)|I=I+1|PRINT*,J|END", "2"],
  ["a limit that an inner implied DO changes", "J=2|PRINT*,((I,J=1,3),I=1,J)|END", "1 1 1 2 2 2"],
  ["a limit that a printed function changes", "COMMON N|N=3|PRINT*,(L(),I=1,N)|END|FUNCTION L()|COMMON N|N=N-1|L=N|END", "2 1 0"],
  ["a limit in a statement function", "L(I)=N+I|N=2|DO 1 J=1,L(1)|N=0|1 PRINT*,J|END", "1 2 3"],
  ["a local that one entry sets for another", "CALL A(4)|CALL B|END|SUBROUTINE A(N)|K=N|RETURN|ENTRY B|PRINT*,K|END", "4"],
  ["DATA in a local that is passed on", "CALL A|CALL A|END|SUBROUTINE A|DATA K/5/|CALL B(K)|PRINT*,K|END|SUBROUTINE B(K)|K=K+1|END", "6 7"],
  ["a loop variable kept for the next call", "CALL A(1)|CALL A(0)|END|SUBROUTINE A(N)|IF(N.EQ.0)PRINT*,I|DO 1 I=1,3|1 CONTINUE|END", "4"],
  ["a loop variable in COMMON", "COMMON I|DO 1 I=1,2|1 CALL S|CALL S|END|SUBROUTINE S|COMMON J|PRINT*,J|END", "1 2 3"],
  ["a function that changes a subscript", "DIMENSION M(3)|K=1|M(K)=L(K)|PRINT*,M|END|FUNCTION L(K)|K=K+1|L=7|END", "7 0 0"],
  ["an arithmetic IF whose function counts its calls", "COMMON N|IF(L())1,2,3|1 N=N+10|2 N=N+10|3 PRINT*,N|END|FUNCTION L()|COMMON N|N=N+1|L=0|END", "11"],
  ["DATA through two layouts of a block", "COMMON/C/I,J,K|PRINT*,I,J,K|END|BLOCK DATA|COMMON/C/M(3)|DATA M/1,2,3/|END", "1 2 3"],
  ["an entry with other bounds", "DIMENSION K(2,2)|DATA K/1,2,3,4/|CALL B(2,K)|CALL A|END|SUBROUTINE A|DIMENSION K(N,N)|PRINT*,0|RETURN|ENTRY B(N,K)|PRINT*,K(1,2)|END", "3 0"],
  ["a recursive function's array", "PRINT*,L(3)|END|RECURSIVE FUNCTION L(N)RESULT(M)|DIMENSION K(1)|K(1)=N|M=0|IF(N.GT.0)M=L(N-1)|M=M+K(1)|END", "6"],
  ["a step that the body changes", "K=2|DO 1 I=1,6,K|K=1|1 PRINT*,I|END", "1 3 5"],
  ["a limit that is the loop's variable", "I=3|DO 1 I=I-1,I+1|1 PRINT*,I|END", "2 3 4"],
  ["a computed GO TO with two ways", "DO 3 K=0,3|GOTO(1,2),K|1 PRINT*,1|GOTO 3|2 PRINT*,2|3 CONTINUE|END", "1 1 2 1"],
  ["a result that starts from its last value in each assignment", "I=L(1)|J=L(3)|PRINT*,I,J|END|FUNCTION L(N)|L=2|DO 1 K=1,N|1 L=10*L+K|END", "21 2123"],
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
    4 GOTO(5,6,8),K|5 N=5|GOTO 7|6 N=6|GOTO 7|8 N=8|7 PRINT*,N|END`);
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

test("a result is declared where it is first set, and an array that is not used is not taken out", () => {
  const text = ported("FUNCTION F(X)|DIMENSION A(2)|EQUIVALENCE(P,Q)|DATA Q/1./|F=X+A(1)+P|END");
  expect(text).toMatch(/const f = [^]*return f;/);
  expect(text).not.toMatch(/let f|const \{[^}]*\b[bq]\b/);
});

test("a choice of two ways is an IF, and a test that leads nowhere is left out", () => {
  const text = ported(`SUBROUTINE S(K,N)|GOTO(1,2),K|1 N=1|2 READ(5,*,ERR=3)N|3 PRINT*,N|END`);
  expect(text).toMatch(/if \(.*k.* !== 2\) n.value = 1;/);
  expect(text).not.toMatch(/switch|Nothing to do/);
});

test("the comments of an INCLUDE stand once, with its COMMON block", () => {
  const files = source("PROGRAM P|INCLUDE 'c.inc'|CALL S|END|SUBROUTINE S|INCLUDE 'c.inc'|N=1|END");
  const include = () => ({ name: "c.inc", content: "C     THE COUNT\n      COMMON /C/ N\n" });
  const texts = translate(files, { include }).files.map(({ text }) => text);
  expect(texts.join("").match(/\/\/ THE COUNT\n.*/g)).toEqual(["// THE COUNT\n// COMMON /C/"]);
});

test("a CHARACTER statement function is cut or padded to its declared length", () => {
  const text =
    "CHARACTER A*2, S*3, L*5 | S(A) = A // A | L(A) = A | PRINT *, S('xy') // L('z') // '!', LEN(L('z')) | END";
  expect(runs(text)).toBe("xyxz ! 5");
});

test("a RECURSIVE function that calls itself has the type of its RESULT", () => {
  const text =
    "INTEGER F | PRINT *, F(5) | END | RECURSIVE FUNCTION F(N) RESULT(K) | K = 1 | IF (N .GT. 1) K = N*F(N - 1) | END";
  expect(runs(text)).toBe("120");
});
