// Finds the lines of a text file by their byte positions, which BACKSPACE and a WRITE after a READ need to know.

import { encodingOf } from "../io/decode";
import { decoderFor, encodeUtf8, latin1 } from "../io/encodings";
import { InputError } from "../io/errors";
import type { Bytes } from "./bytes";
import { IOSTAT, IoError } from "./errors";
import { bytesAmong, decodeLine, wereWritten } from "./high-bytes";

const [LF, CR, CONTROL_Z] = [10, 13, 26];

export const textOf = decodeLine;

/** Encodes a program's output as UTF-8, apart from the characters that stand for bytes. */
export const utf8Of = (text: string): Uint8Array =>
  encodeUtf8(text, /[\x80-\xff]/.test(text) ? bytesAmong(text) : undefined);

export interface Line {
  text: string;
  /** The byte at which the next line starts. */
  next: number;
  terminated: boolean;
}

export class Text {
  private readonly encoding: string = "utf-8";
  /** The number of bytes in a code unit: 1 for UTF-8, and 2 for UTF-16. */
  private readonly width: number;

  /** Detects the encoding without looking past the end of the first line, which may be all that has been typed. */
  constructor(
    private readonly bytes: Bytes,
    isNew: boolean,
  ) {
    if (!isNew) {
      let count = 0;
      while (count < 4 && bytes.at(count++) !== LF);
      try {
        const start = bytes.read(0, Math.min(4, bytes.size));
        // Bytes that the program wrote may happen to look like UTF-16.
        const high = [...latin1(start.filter((byte) => byte > 127))];
        if (high.length === 0 || !wereWritten(high)) this.encoding = encodingOf(start);
      } catch (error) {
        throw error instanceof InputError ? new IoError(IOSTAT.readValue, error.message) : error;
      }
    }
    this.width = this.encoding === "utf-8" ? 1 : 2;
  }

  private codeAt(position: number): number {
    const first = this.bytes.at(position);
    if (this.width === 1) return first;
    const second = this.bytes.at(position + 1);
    if (second < 0) return -1;
    return this.encoding === "utf-16le" ? first | (second << 8) : (first << 8) | second;
  }

  /** Reads the line that starts at the byte `start`. The result is undefined at the end of the file. */
  lineAt(start: number): Line | undefined {
    const { width } = this;
    let end = start;
    let code = this.codeAt(end);
    while (code !== LF && code !== CR && code >= 0) code = this.codeAt((end += width));
    const bytes = this.bytes.read(start, end - start);
    let text = width === 1 ? textOf(bytes) : decoderFor(this.encoding)(bytes, true);
    if (text[0] === "\ufeff") text = text.slice(1);
    if (code < 0) {
      if (text.charCodeAt(text.length - 1) === CONTROL_Z) text = text.slice(0, -1);
      return text === "" ? undefined : { text, next: end, terminated: false };
    }
    let next = end + width;
    if (code === CR) {
      const following = this.codeAt(next);
      if (following === LF) next += width;
      // A doubled CR comes from converting a file's line ends twice.
      else if (following === CR && this.codeAt(next + width) === LF) next += 2 * width;
    }
    return { text, next, terminated: true };
  }

  /** Whether a line ends just before `position`, or the file starts there. */
  startsLine(position: number): boolean {
    if (position < this.width) return true;
    const code = this.codeAt(position - this.width);
    return code === LF || code === CR;
  }

  /** Returns `position`, or the place of the Ctrl-Z just before it if the file ends with one, as files from DOS do. */
  beforeControlZ(position: number): number {
    const last = position - this.width;
    return position === this.bytes.size && last >= 0 && this.codeAt(last) === CONTROL_Z ? last : position;
  }

  /** Returns the start of the line that ends at `position`. */
  lineBefore(position: number): number {
    const end = this.beforeControlZ(position);
    let start = end;
    const skip = (code: number) => start > 0 && this.codeAt(start - this.width) === code && (start -= this.width) >= 0;
    if (skip(LF) && skip(CR)) skip(CR);
    else if (start === end) skip(CR);
    while (!this.startsLine(start)) start -= this.width;
    return start;
  }

  /** Encodes text in the file's own encoding, so that what is added matches what is already there. */
  encode(text: string): Uint8Array {
    if (this.width === 1) return utf8Of(text);
    const view = new DataView(new ArrayBuffer(2 * text.length));
    for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), this.encoding === "utf-16le");
    return new Uint8Array(view.buffer);
  }
}
