// Run with `npx tsx examples/gyre/main.ts examples/gyre/gyre.dat`, or with the deck on standard input.
import { readFileSync } from "node:fs";
import { gyre } from "./gyre.js";

try {
  process.stdout.write(gyre(readFileSync(process.argv[2] ?? 0)));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
