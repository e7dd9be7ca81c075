// Makes the nodes of SIMD. With two lanes, values of four bytes fill the low half of a vector.

import { SIZES, operation } from "../code/build";
import { OPCODES } from "../code/opcodes";
import type { Node, ValueType } from "../code/tree";

/** Thrown where the body of a loop has something that SIMD cannot do. */
export const SCALAR = new Error("The loop must stay scalar");

export const refuse = (): never => {
  throw SCALAR;
};

export type LaneCount = 2 | 4;

const SHAPES: Partial<Record<ValueType, string>> = { i32: "i32x4", f32: "f32x4", f64: "f64x2" };

export const shapeFor = (type: ValueType): string => SHAPES[type] ?? refuse();

export const vector = (name: string, ...args: Node[]): Node =>
  name in OPCODES ? operation("v128", name, ...args) : refuse();

export const splat = (value: Node): Node => vector(`${shapeFor(value.type)}.splat`, value);

const withLanes = (type: ValueType, name: string, lanes: number[], ...args: Node[]): Node => ({
  is: "operation",
  type,
  name,
  args,
  lanes,
});

export const laneOf = (all: Node, type: ValueType, lane: number): Node =>
  withLanes(type, `${shapeFor(type)}.extract_lane`, [lane], all);

export function assembled(count: LaneCount, valueAt: (lane: number) => Node): Node {
  let all = splat(valueAt(0));
  for (let lane = 1; lane < count; lane++) {
    const value = valueAt(lane);
    all = withLanes("v128", `${shapeFor(value.type)}.replace_lane`, [lane], all, value);
  }
  return all;
}

/** Picks values of a type by their positions in the two vectors, laid end to end. */
export function shuffled(type: ValueType, positions: number[], a: Node, b = a): Node {
  const size = SIZES[type];
  const bytes = Array.from({ length: 16 }, (_, k) => size * positions[Math.floor(k / size)] + (k % size));
  return withLanes("v128", "i8x16.shuffle", bytes, a, b);
}
