// Runs every family of routines, and gives a line for each call with a hash of the bits of its results.
// scripts/same-bits.mjs runs this in each engine. Its inputs use exact arithmetic alone, so they are the same everywhere.
import * as fishpak from "fishpak";
import * as fftpack from "fishpak/fftpack";
import { format } from "fishpak/fortran";
import { boxSolver, curvedSolver, maskSolver, sphereSolver } from "fishpak/solvers";
import { buneman, facr, finish, singleton } from "fishpak/textbook";
import * as v4 from "fishpak/v4";
import { ROUTINE_NAMES, after, arraysOf } from "../support/calls.js";
import { seeded } from "../support/random.js";
import { programLines } from "./programs.js";

const lines = [];

function record(name, ...arrays) {
  const values = Float64Array.from(arrays.flatMap((array) => [...array]));
  if (!values.every(Number.isFinite) || values.every((value) => value === 0))
    throw new Error(`${name} has no result to compare`);
  const hash = (factor) =>
    new Int32Array(values.buffer).reduce((sum, word) => Math.imul(sum ^ word, factor) ^ (sum >>> 13), 1) >>> 0;
  lines.push(`${name} ${values.length} ${hash(0x01000193)} ${hash(0x2c1b3c6d)}`);
}

const data = (length, seed = 1) => seeded(seed).array(length);

/** Records what `action` leaves in an array of random values. */
function inPlace(name, length, action) {
  const x = data(length);
  const given = x.slice();
  const status = action(x);
  record(name, x, [status ?? 0]);
  if (x.every((value, k) => value === given[k])) throw new Error(`${name} did nothing`);
}

for (const name of ROUTINE_NAMES) record(name, ...Object.values(arraysOf(name, after(name))));

for (const code of [0, 1, 3]) {
  const side = [0, 1, 67, code, data(68), data(68)];
  inPlace(`hwscrt, cut, ${code}`, 68 * 68, (f) => v4.hwscrt(...side, ...side, 0, f, 68, 0, 0));
}

for (const n of [45, 77, 1009, 1024, 4200]) {
  const trig = new Float64Array(2 * n);
  for (const name of ["c06fpf", "c06fqf", "c06haf", "c06hbf"])
    inPlace(`${name} ${n}`, 5 * n + 5, (x) => fishpak[name](5, n, x, "I", trig, null, 0));
  for (const direct of "FB")
    inPlace(`c06hdf ${direct} ${n}`, 5 * n, (x) => fishpak.c06hdf(direct, 5, n, x, "I", trig, null, 0));
  inPlace(`fft ${n}`, 2 * n, (z) => fishpak.fft(z, z.subarray(1), n, n, n, 2));
  for (const name of ["c06ppf", "c06prf", "c06puf", "c06rcf"])
    inPlace(`${name} ${n}`, 10 * n, (x) => fishpak[name]("B", 5, n, x, null, 0));
  inPlace(`c06pkf ${n}`, 4 * n, (x) => fishpak.c06pkf(2, x, x.subarray(2 * n), n, null, 0));
  record(`trig ${n}`, trig);
  const wsave = new Float64Array(4 * n + 15);
  for (const name of ["rfftf", "rfftb", "cfftf", "cfftb", "sint", "cost", "sinqf", "sinqb", "cosqf", "cosqb"]) {
    fftpack[`${name.slice(0, 4)}i`](n, wsave);
    inPlace(`${name} ${n}`, 2 * n, (x) => fftpack[name](n, x, wsave));
  }
}
inPlace("fft99 fft991", 182 * 7, (a) => {
  const [trigs, ifax] = [new Float64Array(180), new Int32Array(10)];
  fishpak.set99(trigs, ifax, 180);
  fishpak.fft991(a, null, trigs, ifax, 1, 182, 180, 7, -1);
  fishpak.fft99(a, null, trigs, ifax, 7, 1, 180, 7, 1);
});
inPlace("cfft99", 360 * 7, (a) => {
  const [trigs, ifax] = [new Float64Array(360), new Int32Array(13)];
  fishpak.cftfax(180, ifax, trigs);
  fishpak.cfft99(a, null, trigs, ifax, 7, 1, 180, 7, 1);
});
inPlace("c06fxf", 240, (x) => fishpak.c06fxf(4, 5, 6, x, x.subarray(120), "I", 0, 0, 0, null, 0));

