// Drives the built site in Chromium. Any page error, or any request that leaves the site, fails the test.
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from "vitest";
import { launchChromium } from "../../scripts/chromium.mjs";

export const WIDE = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740 };

/** Call it once in a file. `site.page` is a fresh Playwright page in each test. */
export function driveSite() {
  const origin = inject("siteOrigin");
  let browser, context, complaints;
  const site = {
    page: undefined,
    /** Loads an address afresh, and waits for its view. */
    async open(address) {
      await site.page.goto("about:blank");
      await site.page.goto(`${origin}#${address}`);
      await site.settled();
    },
    settled: () => site.page.waitForSelector("main:not([aria-busy]) h1"),
    expectText: (text) => expect.poll(() => site.page.innerText("main"), { timeout: 20_000 }).toMatch(text),
    field: (name) => site.page.locator(`[name="${name}"]`),
    button: (name) => site.page.getByRole("button", { name, exact: true }),
  };

  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());
  beforeEach(async () => {
    context = await browser.newContext({ viewport: WIDE });
    site.page = await context.newPage();
    complaints = [];
    site.page.on("pageerror", (error) => complaints.push(error.message));
    context.on("request", (request) => {
      if (!/^(data|blob):/.test(request.url()) && !request.url().startsWith(origin)) complaints.push(request.url());
    });
  });
  afterEach(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  return site;
}
