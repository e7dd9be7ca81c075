// Run with `npx tsx examples/tides/main.ts`. It finds the two waves in a made-up record of 25 days.
import { analyse } from "./analyse.js";

const wave = (hour: number, period: number): number => Math.cos((2 * Math.PI * hour) / period);
const heights = Array.from({ length: 600 }, (_, hour) => 3 + 1.2 * wave(hour, 12.5) + 0.4 * wave(hour - 5, 24));
const { period, listing } = analyse(heights, 0.01);
console.log(`${listing}The largest has a period of ${period} hours.`);
