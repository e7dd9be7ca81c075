// The bytes of an open file, reached through a window so that the host is seldom called and no file is held whole.

import { Copier } from "../io/copy";
import type { HostFile } from "./host";
import { type WriteBehindFile, asWriteBehindFile } from "./write-behind";

const WINDOW = 1 << 16;
/** After a seek only two pages of this size are fetched, since the next access may well be another seek. */
const PAGE = 1 << 12;

export interface Bytes {
  /** The size of the file in bytes. For a device, it is the number of bytes that have been read so far. */
  readonly size: number;
  /** Returns the byte at `position`, or −1 past the end of the file. */
  at(position: number): number;
  /** Returns a copy of the bytes, which is shorter than `count` if the file ends first. */
  read(position: number, count: number): Uint8Array;
  /** Fills `target` between two offsets, or until the file ends, and returns the count. */
  readInto(position: number, target: Uint8Array, from: number, to: number): number;
  /** Writes the bytes between two offsets. */
  write(position: number, bytes: Uint8Array, from: number, to: number): void;
  /** Whether the host buffers the writes, and so wants each record as soon as it is complete. */
  readonly writesBehind: boolean;
  /** These two enclose a record that takes several writes. `size` is that of the file without the record. */
  beginRecord(size: number): void;
  endRecord(): void;
  truncate(size: number): void;
  flush(): void;
  close(): void;
}

export class FileBytes implements Bytes {
  size: number;
  private readonly window = new Uint8Array(WINDOW);
  private readonly copier = new Copier();
  /** The window holds `length` bytes from `start`. */
  private start = 0;
  private length = 0;
  /** These two offsets bound the part of the window that has changed and has not yet been written to the host. */
  private dirtyFrom = WINDOW;
  private dirtyTo = 0;
  /** This counts the units that have the file open, so that the last of them can close it. */
  private referenceCount = 1;
  /** If the host buffers the writes, the window serves only for reading. */
  private writeBehind: WriteBehindFile | undefined;

  constructor(private file: HostFile) {
    this.size = file.size ?? 0;
    this.writeBehind = asWriteBehindFile(file);
  }

  get writesBehind(): boolean {
    return this.writeBehind !== undefined;
  }

  /**
   * Lets one more unit use the same window, so that each sees what the other writes. If the new unit needs an action
   * that the open file does not allow, `wider` is the same file opened for both reading and writing, and replaces it.
   */
  share(wider?: HostFile): this {
    if (wider) this.file.close();
    this.file = wider ?? this.file;
    this.writeBehind = asWriteBehindFile(this.file);
    this.referenceCount++;
    return this;
  }

  private fetch(target: Uint8Array, position: number): number {
    this.flush();
    let count = 0;
    for (let more = 1; more > 0 && count < target.length; count += more)
      more = this.file.read(target.subarray(count), position + count);
    return count;
  }

  /** Moves the window over the given bytes if need be. Returns false if they exceed a page or the file ends first. */
  private moveWindow(position: number, count: number): boolean {
    const end = this.start + this.length;
    if (position >= this.start && position + count <= end) return true;
    if (count > PAGE) return false;
    const isSequential = position >= this.start && position <= end;
    const start = isSequential ? position : position - (position % PAGE);
    this.length = this.fetch(this.window.subarray(0, isSequential ? WINDOW : 2 * PAGE), start);
    this.start = start;
    return position + count <= start + this.length;
  }

  at(position: number): number {
    return position < this.size && this.moveWindow(position, 1) ? this.window[position - this.start] : -1;
  }

  read(position: number, wanted: number): Uint8Array {
    const count = Math.min(wanted, this.size - position);
    if (count <= 0) return new Uint8Array(0);
    if (this.moveWindow(position, count))
      return this.window.slice(position - this.start, position - this.start + count);
    const bytes = new Uint8Array(count);
    return bytes.subarray(0, this.fetch(bytes, position));
  }

  readInto(position: number, target: Uint8Array, from: number, to: number): number {
    const count = Math.min(to - from, this.size - position);
    if (count <= 0) return 0;
    if (!this.moveWindow(position, count)) return this.fetch(target.subarray(from, from + count), position);
    const offset = (position - this.start) | 0;
    this.copier.copy(this.window, offset, offset + count, target, from);
    return count;
  }

