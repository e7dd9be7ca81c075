/**
 * Decodes the embedded kernels. They are stored in hexadecimal because, unlike base64, it encodes a repeated run of
 * bytes the same way at any offset, so it compresses better.
 */
export function fromHex(text: string): Uint8Array<ArrayBuffer> {
  // Decode four bytes at a time for speed, since this runs once, before the engine has optimised anything.
  const words = new DataView(new ArrayBuffer(4 * Math.ceil(text.length / 8)));
  const padded = text.padEnd(2 * words.byteLength, "0");
  for (let k = 0; k < padded.length; k += 8) words.setUint32(k / 2, parseInt(padded.slice(k, k + 8), 16));
  return new Uint8Array(words.buffer, 0, text.length / 2);
}
