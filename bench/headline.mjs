import * as calls from "./calls.mjs";
import { fftJsHermitian, fftJsReal, yardstick } from "./peers.mjs";
import { duration, heading, ratio, row } from "./timing.mjs";

export function headline() {
  heading("Headline", "Work", "fishpak", "Peer", "Its time", "Speed ratio");
  const compare = (work, ours, peer, theirs, least) =>
    row(work, duration(ours), peer, duration(theirs), ratio(theirs / ours, { least }));
  compare("C06FQF 256 × 256", calls.multiple("c06fqf", 256, 256), "fft.js", fftJsHermitian(256, 256), 3);
  compare("C06FPF 256 × 256", calls.multiple("c06fpf", 256, 256), "fft.js", fftJsReal(256, 256), 3);
  compare("PWSCRT 1024 × 1024", calls.pwscrt(1024, 1024, 1), "FFTW, two sine transforms", yardstick(1024, 1024), 1);
}
