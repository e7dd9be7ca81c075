// Remakes the pictures of docs/regions.md from the examples beside them: `npm run pictures`.
// A comment after an example names its picture, and gives the arguments of `paint` in terms of the example's variables.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PNG } from "pngjs";
import ts from "typescript";
import { colourOf, extentOf } from "../site/src/colour.js";

const WIDTH = 420;

/** `valueAt` gives the value at a grid point, or NaN. The second subscript runs upwards. */
function paint(file: string, nx: number, ny: number, valueAt: (i: number, j: number) => number): void {
  const values = Array.from({ length: nx * ny }, (_, at) => valueAt(at % nx, Math.floor(at / nx)));
  const [extent, zoom] = [extentOf(values), Math.round(WIDTH / nx)];
  const png = new PNG({ width: nx * zoom, height: ny * zoom });
  for (let y = 0; y < png.height; y++)
    for (let x = 0; x < png.width; x++)
      png.data.set(
        [...colourOf(values[Math.floor(x / zoom) + nx * (ny - 1 - Math.floor(y / zoom))] / extent), 255],
        4 * (x + png.width * y),
      );
  writeFileSync(`docs/images/${file}`, PNG.sync.write(png));
}

const EXAMPLE = /```ts\n((?:(?!```)[^])*)```\s*<!-- (\S+\.png): (.*?) -->/g;
for (const [, code, file, picture] of readFileSync("docs/regions.md", "utf8").matchAll(EXAMPLE)) {
  const program = ts.transpile(`${code}\npaint("${file}", ${picture});`, {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
  });
  new Function("require", "exports", "paint", program)(createRequire(import.meta.url), {}, paint);
}
