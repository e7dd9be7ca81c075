// Prints the share of one of LARGE_CALLS, on one thread, that is spent outside the kernels that workers may run. It has a
// process to itself, since it puts a clock round each of those kernels.
import { LARGE_CALLS } from "./calls.mjs";
import { watchCalls } from "./timing.mjs";

/** As SHARED_KERNELS in src/core/threads/queue.ts. */
const SHARED = ["transform", "solveRows", "scaleRow", "setAside", "addFractions", "addProduct"];

let inKernels = 0;
const clocked =
  (kernel) =>
  (...args) => {
    const start = performance.now();
    kernel(...args);
    inKernels += performance.now() - start;
  };

const { WebAssembly } = globalThis;
const { Instance } = WebAssembly;
WebAssembly.Instance = function (...args) {
  const exports = { ...new Instance(...args).exports };
  for (const name of SHARED) if (exports[name]) exports[name] = clocked(exports[name]);
  return { exports };
};

let fastest = { whole: Infinity };
watchCalls((call) => {
  inKernels = 0;
  const start = performance.now();
  call();
  const whole = performance.now() - start;
  if (whole < fastest.whole) fastest = { whole, inKernels };
});
for (let turn = 0; turn < 3; turn++) LARGE_CALLS[process.argv[2]]();
console.log(1 - fastest.inKernels / fastest.whole);
