// What site/plugins/manual.ts hands to the browser, and the addresses that the two agree on.

export interface Heading {
  level: number;
  text: string;
  slug: string;
}

export interface PageContent {
  title: string;
  /** An image's `src` in it is a key of `images`. */
  html: string;
  headings: Heading[];
  images: Record<string, string>;
}

/** A heading and the text under it, for the search. */
export interface Section {
  page: string;
  title: string;
  href: string;
  text: string;
}

export const FIRST_PAGE = "readme";

export const hrefOf = (page: string, slug?: string): string =>
  slug ? `#manual/${page}/${slug}` : page === FIRST_PAGE ? "#manual" : `#manual/${page}`;
