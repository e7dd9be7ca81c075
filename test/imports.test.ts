// Files that import each other in a circle cannot be read, tested or loaded apart, so only small circles are allowed.
import { readFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const LARGEST_CIRCLE = 4;

/** Maps each file to the files that it imports. */
type Graph = Map<string, string[]>;

const project = ts.parseJsonConfigFileContent(
  ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
  ts.sys,
  resolve("."),
);
const nameOf = (path: string) => relative(".", path).replaceAll("\\", "/");

const FILES = ts.sys
  .readDirectory(".", [".ts"], ["**/dist"], ["src", "site"])
  .map(nameOf)

  .sort();

/**
 * Lists the imports of a module, including its re-exports and calls of `import()`. `import { type A }` is a value import,
 * because under `verbatimModuleSyntax` it still loads the module; only `import type` and `export type` are erased.
 */
function importsIn(text: string): { specifier: string; isTypeOnly: boolean }[] {
  const imports: ReturnType<typeof importsIn> = [];
  const add = (node: ts.Node | undefined, isTypeOnly: boolean) => {
    if (node && ts.isStringLiteralLike(node)) imports.push({ specifier: node.text, isTypeOnly });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node))
      add(node.moduleSpecifier, node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword);
    else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly);
    else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) add(node.argument.literal, true);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      add(node.arguments[0], false);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest));
  return imports;
}

const cache = ts.createModuleResolutionCache(resolve("."), (name) => name, project.options);
const valueImports: Graph = new Map();
const allImports: Graph = new Map();
for (const file of FILES) {
  const imports = importsIn(readFileSync(file, "utf8")).flatMap(({ specifier, isTypeOnly }) => {
    const { resolvedModule } = ts.resolveModuleName(specifier, resolve(file), project.options, ts.sys, cache);
    return resolvedModule ? [{ target: nameOf(resolvedModule.resolvedFileName), isTypeOnly }] : [];
  });
  allImports.set(
    file,
    imports.map(({ target }) => target),
  );
  valueImports.set(
    file,
    imports.filter(({ isTypeOnly }) => !isTypeOnly).map(({ target }) => target),
  );
}

/** Finds the strongly connected components of more than one file. Each holds the files that can all reach each other. */
function circlesIn(graph: Graph): string[][] {
  const reachable = new Map<string, Set<string>>();
  for (const [file, targets] of graph) {
    const reached = new Set(targets);
    // The iteration of a Set also visits what is added during it.
    for (const next of reached) for (const target of graph.get(next) ?? []) reached.add(target);
    reachable.set(file, reached);
  }
  return [...reachable].flatMap(([file, reached]) => {
    const circle = [...reached].filter((other) => reachable.get(other)?.has(file)).sort();
    return circle.length > 1 && circle[0] === file ? [circle] : [];
  });
}

test(`no circle of value imports has more than ${LARGEST_CIRCLE} files`, () => {
  expect(circlesIn(valueImports).filter((circle) => circle.length > LARGEST_CIRCLE)).toEqual([]);
});

test("the Fortran run-time has no circle, even counting types", () => {
  const circles = circlesIn(allImports);
  expect(circles.filter((circle) => circle.some((file) => file.startsWith("src/fortran/")))).toEqual([]);
});

test("imports are followed through folders, aliases and import()", () => {
  expect(valueImports.get("site/src/sections.ts")).toContain("site/src/search/index.ts");
  expect(valueImports.get("src/node/main.ts")).toContain("src/fortran/units/program.ts");
  const fromSite = FILES.filter((file) => file.startsWith("site/")).flatMap((file) => valueImports.get(file));
  expect(fromSite).toContain("src/index.ts");
});

test("only an import that the compiler erases counts as one of types", () => {
  const imports = importsIn(`import type { A } from "a"; export type { B } from "b"; type C = import("c").C;
    import { type D } from "d"; export * from "e"; import "f"; const load = () => import("g");`);
  expect(imports.filter(({ isTypeOnly }) => isTypeOnly).map(({ specifier }) => specifier)).toEqual([..."abc"]);
  expect(imports.filter(({ isTypeOnly }) => !isTypeOnly).map(({ specifier }) => specifier)).toEqual([..."defg"]);
});

test("circles that share a file are one component, and what only leads into or out of one is left out", () => {
  const graph = { a: ["b"], b: ["c"], c: ["d", "b"], d: ["c", "e"], e: [], f: ["g"], g: ["f"] };
  expect(circlesIn(new Map(Object.entries(graph)))).toEqual([[..."bcd"], [..."fg"]]);
});
