// The examples' ports are the translator's output. `npm run examples:port` renews them.
import { readFileSync, readdirSync } from "node:fs";
import { translate } from "fishpak/translate";
import { expect, test } from "vitest";

test.each(["gyre", "tides"])("examples/%s/port is what `npm run examples:port` writes", (example) => {
  const path = (name) => new URL(`../../examples/${example}/${name}`, import.meta.url);
  const read = (name) => readFileSync(path(name), "utf8").replaceAll("\r\n", "\n");
  const { files, diagnostics } = translate([{ name: `${example}.f`, content: read(`${example}.f`) }]);
  const kept = readdirSync(path("port")).filter((name) => name.endsWith(".ts"));

  expect(diagnostics).toEqual([]);
  expect(Object.fromEntries(kept.map((name) => [name, read(`port/${name}`)]))).toEqual(
    Object.fromEntries(files.map(({ name, text }) => [name, text])),
  );
});
