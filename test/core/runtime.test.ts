import { expect, test } from "vitest";
import { heap, scratch, viewOf } from "../../src/core/runtime/memory.js";
import { inCore, planFor, releaseMemory } from "../../src/core/runtime/plans.js";

test("a view shows the memory in use after it has grown", () =>
  inCore(() => {
    const at = scratch(32);
    viewOf(at, 32);
    scratch(1 << 22);
    heap().fill(7, at, at + 32);
    expect(viewOf(at, 32)).toEqual(new Float64Array(32).fill(7));
  }));

test("the memory cannot be used outside a call, even after one that threw", () => {
  expect(() => inCore(() => scratch(2 ** 40))).toThrow(RangeError);
  expect(() => scratch(1)).toThrow(/outside inCore/);
});

test("a call within a call leaves the outer one's scratch alone", () =>
  inCore(() => {
    const at = scratch(8);
    releaseMemory();
    expect(inCore(() => scratch(8))).toBe(at + 8);
    expect(scratch(8)).toBe(at + 8);
  }));

test("a plan is made once for each family and key, even where hashes collide", () => {
  releaseMemory();
  const keys = [[], [0], [-0], [0, 0], [1], [1 + Number.EPSILON], [NaN], [1, 2], [2, 1]];
  const requests = ["one", "other"].flatMap((family) => keys.map((key) => [family, key] as const));
  let made = 0;
  const plans = (order) => order.map(([family, key]) => planFor(family, [...key], () => made++));
  const first = plans(requests);
  expect(first).toEqual([...requests.keys()]);
  expect(plans(requests.toReversed())).toEqual(first.toReversed());
});
