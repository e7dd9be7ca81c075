// What the build makes of the hover text, for the reference's pages to show.

export interface Listed {
  name: string;
  href: string;
  kind: "routine" | "function" | "class" | "interface" | "type" | "constant";
  /** The first sentence of its description, as HTML. */
  summary: string;
  /** All its hover text, without markup. */
  text: string;
  /** Where it is declared, from the package's root. */
  file: string;
  /** The routine for which this is another name. */
  aliasOf?: string;
}

export interface Family {
  title: string;
  /** Where the manual tells of it. */
  manual: string;
  exports: Listed[];
}

export interface Entry {
  /** Its part of an address: "v4" for fishpak/v4, and "" for the main entry. */
  id: string;
  specifier: string;
  families: Family[];
}
