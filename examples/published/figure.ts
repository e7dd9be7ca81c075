/** One number of a published result, beside the number that fishpak computes for it. */
export interface Figure {
  label: string;
  computed: number;
  /** As printed, since the digits shown decide how close the computed value has to be. */
  published: string;
  /** For a figure that depends on rounding or on choices that the paper leaves open: the range that is accepted. */
  between?: [least: number, most: number];
}

/** A published example. To add one, write a file like its neighbours and list it in index.ts. */
export interface Problem {
  title: string;
  source: string;
  /** Whether `npm start` shows only its last figure, in one line. All of them are checked. */
  brief?: boolean;
  run(): Figure[];
}

/** Stands for a published figure, where the claim is only that the error is rounding error. */
const ROUND_OFF = "round-off";

export const roundOff = (label: string, computed: number, most: number): Figure => ({
  label,
  computed,
  published: ROUND_OFF,
  between: [0, most],
});

/** The computed value, rounded and laid out as the published one is: 5.35989E-04, -0.2391 or 0. */
export function printed({ computed, published }: Figure): string {
  const [mantissa, exponent] = (published === ROUND_OFF ? "0.0E+00" : published).split("E");
  const decimals = mantissa.split(".")[1]?.length ?? 0;
  if (exponent === undefined) return computed.toFixed(decimals);
  return computed
    .toExponential(decimals)
    .replace(/e([+-])(\d+)/, (_, sign: string, digits: string) => `E${sign}${digits.padStart(2, "0")}`);
}

/** Whether the computed value rounds to every published digit, or lies in its range. */
export function agrees(figure: Figure): boolean {
  if (figure.between) return figure.computed >= figure.between[0] && figure.computed <= figure.between[1];
  return Number(printed(figure)) === Number(figure.published);
}
