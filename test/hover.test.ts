// An editor shows a parameter's @param text. TypeScript does not split `@param a,b`: A gets ",b …", and B nothing.
import ts from "typescript";
import { expect, test } from "vitest";
import { compilerOptions, exportedFunctions, functionsOf } from "./support/exported.js";

function faultsOf({ parameters, tagged }) {
  const names = parameters.map(({ name }) => name);
  const faults = parameters.flatMap(({ name, text }, k) => {
    if (!text.trim()) return `${name ?? `parameter ${k + 1}`} has no text`;
    if (text.startsWith(",")) return `${name} shares a tag`;
    return parameters.findIndex((other) => other.text === text) < k ? `${name} repeats another's text` : [];
  });
  return [...faults, ...tagged.filter((name) => !names.includes(name)).map((name) => `${name} is no parameter`)];
}

test("every parameter of every exported function has hover text of its own", () => {
  const functions = exportedFunctions();
  const names = functions.map(({ name }) => name);
  expect(names).toEqual(
    expect.arrayContaining(["fishpak: NagError", "fishpak/v4: genbun", "fishpak/fortran: dimension.over"]),
  );
  expect(functions.flatMap((hover) => faultsOf(hover).map((fault) => `${hover.name}: ${fault}`))).toEqual([]);
});

test.each([
  [["a First.", "b Second."], []],
  [["a,b Both."], ["a shares a tag", "b has no text"]],
  [["a First.", "b"], ["b has no text"]],
  [["a Same.", "b Same."], ["b repeats another's text"]],
  [["a First.", "b Second.", "c Third."], ["c is no parameter"]],
])("the tags %j have the faults %j", (tags, faults) => {
  const source = `/**\n${tags.map((tag) => ` * @param ${tag}\n`).join("")} */\nexport function f(a, b) {}`;
  const options = { ...compilerOptions, noLib: true, lib: undefined, types: [] };
  const getSourceFile = (name) => ts.createSourceFile(name, source, ts.ScriptTarget.ES2022, true);
  const program = ts.createProgram(["f.ts"], options, { ...ts.createCompilerHost(options), getSourceFile });
  expect(functionsOf(program, "f.ts").flatMap(faultsOf)).toEqual(faults);
});
