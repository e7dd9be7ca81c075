import * as calls from "./calls.mjs";
import { heading, inTurn, ratio, row } from "./timing.mjs";

const perValue = (m, n) => () => calls.multiple("c06fpf", m, n) / (m * n);
const perPoint = (name, m, n, idimf) => () => calls.rectangle(name, m, n, 1, idimf) / (m * n);

export function cliffs() {
  heading("No cliffs", "Awkward call", "Convenient call", "Time per value, as a ratio");
  const pair = (awkward, convenient, ...measurements) => {
    const [slow, fast] = inTurn(...measurements);
    row(awkward, convenient, ratio(slow / fast, { most: 2 }));
  };
  pair("C06FPF 63 × 192", "M = 64", perValue(63, 192), perValue(64, 192));
  pair("C06FPF 3 × 4096", "M = 4", perValue(3, 4096), perValue(4, 4096));
  pair("C06FPF 1 × 4096", "M = 64", perValue(1, 4096), perValue(64, 4096));
  pair("C06FPF 512 × 512", "M = 520", perValue(512, 512), perValue(520, 512));
  pair(
    "FFT991 64 × 192, INC = 1",
    "JUMP = 1",
    () => calls.fft991(64, 192, 1, 194),
    () => calls.fft991(64, 192, 64, 1),
  );
  pair("PWSCRT 500 × 512, IDIMF = 512", "IDIMF = 501", perPoint("pwscrt", 500, 512, 512), perPoint("pwscrt", 500, 512));
  pair("PWSCRT, M = 509, N = 512", "M = 512", perPoint("pwscrt", 509, 512), perPoint("pwscrt", 512, 512));
  pair("HWSCRT, M = 512, N = 509", "N = 512", perPoint("hwscrt", 512, 509), perPoint("hwscrt", 512, 512));
}
