// Calls of mixed routines and sizes, for comparing bits between numbers of threads. It runs in Node and in browsers.
import * as fishpak from "fishpak";
import { maskSolver } from "fishpak/solvers";
import * as v4 from "fishpak/v4";
import { ThreadPool } from "../../src/core/threads/pool.js";
import { ROUTINE_NAMES, after, arraysOf } from "../support/calls.js";
import { seeded } from "../support/random.js";

function hash(...arrays) {
  let sum = 1;
  for (const array of arrays) {
    const values = array instanceof Float64Array ? array : Float64Array.from(array);
    if (!values.every(Number.isFinite)) throw new Error("a result is not finite");
    for (const word of new Int32Array(values.buffer, values.byteOffset, 2 * values.length))
      sum = Math.imul(sum ^ word, 0x01000193) ^ (sum >>> 13);
  }
  return sum;
}

const NOISE = seeded(1).array(1 << 21);
const BOUNDARY = NOISE.subarray(7, 20_000);

/** The hash of what a call leaves in an array. The call gives its error code, if it has one. */
function inPlace(length, call) {
  const x = NOISE.slice(0, length);
  const code = call(x);
  if (code) throw new Error(`a call failed with code ${code}`);
  return hash(x);
}

const side = (panels, code) => [0.5, 1.5, panels, code, BOUNDARY, BOUNDARY];

function diagonals(size, parts = 1) {
  const column = (seed, from, to) => seeded(seed).array(parts * size, from, to);
  return [column(1, 0.5, 1), column(2, -3, -2.5), column(3, 0.5, 1)];
}

/** Each takes two sizes and a number from 0 to 4, which chooses a boundary type or the like. */
export const CALLS = {
  c06: (m, n, k) =>
    inPlace(m * (n + 1), (x) =>
      fishpak[["c06fpf", "c06fqf", "c06haf", "c06hbf", "c06fpf"][k]](m, n, x, "I", new Float64Array(2 * n), null, 0),
    ),
  c06psf: (m, n) => inPlace(2 * m * n, (x) => fishpak.c06psf("F", m, n, x, null, 0)),
  c06fxf: (m, n, k) =>
    inPlace(2 * m * n * (k + 1), (x) =>
      fishpak.c06fxf(m, k + 1, n, x, x.subarray(x.length / 2), "I", null, null, null, null, 0),
    ),
  hwscrt: (m, n, k) =>
    inPlace((m + 1) * (n + 1), (f) => v4.hwscrt(...side(m, (k + m) % 5), ...side(n, k), 0, f, m + 1, 0, 0)),
  hstcrt: (m, n, k) => inPlace(m * n, (f) => v4.hstcrt(...side(m, k), ...side(n, k), 0, f, m, 0, 0)),
  hwscsp: (m, n, k) =>
    inPlace((m + 1) * (n + 1), (f) => v4.hwscsp(0, ...side(m, k || 1), ...side(n, 3), 0, f, m + 1, 0, 0)),
  hw3crt(m, n, k) {
    const [a, b, c] = [Math.min(m, 130), 5 + (n >> 4), 5 + ((m + n) >> 5)];
    return inPlace((a + 1) * (b + 1) * (c + 1), (f) =>
      v4.hw3crt(...side(a, k), ...side(b, (k + n) % 5), ...side(c, (k + m) % 5), 0, a + 1, b + 1, f, 0, 0),
    );
  },
  blktri: (m, n, k) => inPlace(m * n, (y) => v4.blktri(1, k % 2, n, ...diagonals(n), 0, m, ...diagonals(m), m, y, 0)),
  cblktr: (m, n) => inPlace(2 * m * n, (y) => v4.cblktr(1, 1, n, ...diagonals(n), 0, m, ...diagonals(m, 2), m, y, 0)),
  mask(m, n) {
    const [nx, ny] = [Math.min(m, 40), Math.min(n, 70)];
    const inside = Array.from(
      { length: nx * ny },
      (_, at) => at % nx > 0 && at % nx < nx - 2 && at > 2 * nx && at < nx * (ny - 1),
    );
    return inPlace(nx * ny, (f) => void maskSolver({ nx, ny, dx: 1, dy: 1, inside }).solve(f));
  },
};

/** Runs `action`, and counts the jobs that were shared. If `eager`, even the smallest are. */
export function watchingJobs(eager, action) {
  const { wants, pipeline } = ThreadPool.prototype;
  let jobs = 0;
  ThreadPool.prototype.pipeline = function (job) {
    jobs++;
    pipeline.call(this, job);
  };
  if (eager)
    ThreadPool.prototype.wants = function (_, tasks) {
      return wants.call(this, Infinity, tasks);
    };
  try {
    return { result: action(), jobs };
  } finally {
    Object.assign(ThreadPool.prototype, { wants, pipeline });
  }
}

/** A line for each call: 2,000 small ones, which are made to share their work, and one of each kind that does so unasked. */
export function mixedCalls() {
  const names = Object.keys(CALLS);
  const line = (name, ...sizes) => `${name} ${sizes} ${CALLS[name](...sizes)}`;
  const choices = seeded(2).array(3 * 2000, 0, 1);
  const size = (at) => 5 + Math.floor(150 * choices[at] * choices[at]);
  const small = watchingJobs(true, () => [
    ...ROUTINE_NAMES.map((name) => `${name} ${hash(...Object.values(arraysOf(name, after(name))))}`),
    ...Array.from({ length: 2000 }, (_, k) =>
      line(names[k % names.length], size(3 * k), size(3 * k + 1), Math.floor(5 * choices[3 * k + 2])),
    ),
  ]);
  const large = [
    ["c06", 1000, 720, 1],
    ["c06psf", 700, 1024, 0],
    ["hwscrt", 900, 768, 3],
    ["hwscrt", 1021, 1021, 1],
    ["hw3crt", 1200, 1100, 3],
    ["blktri", 500, 511, 1],
  ].map((call) => watchingJobs(false, () => line(...call)));
  return {
    lines: [...small.result, ...large.map(({ result }) => result)],
    smallJobs: small.jobs,
    largeCallsShared: large.every(({ jobs }) => jobs > 0),
  };
}
