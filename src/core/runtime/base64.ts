const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Decodes padded base64. A bare engine shell has neither atob nor Buffer. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const values = new Uint8Array(128);
  for (let i = 0; i < DIGITS.length; i++) values[DIGITS.charCodeAt(i)] = i;
  const padding = text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
  // The bytes that padding stands for fall past the end, where a typed array drops them.
  const bytes = new Uint8Array((text.length / 4) * 3 - padding);
  for (let digit = 0, byte = 0; digit < text.length; digit += 4, byte += 3) {
    const group =
      (values[text.charCodeAt(digit)] << 18) |
      (values[text.charCodeAt(digit + 1)] << 12) |
      (values[text.charCodeAt(digit + 2)] << 6) |
      values[text.charCodeAt(digit + 3)];
    bytes[byte] = group >> 16;
    bytes[byte + 1] = group >> 8;
    bytes[byte + 2] = group;
  }
  return bytes;
}
