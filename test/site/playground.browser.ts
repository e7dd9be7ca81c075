// The playground, as a student uses it.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "vitest";
import { memoryHost } from "../../src/fortran/index";
import { compile } from "../../src/translate/index";
import { PHONE, WIDE, driveSite } from "./drive";

const site = driveSite();
const poll = (read) => expect.poll(read, { timeout: 30_000 });
const find = (selector, options) => site.page.locator(selector, options);
const editor = (name) => site.page.getByRole("textbox", { name, exact: true });
const listing = () => find(".listing").textContent();
const verdict = () => find(".verdict").innerText();
const problems = () => find(".problems li").allInnerTexts();
const marked = (side) => find(`.${side} .matched`).allTextContents();
const cards = (...lines) => lines.map((line) => (/^(\d|C( |$))/.test(line) ? line : `      ${line}`)).join("\n");

function linkTo(source, more = {}) {
  const json = JSON.stringify({ source, deck: "", real: 4, form: "fixed", checked: false, ...more });
  return `playground/gyre?program=${deflateSync(json).toString("base64url")}`;
}
function listingInNode(path) {
  const host = memoryHost({ input: readFileSync(`${path}.dat`) });
  compile([{ name: "sample.f", content: readFileSync(`${path}.f`) }]).run(host);
  return host.output;
}
async function replace(name, text) {
  await editor(name).focus();
  await site.page.keyboard.press("Control+a");
  await editor(name).evaluate((node, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    node.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}
async function run(ending = /^Finished\.$/) {
  await site.button("Run").click();
  await poll(verdict).toMatch(ending);
}
/** Whether all of the first such element can be seen within another. */
async function within(inner, outer) {
  const [a, b] = [await find(inner).first().boundingBox(), await find(outer).boundingBox()];
  return a.y >= b.y && a.y + a.height <= b.y + b.height;
}
const largest = async () => Number(/ to (\S+?)\.$/.exec(await find("canvas").getAttribute("aria-label"))[1]);

test("the gyre prints its golden listing, and spins up on one scale", async () => {
  await site.open("playground");
  await site.page.keyboard.press("Control+Enter");
  await poll(verdict).toBe("Finished.");
  expect(await listing()).toBe(readFileSync("examples/gyre/gyre.out", "utf8"));

  const slider = site.page.getByRole("slider", { name: "Call" });
  const scale = () => find(".screen svg text").allTextContents();
  await slider.press("End");
  await site.expectText(/Call 1200 of 1200/);
  const [late, lateScale] = [await largest(), await scale()];
  // The listing's last transport, in sverdrups, over the depth.
  expect(late / (12.116744e6 / 500)).toBeCloseTo(1, 2);
  await slider.press("Home");
  expect([(await largest()) < late / 50, await scale()]).toEqual([true, lateScale]);
  await site.page.getByLabel("One scale").uncheck();
  expect(await scale()).not.toEqual(lateScale);
  await site.button("Play").click();
  await poll(largest).toBeGreaterThan(late / 50);
  await site.page.getByLabel("Field").selectOption("Both");
  await site.expectText(/PWSCRT’s right side/);
});

test.each([
  ["light", WIDE],
  ["dark", PHONE],
])(
  "after Run the picture is on the first screen, and all is accessible, in %s mode at %o",
  async (colorScheme, size) => {
    await site.page.setViewportSize(size);
    await site.page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await site.open("playground/d03faf");
    await run();
    await site.expectText(/Call 2 of 2/);
    const bottom = await find("canvas").evaluate((canvas) => canvas.getBoundingClientRect().bottom + scrollY);
    expect(bottom).toBeLessThanOrEqual(size.height);
    expect(await site.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(size.width);
    const slice = () => find("canvas").evaluate((canvas) => canvas.toDataURL());
    const before = await slice();
    await site.page.getByRole("slider", { name: "Slice K" }).press("End");
    expect(await slice()).not.toBe(before);
    expect((await new AxeBuilder({ page: site.page }).analyze()).violations).toEqual([]);
  },
);

test("every sample runs, and those with a solver are drawn", async () => {
  await site.open("playground");
  for (const id of "pwscrt pois blktri c06fqf c06hcf fft".split(" ")) {
    await find(`.strip a[href="#playground/${id}"]`).click();
    await poll(() => find("h1").innerText()).toContain(id.toUpperCase());
    await run();
    expect(await listing()).toBe(listingInNode(`examples/samples/${id}`));
    expect([await problems(), await find("canvas").count()]).toEqual([[], /^[pb]/.test(id) ? 1 : 0]);
  }
});

test("matching lines are marked both ways and scrolled to, and follow an edit", async () => {
  await site.open("playground");
  await poll(() => marked("typescript")).toContain("export function gyre(): void {");
  await editor("Fortran").press("Control+End");
  for (let up = 0; up < 3; up++) await site.page.keyboard.press("ArrowUp");
  await poll(async () => (await marked("typescript"))[0]).toMatch(/const arakaw =/);
  expect(await marked("fortran")).toHaveLength(6);
  await poll(() => within(".typescript .matched", ".typescript")).toBe(true);

  await editor("TypeScript").press("Control+Home");
  await find(".typescript .cm-line", { hasText: "const psi" }).click();
  await poll(() => marked("fortran")).toEqual([expect.stringMatching(/DIMENSION PSI/)]);
  await poll(() => within(".fortran .matched", ".fortran")).toBe(true);

  await find(".fortran .cm-line", { hasText: "DATA PSI" }).click();
  await site.page.keyboard.press("End");
  await site.page.keyboard.type("\nPRINT *, 77");
  await poll(() => marked("fortran")).toEqual(["      PRINT *, 77"]);
  await poll(async () => (await marked("typescript")).join()).toMatch(/77/);
  await site.page.keyboard.press("Tab");
  expect(await editor("Input deck").evaluate((node) => node === document.activeElement)).toBe(true);
});

test("fixed form is coloured by its columns", async () => {
  const past = `${"      C = 1".padEnd(72)}+ 2`;
  await site.open(linkTo(["CALL IT", "      CALL S", "1     FORMAT (2H'!, I3)", past, "      END"].join("\n")));
  const pieces = (line) => find(".fortran .cm-line").nth(line).locator("span:not(:has(span))").allTextContents();
  const colour = (text) => find(`.fortran span:text-is("${text}")`).evaluate((node) => getComputedStyle(node).color);
  await poll(() => pieces(0)).toEqual(["CALL IT"]);
  expect(await colour("CALL IT")).not.toBe(await colour("CALL"));
  expect(await pieces(2)).toContain("2H'!");
  expect((await pieces(3)).at(-1)).toBe("+ 2");
});

test("errors show at their lines, and the list leads to them", async () => {
  await site.open(linkTo(cards(...Array(60).fill("C"), "X = (1", "END")));
  await poll(problems).toEqual([expect.stringMatching(/^Line 61 Error/)]);
  await site.page.getByRole("textbox", { name: "Fortran" }).press("Control+Home");
  await site.button("Line 61").click();
  await poll(() => within(".cm-lintRange-error", ".fortran")).toBe(true);
  expect(await find(".cm-lintRange-error").allTextContents()).toEqual(["X = (1"]);
  await run(/Not run/);
  expect(await problems()).toHaveLength(1);

  await replace(
    "Fortran",
    cards("REAL A(3,2)", "READ *, K", "A(K,1) = 1./3", "PRINT *, 1./3", "CALL C06EAF(A, 0, I)", "END"),
  );
  await poll(problems).toEqual([]);
  await replace("Input deck", "FOUR");
  await run(/failed/);
  expect(await problems()).toEqual([expect.stringMatching(/^Line 2 Error: .*FOUR/)]);
  await replace("Input deck", "4");
  await site.page.getByLabel("Size of REAL").selectOption("8");
  await run(/failed\.$/);
  expect(await problems()).toEqual([expect.stringMatching(/^Line 5 Error: C06EAF failed/)]);
  expect(await listing()).toMatch(/0\.3{15}[^]*hard failure/);
  await site.page.getByLabel("Check subscripts").check();
  await run(/failed\.$/);
  expect(await problems()).toEqual([expect.stringMatching(/^Line 3 Error: A: /)]);
  await poll(async () => (await find(".cm-lintRange-error").allTextContents()).join("")).toBe("A(K,1) = 1./3");
});

test("a solver's error code is a warning that leads to the reference, and leaves no picture", async () => {
  await site.open("playground/pois");
  await run();
  await replace("Fortran", cards("REAL A(9)", "CALL GENBUN(1, 2, 1, 3, A, A, A, 3, A, IER, A)", "END"));
  await run(/^Finished, with warnings\.$/);
  expect(await problems()).toEqual([expect.stringMatching(/^Line 2 Warning: GENBUN returned IERROR = 2/)]);
  expect(await find("canvas").count()).toBe(0);
  await find(".problems a").click();
  await poll(() => find("h1").innerText()).toMatch(/genbun/i);
});

test("Stop ends an endless loop and keeps what was written, and an endless WRITE ends itself", async () => {
  const endless = cards("WRITE (7, '(A)') 'KEPT'", "CLOSE (7)", "PRINT '(A)', 'ONE', 'TWO'", "1     GO TO 1", "END");
  await site.open(linkTo(endless));
  await run(/Running/);
  await poll(listing).toBe("ONE\nTWO\n");
  await site.button("Stop").click();
  expect([await verdict(), await listing()]).toEqual(["Stopped.", "ONE\nTWO\n"]);
  expect(await find(".files").innerText()).toMatch(/fort\.7, 5 bytes\s+KEPT/);

  await replace("Fortran", cards("1     PRINT '(A)', 'MORE'", "GO TO 1", "END"));
  await run(/failed/);
  expect((await listing()) === "MORE\n".repeat(10_000)).toBe(true);
  expect(await problems()).toEqual([expect.stringMatching(/^Line 1 .*at most 10,000 lines/)]);
});

test("pictures come while a run goes on, and leaving the page ends its workers", async () => {
  await site.open("playground");
  await replace("Input deck", readFileSync("examples/gyre/gyre.dat", "utf8").replace("1200", "2000000000"));
  await site.button("Run").click();
  await site.expectText(/Call \d\d+ of/);
  expect([await verdict(), await find("canvas").isVisible()]).toEqual(["Running…", true]);
  await find(".brand").click();
  await poll(() => site.page.workers().length).toBe(0);
});

test("a link does not run until Run is pressed, and its text stays text", async () => {
  const markup = '<img id=planted src=x onerror="throw 1">';
  const lines = [`C ${markup}`, `PRINT *, '${markup}'`, `OPEN (7, FILE='${markup}')`, `WRITE (7,*) '${markup}'`];
  await site.open(linkTo(cards(...lines, "READ *, K", "END"), { deck: markup }));
  await poll(() => editor("TypeScript").innerText()).toContain("planted");
  expect([await listing(), await verdict(), site.page.workers().length]).toEqual([
    "",
    expect.stringMatching(/press Run/),
    1,
  ]);
  await run(/failed/);
  for (const part of [".listing", ".files summary", ".files pre", ".problems"])
    expect(await find(part).innerText()).toContain("<img");
  expect(await find("#planted").count()).toBe(0);

  await site.open(linkTo(lines.join("\n")).slice(0, -9));
  await site.expectText(/This link is damaged/);
  await site.open(linkTo(" ".repeat(20_000_000)));
  await site.expectText(/A link holds at most/);
});

test("pasted edits outlast other samples, reloads and links, and can be shared and put aside", async () => {
  const source = () => editor("Fortran").innerText();
  await site.open("playground/fft");
  await replace("Fortran", "\uFEFFC MINE\r\n\tREAD *, K\r\n\tPRINT '(I2)',\r\n\t1 K + 1\r\n\tEND\r\n");
  await replace("Input deck", "\uFEFF41\r\n");
  await site.button("Copy link").click();
  const link = await site.field("link").inputValue();
  await find('.strip a[href="#playground/pois"]').click();
  await site.expectText(/POIS solves/);
  await site.open(linkTo("      END").replace("gyre", "fft"));
  await replace("Input deck", "THEIRS");
  await site.page.reload();
  await site.expectText(/THEIRS/);

  await site.open("playground/fft");
  expect(await verdict()).toMatch(/your edits/);
  await run();
  expect(await listing()).toBe("42\n");
  await site.button("Restore").click();
  expect(await source()).not.toContain("MINE");
  await site.button("Undo restore").click();
  expect(await source()).toContain("MINE");
  await site.button("Restore").click();
  await site.open("playground/fft");
  expect(await source()).not.toContain("MINE");

  await site.open(new URL(link).hash.slice(1));
  await run();
  expect(await listing()).toBe("42\n");
});

test("two tabs on one sample stay in step, so that neither overwrites the other's edits", async () => {
  await site.open("playground/pois");
  const other = await site.page.context().newPage();
  await other.goto(site.page.url());
  const theirs = (name) => other.getByRole("textbox", { name, exact: true });
  await theirs("Fortran").waitFor();
  await replace("Fortran", cards("PRINT '(I3)', 333", "END"));
  await poll(() => theirs("Fortran").innerText()).toContain("333");
  await theirs("Input deck").pressSequentially("THEIRS");
  await site.expectText(/THEIRS/);
  await site.open("playground/pois");
  await site.expectText(/THEIRS/);
  await run();
  expect(await listing()).toBe("333\n");
});

test("a subscript out of bounds is an error in a sample, and an unchecked run says that it was one", async () => {
  await site.open("playground/pois");
  await replace("Fortran", cards("REAL A(3,2)", "I = 4", "A(I,1) = 1", "END"));
  await run(/failed/);
  expect(await problems()).toEqual([expect.stringMatching(/^Line 3 Error: A: /)]);
  expect(await site.page.innerText("main")).not.toMatch(/not checked/);
  await site.page.getByLabel("Check subscripts").uncheck();
  await run();
  await site.expectText(/Subscripts were not checked/);

  // A subscript that leaves all the storage stops even an unchecked run.
  await replace("Fortran", cards("REAL A(3)", "I = 4", "A(I) = 1", "END"));
  await run(/failed/);
  expect(await problems()).toEqual([expect.stringMatching(/^Line 3 Error: A subscript of A is outside/)]);
});

test("a line that is too long is answered in the page's own terms", async () => {
  const past = (column) => `${"      X = 1".padEnd(column)}+ 2`;
  await site.open(linkTo(`${past(72)}\n      END`));
  await poll(problems).toEqual([expect.stringMatching(/choose “132 columns”/)]);
  await site.open(linkTo(`${past(132)}\n      END`, { form: "wide" }));
  await poll(problems).toEqual([expect.stringMatching(/continue it on the next line/)]);
});
