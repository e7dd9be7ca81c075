// Limits on the size and nesting of a source. Later stages recurse over the syntax tree, and rely on these limits not
// to overflow the stack.

/** The most characters in a source file, together with all that it includes. */
export const MAX_SOURCE = 50_000_000;
/** The most lines in a source file, together with all that it includes. */
export const MAX_LINES = 1_000_000;
/** The most characters in a statement, together with its continuation lines. */
export const MAX_STATEMENT = 1_000_000;
/** The deepest nesting of INCLUDE files. */
export const MAX_INCLUDE_DEPTH = 16;
/** The most INCLUDE lines that are expanded for one source file. */
export const MAX_INCLUDES = 20_000;
/** The deepest nesting of parentheses and square brackets. */
export const MAX_PARENTHESES = 100;
/** The deepest nesting of constructs, such as DO, IF and WHERE, together with contained procedures and interface bodies. */
export const MAX_CONSTRUCTS = 100;
/** The greatest height of an expression's tree. A sum of n terms has the height n. */
export const MAX_EXPRESSION_DEPTH = 600;
/** The number of errors, in a file's lines or in its statements, after which the rest of the file is not read. */
export const MAX_ERRORS = 1000;
/** The most characters that cpp's macros may produce for one line, counting those that are expanded further. */
export const MAX_LINE_EXPANSION = 2_000_000;
/** The deepest nesting of one macro in its own arguments. A deeper one is taken for recursion. */
export const MAX_MACRO_DEPTH = 64;
