// Run with `npx tsx examples/cylinder/main.ts`. The error falls fourfold as the grid is halved.
import { sampleError } from "./solve.js";

for (const size of [8, 16, 32, 64])
  console.log(`${size} × ${size} × ${2 * size}: largest error ${sampleError(size).toExponential(3)}`);
