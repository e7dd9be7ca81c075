// Format control: steps through a format for a list of items, with repeats and reversion. Input and output share it.

import { quoted } from "./errors";
import { MAX_STEPS, STEPS_PER_ITEM } from "./limits";
import { type DataEdit, type Group, parseFormat } from "./parse";

/** What the descriptors so far have set. */
export interface Modes {
  scale: number;
  plus: boolean;
  blankIsZero: boolean;
}

/** The reading or the writing side of a statement. */
export interface Transfer {
  /** In the record, from 0. */
  position: number;
  item(edit: DataEdit, index: number, modes: Modes): void;
  text(text: string, hollerith: boolean): void;
  nextRecord(): void;
}

export function runFormat(text: string, count: number, transfer: Transfer): void {
  const modes: Modes = { scale: 0, plus: false, blankIsZero: false };
  let done = 0;
  let steps = 0;

  /** Returns false when the statement is over. */
  function run(items: Group["items"], first = 0): boolean {
    for (let k = first; k <= items.length; k++) {
      if (++steps > MAX_STEPS + STEPS_PER_ITEM * done)
        throw new RangeError(
          `FORMAT ${quoted(text)} repeats more than the limit of ${MAX_STEPS} descriptors that transfer no item`,
        );
      if (k === items.length) break;
      const item = items[k];
      switch (item.kind) {
        case "group":
          for (let turn = 0; turn < item.repeat; turn++) {
            if (!run(item.items)) return false;
            if (item.repeat === Infinity && done === count) return false;
          }
          break;
        case "data":
          if (done === count) return false;
          transfer.item(item, done++, modes);
          break;
        case "colon":
          if (done === count) return false;
          break;
        case "text":
        case "hollerith":
          transfer.text(item.text, item.kind === "hollerith");
          break;
        case "record":
          transfer.nextRecord();
          break;
        case "tab":
          transfer.position = item.by - 1;
          break;
        case "move":
          transfer.position = Math.max(0, transfer.position + item.by);
          break;
        case "scale":
          modes.scale = item.by;
          break;
        default:
          modes[item.kind] = item.on;
      }
    }
    return true;
  }

  const { items } = parseFormat(text);
  const reversion = Math.max(
    0,
    items.findLastIndex((item) => item.kind === "group" && item.bracketed),
  );
  for (let first = 0, before = 0; run(items, first) && done < count; first = reversion, before = done) {
    if (done === before) throw new RangeError(`FORMAT ${quoted(text)} has no edit descriptor for item ${done + 1}`);
    transfer.nextRecord();
  }
}
