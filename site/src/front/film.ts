// Plays the jet on a canvas, with the time that its solves take in this browser.

import { button, element } from "../dom";
import { COLUMNS, Jet, M, N } from "./jet";

/** By then the vortices have merged and faded, and the film starts again. */
const STEPS = 1500;
/** A still is taken when the vortices have formed. */
const STILL = 170;
const FULL_COLOUR = 0.15;
const [SEA, ANTICLOCKWISE, CLOCKWISE] = [
  [12, 22, 40],
  [255, 150, 70],
  [80, 180, 255],
];

function paint(image: ImageData, vorticity: Float64Array): void {
  for (let j = 0, pixel = 0; j <= N; j++)
    for (let i = 0; i < COLUMNS; i++, pixel += 4) {
      const value = vorticity[i + COLUMNS * (N - j)];
      const [hue, strength] = [value > 0 ? ANTICLOCKWISE : CLOCKWISE, Math.abs(value) / FULL_COLOUR];
      for (let c = 0; c < 3; c++)
        image.data[pixel + c] = SEA[c] + (hue[c] - SEA[c]) * strength * (1.8 - 0.7 * strength);
      image.data[pixel + 3] = 255;
    }
}

export function film(): { node: HTMLElement; start(): void; stop(): void } {
  const image = new ImageData(COLUMNS, N + 1);
  const canvas = element("canvas", {
    width: String(image.width),
    height: String(image.height),
    role: "img",
    "aria-label": "The vorticity of a jet in a channel, as it rolls up into two rows of vortices",
  });
  const timing = element("b");
  const toggle = button("Play", () => (frame === undefined ? play() : stop()));
  let [jet, steps] = [new Jet(), 0];
  let frame: number | undefined;
  let shownAt = 0;

  function advance(count: number): void {
    if (steps >= STEPS) [jet, steps] = [new Jet(shownAt), 0];
    for (let k = 0; k < count; k++, steps++) jet.step();
    paint(image, jet.vorticity);
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    if (steps % 10 === 0) timing.textContent = `${(jet.solvingMilliseconds / jet.solves).toFixed(2)} ms`;
  }
  function play(): void {
    toggle.textContent = "Pause";
    frame = requestAnimationFrame((now) => {
      // A screen that is faster than 60 Hz skips frames.
      if (now - shownAt > 14) {
        shownAt = now;
        advance(1);
      }
      play();
    });
  }
  function stop(): void {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    toggle.textContent = "Play";
  }

  const caption = element(
    "span",
    {},
    "A jet rolls up, computed as you watch. Each frame calls ",
    element("a", { href: "#pwscrt" }, "PWSCRT"),
    ` three times on a ${M}\u00a0×\u00a0${N} grid, and in this browser a call takes `,
    timing,
    ".",
  );
  return {
    node: element("figure", { class: "film" }, canvas, element("figcaption", {}, caption, toggle)),
    start() {
      const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
      advance(still ? STILL : 30);
      if (!still) play();
    },
    stop,
  };
}
