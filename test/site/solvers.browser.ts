// Drives the solvers' pages.
import { expect, test } from "vitest";
import { driveSite } from "./drive";

const site = driveSite();
const message = () => site.page.locator(".stage .status");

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
  await site.open(routine);
  await site.expectText(`The largest error is ${error}.`);
  await site.expectText(new RegExp(`CALL ${routine.toUpperCase()} \\([^]*${routine}\\(`));
  await site.expectText(/The solution u[^]*Its error[^]*order (1\.9|2\.0)/);
  expect(await site.page.locator(".heading .katex").count()).toBe(1);
});

test.each([
  ["pwscrt?lambda=1D0", "warning", /IERROR = 6[^]*The largest error is/],
  ["pwscrt?MBDCND=3&NBDCND=3&lambda=0", "warning", /up to a constant, and PERTRB/],
  ["pwscrt?MBDCND=0", "error", /not periodic in x/],
  ["pwsplr?MBDCND=3", "error", /No solution was returned[^]*IERROR = 7/],
  ["pwscsp?NBDCND=4&N=31", "error", /NBDCND = 4 gives a derivative at r = 0/],
  ["blktri?N=64", "error", /IERROR = 2[^]*63 and 127/],
  ["d03faf?N=4", "error", /IFAIL = 1: N must be at least 5[^]*NagError[^]*NAG hard failure/],
])("%s is explained", async (address, kind, text) => {
  await site.open(address);
  await site.expectText(text);
  expect(await message().getAttribute("class")).toBe(`status ${kind}`);
});

test.each([
  ["pwscrt?N=14&M=50", "N = 15", /#pwscrt\?M=50&N=15$/],
  ["pwsssp?MBDCND=9", "TF = π", /#pwsssp\?MBDCND=9&TF=180$/],
])("the remedy for %s is a link", async (address, remedy, url) => {
  await site.open(address);
  expect(await message().getAttribute("class")).toBe("status error");
  await message().getByRole("link", { name: remedy }).click();
  await site.expectText(/largest error is/);
  await expect.poll(() => message().getAttribute("class")).not.toBe("status error");
  expect(site.page.url()).toMatch(url);
});

test("the address keeps the entries", async () => {
  await site.open("pwscrt");
  await site.field("M").fill("200");
  await site.field("NBDCND").selectOption("1");
  await site.expectText(/2D0, 200, 2/);
  await expect.poll(() => site.page.url()).toMatch(/#pwscrt\?M=200&NBDCND=1$/);
  const before = await message().innerText();
  await site.page.reload();
  await site.expectText(before);
  expect(await site.field("M").inputValue()).toBe("200");
  await site.button("Start again").click();
  await site.expectText(/is 5.35989E-04/);
});

test("a size's handle stops at the sizes that the boundary code allows", async () => {
  await site.open("pwscsp?NBDCND=6&N=31");
  await site.page.getByLabel("N, panels in r, by steps").press("ArrowRight");
  expect(await site.field("N").inputValue()).toBe("63");
  await site.expectText(/IERROR = 0/);
});

test("a bad entry gets a message, and stays text", async () => {
  await site.open("pwscrt?MBDCND=17");
  await site.expectText(/MBDCND must be one of its choices/);
  for (const text of ["", "1e9", "2.5", "-3", '<img src=x onerror="throw 1">']) {
    await site.field("M").fill(text);
    await site.expectText(
      `M, panels in x must be a whole number from 1 to 512, but it is ${text ? `“${text}` : "empty"}`,
    );
    expect([await site.page.locator("main img").count(), await site.field("M").getAttribute("aria-invalid")]).toEqual([
      0,
      "true",
    ]);
  }
});
