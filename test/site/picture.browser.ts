// Pictures in Chromium: their pixels, their probe, and what outlasts their being made again.
import { build } from "vite";
import { beforeAll, beforeEach, expect, test } from "vitest";
import { colourOf } from "../../site/src/colour";
import { driveSite } from "./drive";

const site = driveSite();
const { PI } = Math;
let files;

beforeAll(async () => {
  const lib = { entry: "test/site/picture-fixture.ts", formats: ["iife"], name: "fixture" };
  const options = { lib, write: false, cssMinify: false };
  [{ output: files }] = await build({ logLevel: "error", resolve: { tsconfigPaths: true }, build: options });
});
beforeEach(async () => {
  await site.page.setContent("<!doctype html><body>");
  for (const { code, source } of files)
    await (code ? site.page.addScriptTag({ content: code }) : site.page.addStyleTag({ content: source }));
});

function field(geometry, [a, b], [c, d], f, more = {}) {
  const values = Array.from({ length: 21 * 25 }, (_, k) =>
    f(a + ((b - a) * (k % 21)) / 20, c + ((d - c) * Math.floor(k / 21)) / 24),
  );
  const axes = [
    { label: "p", from: a, to: b },
    { label: "q", from: c, to: d },
  ];
  return { caption: "A field", geometry, columns: 21, values, axes, height: 390, ...more };
}
const show = (...pictures) => site.page.evaluate((given) => globalThis.fixture.show(given), pictures);
const reading = () => site.page.locator(".picture-reading").first().innerText();
const press = async (...keys) => {
  for (const key of keys) await site.page.keyboard.press(key);
};
const images = () => site.page.$$eval("canvas", (all) => all.map((canvas) => canvas.toDataURL()));

/** Finds a disc from the picture's pixels alone, and reads its colour at (x, y), in radii from its middle. */
const inDisc = (x, y) =>
  site.page.$eval(
    "canvas",
    (canvas, [x, y]) => {
      const { width, height } = canvas;
      const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
      const rows = Array.from({ length: height }, (_, j) =>
        Array.from({ length: width }, (_, i) => i).filter((i) => data[4 * (i + width * j) + 3] === 255),
      );
      const radius = Math.max(...rows.slice(0, 0.7 * height).map((row) => row.length)) / 2;
      const wide = rows.flatMap((row, j) => (row.length > 1.9 * radius && j < 0.7 * height ? j : []));
      const centre = [rows[wide[0]].reduce((sum, i) => sum + i) / rows[wide[0]].length, (wide[0] + wide.at(-1)) / 2];
      const [i, j] = [centre[0] + radius * x, centre[1] - radius * y].map(Math.round);
      const { left, top } = canvas.getBoundingClientRect();
      return { colour: [...data.subarray(4 * (i + width * j)).subarray(0, 3)], pixel: [left + i, top + j] };
    },
    [x, y],
  );
const distance = (a, b) => Math.max(...a.map((value, k) => Math.abs(value - b[k])));
const disc = (f) => field("polar", [0, 1], [0, 2 * PI], (r, angle) => f(r * Math.cos(angle), r * Math.sin(angle)));

test("a disc has the right colours in the right places, in either theme", async () => {
  await show(disc((x, y) => 0.8 * x + 0.6 * y));
  for (const theme of ["light", "dark"]) {
    await site.page.evaluate((scheme) => (document.documentElement.dataset.theme = scheme), theme);
    for (const [x, y] of [
      [0.5, 0.5],
      [-0.7, 0.1],
      [0.1, -0.63],
    ])
      expect(distance((await inDisc(x, y)).colour, colourOf(0.8 * x + 0.6 * y, theme === "dark"))).toBeLessThan(8);
  }
});

test("NaN and infinity have colours of their own, and are named", async () => {
  await show(disc((x, y) => (y > 0.5 ? NaN : x < -0.5 ? Infinity : 2)));
  const colours = [(await inDisc(0, 0.8)).colour, (await inDisc(-0.8, -0.1)).colour];
  const scale = Array.from({ length: 201 }, (_, k) => colourOf(k / 100 - 1));
  for (const colour of colours) expect(Math.min(...scale.map((other) => distance(colour, other)))).toBeGreaterThan(25);
  expect(distance(...colours)).toBeGreaterThan(100);
  expect(await site.page.getAttribute("canvas", "aria-label")).toBe(
    "A field. Every finite value is 2. Some points are +∞ or NaN.",
  );
  expect(await site.page.locator("text").allTextContents()).toEqual(expect.arrayContaining(["NaN", "+∞"]));
});

