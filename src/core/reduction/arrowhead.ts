// The eigenproblem of a symmetric arrowhead matrix: a diagonal d, bordered by a last row and column z and a corner.
//
// Idea. The eigenvalues are the roots of the secular function θ − corner − Σ z²/(θ − d): one in each gap between the
// poles d, and one beyond each end. The eigenvector of a root is (z/(θ − d), 1), normalised. A root is kept as an offset
// from its nearer pole, so that θ − d does not cancel. Then z is recomputed from the roots, which makes the eigenvectors
// orthogonal to working precision.
//
// Cost. O(n²): a few O(n) evaluations for each root. Only three entries of each eigenvector are kept.
// Used by dissection.ts, to join two halves of an axis, while a plan is made.
// Source. Recomputing z is known as Gu and Eisenstat's method.

/** A diagonal entry, its coupling to the corner, and what its basis vector holds in two rows of interest. */
export interface Pole {
  d: number;
  z: number;
  first: number;
  last: number;
}

/** An eigenvalue, and what its unit eigenvector holds in those two rows and at the corner. */
export interface Mode {
  value: number;
  first: number;
  last: number;
  middle: number;
}

const EPSILON = Number.EPSILON;

/** The least scale that deflation measures against, so that squares do not underflow. The figure is not tuned. */
const LEAST_SCALE = 1e-60;

/**
 * This limit guards against an endless search, and is not tuned. A step that would leave the bracket bisects it
 * instead.
 */
const MOST_STEPS = 200;

/**
 * Moves to `modes` the poles that are eigenvalues already: uncoupled ones, and all but one of each equal group, which a
 * Givens rotation uncouples. Both tests are relative to the entries concerned, not to the norm, so that the small
 * eigenvalues of a graded matrix survive. The factors of 4 are margins, not tuned.
 */
function deflate(poles: Pole[], corner: number, modes: Mode[]): Pole[] {
  const kept: Pole[] = [];
  for (const pole of poles.toSorted((p, q) => p.d - q.d)) {
    const { d, z, first, last } = pole;
    const previous = kept.at(-1);
    if (Math.abs(z) <= EPSILON * Math.max(Math.sqrt(Math.abs(d * corner)) / 4, LEAST_SCALE))
      modes.push({ value: d, first, last, middle: 0 });
    else if (previous && d - previous.d <= EPSILON * Math.max(4 * Math.abs(d), LEAST_SCALE)) {
      const length = Math.sqrt(z * z + previous.z * previous.z);
      const [c, s] = [previous.z / length, z / length];
      modes.push({ value: d, first: c * first - s * previous.first, last: c * last - s * previous.last, middle: 0 });
      kept[kept.length - 1] = {
        d: previous.d,
        z: length,
        first: c * previous.first + s * first,
        last: c * previous.last + s * last,
      };
    } else kept.push(pole);
  }
  return kept;
}

/** The secular function of a deflated matrix, whose poles d ascend strictly. `squares` holds z². */
class Secular {
  /** Set by `evaluate`: the function less its term for the origin, its slope, and the size of its terms. */
  private remainder = 0;
  private slope = 0;
  private size = 0;

  constructor(
    private readonly d: Float64Array,
    private readonly squares: Float64Array,
    private readonly corner: number,
  ) {}

  /** At θ = d[origin] + offset. */
  private evaluate(origin: number, offset: number): number {
    const { d, squares } = this;
    const base = d[origin];
    let remainder = base - this.corner + offset;
    let size = Math.abs(base - this.corner) + Math.abs(offset);
    let slope = 1;
    for (let i = 0; i < d.length; i++) {
      if (i === origin) continue;
      const inverse = 1 / (base - d[i] + offset);
      const term = squares[i] * inverse;
      remainder -= term;
      size += Math.abs(term);
      slope += term * inverse;
    }
    this.remainder = remainder;
    this.slope = slope;
    this.size = size;
    return remainder - squares[origin] / offset;
  }

