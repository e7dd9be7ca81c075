// Moves every slider of every step of a lesson through its whole range, and has axe look at each step.
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "vitest";
import { PHONE, WIDE } from "./drive";

/** Runs in the page, and lists what went wrong. */
function sweep() {
  const faults = [];
  const stage = document.querySelector(".stage");
  for (const input of document.querySelectorAll<HTMLInputElement>("input[type=range]")) {
    if (!input.checkVisibility()) continue;
    const [initial, height] = [input.value, stage.clientHeight];
    const move = (value) => {
      input.value = value;
      input.dispatchEvent(new Event("input"));
    };
    const step = Math.max(Number(input.step || 1), (Number(input.max) - Number(input.min)) / 24);
    for (let value = Number(input.min); value <= Number(input.max); value += step) {
      move(String(value));
      const fault =
        document.querySelector("[role=alert]").textContent ||
        /NaN|undefined|Infinity/.exec(stage.innerHTML)?.[0] ||
        (stage.clientHeight !== height && "the stage changed its height") ||
        (document.documentElement.scrollWidth > innerWidth && "the page scrolls sideways");
      if (fault) faults.push(`${input.name} = ${value}: ${fault}`);
    }
    move(initial);
  }
  return faults;
}

export function testEverySlider(site, id) {
  test.each([WIDE, PHONE])("at $width px every slider can go anywhere, and nothing jumps", async (viewport) => {
    await site.page.setViewportSize(viewport);
    await site.open(id);
    const steps = await site.page.getByRole("button", { name: /^Part \d/ }).all();
    expect(steps.length).toBeGreaterThan(3);
    for (const [k, step] of steps.entries()) {
      await step.click();
      expect(await site.page.evaluate(sweep), `step ${k + 1}`).toEqual([]);
      if (viewport === WIDE)
        expect((await new AxeBuilder({ page: site.page }).include(".stage").analyze()).violations).toEqual([]);
    }
  });
}
