// The manual, the sources and the search, as a reader meets them.
import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { PHONE, driveSite } from "./drive";

const site = driveSite();
const link = (name) => site.page.getByRole("link", { name, exact: true });
const hash = () => site.page.evaluate(() => decodeURIComponent(location.hash));
const focused = () => site.page.evaluate(() => document.activeElement.textContent);
const topOf = async (name) => (await site.page.getByRole("heading", { name, exact: true }).boundingBox()).y;
const results = () => site.page.locator(".search ol a").evaluateAll((all) => all.map(({ hash }) => hash));
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

test("Next leads through every page, each of which fits a phone and shows its images", async () => {
  await site.page.setViewportSize(PHONE);
  await site.open("manual");
  const files = [];
  for (;;) {
    const id = (await hash()).split("/")[1];
    const file = id === undefined ? "README.md" : id === "contributing" ? "CONTRIBUTING.md" : `docs/${id}.md`;
    const text = readFileSync(file, "utf8");
    files.push(file);
    await eventually(() => site.page.innerText("h1")).toBe(text.split("\n")[0].slice(2).replaceAll("`", ""));
    const seen = await site.page.evaluate(async () => ({
      images: (await Promise.all([...document.images].map((image) => image.decode()))).length,
      overflow: document.documentElement.scrollWidth > innerWidth,
      comment: document.body.innerText.includes("<!--"),
    }));
    expect(seen, file).toEqual({ images: text.split("![").length - 1, overflow: false, comment: false });
    if ((await site.page.locator("[rel=next]").count()) === 0) break;
    await site.page.locator("[rel=next]").press("Enter");
  }
  const docs = readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));
  expect(files.sort()).toEqual(["CONTRIBUTING.md", "README.md", ...docs].sort());
});

test("an address goes to its heading, and Back returns to where the reader was", async () => {
  await site.open("manual/calling-convention/errors");
  expect([await focused(), Math.round(await topOf("Errors"))]).toEqual(["Errors", 16]);
  expect(await site.page.innerText('[aria-current="location"]')).toBe("Errors");

  const away = site.page.locator('article a[href^="#manual/limits"]').first();
  await away.evaluate((node) => node.scrollIntoView());
  const before = await site.page.evaluate(() => scrollY);
  await away.click();
  await eventually(() => site.page.innerText("h1")).toMatch(/^Limits/);
  await site.page.goBack();
  await eventually(() => site.page.innerText("h1")).toBe("Calling convention");
  expect(await site.page.evaluate(() => scrollY)).toBe(before);
});

test("a heading that does not exist is named, above its page", async () => {
  await site.open("manual/porting/<b>old");
  await site.expectText(/no heading “<b>old”\.\s+Porting a model/);
});

test("on a phone the pages and the headings fold away", async () => {
  await site.page.setViewportSize(PHONE);
  await site.open("manual/limits");
  expect(await site.page.locator(".sidebar a:visible, .outline a:visible").count()).toBe(0);
  await site.page.getByText("Pages of the manual").press("Enter");
  await link("Calling convention").first().click();
  await eventually(() => site.page.innerText("h1")).toBe("Calling convention");
  await site.page.getByText("On this page").press("Enter");
  await link("Errors").click();
  await eventually(async () => Math.round(await topOf("Errors"))).toBe(16);
});

test.each([
  ["textbook/buneman.ts", "src/textbook/buneman.ts"],
  ["examples/gyre/gyre.f", "examples/gyre/gyre.f"],
  ["examples/gyre/gyre.out", "examples/gyre/gyre.out"],
])("#source/%s is the file, with a number for each line", async (path, file) => {
  await site.open(`source/${path}`);
  const text = readFileSync(file, "utf8");
  expect(`${await site.page.textContent(".source code")}\n`).toBe(text);
  const numbers = (await site.page.textContent(".line-numbers")).split("\n");
  expect(Number(numbers.at(-1))).toBe(text.match(/\n/g).length);
});

test("a folder lists its files", async () => {
  await site.open("source/examples/gyre");
  await link("port/main.ts").click();
  await site.expectText(/runMain\(gyre\)/);
});

test("the search follows the keyboard, and Back returns to it", async () => {
  await site.open("search");
  await site.page.keyboard.type("calling conv");
  await eventually(async () => (await results())[0]).toBe("#manual/calling-convention");
  expect(await site.page.locator(".search ol a").first().locator("mark").allInnerTexts()).toEqual([
    "Calling",
    "convention",
  ]);
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp"]) await site.page.keyboard.press(key);
  expect(await focused()).toBe("Calling convention");
  for (const key of ["Escape", "Enter"]) await site.page.keyboard.press(key);
  await eventually(() => site.page.innerText("h1")).toBe("Calling convention");
  await site.page.goBack();
  await eventually(() => site.field("q").inputValue()).toBe("calling conv");
  expect(await hash()).toBe("#search?q=calling+conv");
});

test("the search leads where a reader would expect", async () => {
  await site.open("search");
  for (const [query, first] of [
    ["hwscrt", "#reference/v4/hwscrt"],
    ["PWSCRT", "#reference/pwscrt"],
    ["IFAIL", /^#manual\/calling-convention/],
    ["PERTRB", /^#pertrb$/],
    ["--scale", /^#manual\/golden/],
    ["pwscrtt", /pwscrt$/],
  ]) {
    await site.field("q").fill(query);
    await eventually(async () => (await results())[0]).toMatch(first);
  }
});

test("every result can be shown, and a search that finds nothing says what to try", async () => {
  await site.open("search?q=array");
  await site.page.getByRole("button", { name: /^Show all/ }).click();
  expect(await site.page.innerText(".search [role=status]")).toBe(`${(await results()).length} results.`);
  await site.field("q").fill("<zzqzz>");
  await site.expectText(/Nothing was found for “<zzqzz>”/);
  await link("IFAIL").click();
  await eventually(() => site.page.locator("mark").first().innerText()).toMatch(/ifail/i);
});
