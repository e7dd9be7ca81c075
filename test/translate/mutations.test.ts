// Damaged source is translated or refused with a place. It never crashes the translator, or hangs it.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { compile, translate } from "fishpak/translate";
import ts from "typescript";
import { expect, test } from "vitest";
import { DIAGNOSTIC_CODES } from "../../src/translate/diagnostic-codes";
import { seeded } from "../support/random.js";

const FIXED = `      PROGRAM MIXED
      IMPLICIT REAL*8 (D), COMPLEX (C)
      PARAMETER (N = 4, M = 2*N+1)
      CHARACTER*12 TITLE, WORDS(3)*4
      LOGICAL DONE
      DIMENSION A(N,0:N), IB(M), CW(2)
      COMMON /GRID/ A, DX /FLAGS/ DONE
      EQUIVALENCE (IB(2), CW(1))
      NAMELIST /DECK/ DX, IB
      EXTERNAL HALF
      DATA (IB(I), I = 1, 3) /2*1, 4HABCD/, TITLE /'IT''S'/
      SQ(X) = X*X + 1.5E0
      OPEN (8, FILE='A.DAT', STATUS='UNKNOWN', ERR=40)
      READ (5, DECK, END=40)
      DO 20 J = 0, N
      DO 20 I = N, 1, -1
   20 A(I,J) = SQ(REAL(I))**J / MAX(1, MOD(I,3))
      ASSIGN 40 TO K
   30 IF (DX - 1D0) 35, 40, 50
   35 CALL STEP (A(1,2), N, HALF, *50)
      GO TO (30, 40), IB(1)
      GO TO K, (40)
   40 WRITE (TITLE(2:9), '(I3)') N
      IF (.NOT. DONE .AND. TITLE .LT. 'B') THEN
        CW(2) = CONJG(CW(1)) * (0.0, 1.0)
      ELSE IF (ABS(CW(1)) .GE. 2.) THEN
        WORDS(1) = TITLE(:2) // 'AB'
      END IF
   50 WRITE (6, 900) TITLE, ((A(I,J), I = 1, N),
     &  J = 0, 1)
  900 FORMAT (1H1, A/(1P, 4E12.4))
      STOP 3
      END
      SUBROUTINE STEP (V, N, F, *)
      DIMENSION V(N,*)
      SAVE KOUNT
      V(1,1) = F(V(2,1))
      ENTRY TICK
      KOUNT = KOUNT + 1
      IF (KOUNT .GT. 9) RETURN
      END
      FUNCTION HALF (X)
      HALF = X/2
      END
      BLOCK DATA
      LOGICAL DONE
      COMMON /FLAGS/ DONE
      DATA DONE /.FALSE./
      END
`;

const FREE = `program free
  implicit none
  integer, parameter :: dp = kind(1d0), n = 5
  real(kind=dp), dimension(n) :: x
  character(len=8) :: name = "free"
  integer :: i, total
  total = 0  ! a comment
  outer: do i = 1, n
    x(i) = 1.0_dp / i; if (i == 2) cycle outer
    select case (i)
    case (1, 3:4)
      total = ior(total, ishft(1, i))
    case default
      exit
    end select
  end do outer
  do while (total > 0 .and. &
            x(1) /= 0)
    total = total / 2
  end do
  print *, trim(name), x, total
end program free
`;

const GYRE = readFileSync(new URL("../../examples/gyre/gyre.f", import.meta.url), "utf8");
const TOKEN = /[a-z]\w*|\d+|\.[a-z]+\.|\s+|[^]/gi;
const INTRUDERS = [..."()*,/=:'\"&!$.+-;%\t\n\0é", "**", "//", "0", "-1", "99999", "2147483648", "1E99", "9H", "END"];

function mutated(text, { integer }) {
  const pick = (list) => list[integer(0, list.length - 1)];
  const byLine = integer(0, 3) === 0;
  const parts = byLine ? text.split(/(?<=\n)/) : text.match(TOKEN);
  const at = integer(0, parts.length - 1);
  const alike = parts.filter((part) => /^[a-z]/i.test(part) === /^[a-z]/i.test(parts[at]) && part.trim());
  pick([
    () => parts.splice(at, 1),
    () => parts.splice(at, 0, parts[at]),
    () => parts.splice(at, 0, ...parts.splice(integer(0, parts.length - 1), 1)),
    () => parts.splice(at, 1, pick(alike)),
    () => parts.splice(at, 1, pick(alike)),
    () => parts.splice(at, integer(0, 1), pick(INTRUDERS)),
  ])();
  return parts.join("");
}

/** A test's own time limit cannot interrupt a loop, and this can. */
const guarded = (action) => runInNewContext("action()", { action }, { timeout: 30_000 });

function check(source, options) {
  const { files, diagnostics } = guarded(() => translate([source], options));
  expect(files.length === 0).toBe(diagnostics.some(({ severity }) => severity === "error"));
  for (const { file, line, code, message } of diagnostics) {
    expect(DIAGNOSTIC_CODES).toHaveProperty(code);
    expect([file, line <= source.content.split("\n").length]).toEqual([source.name, true]);
    expect(message).not.toMatch(/\[object |^$/);
  }
  for (const { name, text } of files)
    expect(ts.createSourceFile(name, text, ts.ScriptTarget.ES2022).parseDiagnostics.map((d) => d.messageText)).toEqual(
      [],
    );
  return files.length > 0;
}

test.each([
  ["gyre.f", GYRE],
  ["mixed.f", FIXED],
  ["free.f90", FREE],
])("mutations of %s", (name, original) => {
  expect(compile([{ name, content: original }]).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const faults = new Map();
  const outcomes = new Set();
  for (let seed = 0; seed < 600; seed++) {
    const random = seeded(seed);
    let content = original;
    for (let count = random.integer(1, 2); count > 0; count--) content = mutated(content, random);
    try {
      outcomes.add(check({ name, content }, { real: seed % 3 ? 4 : 8, checked: seed % 5 === 0 }));
    } catch (error) {
      const changed = content.split("\n").filter((line) => !original.split("\n").includes(line));
      faults.set(error.stack.split("\n", 2).join(), { seed, changed });
    }
  }
  expect(faults).toEqual(new Map());
  expect(outcomes).toEqual(new Set([true, false]));
});
