import ts from "typescript";

const isInert = (value: ts.Expression): boolean =>
  ts.isLiteralExpression(value) || ts.isFunctionLike(value) || ts.isClassExpression(value);

/**
 * Marks the value of each top-level variable as pure, so that a user's bundler drops those that go unused. Otherwise it
 * keeps every call, spread and property access, with all that they refer to. No line moves, so the source map holds.
 */
export function markInitialisersPure(code: string): string {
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
