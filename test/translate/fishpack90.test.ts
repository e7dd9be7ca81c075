// FISHPACK90's forms of the calls. Each problem has a solution that the five-point difference formula gives exactly.
import { memoryHost } from "fishpak/fortran";
import { compile } from "fishpak/translate";
import { describe, expect, test } from "vitest";

const NO_WORK_ARRAY = `
real(8) :: f(0:8, 0:8), exact(0:8, 0:8), none(1), pertrb
forall (i = 0:8, j = 0:8) exact(i, j) = i**2 + 2 * j**2
f = exact
f(1:7, 1:7) = 6
call hwscrt(0d0, 8d0, 8, 1, none, none, 0d0, 8d0, 8, 1, none, none, 0d0, f, 9, pertrb, ierror)
print '(i1, l2)', ierror, maxval(abs(f - exact)) < 1d-10
end`;

const withWorkspace = (routine: string, type: string) => `
use fish
type(fishworkspace) :: w
real(8), dimension(7) :: an = 1, bn = -2, cn = 1
${type}(8) :: am(7) = 1, bm(7) = -2, cm(7) = 1, y(7, 7), x(0:8, 0:8) = 0
an(1) = 0; cn(7) = 0; am(1) = 0; cm(7) = 0
forall (i = 1:7, j = 1:7) x(i, j) = i + j**2
y = x(0:6, 1:7) + x(2:8, 1:7) + x(1:7, 0:6) + x(1:7, 2:8) - 4 * x(1:7, 1:7)
do iflg = 0, 1
  call ${routine}(iflg, 1, 7, an, bn, cn, 1, 7, am, bm, cm, 7, y, ierror, w)
end do
call fishfin(w)
print '(i1, l2)', ierror, maxval(abs(y - x(1:7, 1:7))) < 1d-10
end`;

describe.each(["wasm", "js"] as const)("on %s", (backend) => {
  test.each([
    ["HWSCRT needs no work array", NO_WORK_ARRAY],
    ["BLKTRI takes a workspace", withWorkspace("blktri", "real")],
    ["CBLKTRI is CBLKTR", withWorkspace("cblktri", "complex")],
  ])("%s", (_, content) => {
    const host = memoryHost();
    const program = compile([{ name: "test.f90", content }], { backend });
    expect(program.diagnostics).toEqual([]);
    program.run(host);
    expect(host.output).toBe("0 T\n");
  });
});
