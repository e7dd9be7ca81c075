// Gives every export its address, its family and its links to the others.

import { ROUTINES } from "../../src/translate/library/routines.generated.ts";
import type { Entry, Listed } from "../src/reference/model.ts";
import { articleOf, wordsOf } from "./reference-article.ts";
import { FAMILIES, familyOf } from "./reference-families.ts";
import { type Linker, Prose } from "./reference-prose.ts";
import type { Export, Module } from "./reference-read.ts";

export interface Reference {
  entries: Entry[];
  /** HTML, by an entry's id and then by name. */
  articles: Record<string, Record<string, string>>;
}

/** An export, at one of the entry points that have it. */
interface Placed {
  item: Export;
  specifier: string;
  href: string;
}

const idOf = (specifier: string) => specifier.split("/").slice(1).join("/");
const CLASSIC = new Set(Object.values(ROUTINES).map(({ module }) => module));

/** The routines are those that the translator binds a Fortran call to. */
function fortranOf({ item, specifier }: Placed) {
  if (!CLASSIC.has(specifier) || !Object.hasOwn(ROUTINES, item.name)) return undefined;
  return ROUTINES[item.name].isFunction ? "function" : "subroutine";
}

const parametersOf = ({ signatures }: Export) =>
  signatures.flatMap(({ parameters }) => parameters.map(({ name }) => name));
const isType = ({ item }: Placed) => item.kind === "type" || item.kind === "interface";

export function referenceOf(modules: Module[]): Reference {
  const all: Placed[] = modules.flatMap(({ specifier, exports }) =>
    exports.map((item) => ({
      item,
      specifier,
      href: ["#reference", idOf(specifier), item.name].filter(Boolean).join("/"),
    })),
  );
  const named = (name: string) => all.filter(({ item }) => item.name === name);
  const nearest = (found: Placed[], from: Placed) =>
    found.find(({ specifier }) => specifier === from.specifier) ?? found.at(0);

  /** An alias's description links to a routine of its own file, and it has that routine's arguments. */
  function originalOf(place: Placed): Placed | undefined {
    const links = place.item.description.flatMap((part) => (typeof part === "string" ? [] : named(part.link)));
    const alike = ({ item }: Placed) =>
      item.file === place.item.file && `${parametersOf(item)}` === `${parametersOf(place.item)}`;
    return fortranOf(place) && links.find(alike);
  }

  function linkerFor(place: Placed): Linker {
    const { item } = place;
    const members = [item, ...item.unexported].flatMap(({ properties, methods }) => [...properties, ...methods]);
    const own = new Set([item.name, ...parametersOf(item), ...members.map(({ name }) => name)]);
    return (name, written) => {
      const candidates = named(name).filter((other) => written === "code" || fortranOf(other));
      return own.has(name) ? undefined : nearest(candidates, place)?.href;
    };
  }

  function notesOf(place: Placed): string[] {
    const link = (href: string, text: string) => `<a href="${href}"><code>${text}</code></a>`;
    const sentence = (start: string, links: string[]) => (links.length > 0 ? `${start} ${links.join(" and ")}.` : []);
    const others = named(place.item.name).filter((other) => other !== place);
    const entries = (same: boolean) =>
      others
        .filter(({ item }) => (item.file === place.item.file) === same)
        .map(({ href, specifier }) => link(href, specifier));
    const aliases = all
      .filter((other) => originals.get(other) === place)
      .map(({ href, item }) => link(href, item.name));
    return [
      sentence("Also named", aliases),
      sentence("Also exported by", entries(true)),
      sentence(`There is a different <code>${place.item.name}</code> in`, entries(false)),
    ].flat();
  }

  const originals = new Map(all.map((place) => [place, originalOf(place)]));
  const summaryOf = ({ item }: Placed) => new Prose().summary(item.name, item.description);

  function article(place: Placed): string {
    const types = place.item.uses.map(({ name, file }) => {
      const type = nearest(
        named(name).filter(({ item }) => item.file === file),
        place,
      ) as Placed;
      return { name, href: type.href, summary: summaryOf(type) };
    });
    return articleOf(place.item, {
      ...place,
      prose: new Prose(linkerFor(place)),
      fortran: fortranOf(place),
      original: originals.get(place)?.item,
      types,
      notes: notesOf(place),
    });
  }

  const listed = (place: Placed): Listed => ({
    name: place.item.name,
    href: place.href,
    kind: fortranOf(place) ? "routine" : place.item.kind,
    summary: summaryOf(place),
    text: wordsOf(place.item),
    file: place.item.file,
    aliasOf: originals.get(place)?.item.name,
  });

  const reference: Reference = { entries: [], articles: {} };
  for (const { specifier } of modules) {
    const places = all
      .filter((place) => place.specifier === specifier)
      .sort((a, b) => Number(isType(a)) - Number(isType(b)) || a.item.name.localeCompare(b.item.name, "en"));
    const homes = places.map(({ item }) => familyOf(item.file));
    const families = FAMILIES.filter((family) => homes.includes(family)).map((family) => ({
      title: family[0],
      manual: `#manual/${family[1]}`,
      exports: places.filter((_, k) => homes[k] === family).map(listed),
    }));
    reference.entries.push({ id: idOf(specifier), specifier, families });
    reference.articles[idOf(specifier)] = Object.fromEntries(places.map((place) => [place.item.name, article(place)]));
  }
  // The classic routines come first.
  reference.entries.sort((a, b) => Number(CLASSIC.has(b.specifier)) - Number(CLASSIC.has(a.specifier)));
  return reference;
}
