// Runs small programs in fixed form, from memory and as ports.
import assert from "node:assert/strict";
import { transformSync } from "esbuild";
import * as fftpack from "fishpak/fftpack";
import * as fortran from "fishpak/fortran";
import { compile, translate } from "fishpak/translate";

/** Statements are parted by line ends or bars, and may start with a label. */
export const source = (text) => [
  {
    name: "test.f",
    content: text
      .trim()
      .split(/\s*[\n|]\s*/)
      .map((line) => line.replace(/^(\d*) ?/, (_, label) => label.padEnd(6)))
      .join("\n"),
  },
];

const words = (host) => host.output.trim().split(/\s+/).join(" ");

/** What a program prints under `fishpak run`, with single blanks between its words. Both back ends must agree. */
export function runs(text, { input = "", ...options } = {}) {
  const [first, ...others] = (options.backend ? [options.backend] : ["wasm", "js"]).map((backend) => {
    const host = fortran.memoryHost({ input });
    compile(source(text), { columns: 200, ...options, backend }).run(host);
    return words(host);
  });
  for (const other of others) assert.equal(other, first, "The back ends differ");
  return first;
}

/** Ports a program, and gives a function that loads one of the port's files as a module. */
export function loadPort(text, options = {}) {
  const { files, diagnostics } = translate(source(text), { columns: 200, ...options });
  if (files.length === 0) throw new SyntaxError(diagnostics.map(({ message }) => message).join("\n"));
  const loaded = { "fishpak/fortran": fortran, "fishpak/fftpack": fftpack };
  return function load(specifier) {
    if (loaded[specifier]) return loaded[specifier];
    const { text } = files.find(({ name }) => `./${name}` === specifier.replace(/js$/, "ts"));
    const module = { exports: {} };
    new Function("module", "require", transformSync(text, { loader: "ts", format: "cjs" }).code)(module, load);
    return (loaded[specifier] = module.exports);
  };
}

/** What the port of a program prints. Its main program must have no name. */
export function portPrints(text, { input = "", ...options } = {}) {
  const host = fortran.memoryHost({ input });
  fortran.runProgram(loadPort(text, options)("./test.js").main, host);
  return words(host);
}
