// A jet in a channel, which rolls up into vortices: two-dimensional viscous flow, with three Poisson solves in a step.
// The unit of length is the grid's spacing, and the unit of speed is the jet's.

import { pwscrt, ref } from "fishpak";

export const [M, N] = [256, 144];
export const COLUMNS = M + 1;

const VISCOSITY = 0.03;
const TIME_STEP = 0.9;
/** Half the jet's width, and the thickness of its edges. */
const [HALF_WIDTH, EDGE] = [13, 3];

const field = () => new Float64Array(COLUMNS * (N + 1));

export class Jet {
  readonly vorticity = field();
  private readonly stream = field();
  private readonly start = field();
  private readonly change = field();
  solves = 0;
  solvingMilliseconds = 0;

  /** `phase` picks the ripple that the vortices grow from. */
  constructor(phase = 0) {
    const edge = (y: number) => 1 / Math.cosh(y / EDGE) ** 2;
    for (let i = 0; i <= M; i++) {
      const angle = (2 * Math.PI * i) / M;
      const ripple = 1.5 * Math.sin(5 * angle) + 0.8 * Math.sin(3 * angle + phase) + 0.6 * Math.cos(2 * angle);
      for (let j = 1; j < N; j++) {
        const y = j - N / 2 - ripple;
        this.vorticity[i + COLUMNS * j] = (edge(y - HALF_WIDTH) - edge(y + HALF_WIDTH)) / (2 * EDGE);
      }
    }
  }

  /** Shu and Osher's Runge-Kutta step of third order. */
  step(): void {
    const { vorticity, start, change } = this;
    start.set(vorticity);
    for (const weight of [1, 1 / 4, 2 / 3]) {
      this.solve();
      this.findChange();
      for (let at = 0; at < start.length; at++)
        vorticity[at] = (1 - weight) * start[at] + weight * (vorticity[at] + TIME_STEP * change[at]);
    }
  }

  /** ∇²ψ = ζ, periodic in x, with ψ = 0 on both walls. */
  private solve(): void {
    this.stream.set(this.vorticity);
    const before = performance.now();
    pwscrt(0, 0, M, M, 0, null, null, 0, N, N, 1, null, null, 0, this.stream, COLUMNS, ref(0), ref(0), null);
    this.solvingMilliseconds += performance.now() - before;
    this.solves++;
  }

  /** ∂ζ/∂t = ν∇²ζ − J(ψ, ζ), with Arakawa's Jacobian, which conserves energy and enstrophy. */
  private findChange(): void {
    const { vorticity: z, stream: p, change } = this;
    for (let j = 1; j < N; j++) {
      for (let i = 0; i < M; i++) {
        const at = i + COLUMNS * j;
        const e = at + 1;
        const w = i > 0 ? at - 1 : at + M - 1;
        const n = at + COLUMNS;
        const s = at - COLUMNS;
        const jacobian =
          (p[e] - p[w]) * (z[n] - z[s]) -
          (p[n] - p[s]) * (z[e] - z[w]) +
          z[e + COLUMNS] * (p[e] - p[n]) +
          z[e - COLUMNS] * (p[s] - p[e]) +
          z[w + COLUMNS] * (p[n] - p[w]) +
          z[w - COLUMNS] * (p[w] - p[s]) +
          (z[n] * (p[e + COLUMNS] - p[w + COLUMNS]) - z[s] * (p[e - COLUMNS] - p[w - COLUMNS])) -
          (z[e] * (p[e + COLUMNS] - p[e - COLUMNS]) - z[w] * (p[w + COLUMNS] - p[w - COLUMNS]));
        change[at] = VISCOSITY * (z[e] + z[w] + z[n] + z[s] - 4 * z[at]) - jacobian / 12;
      }
      change[M + COLUMNS * j] = change[COLUMNS * j];
    }
  }
}
