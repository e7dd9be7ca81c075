import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { releaseMemory } from "fishpak";
import { useThreads } from "fishpak/threads";
import { afterEach, expect, test, vi } from "vitest";
import { instantiate } from "../../src/core/runtime/instance.js";
import { heap } from "../../src/core/runtime/memory.js";
import { inCore } from "../../src/core/runtime/plans.js";
import { setThreadCount } from "../../src/core/threads/thread-count.js";
import { WORKER } from "../../src/core/threads/embedded.generated.js";
import { Control, TaskRunner, STATIC_DATA_BYTES } from "../../src/core/threads/queue.js";
import { CALLS, watchingJobs } from "./mixed-calls.js";

const [DECK, LISTING] = ["dat", "out"].map((type) => readFileSync(`examples/gyre/gyre.${type}`, "utf8"));
const solve = () => CALLS.hwscrt(900, 768, 1);
const expected = solve();
const memory = () => inCore(() => heap().buffer);

afterEach(async () => {
  vi.restoreAllMocks();
  await useThreads(1);
});

/** Real workers, which are listed as they start. `prelude` runs in each before it serves. */
function spawning(started, prelude = () => "") {
  return () => (workerData, ended) => {
    const start = `const { parentPort, workerData } = require("node:worker_threads"); ${prelude()};
      worker.serve(workerData, () => parentPort.postMessage("ready"));`;
    const worker = new Worker(`${WORKER}\n${start}`, { eval: true, workerData, execArgv: [] });
    const ready = new Promise((resolve) => worker.once("message", resolve));
    started.push({ worker, ready, exited: new Promise((resolve) => worker.once("exit", () => resolve(ended()))) });
    return { ready, stop: () => void worker.terminate() };
  };
}

/** The calling thread takes no task, so the workers must. */
const leaveAllToWorkers = () => vi.spyOn(TaskRunner.prototype, "takeTask").mockReturnValue(false);

test("memory is shared only while threads are in use", async () => {
  expect(memory()).toBeInstanceOf(ArrayBuffer);
  await useThreads(2);
  expect(memory()).toBeInstanceOf(SharedArrayBuffer);
  await useThreads(1);
  expect(memory()).toBeInstanceOf(ArrayBuffer);
});

test("workers can do all of a job, and a small call gives them none", async () => {
  await useThreads(3);
  expect(watchingJobs(false, () => CALLS.hwscrt(32, 32, 1)).jobs).toBe(0);
  const takeTask = leaveAllToWorkers();
  expect(solve()).toBe(expected);
  expect(takeTask).toHaveBeenCalled();
});

test("each thread's copy of the static data has room", () => {
  expect(instantiate().heapBase()).toBeLessThanOrEqual(STATIC_DATA_BYTES);
});

test.each([0, -1, 1.5, NaN, 257, "2", null])("a count of %o is refused", async (count) => {
  await expect(useThreads(count)).rejects.toThrow("an integer from 1 to 256");
  expect(solve()).toBe(expected);
});

test("workers that cannot start leave one thread, and the reason", async () => {
  const refusing = () => () => ({ ready: Promise.reject(new Error("no room")), stop() {} });
  await expect(setThreadCount(3, refusing)).rejects.toThrow("goes on with one: no room");
  expect(solve()).toBe(expected);
  expect(memory()).toBeInstanceOf(ArrayBuffer);
});

test("calls work while a change is under way, and the last change holds", async () => {
  const changes = [useThreads(4), useThreads(1), useThreads(2)];
  for (const change of changes) {
    expect(solve()).toBe(expected);
    await change;
  }
  expect(watchingJobs(false, solve)).toEqual({ result: expected, jobs: 3 });
});

test.each([
  ["throws", "throw new Error()"],
  ["is killed", "process.exit()"],
])("a worker that %s within a task gives an error, and the next call works", async (_, death) => {
  const started = [];
  await setThreadCount(
    2,
    spawning(started, () => (started.length === 0 ? `Atomics.sub = () => { ${death}; }` : "")),
  );
  const takeTask = leaveAllToWorkers();
  expect(solve).toThrow("A worker thread of fishpak's died");
  takeTask.mockRestore();
  expect(solve()).toBe(expected);
  await started.at(-1).ready;
  leaveAllToWorkers();
  expect(solve()).toBe(expected);
});

test("a worker that is killed between calls costs nothing, and is replaced", async () => {
  const started = [];
  await setThreadCount(2, spawning(started));
  void started[0].worker.terminate();
  await started[0].exited;
  expect(solve()).toBe(expected);
  await started[1].ready;
  leaveAllToWorkers();
  expect(solve()).toBe(expected);
});

test("idle workers sleep", async () => {
  let control;
  const spawn = spawning([])();
  await setThreadCount(4, () => (context, ended) => (({ control } = context), spawn(context, ended)));
  solve();
  // This counts the sleepers, which wake and go back to sleep.
  await expect.poll(() => Atomics.notify(control, Control.POSTED), { timeout: 60_000 }).toBe(3);
});

test("releaseMemory ends the workers that hold the memory, and the threads come back", async () => {
  const started = [];
  await setThreadCount(3, spawning(started));
  solve();
  const held = memory().byteLength;
  releaseMemory();
  await Promise.all(started.map(({ exited }) => exited));
  expect(started.length).toBe(2);
  expect(memory().byteLength).toBeLessThan(held / 10);
  expect(watchingJobs(false, solve)).toEqual({ result: expected, jobs: 3 });
});

const node = (...args) =>
  spawnSync(process.execPath, ["--import", "tsx", ...args], { encoding: "utf8", timeout: 100_000 });

test("workers do not keep a process alive", () => {
  const program = `await (await import("./src/threads/index.ts")).useThreads(3); console.log("started")`;
  expect(node("--input-type=module", "-e", program)).toMatchObject({ status: 0, stdout: "started\n" });
});

test.each([[["src/command/main.ts", "run", "examples/gyre/gyre.f"]], [["examples/gyre/port/main.ts"]]])(
  "%j takes --threads",
  (command) => {
    const run = (...flags) =>
      spawnSync(process.execPath, ["--import", "tsx", ...command, ...flags], { encoding: "utf8", input: DECK });
    expect(run("--threads", "2")).toMatchObject({ status: 0, stdout: LISTING });
    expect(run("--threads", "two")).toMatchObject({ status: 2, stderr: expect.stringContaining('but got "two"') });
  },
);
