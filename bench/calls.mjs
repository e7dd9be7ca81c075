// The public routines, called as a model would call them. Each function gives seconds for one call.
import * as fishpak from "fishpak";
import * as v4 from "fishpak/v4";
import { noise, timeInPlace } from "./timing.mjs";

const status = fishpak.ref(0);

export function succeed(code) {
  if (code !== 0) throw new Error(`a timed call failed with code ${code}`);
}

/** One of the C06 routines for M sequences. `before` holds the arguments that precede M. */
export function multiple(name, m, n, ...before) {
  const routine = fishpak[name].bind(null, ...before);
  const trig = new Float64Array(2 * n);
  routine(1, n, new Float64Array(n + 1), "I", trig, null, status);
  return timeInPlace([m * (name === "c06hbf" ? n + 1 : n)], (x) => routine(m, n, x, "S", trig, null, status));
}

export const singleton = (n) => timeInPlace([n, n], (a, b) => fishpak.fft(a, b, n, n, n, 1));

export function fft991(lot, n, inc, jump) {
  const [trigs, ifax] = [new Float64Array(n), new Int32Array(10)];
  fishpak.set99(trigs, ifax, n);
  return timeInPlace([lot * (n + 2)], (a) => fishpak.fft991(a, null, trigs, ifax, inc, jump, n, lot, -1));
}

/** `name` is pwscrt, hwscrt or hstcrt. */
export function rectangle(name, m, n, code, idimf = m + 1) {
  const routine = name === "pwscrt" ? fishpak.pwscrt.bind(null, 0) : v4[name];
  const bd = noise(Math.max(m, n) + 1);
  return timeInPlace([idimf * (n + 1)], (f) =>
    succeed(routine(0, 1, m, code, bd, bd, 0, 1, n, code, bd, bd, 0, f, idimf, 0, status, null)),
  );
}

/** The caps of the sphere that MBDCND leaves out are half a radian wide. */
export function pwsssp(m, n, mbdcnd, nbdcnd) {
  const bd = noise(Math.max(m, n) + 1);
  const theta = [[5, 6, 9].includes(mbdcnd) ? 0 : 0.5, mbdcnd >= 7 ? Math.PI : Math.PI - 0.5, m, mbdcnd, bd, bd];
  return timeInPlace([(m + 1) * (n + 1)], (f) =>
    succeed(fishpak.pwsssp(0, ...theta, 0, 2 * Math.PI, n, nbdcnd, bd, bd, 0, f, m + 1, 0, status, null)),
  );
}

export function pois(panels, nperod) {
  const [m, n] = [panels, panels + [0, -1, 0, 1][nperod]];
  const [a, b] = [new Float64Array(m).fill(1), new Float64Array(m).fill(-2)];
  return timeInPlace([m * n], (y) => succeed(fishpak.pois(1, nperod, n, 1, m, a, b, a, m, y, status, null)));
}

export function d03faf(n, code = 1) {
  const bd = noise((n + 1) * (n + 1));
  const side = [0, 1, n, code, bd, bd];
  return timeInPlace([(n + 1) ** 3], (f) =>
    fishpak.d03faf(...side, ...side, ...side, 0, n + 1, n + 1, f, 0, null, 1e9, status),
  );
}

/** A stretched grid, so that no symmetry of the coefficients halves the work. */
export function blktriCall(n, stretch = 1) {
  const faces = Float64Array.from({ length: n + 1 }, (_, j) => 1 + (stretch * j) / n);
  const [a, c] = [faces.subarray(0, n), faces.subarray(1)];
  const b = a.map((_, j) => -a[j] - c[j]);
  return (iflg, y) => succeed(fishpak.blktri(iflg, 1, n, a, b, c, 1, n, a, b, c, n, y, status, null));
}

export function blktri(n) {
  const call = blktriCall(n);
  return timeInPlace([n * n], (y) => call(1, y));
}

/** Periodic in θ, which is the axis that has to be transformed. */
export function hwsplr(n) {
  const side = [n, 1, null, null, 0, 1, n, 0, null, null];
  return timeInPlace([(n + 1) ** 2], (f) => succeed(v4.hwsplr(1, 2, ...side, 0, f, n + 1, 0, status)));
}

export function hw3crt(n) {
  const side = [0, 1, n, 1, null, null];
  return timeInPlace([(n + 1) ** 3], (f) =>
    succeed(v4.hw3crt(...side, ...side, ...side, 0, n + 1, n + 1, f, 0, status)),
  );
}

/** What threads are measured on. */
export const LARGE_CALLS = {
  "HWSCRT 2048²": () => rectangle("hwscrt", 2048, 2048, 1),
  "HW3CRT 192³": () => hw3crt(192),
  "BLKTRI 1023²": () => blktri(1023),
  "C06FQF 2048²": () => multiple("c06fqf", 2048, 2048),
};
