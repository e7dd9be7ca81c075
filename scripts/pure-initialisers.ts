import ts from "typescript";

const isInert = (value: ts.Expression): boolean =>
  ts.isLiteralExpression(value) || ts.isFunctionLike(value) || ts.isClassExpression(value);

/** esbuild fills the object of an `import * as` in a statement of its own, which would keep all of that module's exports. */
const withNamespacesAsValues = (code: string): string =>
  code.replace(/^var (\w+) = \{\};\n__export\(\1, /gm, "var $1 = ((to, all) => (__export(to, all), to))(\n{}, ");

/**
 * Marks the value of each top-level variable as pure, so that a user's bundler drops those that go unused. Otherwise it
 * keeps every call, spread and property access, with all that they refer to. No line moves, so the source map holds.
 */
export function markInitialisersPure(chunk: string): string {
  const code = withNamespacesAsValues(chunk);
  const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest);
  const values = file.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations.flatMap(({ initializer }) => initializer ?? []))
    .filter((value) => !isInert(value));
  return values.reduceRight((text, value) => {
    const start = value.getStart(file);
    return `${text.slice(0, start)}/* @__PURE__ */ (() => (${text.slice(start, value.end)}))()${text.slice(value.end)}`;
  }, code);
}
