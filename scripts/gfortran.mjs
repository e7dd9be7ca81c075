import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Compiles the sources, given by file name, runs the program on `input`, and returns what it prints. */
export function runFortran(sources, input, flags = []) {
  const cwd = mkdtempSync(join(tmpdir(), "fishpak-fortran-"));
  try {
    for (const [name, text] of Object.entries(sources)) writeFileSync(join(cwd, name), text);
    execFileSync("gfortran", ["-O0", "-ffp-contract=off", ...flags, "-o", "program", ...Object.keys(sources)], {
      cwd,
      stdio: "inherit",
    });
    return execFileSync(join(cwd, "program"), { cwd, input, encoding: "utf8", maxBuffer: 1 << 28 });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
