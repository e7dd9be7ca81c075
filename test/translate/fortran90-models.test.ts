// What spectral models in Fortran 90 do at every step.

import { describe, expect, it } from "vitest";
import { runs } from "../support/fortran";

describe("a spectral model", () => {
  it("takes the moduli of a complex field of either kind, however large or small they are", () => {
    const text = `
      complex*16, allocatable :: z(:) | complex c(2)
      z = [(3d300, -4d300), (-5d-300, 12d-300), (0d0, 0d0)] | c = [(3e30, 4e30), (1, 1)]
      print '(3es11.3e3)', abs(z) | print '(es9.2)', maxval(abs(c))
      print *, abs(c(2)) == sqrt(2.0) | end`;
    expect(runs(text)).toBe("5.000E+300 1.300E-299 0.000E+000 5.00E+30 T");
  });

  it("gets the same twiddle factors at right angles each time that it makes them", () => {
    const text = `
      real*8 angle(5) | angle = acos(-1d0) / 2 * [1, 9, 3, -7, 1] | angle(5) = nearest(angle(5), 1d0)
      do i = 1, 2 | print '(5es11.3)', (cos(angle(k)), k = 1, 5) | end do
      print '(2es11.3)', sin(2 * angle(1)), sin(2 * angle(1)) | end`;
    const cosines = "6.123E-17 5.511E-16 -1.837E-16 -4.286E-16 -1.608E-16";
    expect(runs(text)).toBe(`${cosines} ${cosines} 1.225E-16 1.225E-16`);
  });
});
