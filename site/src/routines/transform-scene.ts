// Calls one of NAG's transforms of M sequences, and shows what went in and what came out.

import * as fishpak from "fishpak";
import { NAG_DATA, interleave } from "../../../examples/published/tables";
import { row, table } from "../dom";
import { arbitrary, fixed, range } from "../numbers";
import type { Entries, Scene } from "../page";
import { type Stems, stems } from "../stems";
import { checked } from "./agreement";
import { type Advice, call } from "./call";
import { signal } from "./signals";
import {
  fromQuarterWaves,
  hermitianToReal,
  realToHermitian,
  sumOfQuarterWaves,
  toQuarterWaves,
  unpacked,
} from "./sums";

export type Transform = "c06fpf" | "c06fqf" | "c06hcf";

/** What a row of X holds. */
interface Form {
  /** The heading of element k of n. */
  heading(k: number, n: number): string;
  plot(values: number[], label: string): Omit<Stems, "caption"> & { what: string };
  /** The most that an element can be, if the signal is no larger than 1. */
  extent(n: number): number;
}

const REAL: Form = {
  heading: (k) => `x${k}`,
  plot: (values, label) => ({ what: "real values x", index: { label, first: 0 }, series: [{ name: "x", values }] }),
  extent: () => 1,
};

const HERMITIAN: Form = {
  heading: (k, n) => (2 * k <= n ? `a${k}` : `b${n - k}`),
  plot: (values, label) => ({
    what: "z = a + ib, whose faint half is not stored",
    index: { label, first: 0 },
    series: unpacked(values).map((part, k) => ({ name: ["a, real part", "b, imaginary part"][k], values: part })),
    faintFrom: Math.floor(values.length / 2) + 1,
  }),
  extent: Math.sqrt,
};

/** Beyond this length, the curve through the values only hides them. */
const LONGEST_WITH_CURVE = 24;

const SAMPLED_WAVES: Form = {
  heading: (k) => `x${k + 1}`,
  plot(values) {
    const plain = { what: "values x", index: { label: "j", first: 1 }, series: [{ name: "x", values }] };
    if (values.length > LONGEST_WITH_CURVE) return plain;
    const amounts = toQuarterWaves(values);
    return { ...plain, curve: (at) => sumOfQuarterWaves(amounts, at), key: ["x", "the sum of the waves"] };
  },
  extent: (n) => (n > LONGEST_WITH_CURVE ? 1 : 1.5),
};

const AMOUNTS: Form = {
  heading: (k) => `y${k + 1}`,
  plot: (values) => ({
    what: "the amount y of each wave",
    index: { label: "k", first: 1 },
    series: [{ name: "y", values }],
  }),
  extent: (n) => Math.sqrt(n / 2),
};

interface Direction {
  forms: [entry: Form, result: Form];
  sum(x: number[]): number[];
  /** Where the signal is the result: the input that gives it. */
  inverse?(x: number[]): number[];
}

function directionOf(routine: Transform, direct: string): Direction {
  if (routine === "c06fpf") return { forms: [REAL, HERMITIAN], sum: (x) => realToHermitian(x, -1) };
  if (routine === "c06fqf")
    return { forms: [HERMITIAN, REAL], sum: hermitianToReal, inverse: (x) => realToHermitian(x, 1) };
  return direct === "B"
    ? { forms: [AMOUNTS, SAMPLED_WAVES], sum: fromQuarterWaves, inverse: toQuarterWaves }
    : { forms: [SAMPLED_WAVES, AMOUNTS], sum: toQuarterWaves };
}

/** The TRIG that an earlier call with INIT = 'I' would have left. */
function trigFor(n: number, length: number): Float64Array {
  const trig = new Float64Array(length);
  if (n > 0) fishpak.c06fpf(1, n, new Float64Array(n), "I", trig, null, 0);
  return trig;
}

