import { expect, test } from "vitest";
import { sampleError } from "../../examples/cylinder/solve.js";

test("the three-dimensional cylinder converges at second order", () => {
  expect(Math.log2(sampleError(16) / sampleError(32))).toBeCloseTo(2, 1);
});
