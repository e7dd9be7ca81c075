// The values of input fields. Each function gives undefined for text that is not of its type.

const REAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[edq]([+-]?\d+)|([+-]\d+))?$/i;
const SPECIAL = /^([+-]?)(?:(inf|infinity)|nan(?:\(\w*\))?)$/i;

/** `decimals` is the implied number if the text has no point, and `scale` applies if it has no exponent. */
export function realOf(text: string, decimals = 0, scale = 0): number | undefined {
  const parts = REAL.exec(text);
  if (!parts) {
    const special = SPECIAL.exec(text);
    return special ? (special[2] ? Number(`${special[1]}Infinity`) : NaN) : undefined;
  }
  const [, sign, whole, fraction, lettered, bare] = parts;
  if (!whole && !fraction) return undefined;
  const power = Number(lettered ?? bare ?? -scale) - (fraction?.length ?? decimals);
  const value = Number(`${sign}${whole}${fraction ?? ""}e${power}`);
  return Number.isFinite(value) ? value : undefined;
}

const INTEGERS: Record<number, RegExp> = { 2: /^[01]+$/, 8: /^[0-7]+$/, 10: /^[+-]?\d+$/, 16: /^[\da-f]+$/i };

export function integerOf(text: string, radix = 10): number | undefined {
  const value = INTEGERS[radix].test(text) ? parseInt(text, radix) + 0 : NaN;
  return Number.isSafeInteger(value) ? value : undefined;
}

export function logicalOf(text: string): boolean | undefined {
  const letter = /^\.?([tf])/i.exec(text)?.[1];
  return letter === undefined ? undefined : letter.toUpperCase() === "T";
}
