import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const FAMILIES = [
  "c06",
  "d03",
  "fishpak",
  "singleton",
  "ecmwf",
  "fftpack",
  "toms",
  "solvers",
  "textbook",
  "golden",
  "translate",
];
/** The core's folders, from the bottom up. Each imports only from the layers below its own. */
const LAYERS = [
  ["math"],
  ["runtime"],
  ["grids", "transforms", "threads"],
  ["reduction"],
  ["separable"],
  ["compact", "irregular", "sphere"],
];
/** What each folder of the translator may import, beside `values` and the files that hold diagnostics and options. */
const STAGES = {
  values: [],
  source: [],
  syntax: ["source"],
  ir: [],
  intrinsics: ["ir"],
  library: ["ir"],
  meaning: ["syntax", "intrinsics"],
  lower: ["meaning", "intrinsics", "library", "ir"],
  flow: ["ir"],
  analysis: ["ir"],
  "backend/typescript": ["ir", "flow", "analysis"],
  "backend/wasm": ["ir", "flow", "analysis"],
};
const ABOVE_CORE = [...FAMILIES, "convention", "fortran", "node", "command"];
const INEXACT =
  "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log2 log10 log1p pow cbrt hypot";
const SAME_BITS = "This differs between engines. Use src/core/math, or plain multiplication.";

/** Keeps `files` from importing the given folders of src, the kernels' source, or Node. */
const mayNotImport = (
  files,
  folders,
  { node = false, message = "A call goes routine → checks → core → kernel." } = {},
) => ({
  files,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${folders.join("|")})(/|$)`,
            message,
          },
          { regex: "/kernels/", message: "Kernels are reached through src/core/runtime." },
          ...(node ? [] : [{ regex: "^[^.]", message: "The library has no dependency, and runs without Node." }]),
        ],
      },
    ],
    "no-restricted-globals": node ? "off" : ["error", "process", "Buffer", "require", "console", "window", "document"],
  },
});
const without = (names, own) => names.filter((name) => name !== own);

export default defineConfig(
  { ignores: ["**/dist", "**/build", "**/*.generated.ts"] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^(_|w$|work$)" }] } },
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: {
      globals: { console: "readonly", process: "readonly", performance: "readonly", URL: "readonly" },
    },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...INEXACT.split(" ").map((property) => ({ object: "Math", property, message: SAME_BITS })),
      ],
      "no-restricted-syntax": ["error", { selector: "[operator=/^\\*\\*=?$/]", message: SAME_BITS }],
    },
  },
  // AssemblyScript's @inline is valid TypeScript only on a method, so inlined helpers are static methods.
  { files: ["src/core/kernels/**"], rules: { "@typescript-eslint/no-extraneous-class": "off" } },
  mayNotImport(["src/core/*.ts"], ABOVE_CORE),
  ...LAYERS.flatMap((layer, height) =>
    layer.map((own) =>
      mayNotImport([`src/core/${own}/**`], [...ABOVE_CORE, ...without(LAYERS.slice(height).flat(), own)]),
    ),
  ),
  mayNotImport(["src/convention/**"], without(ABOVE_CORE, "convention")),
  ...[...FAMILIES, "fortran"].map((own) =>
    mayNotImport([`src/${own}/**`], [...without(FAMILIES, own), "node", "command"]),
  ),
  ...Object.entries(STAGES).map(([own, allowed]) => {
    const stages = Object.keys(STAGES).filter((stage) => ![own, "values", ...allowed].includes(stage));
    // One back end reaches another by its last name alone.
    const backEnds = stages.filter((stage) => stage.includes("/")).map((stage) => stage.split("/")[1]);
    const others = [...without(FAMILIES, "translate"), "node", "command", "stages", "executable", "run"];
    const message = "The translator's stages go source → syntax → meaning → lower → ir → flow, analysis → backend.";
    return mayNotImport([`src/translate/${own}/**`], [...stages, ...backEnds, ...others], { message });
  }),
  // What runs a translated program links it to the routines.
  mayNotImport(["src/translate/run.ts"], ["core", "command"]),
  mayNotImport(["src/node/**"], [...FAMILIES, "core", "command"], { node: true }),
  mayNotImport(["src/threads/browser.ts"], ABOVE_CORE),
  mayNotImport(["src/threads/index.ts"], ABOVE_CORE, { node: true }),
  mayNotImport(["src/command/**"], ["core"], { node: true }),
);
