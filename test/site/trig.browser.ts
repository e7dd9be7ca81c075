// The lesson on TRIG and INIT.
import { expect, test } from "vitest";
import { driveSite } from "./drive";
import { testEverySlider } from "./storage-sweep";

const site = driveSite();
const outcome = () => site.page.innerText(".sketch-remark");

testEverySlider(site, "trig");

test.each([
  ["trig", /Point 2 is 2\/12 of a turn round the circle, at 0\.50\s\+\s0\.87i/],
  ["trig?chapter=2&length=8&k=2&moment=3", /3 × 2 = 6, which is point 6\. That one point serves 8 of the 64/],
  ["trig?N=5", /IFAIL = 5: TRIG\(5\) = 0\.50 and TRIG\(10\) = −0\.87, where both should be 5[^]*soft failure/],
  ["trig?first=5", /IFAIL = 5: .* both should be 6/],
  ["trig?INIT=R", /IFAIL = 0/],
  ["trig?INIT=X", /IFAIL = 3: INIT must be/],
])("%s is explained", async (address, text) => {
  await site.open(address);
  await site.expectText(text);
});

test("'I' mends a change of N, and refills the table", async () => {
  await site.open("trig?N=4");
  await site.field("INIT").selectOption("I");
  expect(await outcome()).toMatch(/IFAIL = 0/);
  const values = await site.page.locator(".tile text").allTextContents();
  expect(values.slice(0, 8).join(" ")).toBe("0 −1 0 4 1 0 −1 4");
});

test("'R' fails until the table has been read back", async () => {
  await site.open("trig?chapter=3&moment=0");
  const codes = [];
  for (let statement = 0; statement < 6; statement++) {
    await site.button("Step forward").click();
    codes.push(/IFAIL = (\d)/.exec(await outcome())?.[1] ?? ".");
  }
  expect(codes.join("")).toBe("00.5.0");
  await site.expectText(/8\.660254E-01/);
});

test("of TRIG's elements, only the two that record N matter", async () => {
  await site.open("trig?chapter=5&length=4&moment=0");
  for (let k = 1; k <= 8; k++) {
    await site.button("Step forward").click();
    expect(await outcome()).toMatch(k % 4 ? /IFAIL = 0: .* 4 of the 4 results are right/ : /IFAIL = 5/);
  }
});
