// Fortran programs that print the bits of their results, for each engine to run on both back ends.
import { memoryHost } from "fishpak/fortran";
import { compile } from "fishpak/translate";

const PROGRAMS = {
  stencil: `COMMON U(35, 35), V(35, 35), C | C = 0.24
    DO J = 1, 35 | DO I = 1, 35 | U(I, J) = SIN(0.3*I)*EXP(-0.1*J) | END DO | END DO
    DO K = 1, 50 | DO J = 2, 34 | DO I = 2, 34
    V(I, J) = C*(U(I-1, J) + U(I+1, J) + U(I, J-1) + U(I, J+1)) | IF (V(I, J) .LT. 0) V(I, J) = V(I, J)/3
    END DO | END DO | CALL COPY(V, U, 35*35) | END DO | PRINT '(35Z9)', (U(I, 7), I = 1, 35) | END
    SUBROUTINE COPY(X, Y, N) | REAL X(N), Y(N) | DO I = 1, N | Y(I) = X(I) | END DO | END`,
  sums: `COMPLEX*16 Z | COMPLEX C | DOUBLE PRECISION D | Z = 1 | C = 1
    DO I = 1, 500 | D = I | Z = Z*DCMPLX(COS(D), LOG(D))/(1 + Z) | C = C/CMPLX(I, 2) + REAL(I)**0.3 + NINT(D/7) | END DO
    PRINT '(2Z17, 2Z9)', Z, C | END`,
  transform: `DOUBLE PRECISION X(12), W(99) | DO I = 1, 12 | X(I) = SQRT(DBLE(I)) | END DO
    CALL RFFTI(12, W) | CALL RFFTF(12, X, W) | PRINT '(12Z17)', X | END`,
};

export function programLines() {
  return Object.entries(PROGRAMS).map(([name, text]) => {
    const sources = [{ name: `${name}.f90`, content: text.replaceAll("|", "\n") }];
    const [wasm, js] = ["wasm", "js"].map((backend) => {
      const host = memoryHost();
      compile(sources, { backend }).run(host);
      return host.output.trim();
    });
    if (wasm !== js) throw new Error(`The back ends differ on ${name}`);
    return `${name} ${wasm}`;
  });
}
