// The coastline lesson, as a reader goes through it.
import { expect, test } from "vitest";
import { PHONE, driveSite } from "./drive";

const site = driveSite();
const seaPoints = async () => Number(/(\d+) points of sea/.exec(await site.page.innerText("main"))[1]);

test("the story brings the coast to zero", async () => {
  await site.open("coastline");
  await site.expectText(/the largest \|u\| is \d\d/);
  await site.button("Next").click();
  await site.field("point").fill("7");
  await site.expectText(/unit charge at point 7/);
  await site.button("Next").click();
  await site.button("Play").click();
  await site.expectText(/With ([3-9]|\d\d+) of the 148 charges/);
  await site.field("held").fill("148");
  await site.expectText(/the largest \|u\| is [\d.]+E-1\d/);
  expect(await site.page.locator(".coastline-dot:is(.positive, .negative)").count()).toBe(148);
  await site.button("Next").click();
  await site.expectText(/The capacitance matrix, 148 × 148/);
});

test("a coast is solved as it is drawn, where it is drawn, and is kept in the address", async () => {
  await site.open("coastline?chapter=5&sea=&brush=sea");
  const { x, y, width, height } = await site.page
    .locator(".coastline-land")
    .evaluate((land) => land.getBoundingClientRect().toJSON());
  const moveTo = (i, j) => site.page.mouse.move(x + (width * i) / 59, y + height * (1 - j / 39));
  await moveTo(1.5, 1.5);
  await site.page.mouse.down();
  await moveTo(10.5, 1.5);
  expect(await seaPoints()).toBe(22);
  await site.page.mouse.up();
  // 61 points of land, 11 of sea, 49 of land and 11 of sea.
  await expect.poll(() => site.page.url()).toMatch(/sea=1p\.b\.1d\.b$/);
  await site.page.reload();
  await site.expectText(/22 points of sea/);
});

test("a coast can be drawn by keyboard alone", async () => {
  await site.open("coastline?chapter=5");
  const before = await seaPoints();
  for (let tabs = 0; tabs < 30 && (await site.page.locator(".coastline-board:focus").count()) === 0; tabs++)
    await site.page.keyboard.press("Tab");
  for (const key of ["Space", "Shift+ArrowLeft", "ArrowLeft"]) await site.page.keyboard.press(key);
  expect(await seaPoints()).toBe(before - 6);
});

test.each([
  ["coastline?sea=1p.3.1l.2", /5 points of sea/],
  ["coastline?brush=sea", /1380 points of sea/],
  ["coastline?sea=zzzz", /damaged/],
  ["coastline?held=999", /148 of the 148/],
])("%s keeps its meaning", async (address, text) => {
  await site.open(address);
  await site.expectText(text);
});

test.each([
  ["coastline?chapter=2", () => site.field("point").evaluate((input) => input.dispatchEvent(new Event("input")))],
  ["coastline?chapter=5", () => site.page.locator(".coastline-board").dispatchEvent("keydown", { key: " " })],
])("on a phone, a change to %s does not scroll the page", async (address, change) => {
  await site.page.setViewportSize(PHONE);
  await site.open(address);
  const before = await site.page.evaluate(() => (scrollTo(0, 1e4), scrollY));
  await change();
  expect([before > 0, await site.page.evaluate(() => scrollY)]).toEqual([true, before]);
});
