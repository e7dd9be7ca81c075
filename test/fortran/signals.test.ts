// Each program sends itself a signal straight after its last WRITE, and then computes for ever.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { recordsOf } from "../../src/fortran/io/framing";

const root = mkdtempSync(join(tmpdir(), "signals-"));
afterAll(() => rmSync(root, { recursive: true }));

function interrupted(signal: string, body: string) {
  const cwd = mkdtempSync(join(root, "run-"));
  const contents = `
    import { endfile, rewind, write, writing } from "./fortran/index";
    import { runMain } from "./node/main";
    const interrupt = () => process.kill(process.pid, "${signal}");
    runMain(() => { ${body}; for (;;); });`;
  const resolveDir = fileURLToPath(new URL("../../src", import.meta.url));
  buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: "node", outfile: join(cwd, "main.cjs") });
  const options = { cwd, encoding: "utf8", timeout: 50_000, killSignal: "SIGKILL", maxBuffer: 1 << 26 } as const;
  const { signal: ending, stdout, stderr } = spawnSync(process.execPath, ["main.cjs"], options);
  expect([ending, stderr]).toEqual([signal, ""]);
  const file = (unit: number) => readFileSync(join(cwd, `fort.${unit}`));
  return { stdout, file, lengths: (unit: number) => recordsOf(file(unit)).records.map(({ length }) => length) };
}

describe.skipIf(process.platform === "win32")("a signal", { timeout: 60_000 }, () => {
  test.each([
    ["SIGINT", 3],
    ["SIGINT", 50_000],
    ["SIGTERM", 50_000],
  ])("%s keeps all %i records of each kind", (signal, count) => {
    const { stdout, file, lengths } = interrupted(
      signal,
      `for (let k = 0; k < ${count}; k++) write(6, "(I0)", k), write(1, "(I0)", k), write(2, "unformatted", k);
      interrupt()`,
    );
    const lines = Array.from({ length: count }, (_, k) => `${k}\n`).join("");
    expect([stdout === lines, file(1).toString() === lines, lengths(2).length]).toEqual([true, true, count]);
  });

  test("leaves a rewritten restart file readable", () => {
    const dump = `rewind(1); write(1, "unformatted", 1); write(1, "unformatted", new Float64Array(20000), 2); endfile(1);`;
    expect(interrupted("SIGTERM", `${dump} ${dump} interrupt()`).lengths(1)).toEqual([8, 160_008]);
  });

  test("cuts off a long record that is never completed", () => {
    const body = `write(1, "unformatted", 1); writing(1, "unformatted").array(new Float64Array(20000)); interrupt()`;
    expect(interrupted("SIGTERM", body).lengths(1)).toEqual([8]);
  });
});