const bd = data(4000, 2);
inPlace("pwscrt, indefinite", 91 * 61, (f) =>
  fishpak.pwscrt(0, 0, 90, 90, 0, bd, bd, 0, 60, 60, 2, bd, bd, 1.5, f, 91, 0, 0, null),
);
inPlace("pwsssp, poles", 91 * 61, (f) =>
  fishpak.pwsssp(0, 0, Math.PI, 90, 9, bd, bd, 0, 6, 60, 0, bd, bd, 0, f, 91, 0, 0, null),
);
inPlace("hwscsp, centre", 41 * 38, (f) => v4.hwscsp(0, 0, 2, 40, 6, bd, bd, 0, 1, 37, 6, bd, bd, 0, f, 41, 0, 0));
inPlace("blktri, periodic and convective", 9 * 100, (y) => {
  const [a, b, c] = [seeded(1).array(100, 1, 2), seeded(2).array(100, -4, -3), seeded(3).array(100, 0.2, 1)];
  return v4.blktri(1, 0, 100, a, b, c, 0, 9, a, b, c, 9, y, 0);
});
for (const periodic of [0, 1]) {
  const [a, b, c] = [seeded(1).array(60, 1, 2), seeded(2).array(60, -4, -2), seeded(3).array(60, 0.2, 1)];
  inPlace(`cblktr ${periodic}`, 60 * 40, (y) => v4.cblktr(1, periodic, 40, a, b, c, periodic, 30, a, b, c, 30, y, 0));
  inPlace(`cmgnbn ${periodic}`, 60 * 40, (y) =>
    v4.cmgnbn(periodic, 40, 1, 30, a.fill(0, 0, 2), b, c.fill(0, 58), 30, y, 0),
  );
}

const cubic = (x, y, z = 0) => x * x * y - z * y + 1;
inPlace("hfft2", 19 * 19, (u) =>
  fishpak.hfft2(-3, cubic, (_, x, y) => x + y, 0, 1, 0, 1, 17, 17, [1, 2, 2, 1], 4, u, 19, null, 1e6, 0),
);
inPlace("hfft3a", 11 * 11 * 11, (u) =>
  fishpak.hfft3a(
    0,
    9,
    9,
    9,
    0.1,
    bd,
    10,
    10,
    [2, 3, 2, 3, 2, 2],
    bd,
    bd,
    bd,
    bd,
    bd,
    bd,
    9,
    9,
    4,
    u,
    11,
    11,
    null,
    1e6,
    0,
  ),
);
const ball = (...point) => point.reduce((sum, x) => sum + (x - 0.5) * (x - 0.5), -0.16);
inPlace("helm3d", 16 * 16 * 17, (w) => {
  const { ipp1, ipp2, delta, nipdim, napdim, icoord, boundaryValues } = fishpak.helm3dRegion({
    region: ball,
    nnx: 16,
    nny: 16,
    nnz: 17,
  });
  const { r, p, ap } = boundaryValues(cubic);
  return fishpak.helm3d(
    2,
    w,
    w.slice(),
    16,
    16,
    17,
    ipp1,
    ipp2,
    delta,
    16,
    16,
    17,
    nipdim,
    napdim,
    icoord,
    icoord.slice(),
    1,
    50,
    1e-9,
    r.slice(),
    r,
    p,
    ap,
    0,
  );
});

inPlace("boxSolver", 13 * 7, (f) =>
  boxSolver({
    axes: [
      { panels: 12, boundary: "neumann" },
      { panels: 7, boundary: ["neumann", "dirichlet"], staggered: true },
    ],
  }).solve(f),
);
inPlace("maskSolver", 41 * 41, (f) =>
  maskSolver({
    nx: 41,
    ny: 41,
    dx: 1,
    dy: 2,
    inside: f.map((_, at) => ball((at % 41) / 40, Math.floor(at / 41) / 40) < 0),
  }).solve(f),
);
inPlace("sphereSolver", 48 * 25, (f) =>
  sphereSolver({ longitudes: 48, latitudes: 25, c2: 0.2, c4: (t) => t, c5: 0.3 }).solve(f),
);
record("curvedSolver", curvedSolver({ region: ball, bounds: [0, 1, 0, 1], h: 0.03 }).solve(cubic, cubic).u);

const rows = Array.from({ length: 15 }, (_, j) => [...data(9, j)]);
record(
  "textbook",
  ...[singleton(rows.map((row) => row.slice(0, 2))), buneman({ y: rows }), facr({ y: rows }, 1)].map((steps) =>
    finish(steps).state.flat(),
  ),
);
lines.push(format("(1P,3E25.17,G12.4)", data(3), 1e-200), format("*", data(2)));
lines.push(...programLines());

globalThis.digest = lines.join("\n");
