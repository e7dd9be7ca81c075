import { useThreads } from "fishpak/threads";
import { afterAll, beforeAll, expect, test } from "vitest";
import { mixedCalls } from "./mixed-calls.js";

let alone;
beforeAll(() => void (alone = mixedCalls()), 120_000);
afterAll(() => useThreads(1));

test.each([2, 3, 8, 1])("%i threads give the bits of one", async (count) => {
  await useThreads(count);
  const { lines, smallJobs, largeCallsShared } = mixedCalls();
  expect(lines).toEqual(alone.lines);
  expect([smallJobs > 2000, largeCallsShared]).toEqual([count > 1, count > 1]);
});
