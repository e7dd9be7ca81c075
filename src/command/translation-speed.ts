// Sets V8 up for translating, which is a great deal of code that runs for a second or so.

import type { SourceFile } from "../translate/options";

/** Smaller sources gain less than it costs to load `node:v8`. */
const LEAST_BYTES = 20_000;

/**
 * V8's optimiser spends about as long on the translator as the translator runs, mostly on what it inlines, and its results
 * come too late to pay for that. Without inlining, a model of some thousands of lines starts a fifth sooner.
 */
export async function translating<Result>(sources: SourceFile[], translate: () => Result): Promise<Result> {
  if (sources.reduce((bytes, { content }) => bytes + content.length, 0) < LEAST_BYTES) return translate();
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--no-turbo-inlining");
  try {
    return translate();
  } finally {
    setFlagsFromString("--turbo-inlining");
  }
}
