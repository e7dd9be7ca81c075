// New TypeScript that calls a ported subroutine. Its file and its listing stay in memory, so it would run in a page.
import { memoryHost, ref, runProgram } from "fishpak/fortran";
import { tides } from "./port/tides.js";

/** The period of the largest wave in hourly `heights`, and a table of the waves of at least `least` metres. */
export function analyse(heights: number[], least: number): { period: number; listing: string } {
  const host = memoryHost({ files: { "TIDES.NML": `&LIMITS AMIN=${least} /\n` } });
  const period = ref(0);
  const status = runProgram(() => tides(Float64Array.from(heights), heights.length, 1, period), host);
  if (status !== 0) throw new Error(host.errors);
  return { period: period.value, listing: host.output };
}
