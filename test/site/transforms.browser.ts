// The pages for NAG's transforms and for Singleton's FFT.
import { expect, test } from "vitest";
import { driveSite } from "./drive.js";

const site = driveSite();
const AGREES = /summed directly, is (\d.\dE-1[2-7]|0.0E\+00)/;

/** The numbers in the last row of a table that has this heading. */
async function tableRow(heading) {
  const row = site.page.locator("tr", { has: site.page.getByText(heading, { exact: true }) }).last();
  return (await row.locator("td").allInnerTexts()).map(Number);
}
const stemsIn = (values) => values.flatMap((value, k) => (value === 0 ? [] : [[k, value]]));

test.each([
  ["c06fpf", /1.0737\s+-0.1041/],
  ["c06fqf", /1.0788\s+0.6623/],
  ["c06hcf", /0.7304\s+0.2078/],
  ["c06hcf?DIRECT=B&N=35", /IFAIL = 0/],
  ["c06fqf?M=64&N=127&row=64", /Row 64 of 64 on return[^]*rows 57 to 64/],
  ["c06fpf?row=9", /Row 3 of 3 on return.*there is no row 9/],
  ["c06fpf?M=1&N=1", /IFAIL = 0/],
  ["fft?N=2039", /2039 is prime\. The routine of 1969 stopped/],
  ["fft?N=1", /N = 1 leaves/],
])("%s agrees with its formula", async (address, text) => {
  await site.open(address);
  await site.expectText(text);
  await site.expectText(AGREES);
});

test.each([
  ["c06fqf?INIT=S&N=5&IFAIL=-1", /IFAIL = 5: TRIG was filled for N = 6, and N is now 5\. Choose[^]*NAG soft failure/],
  ["c06fpf?INIT=R&earlier=0", /IFAIL = 5: TRIG was never filled[^]*NagError[^]*NAG hard failure/],
  ["c06hcf?DIRECT=X&IFAIL=1", /IFAIL = 6: DIRECT must be 'F' or 'B'(?![^]*Printed)/],
  ["c06fpf?INIT=X", /IFAIL = 3: INIT must be[^]*is unchanged/],
  ["c06fpf?M=0", /IFAIL = 1: .*Make M at least 1/],
  ["c06hcf?chapter=2&N=0", /IFAIL = 2: .*Make N at least 1/],
  ["fft?N=0", /N, the length must be a whole number from 1/],
])("%s says what to do, and shows no result", async (address, text) => {
  await site.open(address);
  await site.expectText(text);
  expect(await site.page.locator(".status.done").count()).toBe(0);
  expect(await site.page.innerText(".stage")).not.toMatch(/on return/);
});

test("a stem gives its value on hover", async () => {
  await site.open("c06fpf");
  const spectrum = site.page.locator("svg.plot").last();
  await spectrum.locator("circle").nth(2).hover();
  await expect.poll(() => spectrum.textContent()).toMatch(/k = 2.*real part: 0.1126.*imaginary part: -0.3738/);
});

test("a cosine has one stored stem, which follows the slider and folds at N/2", async () => {
  await site.open("c06fpf?chapter=2&N=36");
  expect(stemsIn(await tableRow("1"))).toEqual([[3, 3]]);
  await site.field("cycles").fill("31");
  await expect.poll(async () => stemsIn(await tableRow("1"))).toEqual([[5, 3]]);
});

test("five quarters of a sine are the third quarter wave", async () => {
  await site.open("c06hcf?chapter=2&N=16");
  expect(stemsIn(await tableRow("1"))).toEqual([[2, 2]]);
});

test.each(["c06fqf?chapter=2&N=4", "c06hcf?chapter=2&N=4&DIRECT=B&signal=square&cycles=1"])(
  "%s returns the chosen signal",
  async (address) => {
    await site.open(address);
    expect(await tableRow("1")).toEqual(address.startsWith("c06fqf") ? [0, 1, 0, -1] : [1, 0, -1, 0]);
  },
);

test("the sign of ISN decides where a complex wave's stem stands", async () => {
  await site.open("fft?chapter=2");
  expect(stemsIn(await tableRow("A on return"))).toEqual([[3, 30]]);
  await site.field("ISN").selectOption("1");
  await expect.poll(async () => stemsIn(await tableRow("A on return"))).toEqual([[27, 30]]);
});

test("the marked sequence and the call follow the dimension", async () => {
  const marked = () => site.page.locator(".spans").first().locator(".on-chosen").allTextContents();
  await site.open("fft?chapter=3");
  await site.expectText(/FFT \(A, B, 24, 3, 12, 1\)/);
  expect(await marked()).toEqual(["1", "5", "9"]);
  await site.field("dimension").selectOption("3");
  await site.button("Step forward").click();
  await site.expectText(/fft\(a, b, 24, 2, 24, 1\)/);
  expect(await marked()).toEqual(["2", "14"]);
  await site.expectText(AGREES);
});

test("two calls transform a plane", async () => {
  await site.open("fft?chapter=4&calls=1");
  await site.button("Step forward").click();
  await site.expectText(/after both calls[^]*300, 20, 20, -1\)\s+CALL FFT \(A, B, 300, 15, 300, -1\)/);
  await site.expectText(AGREES);
});
