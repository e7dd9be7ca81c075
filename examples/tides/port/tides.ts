import { c06eaf } from "fishpak";
import { type Ref, close, open, read, ref, square, write } from "fishpak/fortran";

const tidesSaved = {
  amin: 0,
};
const FORMAT_900 = "('   HOURS  METRES')";
const FORMAT_910 = "(F8.2, F8.3)";

// LISTS THE WAVES IN N READINGS OF A TIDE GAUGE, TAKEN DT HOURS
// APART, AND GIVES THE PERIOD OF THE LARGEST. H IS OVERWRITTEN.
// THE FILE TIDES.NML GIVES THE LEAST AMPLITUDE TO LIST.
export function tides(h: Float64Array, n: number, dt: number, period: Ref): void {
  const ifail = ref(0);

  open(10, { file: "TIDES.NML", status: "OLD" });
  const input = read(10, "&LIMITS");
  tidesSaved.amin = input.member("AMIN").real(tidesSaved.amin);
  input.end();
  close(10);
  ifail.value = 0;
  c06eaf(h, n, ifail);

  write(6, FORMAT_900);
  let top = 0;
  period.value = 0;
  for (let k = 1; k <= (((n - 1) / 2) | 0); k++) {
    const amp = 2 * Math.sqrt((square(h[k]) + square(h[n - k])) / n);
    if (amp >= tidesSaved.amin) write(6, FORMAT_910, n * dt / k, amp);
    if (amp <= top) continue;
    top = amp;
    period.value = n * dt / k;
  }
}
