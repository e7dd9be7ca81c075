// Text files, with sequential or stream access, and standard output and error.

import { copyAscii } from "../io/copy";
import { type Bytes, DeviceBytes } from "./bytes";
import { IOSTAT } from "./errors";
import { SequentialUnit } from "./sequential";
import { Text } from "./text";
import type { Settings } from "./unit";

/** Output is encoded once this many characters are waiting, because encoding each line on its own is slow. */
const BUFFER_LENGTH = 1 << 14;

/** Most lines are encoded in this one buffer. */
const lineBytes = new Uint8Array(1 << 10);

export class TextUnit extends SequentialUnit {
  /** The text that the program has written and that has not yet been encoded. */
  protected pending = "";
  private cachedText: Text | undefined;
  /** Where the last line written ended. A line that goes on from there need not look at the file first. */
  private writtenTo = -1;
  /** Whether ASCII is stored a byte to a character, as it is except in UTF-16. */
  private isNarrow: boolean | undefined;

  private get text(): Text {
    return (this.cachedText ??= new Text(this.bytes, false));
  }

  override readLine(): string {
    this.drain();
    this.column = 0;
    const line = this.text.lineAt(this.offset);
    if (!line) throw this.endOfFile();
    this.offset = line.next;
    this.terminated = line.terminated;
    this.countRecord();
    return line.text;
  }

  override writeLine(text: string, advance: boolean): void {
    if (this.column + text.length > (this.recordLength ?? Infinity))
      throw this.failure(IOSTAT.endOfRecord, `End of record: the line is longer than RECL=${this.recordLength}`);
    if (this.pending === "" && this.column === 0 && this.offset !== this.writtenTo) this.startWriting();
    this.unread = undefined;
    this.pending += advance ? `${text}\n` : text;
    this.column = advance ? 0 : this.column + text.length;
    if (advance) this.countRecord();
    if (this.pending.length >= BUFFER_LENGTH || this.isDueNow(advance)) this.drain();
  }

  private isDueNow(endsLine: boolean): boolean {
    return this.bytes instanceof DeviceBytes || (this.bytes.writesBehind && (endsLine || this.isStream));
  }

  /** Ends a last line that was saved with no line end, so that the next is not joined to it. */
  protected startWriting(): void {
    this.isNarrow = undefined;
    if (this.offset === 0 || this.bytes.size < this.offset || this.settings.action === "write")
      this.cachedText = new Text(this.bytes, true);
    else if (!this.isStream) {
      this.offset = this.text.beforeControlZ(this.offset);
      if (!this.text.startsLine(this.offset)) this.pending = "\n";
    }
  }

  protected drain(): void {
    const { pending } = this;
    this.pending = "";
    if (pending === "") return;
    this.isNarrow ??= this.text.encode("\n").length === 1;
    if (this.isNarrow && copyAscii(pending, lineBytes)) this.put(lineBytes, 0, pending.length);
    else {
      const bytes = this.text.encode(pending);
      this.put(bytes, 0, bytes.length);
    }
    this.writtenTo = pending.endsWith("\n") ? this.offset : -1;
  }

  protected override finishWriting(): void {
    if (this.column > 0 && !this.isStream) this.writeLine("", true);
    this.column = 0;
    this.drain();
    this.writtenTo = -1;
  }

  protected previousRecord(): number {
    return this.text.lineBefore(this.offset);
  }

  override flush(): void {
    this.drain();
    super.flush();
  }
}

const NO_BYTES: Bytes = {
  size: 0,
  at: () => -1,
  read: () => new Uint8Array(0),
  writesBehind: false,
  readInto: () => 0,
  write() {},
  beginRecord() {},
  endRecord() {},
  truncate() {},
  flush() {},
  close() {},
};

/**
 * A line that comes this many milliseconds after the last delivery is delivered at once, so that the progress of a slow
 * program shows in a log.
 */
const FLUSH_INTERVAL = 100;

/** Standard output or error, which cannot be positioned, and whose last line is left as it is. */
export class PrinterUnit extends TextUnit {
  private delivered = 0;

  constructor(
    settings: Settings,
    private readonly deliver: (text: string) => void,
    private readonly buffered: boolean,
    private readonly flushHost?: () => void,
  ) {
    super(settings, NO_BYTES);
  }

  override writeLine(text: string, advance: boolean): void {
    super.writeLine(text, advance);
    if (!this.buffered || Date.now() - this.delivered > FLUSH_INTERVAL) this.drain();
  }

  protected override startWriting(): void {}

  protected override drain(): void {
    const { pending } = this;
    if (pending === "") return;
    this.pending = "";
    this.deliver(pending);
    if (this.buffered) this.delivered = Date.now();
  }

  protected override finishWriting(): void {
    this.flush();
  }

  override flush(): void {
    this.drain();
    this.flushHost?.();
  }
}
