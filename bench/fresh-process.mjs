// One measurement that needs a process to itself, printed as JSON. overheads.mjs runs it.
const [what, side] = process.argv.slice(2);
const n = Number(side ?? 32);

const begun = performance.now();
const { c06fpf, d03faf, pwscrt } = await import("fishpak");
const axis = [0, 1, n, 1, null, null];
const trig = new Float64Array(2 * n);
const CALLS = {
  c06fpf: (f) => c06fpf(n, n, f, "I", trig, null, 0),
  pwscrt: (f) => pwscrt(0, ...axis, ...axis, 0, f, n + 1, 0, 0, null),
  d03faf: (f) => d03faf(...axis, ...axis, ...axis, 0, n + 1, n + 1, f, 0, null, 1e9, 0),
};

/** Bytes on JavaScript's heap and in WebAssembly memory, which never shrinks. */
function allocated() {
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function first() {
  CALLS.pwscrt(new Float64Array((n + 1) ** 2));
  return { seconds: (performance.now() - begun) / 1000 };
}

function repeat() {
  const f = new Float64Array(81);
  const memoryAfterMillion = () => {
    for (let k = 0; k < 500_000; k++) {
      pwscrt(0, 0, 1, 8, 3, f, f, 0, 1, 8, 0, null, null, 0, f, 9, 0, 0, null);
      c06fpf(3, 16, f, "I", trig, null, 0);
    }
    return allocated();
  };
  const before = memoryAfterMillion();
  return { growth: Math.max(0, memoryAfterMillion() - before) };
}

function large() {
  const f = new Float64Array((n + 1) ** (what === "d03faf" ? 3 : 2)).fill(1);
  const before = { allocated: allocated(), resident: process.memoryUsage().rss };
  let seconds = Infinity;
  for (let calls = 0; calls < 3 || performance.now() - begun < 1500; calls++) {
    f.fill(1);
    const start = performance.now();
    CALLS[what](f);
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return {
    seconds,
    resident: (process.resourceUsage().maxRSS * 1024 - before.resident) / f.byteLength,
    allocated: (allocated() - before.allocated) / f.byteLength,
  };
}

console.log(JSON.stringify(({ first, repeat }[what] ?? large)()));
