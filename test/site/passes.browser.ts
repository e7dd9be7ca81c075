// The FFT lesson in a browser. Its diagrams are read back from their coordinates and labels, and evaluated.
import { forms, mixedRadix } from "../../src/textbook";
import { expect, test } from "vitest";
import { PHONE, driveSite } from "./drive";
import { dataOf, directly, distance, evaluate, range, rotated } from "./passes-oracle";

const site = driveSite();

/** Runs in the page. */
function readDiagram(root) {
  const all = (selector, within = root) => [...within.querySelectorAll(selector)];
  const numbers = (text) => text.match(/-?[\d.]+/g).map(Number);
  const columns = all(".dials");
  const xs = columns.map((column) => column.querySelector("circle").cx.baseVal.value);
  const ys = all("circle", columns[0]).map((circle) => circle.cy.baseVal.value);
  const placeAt = (y) => ys.findIndex((own) => Math.abs(own - y) < 0.2);
  const pieces = (path) => path.getAttribute("d").split("M").slice(1).map(numbers);
  const stages = all(".wires").map((group, k) => {
    const [before, after] = [ys.map(() => 0), ys.map(() => 0)];
    for (const tag of all(".rotation text", all(".tags")[k])) {
      const power = Number(tag.textContent.normalize("NFKC").replace("ω", ""));
      (tag.getAttribute("x") < (xs[k] + xs[k + 1]) / 2 ? before : after)[placeAt(tag.getAttribute("y"))] = power;
    }
    const wires = all(".wire", group).flatMap((path) =>
      pieces(path).map(([, y0, , y1]) => ({ from: placeAt(y0), to: placeAt(y1), power: Number(path.dataset.power) })),
    );
    return { before, wires, after };
  });
  const radii = all(".note").map((note) => numbers(note.textContent)[0]);
  const dials = columns.map((column, k) => {
    const values = ys.map(() => [0, 0]);
    const unit = (0.94 * column.querySelector("circle").r.baseVal.value) / radii[k];
    for (const [x0, y0, x1, y1] of pieces(column.querySelector(".phasor")).filter(({ length }) => length === 4))
      values[placeAt(y0)] = [(x1 - x0) / unit, (y0 - y1) / unit];
    return values;
  });
  return { graph: { n: ys.length, stages }, dials, radii };
}

test.each(forms)("the drawing of %s is the transform", async (form) => {
  await site.open(`passes?chapter=4&form=${form}&step=9&k=5`);
  for (const n of [8, 12, 30]) {
    await site.field("N").fill(String(n));
    await site.expectText(new RegExp(`N = ${n} =`));
    const { graph, dials, radii } = await site.page.locator(".flow").evaluate(readDiagram);
    const data = dataOf(n);
    const states = evaluate(graph, data);
    [...mixedRadix(form, data)].forEach(({ state }, k) => expect(distance(states[k], state)).toBeLessThan(1e-12));
    expect(distance(states.at(-1), directly(data))).toBeLessThan(1e-12);

    const wave = range(n).map((j) => rotated([1, 0], -5 * j, n));
    evaluate(graph, wave).forEach((state, k) => expect(distance(dials[k], state) / radii[k]).toBeLessThan(0.03));
  }
});

test("the pointer and the keyboard trace a value, and the address keeps it", async () => {
  await site.open("passes?chapter=3&N=8");
  await site.page
    .locator(".target")
    .nth(2 * 8 + 1)
    .hover();
  await site.expectText(/Place 1 after step 3 is .* from z₀, z₂, z₄, z₆,/);
  await site.page.mouse.move(0, 0);
  await site.page.locator(".flow").focus();
  for (const key of range(4).fill("ArrowDown")) await site.page.keyboard.press(key);
  await site.expectText(/x₃ is 8.00 \+ 0.00i. It comes from all 8 inputs/);
  expect(await site.page.locator(".fed.end").allTextContents()).toEqual([
    "ω⁰z₀",
    "ω³z₁",
    "ω⁶z₂",
    "ω¹z₃",
    "ω⁴z₄",
    "ω⁷z₅",
    "ω²z₆",
    "ω⁵z₇",
  ]);
  // On the way to x₃, four wires of the first pass and two of the second change a sign, and the trace must still show that.
  expect(
    (await site.page.locator(".routes .minus").evaluateAll((paths) => paths.map((path) => path.getAttribute("d"))))
      .join("")
      .match(/M/g),
  ).toHaveLength(4 + 2);
  await expect.poll(() => site.page.url()).toMatch(/trace=4\.3/);
  await site.page.keyboard.press("Escape");
  expect(await site.page.locator(".fed").count()).toBe(0);
});

test("stepping lights each pass in turn, and moves nothing", async () => {
  await site.open("passes?chapter=4&step=0");
  const player = () => site.button("Play").boundingBox();
  const before = await player();
  for (const title of ["radix 2", "radix 2", "radix 3", "digit reversal"]) {
    await site.button("Step forward").click();
    expect([await site.page.textContent(".now"), await player()]).toEqual([title, before]);
  }
});

test.each([
  ["passes?form=Pease+by+time&N=24&k=7", /Pease by time\): 216 wires/],
  ["passes?N=127&k=127", /direct sum: 16,129 wires[^]*wavenumber 127 is the same wave as 0/],
  ["passes?N=1000000000", /N must be a whole number from 2 to 128/],
  ["passes?chapter=3&trace=99.99", /To trace a dial’s inputs/],
  ["passes?chapter=2&N=8&k=3", /rotation by 135°/],
  // 80 butterflies of 4 additions, and 49 rotations of 6 operations.
  ["passes?chapter=7", /N = 32: 614 real operations, against 8,128/],
])("%s is explained", async (address, text) => {
  await site.open(address);
  await site.expectText(text);
});

test("every part fits a phone, and one shows all six forms", async () => {
  await site.page.setViewportSize(PHONE);
  await site.open("passes");
  const pictures = [];
  for (const part of range(7)) {
    await site.page.locator("button.dot").nth(part).click();
    pictures.push(await site.page.locator(".stage .responsive > svg").count());
    expect(await site.page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  }
  expect(pictures).toEqual([2, 1, 1, 1, 1, 6, 1]);
});
