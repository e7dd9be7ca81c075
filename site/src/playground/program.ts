// What a visitor writes in the playground: a source, a deck and the options.

export const FORMS = {
  fixed: { name: "Fixed form", extension: "f", columns: 72 },
  wide: { name: "132 columns", extension: "f", columns: 132 },
  free: { name: "Free form", extension: "f90", columns: undefined },
};
export type Form = keyof typeof FORMS;

export interface Program {
  source: string;
  deck: string;
  real: 4 | 8;
  form: Form;
  checked: boolean;
}

/** Text from anywhere, with the editor's line ends and no byte-order mark. */
export const plainText = (text: string): string => text.replaceAll("\uFEFF", "").replace(/\r\n?/g, "\n");

export const programOf = ({ source, deck }: Pick<Program, "source" | "deck">): Program => ({
  source: plainText(source),
  deck: plainText(deck),
  real: 4,
  form: "fixed",
  checked: false,
});

export const sameProgram = (a: Program, b: Program): boolean =>
  (Object.keys(a) as (keyof Program)[]).every((part) => a[part] === b[part]);

/** Reads JSON from a link or from storage. Gives nothing unless every part is sound. */
export function parseProgram(json: string): Program | undefined {
  try {
    const { source, deck, real, form, checked } = JSON.parse(json);
    const sound =
      [source, deck, form].every((text) => typeof text === "string") &&
      (real === 4 || real === 8) &&
      Object.hasOwn(FORMS, form) &&
      typeof checked === "boolean";
    return sound ? { ...programOf({ source, deck }), real, form, checked } : undefined;
  } catch {
    return undefined;
  }
}
