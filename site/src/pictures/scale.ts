// One axis of a grid. It relates subscripts, coordinates, and fractions of the way across what is drawn.

import { type Tick, angleTicks, asMultipleOfPi, brief, clamp, decimalTicks } from "./ticks";
import type { Axis } from "./types";

/** An angle may have been written with a short π. */
export const ANGLE_TOLERANCE = 2e-3;

export const isWholeTurn = (angle: number): boolean => Math.abs(Math.abs(angle) - 2 * Math.PI) < ANGLE_TOLERANCE;

export class Scale {
  readonly label: string;
  readonly sides: Axis["sides"];
  /** The subscripts, from 0, at the two ends of what is drawn. */
  readonly first: number;
  readonly last: number;
  /** A periodic angle that stops one step short of a turn is drawn on round to its first point. */
  readonly wraps: boolean;
  /** Its coordinates are consecutive whole numbers. */
  readonly counting: boolean;
  private readonly from: number;
  private readonly step: number;
  private readonly inPi: boolean;

  /** `padded` draws half a step beyond each end point, so that every point has a whole cell. */
  constructor(
    axis: Axis,
    readonly count: number,
    { padded = false, angle = false } = {},
  ) {
    const step = count === 1 ? 1 : (axis.to - axis.from) / (count - 1);
    const usable = Number.isFinite(axis.from + step) && step !== 0;
    [this.label, this.from, this.step] = usable ? [axis.label, axis.from, step] : ["subscript", 1, 1];
    this.sides = axis.sides;
    this.wraps =
      angle && axis.sides?.[0] === "periodic" && isWholeTurn(count * step) && !isWholeTurn((count - 1) * step);
    this.first = padded || count === 1 ? -0.5 : 0;
    this.last = this.wraps ? count : count - 1 - this.first;
    this.counting = Number.isInteger(this.from) && Math.abs(this.step) === 1;
    this.inPi = angle || (usable && [axis.from, axis.to].every(asMultipleOfPi));
  }

  /** The coordinates at the two ends of what is drawn. */
  get ends(): [number, number] {
    return [this.from + this.first * this.step, this.from + this.last * this.step];
  }

  get length(): number {
    return Math.abs((this.last - this.first) * this.step);
  }

  fractionOf(subscript: number): number {
    return (subscript - this.first) / (this.last - this.first);
  }

  fractionAt(coordinate: number): number {
    return this.fractionOf((coordinate - this.from) / this.step);
  }

  /** Kept to where there are values to interpolate between. */
  subscriptAt(fraction: number): number {
    return clamp(this.first + fraction * (this.last - this.first), 0, this.wraps ? this.count : this.count - 1);
  }

  nearest(fraction: number): number {
    return Math.round(this.subscriptAt(fraction)) % this.count;
  }

  /** Such as "x = 0.25". */
  describe(subscript: number): string {
    const exact = this.from + subscript * this.step;
    const value = Math.abs(exact) < 1e-9 * Math.abs(this.step) ? 0 : exact;
    const digits = clamp(Math.ceil(Math.log10(Math.abs(value / this.step))) + 1, 4, 15);
    return `${this.label} = ${(this.inPi && asMultipleOfPi(value)) || brief(value, digits)}`;
  }

  ticks(intervals: number): Tick[] {
    if (this.count === 1) return [[this.from, brief(this.from)]];
    const [low, high] = [Math.min(...this.ends), Math.max(...this.ends)];
    const ticks = this.inPi ? angleTicks(low, high, intervals) : decimalTicks(low, high, intervals, +this.counting);
    const outermost = [this.from, this.from + (this.count - 1) * this.step];
    return ticks.length >= 2 ? ticks : outermost.map((end) => [end, brief(end)]);
  }
}
