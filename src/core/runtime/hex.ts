/** The kernels are embedded in hexadecimal. Unlike base64 it spells a repeat the same way each time, so it gzips smaller. */
export function fromHex(text: string): Uint8Array<ArrayBuffer> {
  // Four bytes at a time, since this runs once, before the engine has optimised anything.
  const words = new DataView(new ArrayBuffer(4 * Math.ceil(text.length / 8)));
  const padded = text.padEnd(2 * words.byteLength, "0");
  for (let k = 0; k < padded.length; k += 8) words.setUint32(k / 2, parseInt(padded.slice(k, k + 8), 16));
  return new Uint8Array(words.buffer, 0, text.length / 2);
}
