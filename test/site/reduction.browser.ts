// The lesson on cyclic reduction in a browser.
import { expect, test } from "vitest";
import { PHONE, driveSite } from "./drive";

const site = driveSite();

const range = (n) => [...Array(n).keys()];

/** The rows that are coloured, on a grid of 16 panels. */
const coloured = () =>
  site.page.locator(".values").evaluate((group) => {
    const tops = [...group.innerHTML.matchAll(/M[\d.]+ ([\d.]+)/g)].map(([, top]) => 15.5 - Number(top));
    return [...new Set(tops)].sort((a, b) => a - b);
  });

test("the rows thin out to the middle one and fill in again, and nothing moves", async () => {
  await site.open("reduction?step=0");
  const before = await site.button("Play").boundingBox();
  for (const spacing of [2, 4, 8, 8, 4, 2, 1]) {
    await site.button("Step forward").click();
    expect(await coloured()).toEqual(range(16).filter((j) => j > 0 && j % spacing === 0));
    expect(await site.button("Play").boundingBox()).toEqual(before);
  }
});

test("the message turns from good to lost as the slider enlarges CORF's grid", async () => {
  await site.open("reduction?chapter=6&n=16");
  await site.page.getByLabel("Panels each way, by steps").focus();
  for (const [n, kind] of [
    [32, "warning"],
    [64, "error"],
    [128, "error"],
  ]) {
    await site.page.keyboard.press("ArrowRight");
    await site.expectText(new RegExp(`At ${n} × ${n}, CORF’s error`));
    expect(await site.page.getAttribute(".stage .status", "class")).toBe(`status ${kind}`);
  }
  await site.field("method").selectOption("Buneman");
  expect(await site.page.getAttribute(".stage .status", "class")).toBe("status done");
});

test.each([
  ["reduction?n=64", /largest error is \d.\dE\+/],
  ["reduction?n=64&method=Buneman&step=11", /Solved for 32 rows more[^]*largest error is \d.\dE-1[3-5]/],
  ["reduction?n=8&step=11", /Solved for 4 rows more[^]*5 of 5/],
  ["reduction?n=24", /must be a power of 2, but it is 24/],
  ["reduction?chapter=7&n=4&l=6&step=2", /FACR\(1\): at the end/],
])("%s is explained", async (address, text) => {
  await site.open(address);
  await site.expectText(text);
});

test("every part fits a phone", async () => {
  await site.page.setViewportSize(PHONE);
  await site.open("reduction");
  const pictures = [];
  for (const part of range(7)) {
    await site.page.locator("button.dot").nth(part).click();
    pictures.push(await site.page.locator(".stage .responsive > svg").count());
    expect(await site.page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  }
  expect(pictures).toEqual([1, 1, 1, 2, 2, 2, 2]);
});