  write(position: number, bytes: Uint8Array, from: number, to: number): void {
    if (to === from) return;
    const end = position + to - from;
    if (!this.writeBehind) this.writeToWindow(position, bytes, from, to);
    else {
      const { start, length } = this;
      if (position >= start && end <= start + length) this.copier.copy(bytes, from, to, this.window, position - start);
      else if (position < start + length && end > start) this.length = 0;
      this.writeBehind.hold(bytes, from, to, position);
    }
    if (end > this.size) this.size = end;
  }

  private writeToWindow(position: number, bytes: Uint8Array, from: number, to: number): void {
    const count = to - from;
    let offset = position - this.start;
    if (offset < 0 || offset > this.length || offset + count > WINDOW) {
      this.flush();
      [this.start, this.length, offset] = [position, 0, 0];
    }
    if (count > WINDOW) return this.file.write(bytes.subarray(from, to), position);
    this.copier.copy(bytes, from, to, this.window, offset);
    this.dirtyFrom = Math.min(this.dirtyFrom, offset);
    this.dirtyTo = Math.max(this.dirtyTo, offset + count);
    this.length = Math.max(this.length, this.dirtyTo);
  }

  beginRecord(size: number): void {
    this.writeBehind?.beginRecord(size);
  }

  endRecord(): void {
    this.writeBehind?.endRecord();
  }

  truncate(size: number): void {
    if (size >= this.size) return;
    this.flush();
    this.file.truncate(size);
    this.size = size;
    this.length = Math.max(0, Math.min(this.length, size - this.start));
  }

  flush(): void {
    const { dirtyFrom, dirtyTo } = this;
    [this.dirtyFrom, this.dirtyTo] = [WINDOW, 0];
    if (dirtyTo > dirtyFrom) this.file.write(this.window.subarray(dirtyFrom, dirtyTo), this.start + dirtyFrom);
    this.writeBehind?.flush();
  }

  /** Closes a file that nobody will read again, so its buffered bytes need not be written. */
  closeWithoutFlush(): void {
    this.file.close();
  }

  close(): void {
    try {
      this.flush();
    } finally {
      if (--this.referenceCount === 0) this.file.close();
    }
  }
}

export type Device = Pick<HostFile, "read" | "write" | "close">;

/**
 * The bytes of a terminal or a pipe. It is read only as far as the program asks, because reading ahead could block.
 * What it has given is kept, so that BACKSPACE and REWIND work on it.
 */
export class DeviceBytes implements Bytes {
  readonly writesBehind = false;
  private readonly buffered: FileBytes;
  private readonly chunk = new Uint8Array(WINDOW);
  private ended = false;

  /** `scratchFile` is called only if more is read than the window holds. */
  constructor(
    private readonly device: Device,
    scratchFile: () => HostFile,
  ) {
    let file: HostFile | undefined;
    this.buffered = new FileBytes({
      size: 0,
      read: (target, at) => file?.read(target, at) ?? 0,
      write: (bytes, at) => (file ??= scratchFile()).write(bytes, at),
      truncate: (size) => file?.truncate(size),
      close: () => file?.close(),
    });
  }

  get size(): number {
    return this.buffered.size;
  }

  private bufferUpTo(end: number): void {
    while (this.buffered.size < end && !this.ended) {
      const count = this.device.read(this.chunk, this.buffered.size);
      this.buffered.write(this.buffered.size, this.chunk, 0, count);
      this.ended = count === 0;
    }
  }

  at(position: number): number {
    this.bufferUpTo(position + 1);
    return this.buffered.at(position);
  }

  read(position: number, count: number): Uint8Array {
    this.bufferUpTo(position + count);
    return this.buffered.read(position, count);
  }

  readInto(position: number, target: Uint8Array, from: number, to: number): number {
    this.bufferUpTo(position + to - from);
    return this.buffered.readInto(position, target, from, to);
  }

  write(position: number, bytes: Uint8Array, from: number, to: number): void {
    this.device.write(bytes.subarray(from, to), position);
  }

  beginRecord(): void {}

  endRecord(): void {}

  truncate(): void {}

  flush(): void {}

  close(): void {
    this.buffered.closeWithoutFlush();
    this.device.close();
  }
}
