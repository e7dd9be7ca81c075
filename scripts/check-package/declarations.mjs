import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { SOLVE, run, tool } from "./programs.mjs";

const RESOLUTIONS = [
  { files: ["consumer.mts", "consumer.cts"], module: "Node16", moduleResolution: "Node16" },
  { files: ["consumer.ts"], module: "CommonJS", moduleResolution: "Node10" },
];

/** A strict consumer with neither Node's types nor the DOM's, in each module format. */
export function checkDeclarations(project, entries) {
  const program = `
    ${entries.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n")}
    import * as fishpak from "fishpak";
    ${SOLVE}
    // @ts-expect-error M is a number.
    fishpak.c06gqf("3", 1, [0], fishpak.ref(0));
  `;
  for (const { files, ...resolution } of RESOLUTIONS) {
    for (const file of files) writeFileSync(join(project, file), program);
    const compilerOptions = { strict: true, noEmit: true, target: "ES2022", lib: ["ES2022"], types: [], ...resolution };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
    run(project, tool("tsc"));
  }
}
