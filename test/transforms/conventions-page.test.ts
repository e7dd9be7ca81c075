// Holds the Sign and Scale columns of docs/transform-conventions.md true, by transforming an impulse at j = 1.
import { readFileSync } from "node:fs";
import * as f from "fishpak";
import * as fftpack from "fishpak/fftpack";
import { expect, test } from "vitest";

const N = 10;
const ANGLE = Math.PI / N;
const trig = () => new Float64Array(2 * N);
const impulse = (at = 1) => new Float64Array(2 * N).with(at, 1);

// Each probe gives output k = 1 as a complex number, over what the plain sum of the table's kernel would give.
const multiple =
  (routine, ...before) =>
  (x) =>
    routine(...before, 1, N, x, "I", trig(), null, 0);
const run = (transform, x, y?) => (transform(x, y), [x, y]);
const fromReal = (transform) => () => [1, N - 1].map((k) => run(transform, impulse())[0][k]);
const fromHermitian = (transform) => () => [
  run(transform, impulse())[0][1] / 2,
  -run(transform, impulse(N - 1))[0][1] / 2,
];
const complex = (transform) => () => run(transform, impulse(), trig()).map((part) => part[1]);
const wave = (transform, at, angle) => () => [run(transform, impulse(at))[0][at], angle];

const ecmwf = (routine, isign) => (a) => {
  const [trigs, ifax] = [trig(), new Int32Array(10)];
  f.set99(trigs, ifax, N);
  routine(a, null, trigs, ifax, 1, 0, N, 1, isign);
};
const toPairs =
  (transform, first = 0) =>
  () => [...run(transform, impulse(first + 1))[0].subarray(2, 4)];
const fromPairs =
  (transform, first = 0) =>
  () =>
    [2, 3].map((at) => (run(transform, impulse(at))[0][first + 1] / 2) * (at === 2 ? 1 : -1));

const PROBES = {
  c06fpf: fromReal(multiple(f.c06fpf)),
  c06eaf: fromReal((x) => f.c06eaf(x, N, 0)),
  c06faf: fromReal((x) => f.c06faf(x, N, null, 0)),
  c06fqf: fromHermitian(multiple(f.c06fqf)),
  c06ebf: fromHermitian((x) => f.c06ebf(x, N, 0)),
  c06fbf: fromHermitian((x) => f.c06fbf(x, N, null, 0)),
  c06frf: complex((x, y) => f.c06frf(1, N, x, y, "I", trig(), null, 0)),
  c06ecf: complex((x, y) => f.c06ecf(x, y, N, 0)),
  c06fcf: complex((x, y) => f.c06fcf(x, y, N, null, 0)),
  c06fff: complex((x, y) => f.c06fff(2, 1, [N, 2], 2 * N, x, y, null, 99, 0)),
  // These have N values in all, as an array N/2 × 2, so the impulse is taken at half the angle.
  c06fuf: halved(complex((x, y) => f.c06fuf(N / 2, 2, x, y, "I", trig(), trig(), null, 0))),
  c06fxf: halved(complex((x, y) => f.c06fxf(N / 2, 1, 2, x, y, "I", trig(), trig(), trig(), null, 0))),
  c06fjf: halved(complex((x, y) => f.c06fjf(2, [N / 2, 2], N, x, y, null, 99, 0))),
  c06haf: wave(multiple(f.c06haf), 0, ANGLE),
  c06hbf: wave(multiple(f.c06hbf), 1, ANGLE),
  "c06hcf F": wave(multiple(f.c06hcf, "F"), 0, ANGLE / 2),
  "c06hcf B": wave(multiple(f.c06hcf, "B"), 0, ANGLE / 2),
  "c06hdf F": wave(multiple(f.c06hdf, "F"), 1, 1.5 * ANGLE),
  "c06hdf B": wave(multiple(f.c06hdf, "B"), 1, 1.5 * ANGLE),
  "fft ISN > 0": complex((a, b) => f.fft(a, b, N, N, N, 1)),
  "fft ISN < 0": complex((a, b) => f.fft(a, b, N, N, N, -1)),
  "realtr ISN > 0": () =>
    run((a, b) => [f.fft(a, b, N / 2, N / 2, N / 2, 1), f.realtr(a, b, N / 2, 1)], trig(), impulse(0)).map(
      (part) => part[1],
    ),
  "realtr ISN < 0": () =>
    [
      [impulse(), trig()],
      [trig(), impulse()],
    ].map(([a, b], k) => {
      f.realtr(a, b, N / 2, -1);
      f.fft(a, b, N / 2, N / 2, N / 2, -1);
      return (b[0] / 2) * (k ? -1 : 1);
    }),
  "fft991 ISIGN = −1": toPairs(ecmwf(f.fft991, -1), 0),
  "fft99 ISIGN = −1": toPairs(ecmwf(f.fft99, -1), 1),
  "fft991 ISIGN = +1": fromPairs(ecmwf(f.fft991, 1), 0),
  "fft99 ISIGN = +1": fromPairs(ecmwf(f.fft99, 1), 1),
};

