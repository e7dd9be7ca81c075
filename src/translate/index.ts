// fishpak/translate: Fortran to TypeScript, or to a program that runs in memory.

export type { DiagnosticCode } from "./diagnostic-codes";
export type { Diagnostic, Hint, Location } from "./diagnostics";
export type { Emitted } from "./backend/typescript/output";
export type { SourceFile, TranslateOptions } from "./options";
export { formatDiagnostic } from "./report";
export { compile, type Compiled } from "./run";
export { RunTimeError } from "./executable";
export { translate, type Translation } from "./translate";
