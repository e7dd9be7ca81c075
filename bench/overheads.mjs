// What small calls, first calls and very large calls cost. The last two are measured in processes of their own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { blktri, c06fpf, d03faf, fft, pwscrt, ref } from "fishpak";
import { duration, heading, inTurn, ratio, row, time } from "./timing.mjs";

const program = fileURLToPath(new URL("fresh-process.mjs", import.meta.url));
const fresh = (...args) => JSON.parse(execFileSync(process.execPath, ["--expose-gc", program, ...args.map(String)]));
const marked = (text, missed) => (missed ? `${text} **missed**` : text);

export function overheads() {
  heading("Small calls and first calls", "Work", "Cost", "Target");
  const [x, y, trig, status] = [new Float64Array(16), new Float64Array(2), new Float64Array(4), ref(0)];
  c06fpf(1, 2, x, "I", trig, null, status);
  const smallest = {
    "C06FPF, M = 1, N = 2": () => c06fpf(1, 2, x, "S", trig, null, status),
    "FFT, N = 2": () => fft(x, y, 2, 2, 2, 1),
    "PWSCRT, M = 2, N = 4": () => pwscrt(0, 0, 1, 2, 1, null, null, 0, 1, 4, 1, null, null, 0, x, 3, 0, status, null),
  };
  for (const [work, call] of Object.entries(smallest)) {
    const [seconds] = inTurn(() => time(call));
    row(work, marked(duration(seconds), seconds > 1e-6), "1 µs");
  }
  const [f, bd, a, b] = [
    [216, 0],
    [36, 0],
    [5, 1],
    [5, -3],
  ].map(([length, value]) => new Float64Array(length).fill(value));
  const larger = {
    "PWSCRT, M = 2, N = 4, singular": () => pwscrt(0, 0, 1, 2, 3, bd, bd, 0, 1, 4, 3, bd, bd, 0, f, 3, 0, status, null),
    "BLKTRI, M = 5, N = 3": () => blktri(1, 1, 3, a, b, a, 1, 5, a, b, a, 5, f, status, null),
    // prettier-ignore
    "D03FAF, 5³": () => d03faf(0, 1, 5, 1, bd, bd, 0, 1, 5, 1, bd, bd, 0, 1, 5, 1, bd, bd, 0, 6, 6, f, 0, null, 1e9, status),
  };
  for (const [work, call] of Object.entries(larger)) row(work, duration(inTurn(() => time(call))[0]), "");
  const { growth } = fresh("repeat");
  row(
    "Memory gained over a further million small calls",
    marked(`${(growth / 1e6).toFixed(1)} MB`, growth > 2e5),
    "flat",
  );
  const first = Math.min(...Array.from({ length: 9 }, () => fresh("first").seconds));
  row("Import, and a first PWSCRT on 32 × 32", marked(duration(first), first > 0.03), "30 ms");
}

export function scaling() {
  heading(
    "Scaling",
    "Work",
    "Small",
    "Large",
    "Time ratio over that of N log N (at most 2)",
    "fishpak's memory, in copies of the data (at most 1, and plans)",
    "The process's peak, likewise",
  );
  for (const [name, rank, ...sides] of [
    ["c06fpf", 2, 1024, 4096],
    ["pwscrt", 2, 1024, 4096],
    ["d03faf", 3, 128, 512],
  ]) {
    const best = (n) => [fresh(name, n), fresh(name, n)].sort((a, b) => a.seconds - b.seconds)[0];
    const [small, large] = sides.map(best);
    const [less, more] = sides.map((n) => n ** rank * Math.log(n));
    const work = `${name.toUpperCase()} ${sides.map((n) => n + "²³"[rank - 2]).join(" to ")}`;
    row(
      work,
      duration(small.seconds),
      duration(large.seconds),
      ratio(large.seconds / small.seconds / (more / less), { most: 2 }),
      ratio(large.allocated, { most: 1.05 }),
      ratio(large.resident),
    );
  }
}
