// Errors can be read, and caught, however the package was loaded.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LOADS, root, runProgram } from "./programs.mjs";

const LONGEST_REPORT = 2500;

export function checkUncaughtError(project) {
  for (const [extension, load] of Object.entries(LOADS)) {
    const file = `uncaught.${extension}`;
    writeFileSync(join(project, file), `${load}\nfishpak.x04aaf(2, 0);`);
    const [plain, mapped] = [[], ["--enable-source-maps"]].map((flags) => {
      const { status, stderr } = spawnSync(process.execPath, [...flags, file], { cwd: project, encoding: "utf8" });
      assert.equal(status, 1);
      assert.ok(stderr.length < LONGEST_REPORT, `${file} printed ${stderr.length} characters`);
      assert.match(stderr, /^RangeError: X04AAF.*IFLAG/m);
      return stderr;
    });
    assert.match(plain, /at .*x04aaf /);
    const [, source, line] = /at .*x04aaf .*fishpak\/(src\/.*\.ts):(\d+)/.exec(mapped) ?? assert.fail(mapped);
    assert.match(readFileSync(join(root, source), "utf8").split("\n")[line - 1], /throw .*"IFLAG"/);
  }
  const dist = join(project, "node_modules/fishpak/dist");
  for (const file of readdirSync(dist).filter((name) => name.endsWith(".map"))) {
    const { sources, sourcesContent = [] } = JSON.parse(readFileSync(join(dist, file), "utf8"));
    sources.forEach((source, i) => {
      assert.match(source, /^\.\.?\/|^[\w-]+\.c?js$/, `${file} names a path of the machine that built it`);
      if (source.endsWith(".ts")) assert.ok(sourcesContent[i], `${file} lacks the text of ${source}`);
    });
  }
}

export function checkCopies(project) {
  const { stderr } = runProgram(
    project,
    "copies.mjs",
    `import assert from "node:assert/strict";
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    const imported = { ...(await import("fishpak")), ...(await import("fishpak/fortran")) };
    const required = { ...require("fishpak"), ...require("fishpak/fortran") };
    assert.notEqual(imported.NagError, required.NagError);
    for (const [one, other] of [[imported, required], [required, imported]]) {
      const messages = [];
      one.redirectMessages((text) => messages.push(text));
      assert.throws(() => other.c06gqf(0, 1, [0], 0), (error) => error instanceof one.NagError);
      one.x04aaf(1, -1);
      other.c06gqf(0, 1, [0], -1);
      one.x04aaf(1, 6);
      assert.equal(messages.length, 1);

      const classes = Object.keys(one).filter((name) => one[name].prototype instanceof Error);
      assert.ok(classes.includes("EndOfFile"));
      for (const name of classes) {
        assert.equal(one[name].name, name);
        for (const type of classes) {
          const expected = name === type || one[type].isPrototypeOf(one[name]);
          assert.equal(new other[name]("") instanceof one[type], expected, name + " instanceof " + type);
        }
      }
    }`,
  );
  assert.equal(stderr, "");
}
