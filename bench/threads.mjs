// Two threads beside one, and the share of a call that only the calling thread can do.
import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { useThreads } from "fishpak/threads";
import { LARGE_CALLS, rectangle } from "./calls.mjs";
import { fftw, fftwOnThreads, path } from "./peers.mjs";
import { duration, heading, ratio, row } from "./timing.mjs";

/** The best of four turns on one thread and on two. */
async function oneAndTwo(measure) {
  const best = [Infinity, Infinity];
  for (let turn = 0; turn < 8; turn++) {
    await useThreads(1 + (turn % 2));
    best[turn % 2] = Math.min(best[turn % 2], measure());
  }
  await useThreads(1);
  return best;
}

const bestOf = (measure) => measure() && Math.min(measure(), measure(), measure());
const cells = ([one, two], least) => [duration(one), duration(two), ratio(one / two, { least }), least ?? ""];

export async function threads() {
  heading("Threads", "Work", "One thread", "Two", "Speed ratio", "Target");
  if (availableParallelism() < 2) return row("This machine has one core", "", "", "", "");
  for (const [work, measure] of Object.entries(LARGE_CALLS))
    row(work, ...cells(await oneAndTwo(measure), work.startsWith("C06") ? 1.3 : 1.5));
  const same = ["batch", "HC2R", 2048, 2048];
  row("FFTW, the work of C06FQF 2048²", ...cells([() => fftw(...same), () => fftwOnThreads(2, ...same)].map(bestOf)));
  for (const n of [32, 128, 256, 512])
    row(`HWSCRT ${n}²`, ...cells(await oneAndTwo(() => rectangle("hwscrt", n, n, 1)), n === 32 ? 0.9 : undefined));

  heading("The serial share", "Work", "Measured", "Projected speed on 8 cores", "On 16");
  for (const work of Object.keys(LARGE_CALLS)) {
    const share = Number(execFileSync(process.execPath, [path("serial-share.mjs"), work]));
    const amdahl = (cores) => (1 / (share + (1 - share) / cores)).toFixed(1);
    row(work, `${Math.round(100 * share)}%`, amdahl(8), amdahl(16));
  }
}
