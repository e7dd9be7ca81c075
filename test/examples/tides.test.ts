import { expect, test } from "vitest";
import { analyse } from "../../examples/tides/analyse.js";

const wave = (hour, period) => Math.sin((2 * Math.PI * hour) / period + 1);
const heights = Array.from({ length: 120 }, (_, hour) => 2 + 0.25 * wave(hour, 24) + 1.5 * wave(hour, 12));

test("the ported subroutine finds the waves that were put in", () => {
  expect(analyse(heights, 0.01)).toEqual({
    period: 12,
    listing: "   HOURS  METRES\n   24.00   0.250\n   12.00   1.500\n",
  });
});

test("it reads its limit from the file in memory", () => {
  expect(analyse(heights, 1).listing).toBe("   HOURS  METRES\n   12.00   1.500\n");
});
