// The reference, as a visitor uses it.
import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "vitest";
import { PHONE, driveSite } from "./drive";

const site = driveSite();
const hash = () => site.page.evaluate(() => location.hash);
const heading = () => site.page.innerText("h1");
const link = (name) => site.page.locator("main").getByRole("link", { name, exact: true }).first();
const listed = () => site.page.locator(".entries dt a:visible").allInnerTexts();

test("the filter narrows the index, and is still there on the way back", async () => {
  await site.open("reference");
  expect(await listed()).toEqual(expect.arrayContaining(["pwscrt", "zfftf", "dimension", "useThreads"]));
  await site.field("filter").fill("Staggered POLAR");
  expect(await listed()).toEqual(["hstplr"]);
  expect(await site.page.locator(".entries :is(h2, h3):visible").count()).toBe(2);
  await site.page.keyboard.press("Tab");
  await site.page.keyboard.press("Enter");
  await expect.poll(heading).toBe("hstplr");
  await site.page.goBack();
  await expect.poll(listed).toEqual(["hstplr"]);
});

test("a routine's page has its calls, its arguments and its codes, and leads on", async () => {
  await site.open("reference/c06fqf");
  await site.expectText('import { c06fqf } from "fishpak";');
  await site.expectText("CALL C06FQF(M, N, X, INIT, TRIG, WORK, IFAIL)");
  expect(await site.page.locator(".fields tbody th").allInnerTexts()).toEqual("M N X INIT TRIG WORK IFAIL".split(" "));
  expect(await site.page.locator("h2 + p + .codes dt").allInnerTexts()).toEqual(["0", "1", "2", "3", "5"]);
  expect(await link("Try it").getAttribute("href")).toBe("#c06fqf");
  await link("C06GQF").click();
  await expect.poll(heading).toBe("c06gqf");
  expect(await link("Try it").count()).toBe(0);
  await link("In the manual").click();
  await expect.poll(heading).toBe("Transforms");
});

test("a link to an unexported type goes to it, each time", async () => {
  await site.open("reference/pwscrt");
  for (let time = 0; time < 2; time++) {
    await link("WorkArray").click();
    await expect.poll(() => site.page.evaluate(() => document.activeElement.id)).toBe("type-WorkArray");
    expect(await site.page.evaluate(() => document.activeElement.getBoundingClientRect().bottom < innerHeight)).toBe(
      true,
    );
  }
});

test("a name in any case, or from another entry point, leads to its page", async () => {
  await site.open("reference/HWSCRT");
  expect([await heading(), await hash()]).toEqual(["hwscrt", "#reference/v4/hwscrt"]);
  await site.open("reference/V4/Blktri");
  await site.expectText("as in FISHPACK 4");
  expect(await link("Try it").count()).toBe(0);
});

test("an unknown name or filter gets a message, and stays text", async () => {
  const markup = "<img src=x>";
  await site.open(`reference/v4/${encodeURIComponent(markup)}`);
  await site.expectText(`Nothing is exported as “${markup}”.`);
  await site.field("filter").fill(markup);
  await site.expectText("No name or summary matches.");
  expect(await site.page.locator("main img").count()).toBe(0);
});

test.each([
  ["reference/fftpack", "light"],
  ["reference/v4/hwsssp", "dark"],
  ["reference/fortran/Reader", "light"],
])("%s fits a phone, and passes axe in %s colours", async (address, colorScheme) => {
  await site.page.setViewportSize(PHONE);
  await site.page.emulateMedia({ colorScheme });
  await site.open(address);
  expect(await site.page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  const { violations } = await new AxeBuilder({ page: site.page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});
