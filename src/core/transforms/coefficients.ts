// Takes a sequence in a caller's array to the coefficients of series.ts in two others, and back.

import { type Values, runIn, runOut } from "../runtime/copy";
import { heap, scratch } from "../runtime/memory";
import { inCore } from "../runtime/plans";
import { planTransform } from "./kinds";
import { run } from "./plan";

/** Stores the coefficients of the cosines and the sines, and returns the mean. */
export function analyse(n: number, x: Values, cosines: Values, sines: Values): number {
  return inCore(() => {
    const plan = planTransform("realToSeries", n, 1, 1, 1);
    const [at, half] = [scratch(plan.rows), n >> 1];
    runIn(x, 0, 1, n, at);
    run(plan, at, at, 1, 1);
    runOut(cosines, 0, 1, half, at + 1);
    runOut(sines, 0, 1, half, at + 1 + half);
    return heap()[at];
  });
}

export function synthesise(n: number, x: Values, mean: number, cosines: Values, sines: Values): void {
  return inCore(() => {
    const plan = planTransform("seriesToReal", n, 1, 1, 1);
    const [at, half] = [scratch(plan.rows), n >> 1];
    heap()[at] = mean;
    runIn(cosines, 0, 1, half, at + 1);
    runIn(sines, 0, 1, half, at + 1 + half);
    run(plan, at, at, 1, 1);
    runOut(x, 0, 1, n, at);
  });
}
