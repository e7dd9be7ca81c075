// The values of input fields. Each function gives undefined for text that is not of its type.

const REAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[edq]([+-]?\d+)|([+-]\d+))?$/i;
const SPECIAL = /^([+-]?)(?:(inf|infinity)|nan(?:\(\w*\))?)$/i;

/**
 * Reads a real number. If the text has no point, its last `decimals` digits are the fraction. If it has no exponent, it
 * is divided by 10 to the power `scale`, as a P descriptor asks.
 */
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

const INTEGERS: Record<string, [prefix: string, digits: RegExp]> = {
  I: ["", /^([+-]?)(\d+)$/],
  B: ["0b", /^([+-]?)([01]+)$/],
  O: ["0o", /^([+-]?)([0-7]+)$/],
  Z: ["0x", /^([+-]?)([\da-f]+)$/i],
};

/** Reads a whole number of any size, in the radix of the edit descriptor `code`. */
export function wholeOf(text: string, code: string): bigint | undefined {
  const [prefix, digits] = INTEGERS[code];
  const parts = digits.exec(text);
  return parts ? (parts[1] === "-" ? -1n : 1n) * BigInt(prefix + parts[2]) : undefined;
}

export function integerOf(text: string): number | undefined {
  const value = INTEGERS.I[1].test(text) ? Number(text) + 0 : NaN;
  return Number.isSafeInteger(value) ? value : undefined;
}

export function logicalOf(text: string): boolean | undefined {
  const letter = /^\.?([tf])/i.exec(text)?.[1];
  return letter === undefined ? undefined : letter.toUpperCase() === "T";
}
