// The reference against the modules themselves, as a program that imports them finds them.
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { cachedReference } from "../../site/plugins/reference";
import { codesIn } from "../../site/plugins/reference-codes";
import { referenceOf } from "../../site/plugins/reference-index";
import { Prose } from "../../site/plugins/reference-prose";
import { readModules } from "../../site/plugins/reference-read";
import { exportsOf, find } from "../../site/src/reference/find";

const { entries, articles } = cachedReference();
const all = exportsOf(entries);
const subpaths = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).exports);
const ids = subpaths.filter((path) => !path.endsWith(".json")).map((path) => path.slice(2));
const moduleOf = (id) => import(/* @vite-ignore */ id ? `fishpak/${id}` : "fishpak");

const ENTITIES = { lt: "<", gt: ">", quot: '"', "#x27": "'", amp: "&" };
const textOf = (html) => html.replace(/<[^>]+>/g, "").replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]);
const each = (html, pattern) => [...html.matchAll(pattern)].map((match) => textOf(match[1]));
const declarationsIn = (html) => each(html, /<pre class="declaration">(.*?)<\/pre>/gs);
const rowsIn = (html) => each(html, /<th scope="row">(.*?)<\/th>/g);

test.each(ids)("every run-time export of fishpak/%s has a page that describes it", async (id) => {
  const names = Object.keys(await moduleOf(id));
  const values = all.filter(({ entry, item }) => entry.id === id && !["type", "interface"].includes(item.kind));
  expect(values.map(({ item }) => item.name).sort()).toEqual(names.sort());
  for (const name of names) expect(articles[id][name], name).toMatch(/^<div class="description"><p>\S/);
});

test("every export, types too, has a summary that is a whole sentence", () => {
  expect(all.filter(({ item }) => !/^\S.*\.$/.test(textOf(item.summary))).map(({ item }) => item.name)).toEqual([]);
});

test.each(["", "v4", "fftpack"])("a routine of fishpak/%s lists its function's own arguments, in order", async (id) => {
  const module = await moduleOf(id);
  const routines = all.filter(({ entry, item }) => entry.id === id && item.kind === "routine");
  expect(routines.length).toBeGreaterThan(15);
  for (const { name } of routines.map(({ item }) => item)) {
    const [body] = articles[id][name].split('<section class="types">');
    const own =
      /\((.*?)\)/s
        .exec(String(module[name]))[1]
        .toUpperCase()
        .match(/[A-Z]\w*/g) ?? [];
    expect(rowsIn(body), name).toHaveLength(module[name].length);
    expect(rowsIn(body), name).toEqual(own);
    expect(declarationsIn(body)[2].replace(/^(CALL|X =) /, "")).toBe(`${name.toUpperCase()}(${own.join(", ")})`);
  }
});

test("Fortran calls a subroutine, takes the value of a function, and has no use for a helper", () => {
  expect(declarationsIn(articles[""].c06gcf)[2]).toBe("CALL C06GCF(Y, N, IFAIL)");
  expect(declarationsIn(articles.v4.pimach)[2]).toBe("X = PIMACH(DUM)");
  expect(articles[""].ref).not.toContain("<figcaption>Fortran");
});

test("every link within the reference leads to a page, or to a type on one", () => {
  const pages = new Map(all.map(({ entry, item }) => [item.href, articles[entry.id][item.name]]));
  const links = [...pages.values()].flatMap((html) => each(html, /href="(.*?)"/g));
  const isBroken = ([page, type]) => !pages.get(page)?.includes(type ? `id="type-${type}"` : "");
  expect(links.length).toBeGreaterThan(pages.size);
  expect(links.filter((link) => isBroken(link.split("?type=")))).toEqual([]);
});

test("every family links to a heading of the manual", () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  for (const { manual } of entries.flatMap(({ families }) => families)) {
    const [, page, heading] = manual.split("/");
    const headings = each(readFileSync(`docs/${page}.md`, "utf8"), /^#+ (.*)/gm).map(slug);
    if (heading) expect(headings, manual).toContain(heading);
  }
});

test("every status has its codes as a list, and Markdown mistakes no symbol for emphasis", () => {
  for (const { entry, item } of all) {
    const html = articles[entry.id][item.name];
    if (/ (IFAIL|IERROR|IER|INFO): 0 /.test(item.text))
      expect(html, item.name).toMatch(/<h2>Returns<\/h2><p>\w+:<\/p><dl/);
    expect(html, item.name).not.toMatch(/<(em|strong|ul|ol)>|\\\*|undefined<\/(p|dd)>/);
  }
});

test("a class that is exported as a type alone is imported as one, and has no constructor", () => {
  expect(declarationsIn(articles.fortran.Input)[0]).toBe('import type { Input } from "fishpak/fortran";');
  expect(articles.fortran.Input).not.toContain("Constructor");
});

