// The manual as the build reads it, on small repositories made for the purpose.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import { build, createServer } from "vite";
import { describe, expect, onTestFinished, test } from "vitest";
import { manual } from "../../site/plugins/manual";
import { readManual } from "../../site/plugins/manual-pages";
import { listSources } from "../../site/plugins/manual-sources";
import { highlight, renderMarkdown } from "../../site/plugins/markdown";

const FILES = {
  "README.md": `# Top

| Not        | This |
| ---------- | ---- |
| [A](docs/a.md) | one  |

## Manual

| Page                 | Holds          |
| -------------------- | -------------- |
| [Last \`z\`](docs/z.md) | [A](docs/a.md) |
| [First](docs/a.md)   | Text           |
`,
  "CONTRIBUTING.md": "# Helping",
  "docs/a.md": "# A",
  "docs/m.md": "# Left out",
  "docs/z.md": "# Z\n\n## λ > 0",
  "src/textbook/one.ts": "export const one = 1;\n",
  "src/core/hidden.ts": "",
  "examples/model/model.f": "      END\n",
  "site/index.html": '<script type="module" src="./main.js"></script>',
  "site/main.js": 'import { pages } from "virtual:manual"; console.log(pages);',
};

function repository(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "manual-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries({ ...FILES, ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}
const pageA = (text, files) =>
  readManual(repository({ "docs/a.md": `# A\n\n${text}`, ...files })).find(({ id }) => id === "a");

test("the README's table orders and names the pages, and those it leaves out follow", () => {
  expect(readManual(repository()).map(({ id, name }) => `${id}: ${name}`)).toEqual([
    "readme: Getting started",
    "z: Last z",
    "a: First",
    "m: Left out",
    "contributing: Helping",
  ]);
});

test("headings have GitHub's slugs", () => {
  const titles = ["1. Get `it`, now", "NAG's I/O", "λ > 0", "a_b-c", "Again", "Again", "Again"];
  const { headings } = pageA(titles.map((title) => `## ${title}`).join("\n"));
  expect(headings.map(({ slug }) => slug).join(" ")).toBe("a 1-get-it-now nags-io λ--0 a_b-c again again-1 again-2");
});

test.each([
  ["z.md", "#manual/z"],
  ["z.md#λ--0", "#manual/z/λ--0"],
  ["#a", "#manual/a/a"],
  ["../README.md", "#manual"],
  ["../README.md#manual", "#manual/readme/manual"],
  ["../CONTRIBUTING.md", "#manual/contributing"],
  ["../src/textbook/one.ts", "#source/textbook/one.ts"],
  ["../examples/model/", "#source/examples/model"],
  ["https://example.org/a.md#b", "https://example.org/a.md#b"],
])("a link to %s becomes %s", (href, address) => {
  expect(pageA(`[text](${href})`).html).toContain(`<a href="${address}">text</a>`);
});

test.each([
  ["[x](y.md)", /docs\/a.md links to y.md, but docs\/y.md is neither/],
  ["[x](z.md#nowhere)", /docs\/z.md has no such heading/],
  ["[x](#nowhere)", /docs\/a.md has no such heading/],
  ["[x](../examples/mod)", /is neither/],
  ["[x](../src/core/hidden.ts)", /is neither/],
  ["[x](../src/textbook/one.ts#L1)", /no anchors/],
  ["![x](none.png)", /no such image/],
  ["![x](https://example.org/x.png)", /no such image/],
  ["# Another title", /only one/],
])("%s is refused", (text, message) => {
  expect(() => pageA(text)).toThrow(message);
});

test("a README without its table is refused", () => {
  expect(() => readManual(repository({ "README.md": "# Top\n## Manual\n## Next" }))).toThrow(/no table/);
});

test("images have their sizes", () => {
  const { html, images } = pageA("![p](i/p.png) ![s](i/s.svg)", {
    "docs/i/p.png": PNG.sync.write(new PNG({ width: 7, height: 300 })),
    "docs/i/s.svg": '<svg viewBox="0 0 720 340"></svg>',
  });
  expect(images).toEqual(["docs/i/p.png", "docs/i/s.svg"]);
  expect(html).toMatch(/alt="p" width="7" height="300".*alt="s" width="720" height="340"/);
});

test("a section has the words of its paragraphs, code and tables, and none of its comments", () => {
  const { sections } = pageA("One\n**two**\n\n<!-- note -->\n\n## B\n\n```sh\nrun --it\n```\n\n|c|d|\n|-|-|\n|e|f|");
  expect(sections).toEqual([
    { page: "First", title: "A", href: "#manual/a", text: "One two" },
    { page: "First", title: "B", href: "#manual/a/b", text: "run --it c · d · e · f ·" },
  ]);
});

test("the sources are text files only", () => {
  const root = repository({ "examples/model/state.dat": Buffer.from([8, 0, 0, 0]), "examples/model/model": "ELF" });
  expect([...listSources(root).keys()]).toEqual(["textbook/one.ts", "examples/model/model.f"]);
});

describe("Markdown", () => {
  test("HTML stays text, in prose and in code", () => {
    const html = renderMarkdown("<b>x</b>\n\n```text\n<b>\n```\n\n```ts\na<b>(c)\n```");
    expect([html.includes("<b>"), html.match(/&lt;b&gt;/g).length]).toEqual([false, 3]);
  });
  test.each([
    ["C     CALL X", true],
    ["c-----", true],
    ["* IT'S", true],
    ["      C = A * B", false],
    ["CALL X", false],
  ])("whether %j is a comment in Fortran", (line, isComment) => {
    expect(highlight(`      END\n${line}\n`, "fortran").includes("hljs-comment")).toBe(isComment);
  });
});

describe("Vite", () => {
  const config = (root) => ({ root: join(root, "site"), configFile: false, logLevel: "silent", plugins: [manual()] });

  test("a dead link fails the build", async () => {
    await expect(build(config(repository({ "docs/a.md": "# A\n[x](y.md)" })))).rejects.toThrow(/links to y.md/);
  });

  test("the development server follows a change to a page, and a new page", async () => {
    const root = repository();
    const server = await createServer({ ...config(root), server: { middlewareMode: true, ws: false } });
    onTestFinished(() => server.close());
    const codeOf = async (id) => (await server.transformRequest(id)).code;
    const follows = (file, text, id) =>
      expect
        .poll(() => (writeFileSync(join(root, file), `# ${text}`), codeOf(id)), { timeout: 30_000, interval: 200 })
        .toContain(text);
    expect(await codeOf("virtual:manual/page/m.js")).toContain("Left out");
    expect(await codeOf("virtual:manual")).toContain("Helping");
    await follows("docs/m.md", "Changed", "virtual:manual/page/m.js");
    await follows("docs/new.md", "Added", "virtual:manual");
  });
});
