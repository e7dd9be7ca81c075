// The lesson on column-major storage and IDIMF.
import { expect, test } from "vitest";
import { driveSite } from "./drive";
import { testEverySlider } from "./storage-sweep";

const site = driveSite();

testEverySlider(site, "storage");

test.each([
  ["storage?height=3&moment=5", "", /F\(2,2\) is at offset 4/],
  ["storage?I=2&J=4", "", /its offset is 5 × 3 \+ 1 = 16/],
  ["storage?IDIMF=6", "done", /finds each element/],
  ["storage?IDIMF=4", "error", /yellow elements are taken for others\. No routine can detect/],
  ["storage?declared=4", "error", /past the end of F/],
  ["storage?IDIMF=3", "error", /less than the 4 rows in use/],
  ["storage?rows=7", "error", /does not fit/],
  ["storage?IDIMF=4&columns=1", "done", /finds each element/],
  ["storage?chapter=5", "done", /each transform is right/],
  ["storage?order=columns", "error", /each row is a mixture/],
  ["storage?order=columns&M=1", "done", /each transform is right/],
  ["storage?lower=-1&I=1&J=2", "", /the 7 is in f\.data\[7\]/],
  ["storage?lower=0&I=5", "error", /outside the bounds \(0:4, 1:4\).* overwrite F\(0,4\)/],
])("%s is explained", async (address, kind, text) => {
  await site.open(address);
  expect(await site.page.innerText(".sketch-remark")).toMatch(text);
  expect(await site.page.locator(".stage .status.done").count()).toBe(kind === "done" ? 1 : 0);
  expect(await site.page.locator(".stage .status.error").count()).toBe(kind === "error" ? 1 : 0);
});

test("with IDIMF = 4 for 6, the second column starts in the padding", async () => {
  await site.open("storage?IDIMF=4&columns=2");
  expect(await site.page.locator(".tile.marked").allTextContents()).toEqual(["5,1", "6,1", "1,2", "2,2"]);
});

test("PWSCRT refuses only the ends of the slider, and is right only as declared", async () => {
  await site.open("storage?chapter=4");
  const special = { 48: /IERROR = 7/, 56: /this is the solution/, 61: /RangeError: PWSCRT/ };
  for (let idimf = 48; idimf <= 61; idimf++) {
    await site.field("passed").fill(String(idimf));
    expect(await site.page.innerText(".sketch-remark")).toMatch(special[idimf] ?? /IERROR = 0, yet .* by [1-9]\d+%/);
  }
});

test("a step shows only its own sliders, and an inferred step is kept in the address", async () => {
  await site.open("storage?IDIMF=4");
  expect(await site.field("I").isVisible()).toBe(false);
  await site.field("rows").fill("3");
  await expect.poll(() => site.page.url()).toMatch(/#storage\?chapter=3&IDIMF=4&rows=3$/);
});

test.each([
  ["no-preference", ["7"]],
  ["reduce", []],
])("with motion set to %s, the elements that glide are %j", async (reducedMotion, expected) => {
  await site.page.emulateMedia({ reducedMotion });
  await site.open("storage");
  const gliding = await site.button("Step forward").evaluate((button) => {
    button.click();
    return document.getAnimations().map(({ effect }) => effect.target.dataset.name);
  });
  expect(gliding).toEqual(expected);
});