const adviceFor = (n: number, earlier: number): Advice => ({
  1: "there are no sequences. Make M at least 1.",
  2: "the sequences are empty. Make N at least 1: any length will do.",
  3: "INIT must be 'I', 'S' or 'R'. Choose 'I', unless TRIG has been filled for this N.",
  5: `TRIG was ${earlier > 0 ? `filled for N = ${earlier}` : "never filled"}, and N is now ${n}. Choose INIT = 'I' to fill it.`,
  6: "DIRECT must be 'F' or 'B'. Choose 'F' to find the waves, or 'B' to add them up.",
});

const sequencesIn = (x: Float64Array, m: number, n: number) => range(m).map((p) => range(n).map((j) => x[p + m * j]));

/** Sequence p of a signal makes p times as many cycles as the first. */
function inputOf(routine: Transform, { inverse }: Direction, entries: Entries): Float64Array {
  const [m, n, cycles] = ["M", "N", "cycles"].map((name) => entries.number(name));
  const name = entries.text("signal");
  if (name === "data" || m * n === 0)
    return m === 3 && n === 6 ? interleave(NAG_DATA) : Float64Array.from(arbitrary(m * n));
  const signals = range(m).map((p) => signal(name, (p + 1) * cycles, n, routine === "c06hcf" ? 1 : 0));
  const sequences = inverse ? signals.map(inverse) : signals;
  return Float64Array.from(range(m * n), (at) => sequences[at % m][Math.floor(at / m)]);
}

const MOST_ROWS = 8;

/** The rows about the one that is drawn. */
function numbers(caption: string, form: Form, sequences: number[][], drawn: number): HTMLElement {
  const first = Math.max(0, Math.min(drawn, sequences.length - MOST_ROWS));
  const rows = sequences.slice(first, first + MOST_ROWS);
  const part = rows.length < sequences.length ? `, rows ${first + 1} to ${first + rows.length}` : "";
  return table(caption + part, [
    ["row", ...rows[0].map((_, k) => form.heading(k, rows[0].length))],
    ...rows.map((values, p) => [String(first + p + 1), ...values.map((value) => fixed(value, 4))]),
  ]);
}

export function transformScene(routine: Transform, entries: Entries): Scene {
  const [m, n, earlier] = ["M", "N", "earlier"].map((name) => entries.number(name));
  const direct = entries.text("DIRECT");
  const direction = directionOf(routine, direct);
  const x = inputOf(routine, direction, entries);
  const given = sequencesIn(x, m, n);
  const { solved, status, listings } = call(
    routine,
    [
      ...(direct ? [direct] : []),
      m,
      n,
      ["x", x],
      entries.text("INIT"),
      ["trig", trigFor(earlier, 2 * Math.max(n, earlier))],
      ["work", null],
      ["ifail", fishpak.ref(entries.number("IFAIL"))],
    ],
    adviceFor(n, earlier),
  );
  const result = sequencesIn(x, m, n);
  const [from, to] = direction.forms;
  const drawn = Math.min(entries.number("row"), m) - 1;
  function picture(when: string, form: Form, sequences: number[][], label: string): HTMLElement {
    const { what, ...plot } = form.plot(sequences[drawn], label);
    const caption = `${m > 1 ? `Row ${drawn + 1} of ${m}` : "X"} ${when}: ${what}`;
    const missing = entries.number("row") > m ? ` (there is no row ${entries.number("row")})` : "";
    return stems({
      caption: caption + missing,
      ...plot,
      extent: entries.text("signal") === "data" ? 0 : form.extent(n),
    });
  }
  if (!solved) {
    const [languages, ...printed] = listings;
    const untouched = m * n > 0 ? [picture("is unchanged", from, result, "j")] : [];
    return { stage: [...status, ...untouched, ...printed], details: [languages] };
  }

  const pictures = [picture("on entry", from, given, "j"), picture("on return", to, result, "k")];
  return {
    stage: checked(status, pictures, result.flat(), given.flatMap(direction.sum)),
    details: [row(numbers("X on entry", from, given, drawn), numbers("X on return", to, result, drawn)), ...listings],
  };
}
