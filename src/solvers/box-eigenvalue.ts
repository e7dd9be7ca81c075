import { type Axis, discretise, waveOf } from "../core/separable/axis";
import { eigenvaluesOf } from "../core/separable/wave";

/**
 * Whether a positive λ is, to rounding error, an eigenvalue of minus the Laplacian on flat axes. A second difference is
 * rounded in proportion to 4/h², however small its eigenvalue; only a constant is differenced exactly.
 */
export function isEigenvalue(axes: Axis[], lambda: number): boolean {
  if (lambda <= 0) return false;
  const exact = [{ value: 0, size: 0 }];
  const [xs, ys = exact, zs = exact] = axes.map((axis) => {
    const wave = waveOf(axis, discretise(axis).line.size);
    const values = eigenvaluesOf(wave).filter((value) => wave.coupling * value < 2 * lambda);
    return Array.from(values, (value) => ({ value: wave.coupling * value, size: value === 0 ? 0 : 4 * wave.coupling }));
  });
  return xs.some((x) =>
    ys.some((y) =>
      zs.some(
        (z) =>
          Math.abs(x.value + y.value + z.value - lambda) <= Number.EPSILON * (16 * lambda + x.size + y.size + z.size),
      ),
    ),
  );
}
