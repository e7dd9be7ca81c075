// The rest of FISHPACK 4, FFTPACK, CFFT99 and NAG's later transforms.
import * as fishpak from "fishpak";
import * as fftpack from "fishpak/fftpack";
import * as v4 from "fishpak/v4";
import { succeed } from "./calls.mjs";
import { fishpack } from "./peers.mjs";
import { compare, comparisons, duration, heading, row, timeInPlace } from "./timing.mjs";

function coefficients(x, a, b, c) {
  [a.value, b.value, c.value] = [1 + x, x, -x];
}

/** The solvers on n², each as a function of its right side. fishpack.f90 poses the same problems. */
function solvers(n) {
  const [u, w] = [new Float64Array((n + 1) ** 2), Float64Array.of(1e9)];
  const faces = Float64Array.from({ length: n + 1 }, (_, j) => 1 + j / n);
  const [a, c] = [faces.subarray(0, n), faces.subarray(1)];
  const b = a.map((_, j) => -a[j] - c[j]);
  const complex = (re, im = 0) => Float64Array.from([...re].flatMap((x) => [x, im]));
  const along = [complex(a), complex(b, -0.5), complex(c)];
  const closed = [complex(a.with(0, 0)), along[1], complex(c.with(-1, 0))];
  const x = [0, 1, n, 1, null, 0, null, 0];
  return {
    sepeli: (f) => v4.sepeli(1, 2, ...x, ...x, coefficients, coefficients, f, u, n + 1, w.fill(1e9), 0, 0),
    sepx4: (f) => v4.sepx4(2, ...x, 0, 1, n, 1, null, null, coefficients, f, u, n + 1, w.fill(1e9), 0, 0),
    cmgnbn: (y) => v4.cmgnbn(1, n, 1, n, ...closed, n, y, 0, null),
    cblktr: (y) => v4.cblktr(1, 1, n, a, b, c, 1, n, ...along, n, y, 0, null),
  };
}

export function later() {
  comparisons("The rest of FISHPACK 4", "Compiled Fortran");
  for (const [name, solve] of Object.entries(solvers(256))) {
    const ours = () => timeInPlace([name[0] === "c" ? 2 * 256 ** 2 : 257 ** 2], (f) => succeed(solve(f)));
    compare(`${name.toUpperCase()} 256²`, ours, () => fishpack(name, 256), 3);
  }
  for (const [letter, parts] of Object.entries({ r: 1, c: 2 }))
    for (const n of [256, 1024, 4096, 16384, 65536]) {
      const [name, wsave] = [`${letter}fftf`, new Float64Array(4 * n + 15)];
      fftpack[`${letter}ffti`](n, wsave);
      const ours = () => timeInPlace([parts * n], (x) => fftpack[name](n, x, wsave));
      compare(`${name.toUpperCase()} ${n}`, ours, () => fishpack(name, n), 1);
    }

  heading("CFFT99 and NAG's later transforms, on 256 sequences of 256", "Routine", "fishpak");
  const [n, ifax, trigs] = [256, new Int32Array(13), new Float64Array(512)];
  fishpak.cftfax(n, ifax, trigs);
  const calls = {
    CFFT99: [2 * n * n, (x) => fishpak.cfft99(x, null, trigs, ifax, 1, n, n, n, -1)],
    C06PPF: [n * (n + 2), (x) => fishpak.c06ppf("F", n, n, x, null, 0)],
    C06PSF: [2 * n * n, (x) => fishpak.c06psf("F", n, n, x, null, 0)],
    C06RAF: [n * (n + 2), (x) => fishpak.c06raf(n, n, x, null, 0)],
  };
  for (const [name, [length, call]] of Object.entries(calls)) row(name, duration(timeInPlace([length], call)));
}
