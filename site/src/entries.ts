// A page's entries, which the address holds, so that a link shows what its sender saw.

import { type Entries, type Page, numberIn } from "./page";

const CHAPTER = "chapter";

/** Safari refuses more than a hundred changes of address in ten seconds, which a slider would make. */
const WAIT_TO_SAVE = 150;

export class KeptEntries implements Entries {
  private readonly texts = new Map<string, string>();
  private saving?: ReturnType<typeof setTimeout>;
  chapter = 0;

  constructor(
    private readonly page: Page,
    query: URLSearchParams,
  ) {
    const chapter = Number(query.get(CHAPTER)) - 1;
    this.startChapter(page.story?.[chapter] ? chapter : 0);
    // An address that names no step opens the first that shows its entries, and the others are the fields' own.
    const given = page.fields.filter(({ name }) => query.has(name));
    const showing = page.story?.findIndex(({ fields }) => given.every(({ name }) => fields?.includes(name) ?? true));
    const inferred = !query.has(CHAPTER) && showing !== undefined && showing > 0;
    if (inferred) this.chapter = showing;
    for (const { name, initial } of page.fields)
      this.texts.set(name, query.get(name) ?? (inferred ? initial : this.text(name)));
  }

  /** Whether the present step has a control for a field. */
  shows(name: string): boolean {
    return this.page.story?.[this.chapter].fields?.includes(name) ?? true;
  }

  text(name: string): string {
    return this.texts.get(name) ?? "";
  }

  number(name: string): number {
    return numberIn(this.text(name));
  }

  keep(name: string, text: string): void {
    this.texts.set(name, text);
    this.saveSoon();
  }

  /** Goes to a step of the story, with the entries that it starts from. */
  goTo(chapter: number): void {
    this.startChapter(chapter);
    this.saveSoon();
  }

  /** From now on the address is another page's. */
  close(): void {
    clearTimeout(this.saving);
  }

  private initial(): [name: string, text: string][] {
    const set = this.page.story?.[this.chapter].entries;
    return this.page.fields.map(({ name, initial }) => [name, String(set?.[name] ?? initial)]);
  }

  private startChapter(chapter: number): void {
    this.chapter = chapter;
    for (const [name, text] of this.initial()) this.texts.set(name, text);
  }

  private saveSoon(): void {
    clearTimeout(this.saving);
    this.saving = setTimeout(() => {
      const query = new URLSearchParams(this.chapter > 0 ? { [CHAPTER]: String(this.chapter + 1) } : {});
      for (const [name, text] of this.initial()) if (this.text(name) !== text) query.set(name, this.text(name));
      history.replaceState(null, "", `#${this.page.id}${query.size > 0 ? `?${query}` : ""}`);
    }, WAIT_TO_SAVE);
  }
}
