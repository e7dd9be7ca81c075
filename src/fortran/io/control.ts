// Format control: steps through a format an item at a time, with repeats and reversion. Input and output share it.

import { quoted } from "./errors";
import { MAX_STEPS, STEPS_PER_ITEM } from "./limits";
import { type Edit, type Group, type ItemEdit, parseFormat } from "./parse";

/** The editing modes that the P, S, SP, SS, BN and BZ descriptors have set so far. */
export interface Modes {
  scale: number;
  plus: boolean;
  blankIsZero: boolean;
}

/** The reading or the writing side of a statement. */
export interface Transfer {
  /** The current position in the record, counted from 0. */
  position: number;
  text(text: string, hollerith: boolean): void;
  nextRecord(): void;
}

/** A group of the format that is being executed, with the index of its next item and the repeats that remain. */
interface Frame {
  group: Group;
  next: number;
  repeatsLeft: number;
  outer?: Frame;
}

export class FormatControl implements Modes {
  scale = 0;
  plus = false;
  blankIsZero = false;
  /** Whether a `$` has asked for the record to stay open. */
  staysOpen = false;
  /** The number of items that have been given a descriptor so far. */
  done = 0;
  private doneAtReversion = 0;
  private steps = 0;
  private frame: Frame;

  constructor(
    readonly specification: string,
    private readonly transfer: Transfer,
  ) {
    this.frame = { group: parseFormat(specification), next: 0, repeatsLeft: 1, outer: undefined };
  }

  /** Executes the format up to the next data descriptor, and returns that descriptor. */
  next(): ItemEdit {
    const edit = this.advance(true) as ItemEdit;
    this.done++;
    return edit;
  }

  /** Executes what follows the last item, up to a data descriptor, a colon or the end of the format. */
  finish(): void {
    this.advance(false);
  }

  private advance(more: boolean): ItemEdit | undefined {
    for (;;) {
      if (++this.steps > MAX_STEPS + STEPS_PER_ITEM * this.done)
        throw new RangeError(
          `FORMAT ${quoted(this.specification)} repeats more than the limit of ${MAX_STEPS} descriptors that transfer no item`,
        );
      const { frame } = this;
      const { items, repeat } = frame.group;
      if (frame.next < items.length) {
        const item = items[frame.next++];
        if (item.kind === "data") return item;
        if (item.kind === "group") this.frame = { group: item, next: 0, repeatsLeft: item.repeat, outer: frame };
        else if (item.kind !== "colon") this.execute(item);
        else if (!more) return undefined;
      } else if (!more && (!frame.outer || repeat === Infinity)) return undefined;
      else if (!frame.outer) this.revert();
      else if (--frame.repeatsLeft > 0) frame.next = 0;
      else this.frame = frame.outer;
    }
  }

  private revert(): void {
    if (this.done === this.doneAtReversion)
      throw new RangeError(`FORMAT ${quoted(this.specification)} has no edit descriptor for item ${this.done + 1}`);
    this.doneAtReversion = this.done;
    const last = this.frame.group.items.findLastIndex((item) => item.kind === "group" && item.bracketed);
    this.frame.next = Math.max(0, last);
    this.transfer.nextRecord();
  }

  private execute(edit: Edit): void {
    const { transfer } = this;
    switch (edit.kind) {
      case "text":
      case "hollerith":
        return transfer.text(edit.text, edit.kind === "hollerith");
      case "record":
        return transfer.nextRecord();
      case "tab":
        transfer.position = edit.by - 1;
        break;
      case "move":
        transfer.position = Math.max(0, transfer.position + edit.by);
        break;
      case "scale":
        this.scale = edit.by;
        break;
      case "plus":
      case "blankIsZero":
      case "staysOpen":
        this[edit.kind] = edit.on;
    }
  }
}
