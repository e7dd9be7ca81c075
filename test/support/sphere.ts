import { range } from "./arrays.js";
import { seeded } from "./random.js";

const { cos, PI } = Math;

/** Moorthi and Higgins' difference equations, with centred differences in longitude. */
export function differenced({ longitudes: m, latitudes: n, radius: a, c1, c2, c3, c4, c5, c6 }, u) {
  const [dl, dt] = [(2 * PI) / m, PI / (n - 1)];
  const at = (i, j) => u[((i + m) % m) + m * j];
  const mean = (j) => range(0, m - 1).reduce((sum, i) => sum + at(i, j), 0) / m;
  return u.map((here, k) => {
    const [i, j] = [k % m, Math.floor(k / m)];
    const t = j * dt - PI / 2;
    const across = (side, other) =>
      (c3(t + (side * dt) / 2) * (other - here)) / (a * dt) ** 2 +
      (side * c5(t + (side * dt) / 2) * (other + here)) / (2 * a * dt);
    if (j === 0 || j === n - 1) return c6(t) * here + 4 * (j ? across(-1, mean(j - 1)) : across(1, mean(1)));
    const east = (row) => (at(i + 1, row) - at(i - 1, row)) / (2 * dl);
    const fluxes = cos(t + dt / 2) * across(1, at(i, j + 1)) + cos(t - dt / 2) * across(-1, at(i, j - 1));
    const second = (c1(t) * (at(i + 1, j) - 2 * here + at(i - 1, j))) / (a * cos(t) * dl) ** 2;
    return (
      second +
      ((c2(t) * (east(j + 1) - east(j - 1))) / (2 * dt * a * a) + fluxes + (c4(t) * east(j)) / a) / cos(t) +
      c6(t) * here
    );
  });
}

export function randomField(m, n) {
  const u = seeded(m).array(m * n);
  return u.fill(u[0], 0, m).fill(u[u.length - 1], m * (n - 1));
}
