// Prints types as their declarations spell them, and notes which of the library's own types they name.

import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });
const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
const NAMED = ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias;

/** Whether it is declared in the library, and not by JavaScript or Node. */
export const isOwn = ({ declarations }: { declarations?: ts.Declaration[] }): boolean =>
  declarations?.some((declaration) => !declaration.getSourceFile().isDeclarationFile) ?? false;

export const resolved = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const hasTypeof = (node: ts.Node): boolean => ts.isTypeQueryNode(node) || Boolean(node.forEachChild(hasTypeof));

export class TypePrinter {
  /** The library's types in all that has been printed, in the order of their first mention. */
  readonly named = new Set<ts.Symbol>();

  constructor(private readonly checker: ts.TypeChecker) {}

  private note(symbol: ts.Symbol | undefined): void {
    const target = symbol && resolved(this.checker, symbol);
    if (target && target.flags & NAMED && isOwn(target)) this.named.add(target);
  }

  private visit(node: ts.Node): void {
    if (ts.isTypeReferenceNode(node)) this.note(this.checker.getSymbolAtLocation(node.typeName));
    if (ts.isExpressionWithTypeArguments(node)) this.note(this.checker.getSymbolAtLocation(node.expression));
    node.forEachChild((child) => this.visit(child));
  }

  /** On one line, without comments. */
  source(node: ts.Node): string {
    this.visit(node);
    const lines = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).trim().split("\n");
    const text = lines.map((line) => line.trim()).join(" ");
    return text.replaceAll("; }", " }").replaceAll("[ ", "[").replaceAll(" ]", "]");
  }

  /** The checker's own spelling serves where there is no annotation, or where that leans on a private value. */
  type(node: ts.TypeNode | undefined, type: ts.Type): string {
    if (node && !hasTypeof(node)) return this.source(node);
    if (!node) this.note(type.aliasSymbol ?? type.getSymbol());
    return this.checker.typeToString(type, undefined, node ? IN_FULL : ts.TypeFormatFlags.NoTruncation);
  }

  generics({ typeParameters }: { typeParameters?: readonly ts.Node[] }): string {
    return typeParameters ? `<${typeParameters.map((parameter) => this.source(parameter)).join(", ")}>` : "";
  }
}
