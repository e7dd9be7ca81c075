// Gathers what the search looks through: the manual, the reference, and the routines' and lessons' pages.

import sections from "virtual:manual/sections";
import { pages as lessons } from "../lessons";
import type { Page } from "../page";
import { searchEntries } from "../reference";
import { pages as routines } from "../routines";
import { prose } from "../tex";
import type { Entry } from "./engine";

/** A formula keeps its symbols if they lie on one line. Flattened, any other would read as something else. */
function plain(paragraph: string): string {
  const node = prose(paragraph);
  for (const formula of node.querySelectorAll(".katex")) {
    const symbols = formula.querySelector("semantics > :first-child");
    const isFlat = symbols?.matches("mrow") && !symbols.querySelector(":not(mrow, mi, mn, mo, mtext, mspace)");
    formula.replaceWith((isFlat && symbols?.textContent) || "…");
  }
  return node.textContent;
}

function entriesOf(section: string, { id, name, title, paragraphs = [], story = [] }: Page): Entry[] {
  const textOf = (texts: string[]) => texts.map(plain).join(" ");
  const steps = story.map((step, k) => ({
    place: `${section} › ${name}`,
    title: step.title,
    href: `#${id}?chapter=${k + 1}`,
    text: textOf(step.paragraphs),
  }));
  const whole = title.toLowerCase().includes(name.toLowerCase()) ? title : `${name}: ${title}`;
  const text = textOf(paragraphs.length > 0 ? paragraphs : story.map((step) => `${step.title}.`));
  return [{ place: section, title: whole, href: `#${id}`, text }, ...steps];
}

/** Pages of one family share some steps, which are found once. */
const withoutRepeats = (entries: Entry[]): Entry[] =>
  entries.filter(
    (entry, k) => entries.findIndex(({ title, text }) => title === entry.title && text === entry.text) === k,
  );

export const allEntries = async (): Promise<Entry[]> => [
  ...sections.map(({ page, ...entry }) => ({ ...entry, place: page === entry.title ? "Manual" : `Manual › ${page}` })),
  ...(await searchEntries()).map((entry) => ({ ...entry, place: "Reference" })),
  ...withoutRepeats(routines.flatMap((page) => entriesOf("Routines", page))),
  ...lessons.flatMap((page) => entriesOf("Lessons", page)),
];
