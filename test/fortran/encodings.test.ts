import { Buffer } from "node:buffer";
import { TextDecoder } from "node:util";
import { runInNewContext } from "node:vm";
import { reader } from "fishpak/fortran";
import { diff } from "fishpak/golden";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { utf8, windows1252 } from "../../src/fortran/io/encodings.js";
import { seeded } from "../support/random.js";

beforeAll(() => void vi.stubGlobal("TextDecoder", undefined).stubGlobal("TextEncoder", undefined));
afterAll(() => void vi.unstubAllGlobals());

const TEXT = "ψ é € 𝜋 1.5";
const foreign = (bytes) => runInNewContext("Uint8Array.from(bytes)", { bytes });

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
])("%s from another realm is read with no TextDecoder", (_, bytes) => {
  for (const source of [foreign(bytes), foreign(bytes).buffer, Array.from(bytes, (byte) => foreign([byte]))]) {
    expect(reader(source).format("(A)", 1)).toEqual([TEXT]);
    expect(diff(TEXT, source)).toEqual(diff(TEXT, TEXT));
    expect(diff(TEXT.replace("1.5", "2.5"), source)).toEqual(diff(TEXT.replace("1.5", "2.5"), TEXT));
  }
});

test("Windows-1252 needs no TextDecoder, and another code page says that it does", () => {
  const bytes = Uint8Array.of(0xef, 0x80, 0x9f, 0xe9);
  expect(reader(bytes, { encoding: "windows-1252" }).format("(A)", 1)).toEqual(["ï€Ÿé"]);
  expect(() => reader(bytes, { encoding: "koi8-r" })).toThrow(/koi8-r needs a TextDecoder/);
  const all = Uint8Array.from({ length: 256 }, (_, k) => k);
  expect(windows1252(all)).toBe(new TextDecoder("windows-1252").decode(all, { stream: true }));
});

test("UTF-8 is accepted and refused as Node does", () => {
  const random = seeded(11);
  const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xff];
  for (let k = 0; k < 20000; k++) {
    const bytes = Buffer.from(Array.from({ length: 1 + (k % 4) }, () => edges[Math.floor(random.real(0, 16))]));
    const text = bytes.toString();
    expect(utf8(bytes)).toBe(Buffer.from(text).equals(bytes) ? text : undefined);
  }
});
