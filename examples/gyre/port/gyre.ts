import { pwscrt } from "fishpak";
import { atan, mod, nint, read, ref, sin, stop, tripCount, write, writing } from "fishpak/fortran";
import * as parameters from "./parameters.js";

const { MX, NX } = parameters;

const FORMAT_900 = "(A40)";
const FORMAT_910 = "(4E10.3)";
const FORMAT_920 =
  "(1H1,A/7H0GRID =,I4,2H X,I4,9H, BASIN =,F7.0,2H X,F7.0,3H KM/' BETA, TAU, DRAG, VISC =',1P,4D11.3/'0  STEP   DAY'," +
  "T21,'ENERGY',T34,'TRANSPORT')";
const FORMAT_930 = "(1X,2I6,1PE16.8,0PF13.6)";
const FORMAT_940 = "(/' STREAM FUNCTION IN SVERDRUPS')";
const FORMAT_950 = "(1X,I3,(T5,10F7.3))";

// A WIND-DRIVEN OCEAN GYRE: ONE QUASI-GEOSTROPHIC LAYER IN A
// RECTANGULAR BASIN WITH FREE-SLIP WALLS.

//   DZ/DT + J(PSI,Z) + BETA*DPSI/DX = CURL - DRAG*Z + VISC*LAP(Z)
//   LAP(PSI) = Z

// TIME STEPS ARE LEAPFROG, WITH THE FRICTION ONE LEVEL BEHIND.
// THE DECK IS READ FROM STANDARD INPUT.
export function gyre(): void {
  const psi = new Float64Array((MX + 1) * (NX + 1));
  const z = new Float64Array((MX + 1) * (NX + 1));
  const zold = new Float64Array((MX + 1) * (NX + 1));
  const znew = new Float64Array((MX + 1) * (NX + 1));
  const curl = new Float64Array(NX + 1);
  const bd = new Float64Array(1);
  const w = new Float64Array(130000);
  let title = "\0".repeat(40);
  let m = 0;
  let n = 0;
  let nsteps = 0;
  let nprint = 0;
  let xl = 0;
  let yl = 0;
  let depth = 0;
  let dt = 0;
  let beta = 0;
  let tau = 0;
  let drag = 0;
  let visc = 0;
  const pertrb = ref(0);
  const ierror = ref(0);

  let input = read(5, FORMAT_900);
  title = input.character(title);
  input.end();
  input = read(5, "*");
  m = input.integer(m);
  n = input.integer(n);
  nsteps = input.integer(nsteps);
  nprint = input.integer(nprint);
  input.end();
  input = read(5, "*");
  xl = input.real(xl);
  yl = input.real(yl);
  depth = input.real(depth);
  dt = input.real(dt);
  input.end();
  input = read(5, FORMAT_910);
  beta = input.real(beta);
  tau = input.real(tau);
  drag = input.real(drag);
  visc = input.real(visc);
  input.end();
  write(6, FORMAT_920, title, m, n, xl / 1000, yl / 1000, beta, tau, drag, visc);
  const dx = xl / m;
  const dy = yl / n;
  const pi = 4 * atan(1);
  for (let j = 0; j <= n; j++) {
    curl[j] = -tau * pi / (1000 * depth * yl) * sin(pi * j / n);
  }

  for (let istep = 1; istep <= nsteps; istep++) {
    let step = 2 * dt;
    if (istep === 1) step = dt;
    for (let j = 1; j <= n - 1; j++) {
      for (let i = 1; i <= m - 1; i++) {
        const del2 =
          (zold[i + 1 + (MX + 1) * j] - 2 * zold[i + (MX + 1) * j] + zold[i - 1 + (MX + 1) * j]) / (dx * dx) +
          (zold[i + (MX + 1) * (j + 1)] - 2 * zold[i + (MX + 1) * j] + zold[i + (MX + 1) * (j - 1)]) / (dy * dy);
        znew[i + (MX + 1) * j] =
          zold[i + (MX + 1) * j] +
          step *
            (curl[j] - arakaw(psi, i - 1 + (MX + 1) * (j - 1), z, i - 1 + (MX + 1) * (j - 1), MX + 1) / (dx * dy) -
              beta * (psi[i + 1 + (MX + 1) * j] - psi[i - 1 + (MX + 1) * j]) / (2 * dx) -
              drag * zold[i + (MX + 1) * j] + visc * del2);
      }
    }
    for (let j = 1; j <= n - 1; j++) {
      for (let i = 1; i <= m - 1; i++) {
        zold[i + (MX + 1) * j] = z[i + (MX + 1) * j];
        z[i + (MX + 1) * j] = znew[i + (MX + 1) * j];
        psi[i + (MX + 1) * j] = z[i + (MX + 1) * j];
      }
    }
    pwscrt(Math.min(istep - 1, 1), 0, xl, m, 1, bd, bd, 0, yl, n, 1, bd, bd, 0, psi, MX + 1, pertrb, ierror, w);
    if (ierror.value !== 0) stop(1);
    if (mod(istep, nprint) !== 0) continue;
    let energy = 0;
    let top = 0;
    for (let j = 1; j <= n - 1; j++) {
      for (let i = 1; i <= m - 1; i++) {
        energy -= psi[i + (MX + 1) * j] * z[i + (MX + 1) * j] / Math.imul(2 * m, n);
        top = Math.max(top, psi[i + (MX + 1) * j]);
      }
    }
    write(6, FORMAT_930, istep, nint(istep * dt / 86400) | 0, energy, top * depth / 1000000);
  }

  write(6, FORMAT_940);
  for (let j = n - 2; j >= 2; j -= 2) {
    const output = writing(6, FORMAT_950);
    output.integer(j);
    let trips = tripCount(1, m - 1, (m / 10) | 0);
    for (let i = 1; trips > 0; i = (i + ((m / 10) | 0)) | 0, trips--) {
      output.real(psi[i + (MX + 1) * j] * depth / 1000000);
    }
    output.end();
  }
}

// ARAKAWA'S JACOBIAN J(P,Q) AT THE MIDDLE OF A 3 BY 3 BLOCK, FOR
// UNIT SPACING. IT CONSERVES ENERGY AND ENSTROPHY.
export function arakaw(p: Float64Array, pAt: number, q: Float64Array, qAt: number, ld: number): number {
  const arakaw =
    ((p[pAt + ld + 2] - p[pAt + ld]) * (q[qAt + ld * 2 + 1] - q[qAt + 1]) -
      (p[pAt + ld * 2 + 1] - p[pAt + 1]) * (q[qAt + ld + 2] - q[qAt + ld]) +
      p[pAt + ld + 2] * (q[qAt + ld * 2 + 2] - q[qAt + 2]) - p[pAt + ld] * (q[qAt + ld * 2] - q[qAt]) -
      p[pAt + ld * 2 + 1] * (q[qAt + ld * 2 + 2] - q[qAt + ld * 2]) + p[pAt + 1] * (q[qAt + 2] - q[qAt]) +
      q[qAt + ld * 2 + 1] * (p[pAt + ld * 2 + 2] - p[pAt + ld * 2]) - q[qAt + 1] * (p[pAt + 2] - p[pAt]) -
      q[qAt + ld + 2] * (p[pAt + ld * 2 + 2] - p[pAt + 2]) + q[qAt + ld] * (p[pAt + ld * 2] - p[pAt])) /
    12;
  return arakaw;
}
