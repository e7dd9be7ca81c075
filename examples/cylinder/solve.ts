// Poisson's equation in a solid cylinder, with u given on its whole surface.
//
// A Fourier transform in the angle leaves one problem in (r, z) for each mode. Mode k turns the second difference in θ
// into a factor λ(k)/r², which is what PWSCYL's λ is for. Only the mean is non-zero on the axis.
import { c06fpf, c06fqf, c06gqf, pwscyl } from "fishpak";

export interface Cylinder {
  radius: number;
  height: number;
  /** Panels in r and in z, and points in θ. N must be of the form 2^p·3^q·5^r. */
  m: number;
  n: number;
  angles: number;
}

/** F(M+1, N+1, ANGLES) holds the right side, but u on the surface. It is overwritten by u. */
export function solveInCylinder({ radius, height, m, n, angles }: Cylinder, f: Float64Array): void {
  const plane = (m + 1) * (n + 1);
  const trig = new Float64Array(2 * angles);
  const step = (2 * Math.PI) / angles;

  c06fpf(plane, angles, f, "I", trig, null, 0);
  // In Hermitian storage, planes k and ANGLES − k are the two parts of one mode, and get the same λ.
  for (let k = 0; k < angles; k++) {
    const mode = f.subarray(k * plane);
    const lambda = k === 0 ? 0 : -(((2 / step) * Math.sin((k * step) / 2)) ** 2);
    if (k > 0) for (let j = 0; j <= n; j++) mode[j * (m + 1)] = 0;
    const mbdcnd = k === 0 ? 5 : 1;
    const ierror = pwscyl(
      0,
      0,
      radius,
      m,
      mbdcnd,
      null,
      null,
      0,
      height,
      n,
      1,
      null,
      null,
      lambda,
      mode,
      m + 1,
      0,
      0,
      null,
    );
    if (ierror !== 0) throw new Error(`PWSCYL gave IERROR = ${ierror} for mode ${k}`);
  }
  c06gqf(plane, angles, f, 0);
  c06fqf(plane, angles, f, "S", trig, null, 0);
}

/** The largest error for u = exp(x)·cos(y + z), which has Δu = −u, on a grid of `size` panels each way. */
export function sampleError(size: number): number {
  const shape = { radius: 1, height: 1, m: size, n: size, angles: 2 * size };
  const exact: number[] = [];
  const f: number[] = [];
  for (let k = 0; k < shape.angles; k++)
    for (let j = 0; j <= size; j++)
      for (let i = 0; i <= size; i++) {
        const [r, z, theta] = [i / size, j / size, (Math.PI * k) / size];
        const u = Math.exp(r * Math.cos(theta)) * Math.cos(r * Math.sin(theta) + z);
        exact.push(u);
        f.push(i === size || j === 0 || j === size ? u : -u);
      }
  const u = Float64Array.from(f);
  solveInCylinder(shape, u);
  return u.reduce((largest, value, at) => Math.max(largest, Math.abs(value - exact[at])), 0);
}
