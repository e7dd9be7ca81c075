/** One number of a published result, beside the number that fishpak computes for it. */
export interface Figure {
  label: string;
  computed: number;
  /** As printed, since the digits shown decide how close the computed value has to be. */
  published: string;
}

/** A published example. To add one, write a file like its neighbours and list it in index.ts. */
export interface Problem {
  title: string;
  source: string;
  run(): Figure[];
}

/** The computed value, rounded and laid out as the published one is: 5.35989E-04, -0.2391 or 0. */
export function printed({ computed, published }: Figure): string {
  const [mantissa, exponent] = published.split("E");
  const decimals = mantissa.split(".")[1]?.length ?? 0;
  if (exponent === undefined) return computed.toFixed(decimals);
  return computed
    .toExponential(decimals)
    .replace(/e([+-])(\d+)/, (_, sign: string, digits: string) => `E${sign}${digits.padStart(2, "0")}`);
}

/** Whether the computed value rounds to every published digit. */
export function agrees(figure: Figure): boolean {
  return Number(printed(figure)) === Number(figure.published);
}
