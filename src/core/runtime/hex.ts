/** A digit's value from its character code, in either case. */
const valueOf = (code: number): number => (code & 15) + 9 * (code >> 6);

/** The kernels are embedded in hexadecimal. Unlike base64 it spells a repeat the same way each time, so it gzips smaller. */
export function fromHex(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length / 2);
  for (let k = 0; k < bytes.length; k++)
    bytes[k] = 16 * valueOf(text.charCodeAt(2 * k)) + valueOf(text.charCodeAt(2 * k + 1));
  return bytes;
}