const interleaved = (transform) => () => [...run(transform, impulse(2))[0].subarray(2, 4)];
const inPairs = { F: toPairs, B: fromPairs };

for (const direct of "FB") {
  const probes = {
    c06paf: inPairs[direct]((x) => f.c06paf(direct, x, N, null, 0)),
    c06ppf: inPairs[direct]((x) => f.c06ppf(direct, 1, N, x, null, 0)),
    c06pqf: inPairs[direct]((x) => f.c06pqf(direct, N, 1, x, null, 0)),
    c06pcf: interleaved((x) => f.c06pcf(direct, x, N, null, 0)),
    c06prf: interleaved((x) => f.c06prf(direct, 1, N, x, null, 0)),
    c06psf: interleaved((x) => f.c06psf(direct, N, 1, x, null, 0)),
    c06pff: interleaved((x) => f.c06pff(direct, 1, 1, [N], N, x, null, 99, 0)),
    c06puf: halved(interleaved((x) => f.c06puf(direct, N / 2, 2, x, null, 0))),
    c06pxf: halved(interleaved((x) => f.c06pxf(direct, N / 2, 1, 2, x, null, 0))),
    c06pjf: halved(interleaved((x) => f.c06pjf(direct, 2, [N / 2, 2], N, x, null, 99, 0))),
    c06rcf: wave((x) => f.c06rcf(direct, 1, N, x, null, 0), 0, ANGLE / 2),
    c06rdf: wave((x) => f.c06rdf(direct, 1, N, x, null, 0), 1, 1.5 * ANGLE),
  };
  for (const [name, probe] of Object.entries(probes)) PROBES[`${name} ${direct}`] = probe;
}
Object.assign(PROBES, {
  c06raf: wave((x) => f.c06raf(1, N, x, null, 0), 0, ANGLE),
  c06rbf: wave((x) => f.c06rbf(1, N, x, null, 0), 1, ANGLE),
  "cfft99 ISIGN < 0": interleaved((a) => f.cfft99(a, null, trig(), [2, 2, 5], 1, 0, N, 1, -1)),
  "cfft99 ISIGN ≥ 0": interleaved((a) => f.cfft99(a, null, trig(), [2, 2, 5], 1, 0, N, 1, 0)),
});

const packed = (setUp, name) => (x) => {
  const wsave = new Float64Array(4 * N + 15);
  fftpack[setUp](N, wsave);
  fftpack[name](N, x, wsave);
};
Object.assign(PROBES, {
  cfftf: interleaved(packed("cffti", "cfftf")),
  cfftb: interleaved(packed("cffti", "cfftb")),
  rfftf: () => [...run(packed("rffti", "rfftf"), impulse())[0].subarray(1, 3)],
  rfftb: () => [1, 2].map((at) => run(packed("rffti", "rfftb"), impulse(at))[0][1] / (at === 1 ? 2 : -2)),
  sint: wave(packed("sinti", "sint"), 0, Math.PI / (N + 1)),
  cost: wave(packed("costi", "cost"), 1, Math.PI / (N - 1)),
  sinqf: wave(packed("sinqi", "sinqf"), 0, ANGLE / 2),
  sinqb: wave(packed("sinqi", "sinqb"), 0, ANGLE / 2),
  cosqf: wave(packed("cosqi", "cosqf"), 1, 1.5 * ANGLE),
  cosqb: wave(packed("cosqi", "cosqb"), 1, 1.5 * ANGLE),
});

function halved(probe) {
  return () => {
    const [re, im] = probe();
    return [Math.cos, Math.sin].map((part) => Math.hypot(re, im) * part(Math.atan2(im, re) / 2));
  };
}

const SCALES = {
  "1": 1,
  "2": 2,
  "4": 4,
  "1/N": 1 / N,
  "1/√N": N ** -0.5,
  "2/√N": 2 * N ** -0.5,
  "√(2/N)": (2 / N) ** 0.5,
};

const page = readFileSync(new URL("../../docs/transform-conventions.md", import.meta.url), "utf8");
const claims = page
  .slice(0, page.indexOf("\n## "))
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line) => line.split("|").map((cell) => cell.trim()))
  .flatMap(([, routines, mode, sign, scale]) =>
    routines.match(/\w+/g).map((name) => [`${name} ${mode}`.trim(), sign, scale]),
  );

test("the table lists every transform once", () => {
  expect(claims.map(([name]) => name).sort()).toEqual(Object.keys(PROBES).sort());
});

test.each(claims)("%s has the sign %s and the scale %s", (name, sign, scale) => {
  const [first, second] = PROBES[name]();
  const kernel = { sin: [Math.sin(second)], cos: [Math.cos(second)] }[sign] ?? [
    Math.cos(2 * ANGLE),
    { "+": 1, "−": -1 }[sign] * Math.sin(2 * ANGLE),
  ];
  kernel.forEach((value, k) => expect([first, second][k]).toBeCloseTo(SCALES[scale] * value, 14));
});
