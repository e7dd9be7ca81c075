// The command line of `fishpak port`.

import { join } from "node:path";
import { parseArgs } from "node:util";
import { dumpIr } from "../translate/dump";
import { translate } from "../translate/translate";
import type { Outcome } from "./outcome";
import { writePort } from "./port-folder";
import { SHARED_HELP, SHARED_OPTIONS, optionsOf, report, sourcesAt } from "./sources";
import { translating } from "./translation-speed";

const HELP = `Usage: fishpak port [options] FILE... --out DIR
       fishpak port [options] FILE... --dump ir

Translates Fortran to TypeScript: a file for each source, and DIR/main.ts to run the program.
Sources with no main program give a library. A file in DIR that you have written or edited
is never replaced without --force.

  -o, --out DIR         where to write
  --force               replace files even if they have been edited
  --dump ir             print the translator's intermediate representation, and write nothing
${SHARED_HELP}

Exit status: 0 written, 2 refused.`;

const OPTIONS = {
  ...SHARED_OPTIONS,
  out: { type: "string", short: "o" },
  force: { type: "boolean" },
  dump: { type: "string" },
} as const;

export async function portCommand(args: string[]): Promise<Outcome> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return { status: 0, text: HELP };
  const sources = sourcesAt(positionals, "port");
  const { out, force = false, dump } = values;
  if (dump !== undefined) {
    if (dump !== "ir") throw new Error(`--dump needs ir, but got "${dump}"`);
    const { output = "", diagnostics } = dumpIr(sources, optionsOf(values));
    report(diagnostics, "there is no IR to show");
    return { status: 0, text: output.trimEnd() };
  }
  if (!out) throw new Error("port needs --out DIR, the folder to write in");
  const { files, diagnostics } = await translating(sources, () => translate(sources, optionsOf(values)));
  report(diagnostics, "nothing was written");
  const notes = writePort(out, files, force);
  const hint = files.some(({ name }) => name === "main.ts") ? [`Run it with: npx tsx ${join(out, "main.ts")}`] : [];
  const summary = `Wrote ${files.length} file${files.length === 1 ? "" : "s"} of TypeScript in ${out}.`;
  return { status: 0, text: [summary, ...notes, ...hint].join("\n") };
}
