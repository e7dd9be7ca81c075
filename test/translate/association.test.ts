// Programs that lean on storage being plain bytes, and on calls that nobody checked. What each must print is gfortran's.
import { compile } from "fishpak/translate";
import { describe, expect, test } from "vitest";
import { loadPort, portPrints, runs, source } from "../support/fortran";

// prettier-ignore
const PROGRAMS = [
  ["both operands of .AND. and .OR.", "COMMON N|LOGICAL L,F|L=N.GT.5.AND.F()|L=N.LT.5.OR.F()|PRINT*,N|END|LOGICAL FUNCTION F()|COMMON N|N=N+1|F=.TRUE.|END", "2"],
  ["a function that only prints, on the right of .OR.", "IF(1+IARGC().EQ.1.OR.K().EQ.1)PRINT*,2|END|FUNCTION K()|CALL S|K=1|END|SUBROUTINE S|PRINT*,1|END", "1 2"],
  ["a function in the ends of a substring", "CHARACTER*6 S|COMMON N|S='ABCDEF'|S(K():5)='XY'|PRINT*,S,N|END|FUNCTION K()|COMMON N|N=N+1|K=N+1|END", "AXY F 1"],
  ["a function in the subscript of an input item", "CHARACTER*2 C|DIMENSION M(2)|COMMON N|C='7'|READ(C,*)M(K())|PRINT*,M,N|END|FUNCTION K()|COMMON N|N=N+1|K=N|END", "7 0 1"],
  ["one array as input and output", "DIMENSION K(2)|DATA K/1,2/|CALL S(K,K)|PRINT*,K|END|SUBROUTINE S(I,J)|DIMENSION I(2),J(2)|CALL T(I(1),J(1),J(2))|END|SUBROUTINE T(I,J,K)|J=I+10|K=I+100|END", "11 111"],
  ["a dummy that is also in COMMON", "COMMON K(2)|K(1)=2|K(2)=6|CALL S(K)|PRINT*,K|END|SUBROUTINE S(J)|COMMON K(2)|DIMENSION J(2)|CALL T(K(1),J)|END|SUBROUTINE T(N,J)|DIMENSION J(2)|J(1)=J(1)*N|J(2)=J(2)*N|END", "4 24"],
  ["a block that is cleared through its first array", "COMMON/C/A(3),B(2),X,L,N|LOGICAL L|X=1|L=.TRUE.|N=9|B(2)=4|CALL Z(A,8+IARGC())|PRINT*,INT(B(2)),INT(X),L,N|END|SUBROUTINE Z(A,N)|DIMENSION A(*)|DO 1 I=1,N|1 A(I)=0|END", "0 0 F 0"],
  ["a subscript before the start of its array", "COMMON/C/J(2),K(2)|J(2)=5|DO 1 I=1,2|1 K(I)=K(I-1)+1|PRINT*,K|END", "6 7"],
  ["a DO variable that a callee changes", "DO 1 I=1,7,3|CALL S(I)|1 PRINT*,I|PRINT*,I|END|SUBROUTINE S(I)|I=I+1|END", "2 6 10 13"],
  ["a trip count near HUGE", "K=1000000000|N=0|DO 1 I=-2000000000,2000000000,K|1 N=N+1|PRINT*,N|END", "5"],
  ["the trip count of a REAL loop", "N=0|A=-1.3|S=.7|DO 1 X=A,A+3*S,S|1 N=N+1|DO 2 X=.1,.7,.2|2 N=N+10|PRINT*,N|END", "34"],
  ["characters that were never set", "CHARACTER*2 C,D(2)|DATA D(2)/'AB'/|PRINT*,ICHAR(C(2:2)),ICHAR(D(1)(1:1)),C.EQ.' '|END", "0 0 F"],
  ["a signalling NaN that is swapped and returned", "EQUIVALENCE(A,I),(B,J)|I=2140000000|T=A|A=B|B=F(T)|PRINT*,I,J|END|FUNCTION F(X)|F=X|END", "0 2140000000"],
  ["integers that are moved as COMPLEX", "DIMENSION I(2),J(2)|DATA I/-5000000,-7/|CALL S(I,J)|PRINT*,J|END|SUBROUTINE S(X,Y)|COMPLEX X,Y|Y=X|END", "-5000000 -7"],
  ["text in a LOGICAL", "LOGICAL L,M|EQUIVALENCE(M,K)|DATA L/4HABCD/|M=L|PRINT*,K|END", "1"],
  ["a library routine as an argument", "EXTERNAL RFFTI,RFFTF|DIMENSION X(2),W(19)|DATA X/3.,1./|CALL S(RFFTI,RFFTF,X,W)|PRINT*,INT(X(1)),INT(X(2))|END|SUBROUTINE S(F,G,X,W)|DIMENSION X(*),W(*)|CALL F(2,W)|CALL G(2,X,W)|END", "4 2"],
  ["an extra argument, which is still evaluated", "COMMON N|CALL S(K())|PRINT*,N|END|SUBROUTINE S|END|FUNCTION K()|COMMON N|N=5|K=0|END", "5"],
  ["a missing argument that is only passed on", "CALL S(1)|END|SUBROUTINE S(N,K)|CALL T(N,K)|END|SUBROUTINE T(N,K)|PRINT*,N|IF(N.GT.1)PRINT*,K|END", "1"],
  ["callbacks that take one argument for two types", "EXTERNAL P,Q|CALL S(P,7)|CALL S(Q,1073741824)|END|SUBROUTINE S(F,K)|CALL F(K)|END|SUBROUTINE P(I)|PRINT*,I|END|SUBROUTINE Q(X)|PRINT*,INT(X)|END", "7 2"],
  ["a LOGICAL function that is declared INTEGER", "PRINT*,L(1),L(0)|END|LOGICAL FUNCTION L(N)|L=N.GT.0|END", "1 0"],
];

