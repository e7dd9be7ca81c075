// The lesson on Hermitian storage.
import { expect, test } from "vitest";
import { driveSite } from "./drive";
import { testEverySlider } from "./storage-sweep";

const site = driveSite();

testEverySlider(site, "hermitian");

test.each([
  ["hermitian?N=7", /z\(1\) = (\S+)\s−\s(\S+)i and z\(6\) = \1\s\+\s\2i are mirror images/],
  ["hermitian?moment=4", /z\(4\) = \S+\s\+\s0\.00i is its own mirror image/],
  ["hermitian?chapter=3&N=9", /N = 10 has 2 real terms and 4 pairs\. N = 9 has 1 real term and 4 pairs/],
  ["hermitian?chapter=4&moment=2", /3 and 7 for C06FPF; 4 and 5 for RFFTF; 5 and 6 for FFT99/],
  ["hermitian?chapter=4&N=7", /FFT99 refuses N = 7/],
  ["hermitian?chapter=5&moment=8", /With 16 of the 16 numbers in X, the largest error is \d\.\dE-1[56]/],
  ["hermitian?chapter=6", /error is \d\.\dE-1[56]\. Without, the data come back reversed, with an error of 2\.\d\d/],
  ["hermitian?chapter=6&N=2", /forgetting C06GQF does no harm/],
  ["hermitian?N=17", /N must be a whole number from 1 to 16/],
])("%s is explained", async (address, text) => {
  await site.open(address);
  await site.expectText(text);
});

test("the terms move into X one at a time, and end in Hermitian order", async () => {
  await site.page.emulateMedia({ reducedMotion: "reduce" });
  await site.open("hermitian?chapter=2&N=5&moment=3");
  await site.button("Step forward").click();
  await site.expectText(/b\(1\) = \S+ goes to X\(5\)/);
  await site.button("Play").click();
  await site.expectText(/goes to X\(4\)\. X is full/);
  const tiles = await site.page.$$eval("[data-name]", (nodes) =>
    nodes.map((node) => ({ name: node.dataset.name, ...node.getBoundingClientRect().toJSON() })),
  );
  expect(new Set(tiles.map(({ y }) => Math.round(y))).size).toBe(1);
  expect(tiles.sort((p, q) => p.x - q.x).map(({ name }) => name)).toEqual(["a(0)", "a(1)", "a(2)", "b(2)", "b(1)"]);
});
