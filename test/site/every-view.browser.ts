// What must hold of every view: it is accessible in both themes, fits a phone, and treats an address as text.
import AxeBuilder from "@axe-core/playwright";
import { describe, expect, test } from "vitest";
import { PHONE, WIDE, driveSite } from "./drive";

const site = driveSite();

const ROUTINES = "pwscrt pwsplr pwscyl pwscsp pwsssp d03faf pois blktri c06fpf c06fqf c06hcf fft".split(" ");
const LESSONS = "passes hermitian trig reduction pertrb coastline storage".split(" ");
const PICTURED = ["", ...ROUTINES, ...LESSONS];
const TEXTS = [
  "manual",
  "manual/porting",
  "source/textbook/corf.ts",
  "reference",
  "reference/pwscrt",
  "search?q=ifail",
];
const VIEWS = [...PICTURED, "playground", ...TEXTS];

async function violations() {
  const { violations } = await new AxeBuilder({ page: site.page }).analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`);
}
const overflow = () => site.page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
const lightness = () =>
  site.page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]) / 255);

/** How much of the first picture's height is on the first screen. */
async function pictureInView() {
  const box = await site.page.locator("main :is(canvas, .responsive svg):visible").first().boundingBox();
  return (Math.min(site.page.viewportSize().height, box.y + box.height) - box.y) / box.height;
}

test.each([
  ["Routines", ROUTINES],
  ["Lessons", LESSONS],
])("this file lists all the %s", async (name, ids) => {
  await site.open(ids[0]);
  const links = site.page.getByRole("navigation", { name }).getByRole("link");
  expect(await links.evaluateAll((all) => all.map(({ hash }) => hash.slice(1)))).toEqual(ids);
});

describe.each(VIEWS)("#%s", (address) => {
  test.each([
    ["light", "projector", WIDE],
    ["dark", "phone", PHONE],
  ])("is sound in %s mode on a %s", async (colorScheme, _, size) => {
    await site.page.setViewportSize(size);
    await site.page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await site.open(address);
    expect(await site.page.locator(".status.error").allInnerTexts()).toEqual([]);
    expect(await site.page.innerText("main")).not.toMatch(/There is no page/);
    expect((await lightness()) < 0.5).toBe(colorScheme === "dark");
    expect(await overflow()).toBeLessThanOrEqual(0);
    if (PICTURED.includes(address)) expect(await pictureInView()).toBeGreaterThan(0.95);
    expect(await violations()).toEqual([]);
  });
});

test.each(LESSONS)("the story of #%s is told by keyboard on a phone, and leads to its source", async (id) => {
  await site.page.setViewportSize(PHONE);
  await site.open(id);
  const steps = await site.page.locator(".story .dot").count();
  expect(
    await site.page.locator(".story .dot").evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel).join()),
  ).not.toMatch(/[$`\\]/);
  const titles = new Set();
  await site.button("Next").focus();
  for (let step = 0; step < steps; step++) {
    titles.add(await site.page.innerText(".story h2"));
    expect(await site.page.locator("[role=alert] p").allInnerTexts()).toEqual([]);
    expect(await overflow()).toBeLessThanOrEqual(0);
    await site.page.keyboard.press("Enter");
  }
  expect([steps > 3, titles.size]).toEqual([true, steps]);
  await site.page.locator('.links a[href^="#source/textbook/"]').first().click();
  await site.expectText(/export (function|const|class)/);
});

test("every link on the front page, a routine's or a lesson's leads somewhere", async () => {
  const addresses = new Set();
  for (const address of PICTURED) {
    await site.open(address);
    for (const hash of await site.page.locator('a[href^="#"]').evaluateAll((all) => all.map(({ hash }) => hash)))
      addresses.add(hash.slice(1));
  }
  expect(addresses.size).toBeGreaterThan(50);
  for (const address of addresses) {
    if (PICTURED.includes(address)) continue;
    await site.open(address);
    expect(await site.page.innerText("main"), address).not.toMatch(
      /There is no page “|has no heading “|could not be shown/,
    );
  }
}, 180_000);

test("the keyboard reaches a routine and changes an entry, which the address keeps", async () => {
  const tabTo = async (selector) => {
    for (let tabs = 0; !(await site.page.evaluate((s) => document.activeElement.matches(s), selector)); tabs++) {
      expect(tabs).toBeLessThan(40);
      await site.page.keyboard.press("Tab");
    }
  };
  await site.open("");
  await tabTo('header a[href="#pwscrt"]');
  await site.page.keyboard.press("Enter");
  await site.expectText(/CALL PWSCRT/);
  await tabTo('[name="NBDCND"]');
  await site.page.keyboard.press("ArrowDown");
  await expect.poll(() => site.page.url()).toMatch(/#pwscrt\?NBDCND=\d$/);
  const before = await site.page.innerText("main");
  await site.page.reload();
  await expect.poll(() => site.page.innerText("main")).toBe(before);
  await site.button("Start again").click();
  await expect.poll(() => site.page.url()).toMatch(/#pwscrt$/);
});

test.each(["light", "dark"])("the button overrides a system's %s mode, also after a reload", async (colorScheme) => {
  await site.page.emulateMedia({ colorScheme });
  await site.open("manual");
  await site.button("Dark mode").click();
  expect((await lightness()) < 0.5).toBe(colorScheme === "light");
  await site.page.reload();
  await site.settled();
  expect((await lightness()) < 0.5).toBe(colorScheme === "light");
});

test("the front page's film moves, and can be paused", async () => {
  const frame = () => site.page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  await site.open("");
  await expect.poll(frame).not.toBe(await frame());
  await site.button("Pause").click();
  const paused = await frame();
  await site.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  expect(await frame()).toBe(paused);
});

const MARKUP = '<img id=planted src=x onerror="throw 1">';

test.each(["", "manual/", "source/", "reference/", "playground/", "search?q=", "pwscrt?M=", "passes?form="])(
  "markup after #%s stays text",
  async (head) => {
    await site.open(head + encodeURIComponent(MARKUP));
    await site.expectText(/<img/);
    expect(await site.page.locator("#planted").count()).toBe(0);
  },
);

test.each([...ROUTINES, ...LESSONS])("#%s names a bad entry, whichever it is", async (id) => {
  await site.open(id);
  const names = await site.page.locator("main [name]").evaluateAll((all) => all.map(({ name }) => name));
  await site.open(`${id}?${new URLSearchParams(names.map((name) => [name, MARKUP]))}`);
  expect(await site.page.locator("[role=alert] p", { hasText: "<img" }).count()).toBe(names.length);
  expect([names.length > 0, await site.page.locator("#planted").count()]).toEqual([true, 0]);
});