  /** Root k, which lies between poles k − 1 and k, as a pole and an offset from it. `bound` limits the outer offsets. */
  root(k: number, bound: number): [origin: number, offset: number] {
    const { d } = this;
    let origin = Math.max(k - 1, 0);
    let far = k === 0 ? -bound : k === d.length ? bound : (d[k] - d[k - 1]) / 2;
    let value = this.evaluate(origin, far);
    if (k > 0 && k < d.length && value < 0) {
      [origin, far] = [k, -far];
      value = this.evaluate(origin, far);
    }
    const side = Math.sign(far);
    const square = this.squares[origin];
    let near = 0;
    let offset = far;
    for (let step = 0; step < MOST_STEPS && Math.abs(value) > EPSILON * this.size; step++) {
      if (value * side > 0) far = offset;
      else near = offset;
      // Keep the origin's own term, and replace the remainder by its tangent. That leaves a quadratic in the offset.
      const constant = side * (this.remainder - this.slope * offset);
      const radical = Math.sqrt(constant * constant + 4 * this.slope * square);
      const next =
        side * (constant > 0 ? (2 * square) / (constant + radical) : (radical - constant) / (2 * this.slope));
      if (Math.abs(next - offset) <= 2 * EPSILON * Math.abs(offset)) return [origin, next];
      const inside = (next - near) * side > 0 && (far - next) * side > 0;
      const previous = offset;
      offset = inside ? next : (near + far) / 2;
      if (offset === previous) break;
      value = this.evaluate(origin, offset);
    }
    return [origin, offset];
  }
}

/** The z for which the computed roots are exact: z[i]² = −Π(θ − d[i]) / Π(d[j] − d[i]), over all roots θ and all j ≠ i. */
function consistentCouplings(poles: Pole[], d: Float64Array, bases: Float64Array, offsets: Float64Array): Float64Array {
  return d.map((pole, i) => {
    let square = -(bases[i] - pole + offsets[i]) * (bases[i + 1] - pole + offsets[i + 1]);
    for (let j = 0; j < i; j++) square *= (bases[j] - pole + offsets[j]) / (d[j] - pole);
    for (let j = i + 1; j < d.length; j++) square *= (bases[j + 1] - pole + offsets[j + 1]) / (d[j] - pole);
    return Math.sign(poles[i].z) * Math.sqrt(square);
  });
}

/** The matrix should be scaled to a norm near 1. The modes come in no particular order. */
export function arrowheadModes(given: Pole[], corner: number): Mode[] {
  const modes: Mode[] = [];
  const poles = deflate(given, corner, modes);
  const n = poles.length;
  if (n === 0) return [...modes, { value: corner, first: 0, last: 0, middle: 1 }];

  const [d, squares, firsts, lasts] = [
    new Float64Array(poles.map((pole) => pole.d)),
    new Float64Array(poles.map(({ z }) => z * z)),
    new Float64Array(poles.map(({ first }) => first)),
    new Float64Array(poles.map(({ last }) => last)),
  ];
  const secular = new Secular(d, squares, corner);
  // The border moves no eigenvalue by more than ‖z‖. The extra 1% is a margin for rounding.
  const norm = 1.01 * Math.sqrt(squares.reduce((sum, square) => sum + square));
  const bases = new Float64Array(n + 1);
  const offsets = new Float64Array(n + 1);
  for (let k = 0; k <= n; k++) {
    const [origin, offset] = secular.root(k, norm + Math.max(0, k === 0 ? d[0] - corner : corner - d[n - 1]));
    bases[k] = d[origin];
    offsets[k] = offset;
  }

  const z = consistentCouplings(poles, d, bases, offsets);
  for (let k = 0; k <= n; k++) {
    let [first, last, square] = [0, 0, 1];
    for (let i = 0; i < n; i++) {
      const component = z[i] / (bases[k] - d[i] + offsets[k]);
      first += component * firsts[i];
      last += component * lasts[i];
      square += component * component;
    }
    const middle = 1 / Math.sqrt(square);
    modes.push({ value: bases[k] + offsets[k], first: first * middle, last: last * middle, middle });
  }
  return modes;
}
