import { expect, test } from "vitest";
import { heap, scratch, viewOf } from "../../src/core/runtime/memory.js";
import { planFor, releaseMemory } from "../../src/core/runtime/plans.js";

test.each([
  ["it has grown", () => scratch(1 << 20)],
  ["it has been released", releaseMemory],
])("a view shows the memory in use after %s", (_, change) => {
  releaseMemory();
  const at = scratch(32);
  viewOf(at, 32);
  change();
  scratch(32);
  heap().fill(7, at, at + 32);
  expect(viewOf(at, 32)).toEqual(new Float64Array(32).fill(7));
});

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
