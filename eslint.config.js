import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const FAMILIES = ["c06", "d03", "fishpak", "singleton", "ecmwf", "toms", "solvers", "textbook", "golden"];
const INEXACT =
  "sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log2 log10 log1p pow cbrt hypot";
const SAME_BITS = "This differs between engines. Use src/core/math, or plain multiplication.";

/** Keeps `files` from importing the given folders of src, the kernels' source, or Node. */
const mayNotImport = (files, folders, { node = false, up = "+" } = {}) => ({
  files,
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)${up}(${folders.join("|")})(/|$)`,
            message: "A call goes routine → checks → core → kernel.",
          },
          { regex: "/kernels/", message: "Kernels are reached through src/core/runtime." },
          ...(node ? [] : [{ regex: "^[^.]", message: "The library has no dependency, and runs without Node." }]),
        ],
      },
    ],
    "no-restricted-globals": node ? "off" : ["error", "process", "Buffer", "require", "console", "window", "document"],
  },
});
const others = (family) => FAMILIES.filter((name) => name !== family);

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
  // From a folder of the core, one step up is still the core, which has a "solvers" of its own.
  mayNotImport(["src/core/*/**"], [...FAMILIES, "fortran"], { up: "{2,}" }),
  mayNotImport(["src/core/*.ts"], [...FAMILIES, "fortran"]),
  ...[...FAMILIES, "fortran"].map((family) => mayNotImport([`src/${family}/**`], others(family))),
  mayNotImport(["src/command/**"], others("golden"), { node: true }),
);
