// The metric factors of each kind of coordinate. Along a coordinate p the operator is (1/area)·d/dp(area·du/dp).

import { cos, sin } from "../math/turn";

export interface Geometry {
  /** Tells geometries apart in the key of a plan. */
  id: number;
  area(p: number): number;
  /** The integral of the area from 0. */
  volume(p: number): number;
  /** The factor on the other coordinates' part of the operator. */
  across(p: number): number;
  /** The factor on λ. */
  lambda(p: number): number;
  /** Near a point where the area vanishes, it grows as the distance to the power `dimension` − 1. */
  dimension: number;
}

const one = () => 1;
const inverseSquare = (p: number) => 1 / (p * p);
/** Math.PI stands for π itself, so the area at the south pole is exactly zero. */
const sine = (p: number) => sin(Math.min(p, Math.PI - p));
const inverseSineSquared = (p: number) => inverseSquare(sine(p));

const RADIUS = { area: (r: number) => r, volume: (r: number) => (r * r) / 2, dimension: 2 };
const COLATITUDE = { area: sine, volume: (p: number) => 1 - cos(p), dimension: 2 };

/** x, y, z, or an angle about an axis. */
export const FLAT: Geometry = { id: 0, area: one, volume: (p) => p, across: one, lambda: one, dimension: 1 };

/** r of (r, θ) in the plane. */
export const POLAR_RADIUS: Geometry = { id: 1, ...RADIUS, across: inverseSquare, lambda: one };

/** r of (r, z), where λ/r² stands for the transformed angle. */
export const CYLINDER_RADIUS: Geometry = { id: 2, ...RADIUS, across: one, lambda: inverseSquare };

/** θ of (θ, φ) on the unit sphere. */
export const SURFACE_COLATITUDE: Geometry = { id: 3, ...COLATITUDE, across: inverseSineSquared, lambda: one };

/** θ of (θ, r), where λ/(r·sin θ)² stands for the transformed longitude. */
export const BALL_COLATITUDE: Geometry = { id: 4, ...COLATITUDE, across: one, lambda: inverseSineSquared };

/** r of (θ, r). */
export const BALL_RADIUS: Geometry = {
  id: 5,
  area: (r) => r * r,
  volume: (r) => (r * r * r) / 3,
  across: inverseSquare,
  lambda: one,
  dimension: 3,
};
