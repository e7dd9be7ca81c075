// The most that a source may ask of the translator. Later stages recurse over the syntax, and rely on these.

/** Characters in a source file, with all that it includes. */
export const MAX_SOURCE = 50_000_000;
/** Lines in a source file, with all that it includes. */
export const MAX_LINES = 1_000_000;
/** Characters in a statement, with its continuation lines. */
export const MAX_STATEMENT = 1_000_000;
/** INCLUDE files within one another. */
export const MAX_INCLUDE_DEPTH = 16;
/** INCLUDE lines obeyed for one source file. */
export const MAX_INCLUDES = 20_000;
/** Parentheses within one another. */
export const MAX_PARENTHESES = 100;
/** DO, IF and SELECT constructs within one another. */
export const MAX_CONSTRUCTS = 100;
/** The height of an expression's tree. A sum of n terms has the height n. */
export const MAX_EXPRESSION_DEPTH = 600;
/** Errors in a file's lines, or in its statements, after which it is given up. */
export const MAX_ERRORS = 1000;
