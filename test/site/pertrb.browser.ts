// Drives the lesson on PERTRB.
import { expect, test } from "vitest";
import { driveSite } from "./drive";

const site = driveSite();
const colour = () => site.page.locator(".stage .status").getAttribute("class");

test("the plate warms at minus PERTRB, until the heat balances", async () => {
  await site.open("pertrb");
  await site.expectText(/rises by 1\.333[^]*PERTRB = -1\.333/);
  expect(await colour()).toContain("warning");
  await site.button("Step forward").click();
  await site.expectText(/at t = 0\.45/);
  await site.page.getByLabel("Cooler takes out, by steps").fill("12");
  await site.expectText(/The heat balances/);
  expect([await site.field("cooler").inputValue(), await colour()]).toEqual(["3", "status done"]);
});

test("an address with the three amounts of heat keeps its meaning", async () => {
  await site.open("pertrb?edge=2");
  await site.expectText(/The heat balances/);
  await site.open("pertrb?heater=-20&cooler=10&edge=0");
  await site.expectText(/shortfall of 30[^]*PERTRB = 20\.000/);
});

test("each step of the story shows what it says", async () => {
  await site.open("pertrb?chapter=3&t=999");
  await site.expectText(/now u \+ 2\.67, to within \d\.\dE-0[34]/);
  await site.button("Next").click();
  await site.field("start").fill("-1.5");
  await site.expectText(/now u − 1\.50/);
  await site.button("Next").click();
  await site.expectText(/Joined edges/);
  await site.expectText(/PERTRB = -1\.333/);
  await site.field("sides").selectOption("held");
  await site.expectText(/PERTRB = 0\. The right edge/);
  await site.button("Next").click();
  await site.button("Play").click();
  await site.expectText(/192 × 128 panels[^]*4\.00 of heat unaccounted for/);
  await site.field("mistake").selectOption("none");
  await site.expectText(/PERTRB = -6\.7E-05\. The data balance/);
});
