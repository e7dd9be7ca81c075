// The poles of the sphere, and what the boundary codes say about them.

/** How near to π an angle must be to count as the south pole. It allows for π in single precision, and for 3.141592. */
const TOLERANCE = 1e-6;

/** Returns exactly π for an angle within the tolerance of it, and any other value unchanged. */
export const snapToPole = (angle: number): number =>
  typeof angle === "number" && Math.abs(angle - Math.PI) <= TOLERANCE ? Math.PI : angle;

export const exceedsFullTurn = (angle: number): boolean => angle > 2 * (Math.PI + TOLERANCE);

export const startsWithDerivative = (code: number): boolean => code === 3 || code === 4 || code === 8;
export const endsWithDerivative = (code: number): boolean => code === 2 || code === 3 || code === 6;
export const startsAtPole = (code: number): boolean => code === 5 || code === 6 || code === 9;
export const endsAtPole = (code: number): boolean => code >= 7;

/**
 * Whether a boundary code prescribes a value at either end. That conflicts with leaving the solution unspecified at a
 * pole or the centre, because the boundary runs into that point and would fix the solution there.
 */
export const prescribesValue = (code: number): boolean =>
  code === 1 || code === 2 || code === 4 || code === 5 || code === 7;

/** The number of unknowns along a radius of n panels, not counting the centre. */
export const ringsOf = (n: number, code: number): number => (code === 1 || code === 5 ? n - 1 : code === 3 ? n + 1 : n);
