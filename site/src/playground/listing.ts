// What a run prints, and the files that it writes.

import { button, element } from "../dom";
import type { WrittenFile } from "./messages";

/** Lines are gathered for this many milliseconds, so that the page is laid out once for many. */
const GATHER = 60;
const SHOWN = { text: 1 << 16, binary: 512 };

export class Listing {
  readonly node = element("pre", {
    class: "listing",
    tabindex: "0",
    role: "group",
    "aria-label": "Listing",
    "data-empty": "Press Run, and what the program prints comes here.",
  });
  private waiting: { unit: 0 | 6; text: string }[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  clear(): void {
    this.flush();
    this.node.replaceChildren();
    this.node.dataset.empty = "Nothing has been printed.";
  }

  add(text: string, unit: 0 | 6): void {
    const last = this.waiting.at(-1);
    if (last?.unit === unit) last.text += text;
    else this.waiting.push({ unit, text });
    this.timer ??= setTimeout(() => this.flush(true), GATHER);
  }

  /** If `follow`, a reader who is at the end stays at the end. */
  flush(follow = false): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { node } = this;
    const atEnd = node.scrollTop + node.clientHeight >= node.scrollHeight - 4;
    for (const { unit, text } of this.waiting.splice(0))
      node.append(unit === 6 ? text : element("span", { class: "unit-0" }, text));
    if (atEnd && (follow || node.scrollTop > 0)) node.scrollTop = node.scrollHeight;
  }
}

function contentsOf({ bytes, size }: WrittenFile): string {
  const binary = bytes.subarray(0, SHOWN.text).some((byte) => byte < 9);
  const start = bytes.subarray(0, binary ? SHOWN.binary : SHOWN.text);
  const hex = (byte: number, k: number) => byte.toString(16).padStart(2, "0") + (k % 16 === 15 ? "\n" : " ");
  const text = binary ? Array.from(start, hex).join("") : new TextDecoder().decode(start);
  return size > start.length ? `${text}\n… and ${(size - start.length).toLocaleString("en-GB")} more bytes` : text;
}

function save({ name, bytes }: WrittenFile): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** `whole` says that the run closed its files. */
export function fileList(files: WrittenFile[], whole: boolean): Node[] {
  if (files.length === 0) return [];
  const note = whole ? "In memory, until the next run" : "The run was cut short, so their last records may be missing";
  return [
    element("div", { class: "bar" }, element("h2", {}, "Files"), element("span", {}, note)),
    ...files.map((file) =>
      element(
        "details",
        { open: "" },
        element("summary", {}, `${file.name.slice(0, 80)}, ${file.size.toLocaleString("en-GB")} bytes`),
        element("pre", { tabindex: "0" }, contentsOf(file)),
        ...(whole ? [button("Save", () => save(file))] : []),
      ),
    ),
  ];
}
