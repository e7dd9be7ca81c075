// Drives the built page in Chromium. With SCREENSHOTS set to a folder, it also saves a picture of every view.
import { build, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.mjs";

let server, browser, page, origin, complaints;

beforeAll(async () => {
  await build({ root: "site", logLevel: "warn" });
  server = await preview({ root: "site", preview: { host: "127.0.0.1", port: 0 } });
  [origin] = server.resolvedUrls.local;
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1200, height: 900 } });
  complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on(
    "request",
    (request) => /^data:/.test(request.url()) || request.url().startsWith(origin) || complaints.push(request.url()),
  );
});
afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

const open = (address) => page.goto(`${origin}#${address}`);
const expectText = (text) => expect.poll(() => page.innerText("main"), { timeout: 10_000 }).toMatch(text);
const field = (name) => page.locator(`[name="${name}"]`);

test.each([
  ["pwscrt", "5.35989E-04"],
  ["pwsplr", "6.19134E-04"],
  ["pwscyl", "3.73672E-04"],
  ["pwscsp", "7.9984E-04"],
  ["pwsssp", "3.3811E-03"],
  ["d03faf", "5.176553E-04"],
  ["pois", "7.9411E-03"],
  ["blktri", "1.6478E-05"],
])("%s starts from its published example", async (routine, error) => {
  await open(routine);
  await expectText(`The largest error is ${error}.`);
  await expectText(new RegExp(`CALL ${routine.toUpperCase()} \\([^]*${routine}\\(`));
  expect(await page.locator("canvas").count()).toBe(2);
});

test.each([
  ["c06fpf", /1.0737\s+-0.1041/],
  ["c06fqf", /1.0788\s+0.6623/],
  ["c06hcf", /0.7304\s+0.2078/],
  ["c06hcf?DIRECT=B&N=35", /IFAIL = 0/],
])("%s agrees with NAG", async (address, text) => {
  await open(address);
  await expectText(text);
  await expectText(/summed directly, is \d.\dE-1[4-7]/);
});

test.each([
  ["pwscrt?N=14", /IERROR = 4: N ≤ 2 or not of its form\. The data are left/],
  ["pwscrt?lambda=1D0", /IERROR = 6: λ > 0[^]*The largest error/],
  ["pwscrt?MBDCND=3&NBDCND=3&lambda=0", /PERTRB = .*must balance/],
  ["pwscrt?MBDCND=0", /not periodic in x/],
  ["pwsplr?MBDCND=3", /IERROR = 7: A = 0 with MBDCND 3 or 4/],
  ["pwscsp?NBDCND=4&N=31", /PWSCSP: NBDCND must be/],
  ["blktri?N=64", /IERROR = 2: NP = 1 and N is not 2\^k − 1/],
  ["d03faf?N=4", /IFAIL = 1: a range[^]*NagError[^]*NAG hard failure/],
  ["c06fqf?INIT=S&N=5&IFAIL=-1", /IFAIL = 5: TRIG was not filled for this N[^]*NAG soft failure/],
  ["c06hcf?DIRECT=X&IFAIL=1", /IFAIL = 6: DIRECT is not F or B\. The data are left as they were\.\s*$/],
  ["storage?IDIMF=4", /yellow elements are taken for others/],
  ["trig?N=5", /IFAIL = 5/],
  ["reduction?n=64", /largest error is \d.\dE\+/],
  ["reduction?n=64&method=Buneman&step=11", /largest error is \d.\dE-1[3-5]/],
  ["pertrb?edge=2", /The heat balances/],
  ["pertrb", /PERTRB = -1.333/],
  ["coastline?sea=zzzz", /damaged/],
  ["pwscrt?MBDCND=17", /MBDCND must be one of its choices/],
  ["nowhere", /no page “nowhere”[^]*PWSCRT/],
])("%s is explained", async (address, text) => {
  await open(address);
  await expectText(text);
});

test("the address keeps the entries", async () => {
  await open("pwscrt");
  await field("M").fill("200");
  await field("NBDCND").selectOption("1");
  await expectText(/2D0, 200, 2/);
  await expect.poll(() => page.url()).toMatch(/#pwscrt\?M=200&NBDCND=1$/);
  const before = await page.innerText("main");
  await page.reload();
  expect([await page.innerText("main"), await field("M").inputValue()]).toEqual([before, "200"]);
  await page.getByText("Start again").click();
  await expectText(/is 5.35989E-04/);
});

test.each(["", "1e9", "2.5", "-3", '<img src=x onerror="throw 1">'])("the entry %j gets a message", async (text) => {
  await open("pwscrt");
  await field("M").fill(text);
  await expectText(/M, panels in x must be a whole number from 1 to 512/);
  await page.reload();
  await expectText(text.slice(0, 8));
  expect([await page.locator("main img").count(), await field("M").getAttribute("aria-invalid")]).toEqual([0, "true"]);
});

describe("the coastline", () => {
  const seaPoints = async () => Number(/(\d+) points of sea/.exec(await page.innerText("main"))[1]);

  test("is solved as it is drawn, and is kept in the address", async () => {
    await open("coastline");
    const [before, box] = [await seaPoints(), await page.locator("canvas").boundingBox()];
    await page.mouse.move(box.x + box.width / 3, box.y + box.height / 3);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width / 3, box.y + (2 * box.height) / 3);
    const during = await seaPoints();
    await page.mouse.up();
    await page.reload();
    expect([during < before - 20, await seaPoints()]).toEqual([true, during]);
  });

  test("can be reached and drawn by keyboard alone", async () => {
    await open("pwscrt");
    for (
      let tabs = 0;
      tabs < 30 && (await page.evaluate(() => document.activeElement.textContent)) !== "Coastline";
      tabs++
    )
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expectText(/points of sea/);
    const before = await seaPoints();
    for (const key of ["Tab", "Tab", "Tab", "Space", "Shift+ArrowLeft"]) await page.keyboard.press(key);
    expect(await seaPoints()).toBe(before - 6);
  });
});

test.each([
  ["wide", 1200],
  ["phone", 360],
])("every view fits a %s screen", async (name, width) => {
  await page.setViewportSize({ width, height: 800 });
  await open("");
  const links = await page.locator("nav a").all();
  expect(links).toHaveLength(18);
  for (const link of links) {
    await link.click();
    await expect.poll(() => link.getAttribute("aria-current")).toBe("page");
    expect(await page.locator("[role=alert] p").count()).toBe(0);
    expect(await page.locator("output canvas, output table").count()).toBeGreaterThan(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), page.url()).toBeLessThanOrEqual(width);
    if (process.env.SCREENSHOTS)
      await page.screenshot({
        path: `${process.env.SCREENSHOTS}/${name}-${page.url().split("#")[1]}.png`,
        fullPage: true,
      });
  }
});
