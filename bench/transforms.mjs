import * as calls from "./calls.mjs";
import { fftJsComplex, fftJsHermitian, fftJsReal, fftw } from "./peers.mjs";
import { compare, comparisons, duration, heading, inTurn, ratio, row } from "./timing.mjs";

// prettier-ignore
const FOURIER_SIZES = [[32, 64], [64, 180], [64, 192], [64, 200], [64, 216], [64, 240], [256, 256], [1024, 1024]];

export function fourier() {
  comparisons("Real Fourier transforms", "FFTW, same layout");
  for (const [name, kind] of [
    ["c06fpf", "R2HC"],
    ["c06fqf", "HC2R"],
  ])
    for (const [m, n] of FOURIER_SIZES)
      compare(
        `${name.toUpperCase()} ${m} × ${n}`,
        () => calls.multiple(name, m, n),
        () => fftw("batch", kind, m, n),
        1,
      );

  comparisons("The same against fft.js", "fft.js, same layout");
  compare(
    "C06FPF 256 × 256",
    () => calls.multiple("c06fpf", 256, 256),
    () => fftJsReal(256, 256),
    3,
  );
  compare(
    "C06FQF 256 × 256",
    () => calls.multiple("c06fqf", 256, 256),
    () => fftJsHermitian(256, 256),
    3,
  );

  comparisons("The same against FFTW on its own layout", "FFTW r2c, contiguous");
  for (const n of [64, 256, 1024])
    compare(
      `C06FPF ${n} × ${n}`,
      () => calls.multiple("c06fpf", n, n),
      () => fftw("real", n, n),
    );
}

export function waves() {
  comparisons("Sine and cosine transforms", "FFTW, same layout");
  // prettier-ignore
  const ROUTINES = [
    ["c06haf", [], "RODFT00", -1], ["c06hbf", [], "REDFT00", 1],
    ["c06hcf", ["F"], "RODFT01", 0], ["c06hcf", ["B"], "RODFT10", 0], ["c06hdf", ["F"], "REDFT01", 0], ["c06hdf", ["B"], "REDFT10", 0],
  ];
  for (const [name, direct, kind, extra] of ROUTINES)
    for (const [m, n] of [
      [64, 192],
      [256, 256],
      [1024, 1024],
    ])
      compare(
        [name.toUpperCase(), ...direct, `${m} × ${n}`].join(" "),
        () => calls.multiple(name, m, n, ...direct),
        () => fftw("batch", kind, m, n + extra),
        1.5,
      );
}

export function single() {
  heading(
    "One complex sequence",
    "Singleton's FFT",
    "fishpak",
    "fft.js",
    "Speed ratio (at least 2)",
    "FFTW",
    "Speed ratio",
  );
  for (const n of [1024, 65536, 2 ** 20]) {
    const [ours, js, native] = inTurn(
      () => calls.singleton(n),
      () => fftJsComplex(n),
      () => fftw("complex", n),
    );
    row(n, duration(ours), duration(js), ratio(js / ours, { least: 2 }), duration(native), ratio(native / ours));
  }

  comparisons("Prime lengths", "The next power of two");
  for (const [prime, power] of [
    [1009, 1024],
    [16087, 16384],
  ]) {
    compare(
      `FFT ${prime}`,
      () => calls.singleton(prime),
      () => calls.singleton(power),
      0.1,
    );
    for (const m of [1, 64])
      compare(
        `C06FPF ${m} × ${prime}`,
        () => calls.multiple("c06fpf", m, prime),
        () => calls.multiple("c06fpf", m, power),
        0.1,
      );
  }
}
