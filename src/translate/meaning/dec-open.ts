// Restates DEC's keywords of OPEN as the specifiers that the run-time takes.

import { Refusal } from "../diagnostics";
import type { Actual } from "../syntax/tree";

const SYNONYMS = new Map([
  ["name", "file"],
  ["type", "status"],
  ["recordsize", "recl"],
]);

const SHARING = new Map([
  ["shared", "DENYNONE"],
  ["noshared", "DENYRW"],
]);

/** These only tuned the speed of VMS's record manager. */
const TUNING = ["blocksize", "buffercount", "buffered", "initialsize", "extendsize", "nospanblocks"];

const wordOf = (control?: Actual): string | undefined =>
  control?.value.is === "string" ? control.value.value.trimEnd().toUpperCase() : undefined;

/** The values of a keyword that ask for what happens anyway, and what to do about any other. */
function defaultsOf(keyword: string, isDirect: boolean): [words: string[], advice: string] | undefined {
  if (keyword === "dispose" || keyword === "disp")
    return [["KEEP", "SAVE"], "Remove it. To delete the file, give STATUS='DELETE' in its CLOSE."];
  if (keyword === "organization") return [["SEQUENTIAL"], "Use ACCESS='DIRECT' for numbered records."];
  if (keyword !== "recordtype") return undefined;
  return [
    isDirect ? ["FIXED"] : ["VARIABLE", "SEGMENTED", "STREAM_LF"],
    "Use ACCESS='DIRECT' for records of one length, or ACCESS='STREAM' for plain bytes.",
  ];
}

export function withoutDecKeywords(controls: Actual[]): Actual[] {
  const isDirect = wordOf(controls.find(({ keyword }) => keyword === "access")) === "DIRECT";
  return controls.flatMap((control): Actual[] => {
    const { keyword = "unit", value } = control;
    if (TUNING.includes(keyword)) return [];
    const share = SHARING.get(keyword);
    if (share) return [{ keyword: "share", value: { is: "string", value: share } }];
    const defaults = defaultsOf(keyword, isDirect);
    if (!defaults) return [{ keyword: SYNONYMS.get(keyword) ?? keyword, value }];
    const [words, advice] = defaults;
    if (words.includes(wordOf(control) ?? "")) return [];
    throw new Refusal(
      "invalid-io-control",
      `${keyword.toUpperCase()}= is supported here only as ${words.map((word) => `'${word}'`).join(" or ")}. ${advice}`,
    );
  });
}
