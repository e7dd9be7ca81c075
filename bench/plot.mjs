// A scatter plot of speed against size, as SVG.

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 340, 56, 16, 16, 48];

/** Each point is `{ n, speed }`, in order of n. */
export function speedPlot(points) {
  const [first, last] = [points[0].n - 10, points.at(-1).n + 10];
  const top = 2 * Math.ceil(Math.max(...points.map(({ speed }) => speed)) / 2);
  const x = (n) => (LEFT + ((n - first) / (last - first)) * (WIDTH - LEFT - RIGHT)).toFixed(1);
  const y = (speed) => (HEIGHT - BOTTOM - (speed / top) * (HEIGHT - BOTTOM - TOP)).toFixed(1);
  const multiples = (step, from, to) =>
    Array.from({ length: Math.floor(to / step) + 1 }, (_, k) => k * step).filter((value) => value >= from);
  const level = (speed, colour) => `<path d="M${LEFT} ${y(speed)}H${WIDTH - RIGHT}" stroke="${colour}"/>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13" text-anchor="middle">`,
    `<rect width="100%" height="100%" fill="white"/>`,
    ...multiples(2, 0, top).map(
      (speed) => `${level(speed, "#ddd")}<text x="${LEFT - 14}" y="${y(speed)}" dy="4">${speed}</text>`,
    ),
    ...multiples(50, first, last).map((n) => `<text x="${x(n)}" y="${HEIGHT - BOTTOM + 18}">${n}</text>`),
    `${level(1, "#b4432f")}<text x="${WIDTH - 60}" y="${y(1)}" dy="-4" fill="#b4432f">FISHPACK</text>`,
    `<text x="${WIDTH / 2}" y="${HEIGHT - 8}">Panels on each side</text>`,
    `<text transform="translate(16 ${HEIGHT / 2 - 16}) rotate(-90)">HWSCRT's speed, FISHPACK = 1</text>`,
    `<g fill="#1f5fa8">`,
    ...points.map(({ n, speed }) => `<circle cx="${x(n)}" cy="${y(speed)}" r="2"/>`),
    "</g></svg>\n",
  ].join("\n");
}