test("an alias has its original's formula, and each names the other", () => {
  const { zfftf, cfftf } = articles.fftpack;
  expect(zfftf).toContain('href="#reference/fftpack/cfftf"');
  expect(zfftf).toContain(/<div class="formula">.*?<\/div>/.exec(cfftf)[0]);
  expect(cfftf).toMatch(
    /Also named <a href="#reference\/fftpack\/dcfftf">.* and <a href="#reference\/fftpack\/zfftf">/,
  );
});

test("a name in the text leads to the routine of the same entry point", () => {
  expect(articles.v4.cblktr).toContain('<a href="#reference/v4/blktri">BLKTRI</a>');
  expect(articles.v4.genbun).toContain('<a href="#reference/pois">POIS</a>');
});

test.each([
  ["", "PWSCRT", "#reference/pwscrt"],
  ["", "HwsCrt", "#reference/v4/hwscrt"],
  ["", "blktri", "#reference/blktri"],
  ["v4", "BLKTRI", "#reference/v4/blktri"],
  ["v4", "pois", "#reference/pois"],
  ["", "Ref", "#reference/Ref"],
  ["", "REF", "#reference/ref"],
  ["textbook", "complex", "#reference/textbook/Complex"],
  ["", "constructor", undefined],
])("in the entry %j, %s is %s", (id, name, href) => expect(find(entries, id, name)?.item.href).toBe(href));

describe("the text", () => {
  test("of a list is split at its codes", () => {
    expect(codesIn("INFO: 0 done, at last; −1, −2 NX, NY < 4; 10d + 3 ND(d) < 1; 4 N is not 0..4. So. Far.")).toEqual({
      before: "INFO",
      rows: [
        ["0", "done, at last"],
        ["−1, −2", "NX, NY < 4"],
        ["10d + 3", "ND(d) < 1"],
        ["4", "N is not 0..4"],
      ],
      after: "So. Far.",
    });
  });

  test.each([
    "BCTY(4): 1 Dirichlet, 2 Neumann, for the sides 1 high x.",
    "Sizes: 1, 2, 3.",
    "N: 2 or more.",
    "1 a; 2 b.",
  ])("%j is no list", (text) => expect(codesIn(text)).toBeUndefined());

  test("keeps Fortran's asterisks and underscores, and raises powers", () => {
    expect(new Prose().phrase("REAL*4 < REAL*8, LEN_TRIM, `a*b^c`, 2^k − 1, (−1)^(k−1)·u_xx")).toBe(
      "REAL*4 &lt; REAL*8, LEN_TRIM, <code>a*b^c</code>, 2<sup>k</sup> − 1, (−1)<sup>k−1</sup>·u<sub>xx</sub>",
    );
  });
});

describe("in a package of one file", () => {
  function packageWith(source) {
    const root = mkdtempSync(join(tmpdir(), "reference-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const name of ["package-lock.json", "site/plugins", "src/golden/naming.ts"])
      cpSync(name, join(root, name), { recursive: true });
    const compilerOptions = { strict: true, lib: ["ES5"], paths: { fishpak: ["./src/golden/naming.ts"] } };
    writeFileSync(join(root, "package.json"), JSON.stringify({ name: "fishpak", exports: { ".": "" } }));
    writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    writeFileSync(join(root, "src/golden/naming.ts"), source);
    return root;
  }

  test("overloads, classes and unexported types show what a caller can use", () => {
    const root = packageWith(`
      type Size = "big" | "small";
      /** Of a number. */ export function f(a: number): Box;
      /** Of a size, as {@link Box} has. */ export function f(a: Size, ...more: string[]): Box;
      export function f(a: unknown): Box { return new Box(1); }
      /** A box. */ export class Box {
        private secret = 1;
        /** @param width How wide. */ constructor(readonly width: number) {}
        get area() { return 1; }
        grow(by = 1): void {}
      }`);
    const { f, Box } = referenceOf(readModules(root)).articles[""];
    const overloads = ["function f(a: number): Box", "function f(a: Size, ...more: string[]): Box"];
    expect(declarationsIn(f).slice(1)).toEqual([...overloads, ...overloads, 'type Size = "big" | "small"']);
    expect(f).toContain('Of a size, as <a href="#reference/Box"><code>Box</code></a> has.');
    expect(declarationsIn(Box).slice(1)).toEqual(["class Box", "new Box(width: number)", "grow(by?: number): void"]);
    expect(rowsIn(Box)).toEqual(["width", "width", "area"]);
  });

  test("the cache serves the same sources anywhere, and no others", () => {
    const [root, copy] = [packageWith("// one"), packageWith("// one")];
    const read = vi.fn(() => [read.mock.calls.length]);
    expect([cachedReference(root, read), cachedReference(root, read)]).toEqual([[1], [1]]);
    cpSync(join(root, "node_modules"), join(copy, "node_modules"), { recursive: true });
    expect(cachedReference(copy, read)).toEqual([1]);
    writeFileSync(join(copy, "src/golden/naming.ts"), "// two");
    expect(cachedReference(copy, read)).toEqual([2]);
    expect(readdirSync(join(copy, "node_modules/.cache/fishpak-reference"))).toHaveLength(2);
  });
});
