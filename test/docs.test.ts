// Runs every ```ts block of README.md and docs/ as a program of its own, and every @example that imports what it uses.
// A line `console.log(x); // → text` must be reached, and must print that text.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import ts from "typescript";
import { describe, expect, test, vi } from "vitest";
import { compilerOptions as projectOptions, exportedFunctions } from "./support/exported.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const AsyncFunction = (async () => undefined).constructor;

function pages() {
  const docs = existsSync(join(root, "docs")) ? readdirSync(join(root, "docs"), { recursive: true }) : [];
  return ["README.md", ...docs.filter((file) => file.endsWith(".md")).map((file) => join("docs", file))];
}

function blocksOf(markdown) {
  return [...markdown.matchAll(/^ *```(?:ts|typescript)\b.*\r?\n([^]*?)^ *```/gm)].map((match) => ({
    line: markdown.slice(0, match.index).split("\n").length,
    code: match[1],
  }));
}

async function runBlock(code) {
  const promised = [];
  const marked = code.replace(/;[ \t]*\/\/ → ?(.*)/g, (_, text) => `; reached(${promised.push(text.trim()) - 1});`);
  expect(marked, "an arrow must follow the semicolon of a console.log").not.toContain("// →");

  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: true };
  const { outputText, diagnostics } = ts.transpileModule(marked, { compilerOptions, reportDiagnostics: true });
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);

  // A fresh copy of the library, so that no block leans on what another left behind.
  vi.resetModules();
  const modules = new Map();
  for (const { fileName } of ts.preProcessFile(code).importedFiles)
    modules.set(fileName, await import(/* @vite-ignore */ fileName));

  let lastLine;
  const printed = promised.map(() => "(never reached)");
  const log = (...values) => (lastLine = format(...values).trim());
  const reached = (index) => ([printed[index], lastLine] = [lastLine, undefined]);
  const program = AsyncFunction("require", "exports", "console", "reached", outputText);
  await program((name) => modules.get(name), {}, { ...console, log }, reached);
  expect(printed).toEqual(promised);
}

for (const page of pages().filter((file) => existsSync(join(root, file))))
  for (const { line, code } of blocksOf(readFileSync(join(root, page), "utf8")))
    test(`${page}:${line}`, () => runBlock(code));

describe("the examples in hover text", () => {
  const programs = exportedFunctions().flatMap(({ name, examples }) =>
    examples.filter((code) => ts.preProcessFile(code).importedFiles.length > 0).map((code) => ({ name, code })),
  );

  test.each(programs)("$name", ({ code }) => runBlock(code));

  test("show a result for the routines that are called most", () => {
    const shown = programs.filter(({ code }) => code.includes("// →")).map(({ name }) => name);
    const wanted = ["c06fqf", "c06hcf", "d03faf", "pwscrt", "pois", "blktri", "fft"].map((name) => `fishpak: ${name}`);
    expect(shown).toEqual(expect.arrayContaining([...wanted, "fishpak/v4: blktri"]));
  });
});

describe("the README", () => {
  const readme = readFileSync(join(root, "README.md"), "utf8");

  /** The type errors in each program, with the checks that `tsc --init` turns on. */
  function typeErrors(programs) {
    const options = { ...projectOptions, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true };
    const files = new Map(programs.map((code, k) => [join(root, `sample${k}.ts`), code]));
    const host = ts.createCompilerHost(options);
    host.readFile = (name) => files.get(join(name)) ?? ts.sys.readFile(name);
    const program = ts.createProgram([...files.keys()], options, host);
    return [...files.keys()].map((name) =>
      program.getSemanticDiagnostics(program.getSourceFile(name)).map(({ messageText }) => messageText),
    );
  }

  test("shows programs that pass under noUncheckedIndexedAccess", () => {
    const samples = blocksOf(readme).map(({ code }) => code);
    const [unchecked, ...errors] = typeErrors(["new Float64Array(1)[0].toFixed();", ...samples]);
    expect(unchecked).toEqual(["Object is possibly 'undefined'."]);
    expect(samples.length).toBeGreaterThan(0);
    expect(errors.flat()).toEqual([]);
  }, 60_000);

  test("lists every page, and installs this version", () => {
    const unlisted = pages().filter((page) => page !== "README.md" && !readme.includes(`](${page})`));
    expect(unlisted).toEqual([]);
    expect(readme).toContain(`fishpak-${JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version}.tgz`);
  });
});

describe("the runner", () => {
  test("passes a block that prints what it says", async () => {
    await runBlock('import { ref } from "fishpak";\nconst x: number = ref(2).value;\nconsole.log("x", x); // → x 2');
  });

  test.each([
    "console.log(1 + 1); // → 3",
    "if (Math.PI < 3) {\n  console.log(1); // → 1\n}",
    "console.log(1) // → 1",
    "console.log(undeclared);",
    "const = 1;",
  ])("fails %j", async (code) => {
    await expect(runBlock(code)).rejects.toThrow();
  });
});

test.each(pages())("the links of %s lead somewhere, and its tables are whole", (page) => {
  const read = (file) => readFileSync(file, "utf8");
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const text = read(join(root, page)).replace(/^```[^]*?^```/gm, "");
  for (const [, path, anchor] of text.matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
    const file = path ? join(root, page, "..", path) : join(root, page);
    expect(existsSync(file), path).toBe(true);
    if (anchor) expect(anchorsOf(file)).toContain(anchor);
  }
  for (const table of text.split("\n\n").filter((block) => block.startsWith("|"))) {
    const widths = table
      .trim()
      .split("\n")
      .map((line) => line.split("|").length);
    expect([table.split("\n")[1].startsWith("| -"), new Set(widths).size], table).toEqual([true, 1]);
  }
});
