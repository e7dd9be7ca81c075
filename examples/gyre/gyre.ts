// gyre.f, line by line. Each comment gives the label or the statement that the lines below it stand for.
import { pwscrt, ref } from "fishpak";
import { type OutputItem, dimension, format, idiv, nint, reader } from "fishpak/fortran";

const F900 = "(A40)";
const F910 = "(4E10.3)";
const F920 =
  "(1H1,A/7H0GRID =,I4,2H X,I4,9H, BASIN =,F7.0,2H X,F7.0," +
  "3H KM/' BETA, TAU, DRAG, VISC =',1P,4D11.3/" +
  "'0  STEP   DAY',T21,'ENERGY',T34,'TRANSPORT')";
const F930 = "(1X,2I6,1PE16.8,0PF13.6)";
const F940 = "(/' STREAM FUNCTION IN SVERDRUPS')";
const F950 = "(1X,I3,(T5,10F7.3))";

/** PROGRAM GYRE: takes the deck, and returns the listing. */
export function gyre(deck: string | Uint8Array): string {
  const [mx, nx] = [40, 40];
  const [psi, z, zold, znew] = [1, 2, 3, 4].map(() => dimension([0, mx], [0, nx]));
  const curl = dimension([0, nx]);
  const [pertrb, ierror] = [ref(0), ref(0)];
  const unit = reader(deck);
  let listing = "";
  const write = (edits: string, ...items: OutputItem[]) => (listing += `${format(edits, ...items)}\n`);

  const [title] = unit.format<string>(F900, 1);
  const [m, n, nsteps, nprint] = unit.list(4, "integer");
  const [xl, yl, depth, dt] = unit.list(4, "real");
  const [beta, tau, drag, visc] = unit.format(F910, 4);
  write(F920, title, m, n, xl / 1e3, yl / 1e3, beta, tau, drag, visc);
  const dx = xl / m;
  const dy = yl / n;
  // DO 10
  for (let j = 0; j <= n; j++) curl.set(j, ((-tau * Math.PI) / (1e3 * depth * yl)) * Math.sin((Math.PI * j) / n));

  // DO 60
  for (let istep = 1; istep <= nsteps; istep++) {
    const step = istep === 1 ? dt : 2 * dt;
    // DO 30, DO 20
    for (let j = 1; j <= n - 1; j++)
      for (let i = 1; i <= m - 1; i++) {
        const del2 =
          (zold.get(i + 1, j) - 2 * zold.get(i, j) + zold.get(i - 1, j)) / dx ** 2 +
          (zold.get(i, j + 1) - 2 * zold.get(i, j) + zold.get(i, j - 1)) / dy ** 2;
        const tendency =
          curl.get(j) -
          arakaw(psi.from(i - 1, j - 1), z.from(i - 1, j - 1), mx + 1) / (dx * dy) -
          (beta * (psi.get(i + 1, j) - psi.get(i - 1, j))) / (2 * dx) -
          drag * zold.get(i, j) +
          visc * del2;
        znew.set(i, j, zold.get(i, j) + step * tendency);
      }
    // DO 50, DO 40
    for (let j = 1; j <= n - 1; j++)
      for (let i = 1; i <= m - 1; i++) {
        zold.set(i, j, z.get(i, j));
        z.set(i, j, znew.get(i, j));
        psi.set(i, j, z.get(i, j));
      }
    pwscrt(
      Math.min(istep - 1, 1),
      0,
      xl,
      m,
      1,
      null,
      null,
      0,
      yl,
      n,
      1,
      null,
      null,
      0,
      psi,
      mx + 1,
      pertrb,
      ierror,
      null,
    );
    if (ierror.value !== 0) throw new Error(`STOP 1: PWSCRT gave IERROR = ${ierror.value}`);
    if (istep % nprint !== 0) continue;
    let energy = 0;
    let top = 0;
    // DO 56, DO 54
    for (let j = 1; j <= n - 1; j++)
      for (let i = 1; i <= m - 1; i++) {
        energy -= (psi.get(i, j) * z.get(i, j)) / (2 * m * n);
        top = Math.max(top, psi.get(i, j));
      }
    write(F930, istep, nint((istep * dt) / 86400), energy, (top * depth) / 1e6);
  }

  write(F940);
  if (m < 10) throw new RangeError("M/10 is the step of a DO loop, and must not be zero");
  // DO 70, and its implied DO
  for (let j = n - 2; j >= 2; j -= 2) {
    const row = [];
    for (let i = 1; i <= m - 1; i += idiv(m, 10)) row.push((psi.get(i, j) * depth) / 1e6);
    write(F950, j, row);
  }
  return listing;
}

/** FUNCTION ARAKAW, whose arguments are the storage from an array element on. */
// prettier-ignore
function arakaw(pStorage: Float64Array, qStorage: Float64Array, ld: number): number {
  const p = dimension.over(pStorage, ld, "*");
  const q = dimension.over(qStorage, ld, "*");
  return ((p.get(3, 2) - p.get(1, 2)) * (q.get(2, 3) - q.get(2, 1))
    - (p.get(2, 3) - p.get(2, 1)) * (q.get(3, 2) - q.get(1, 2))
    + p.get(3, 2) * (q.get(3, 3) - q.get(3, 1)) - p.get(1, 2) * (q.get(1, 3) - q.get(1, 1))
    - p.get(2, 3) * (q.get(3, 3) - q.get(1, 3)) + p.get(2, 1) * (q.get(3, 1) - q.get(1, 1))
    + q.get(2, 3) * (p.get(3, 3) - p.get(1, 3)) - q.get(2, 1) * (p.get(3, 1) - p.get(1, 1))
    - q.get(3, 2) * (p.get(3, 3) - p.get(3, 1)) + q.get(1, 2) * (p.get(1, 3) - p.get(1, 1))) / 12;
}