test("a picture may have its own word for a point without a value", async () => {
  await show({ ...disc((x, y) => (y > 0.5 ? NaN : 2)), blank: "land" });
  await site.page.mouse.move(...(await inDisc(0, 0.8)).pixel);
  expect(await reading()).toMatch(/^land\n/);
  expect(await site.page.locator("text").allTextContents()).toContain("land");
  expect(await site.page.innerHTML("body")).not.toContain("NaN");
});

test("the pointer reads the nearest point, and goes on reading it in the next picture", async () => {
  await show(disc((x, y) => y));
  await site.page.mouse.move(...(await inDisc(0, 0.6)).pixel);
  expect(await reading()).toBe("0.6\np = 0.6, q = π/2\nelement (13, 7)");
  await show(disc((x, y) => -3 * y));
  expect(await reading()).toMatch(/^−1.8\n/);
  await site.page.mouse.move(...(await inDisc(1.2, 0.6)).pixel);
  expect(await reading()).toBe("");
});

test("the keys read points, and keep their place and their focus in the next picture", async () => {
  const rectangle = (scale) => field("rectangle", [0, 2], [1, 7], (x, y) => scale * x * y);
  await show(rectangle(1));
  await press("Tab", "ArrowRight", "ArrowRight", "ArrowDown");
  expect(await reading()).toBe("4.125\np = 1.1, q = 3.75\nelement (12, 12)");
  await show(rectangle(2));
  await press("Shift+ArrowRight");
  expect(await reading()).toBe("15\np = 2, q = 3.75\nelement (21, 12)");
});

test("a globe turns by drag and by keys, with its twin, and stays turned", async () => {
  const globe = field("sphere", [0, PI], [0, 2 * PI], (a, b) => Math.sin(a) * Math.cos(b));
  await show(globe, globe);
  const [home] = await images();
  await site.page.mouse.move(640, 180);
  const longitude = async () => Number(/, (\d+)\)/.exec(await reading())[1]);
  const before = await longitude();
  await site.page.mouse.down();
  await site.page.mouse.move(490, 180);
  await site.page.mouse.up();
  await site.page.mouse.move(640, 180);
  expect(await longitude()).toBeGreaterThan(before + 2);
  const [turned, twin] = await images();
  await show(globe, globe);
  expect([turned === home, twin === turned, (await images())[0] === turned]).toEqual([false, true, true]);
  await press("Home");
  expect((await images())[0] === home).toBe(true);
  await press("Shift+ArrowUp");
  expect((await images())[0] === home).toBe(false);
});

test("a picture keeps within its height, and keeps its size whatever its values are", async () => {
  const boxes = [];
  for (const f of [() => 0, (x) => 1.2345e-17 * x, (x, y) => 1 / (x * y)]) {
    await show(field("rectangle", [0, 1], [0, 1], f));
    boxes.push(await site.page.locator("figure").boundingBox());
  }
  expect(boxes).toEqual([boxes[0], boxes[0], boxes[0]]);
  expect([boxes[0].height > 380, boxes[0].height <= 390]).toEqual([true, true]);
});

test("it is painted at the screen's resolution", async () => {
  const session = await site.page.context().newCDPSession(site.page);
  await session.send("Emulation.setDeviceMetricsOverride", {
    width: 400,
    height: 700,
    deviceScaleFactor: 3,
    mobile: false,
  });
  await show(disc((x) => x));
  expect(await site.page.$eval("canvas", (canvas) => canvas.width / canvas.clientWidth)).toBe(3);
});

test("a touch reads a point, which stays after the finger is lifted", async () => {
  await show(disc((x) => x));
  const [x, y] = (await inDisc(-0.5, 0)).pixel;
  const session = await site.page.context().newCDPSession(site.page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await expect.poll(reading).toBe("−0.5\np = 0.5, q = π\nelement (11, 13)");
});