describe.each([
  ["run", runs],
  ["a port", portPrints],
])("%s", (_, prints) => {
  test.each(PROGRAMS)("%s", (_, text, expected) => expect(prints(text)).toBe(expected));

  // prettier-ignore
  test.each([
    ["an argument that was not given", "CALL S(2)|END|SUBROUTINE S(N,K)|IF(N.GT.1)PRINT*,K|END", /K is used, but .*S.* gave no argument/],
    ["an array that was not given", "CALL S|END|SUBROUTINE S(A)|DIMENSION A(2)|A(1)=0|END", /\bA\b.* (is outside|is used, but)/],
    ["a placeholder that is called", "CALL S(0)|END|SUBROUTINE S(F)|CALL F|END", /F is used, but .* gave data/],
    ["a library call with the wrong count", "CALL RFFTI(8)|END", /fishpak's RFFTI takes 2 arguments/],
    ["a result of another type", "X=F()|END|DOUBLE PRECISION FUNCTION F()|F=1|END", /F is REAL\*4 here, but it returns REAL\*8/],
    ["a step of zero", "DO 1 I=1,2,IARGC()|1 CONTINUE|END", /step of this DO loop is zero/],
    ["a read past the end", "DIMENSION A(5)|DO 1 I=1,6|1 S=S+A(I)|PRINT*,S|END", /test.f:3.* outside|A at test.f:3 is outside/],
    ["a store past the end, in a callee", "DIMENSION A(5)|CALL S(A,6)|END|SUBROUTINE S(B,N)|DIMENSION B(N)|B(N)=1|END", /test.f:6.* outside/],
    ["a subscript that was read as input", "DIMENSION A(5)|READ*,K|PRINT*,A(K)|END", /test.f:3.* outside/],
  ])("stops at %s", (_, text, message) => expect(() => prints(text, { input: "9\n" })).toThrow(message));
});

test("run stops at an overrun that nothing could foresee", () => {
  const text =
    "DIMENSION A(5)|CALL S(A,IARGC()+6)|END|SUBROUTINE S(B,N)|DIMENSION B(*)|DO 1 I=1,N|1 T=T+B(I)|PRINT*,T|END";
  expect(() => runs(text)).toThrow(/^test.f:7: A subscript of B is outside/);
});

test("each mismatched routine is warned about once, and is no error", () => {
  const { diagnostics } = compile(source("CALL P(1)|CALL P(2)|CALL P(3)|END|SUBROUTINE P|END"));
  expect(diagnostics).toMatchObject([{ severity: "warning", code: "argument-count", line: 1 }]);
});

test("an array in a port's COMMON has its own length, so filling it leaves its neighbours alone", () => {
  const load = loadPort("COMMON/C/A(3),B(2),X|DATA B/2*4./,X/5./|A(IARGC()+1)=1|END");
  const { c } = load("./common.js");
  c.a.fill(9);
  expect([[...c.a], [...c.b], c.x]).toEqual([[9, 9, 9], [4, 4], 5]);
});
