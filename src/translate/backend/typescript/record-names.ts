// The names that a port gives to each record type: that of its interface, and that of the function that makes one.

import type { RecordType } from "../../values/types";
import { type Names, camelCase } from "./names";
import type { File } from "./port";
import type { Binding } from "./tree/nodes";

interface Named {
  file: File;
  type: Binding;
  maker: Binding;
}

export class RecordNames {
  private readonly named = new Map<RecordType, Named>();

  constructor(
    private readonly names: Names,
    private readonly homeOf: (record: RecordType) => File,
  ) {}

  of(record: RecordType): Named {
    const known = this.named.get(record);
    if (known) return known;
    const file = this.homeOf(record);
    const hint = camelCase("", ...record.name.split("_"));
    const name = this.names.topLevel(this.names.isFree(hint) ? hint : `${hint}Record`, "other");
    const named = {
      file,
      type: { name, origin: { module: file.specifier, name, isType: true } },
      maker: file.exporting(this.names.topLevel(`new${name}`, "record")),
    };
    this.named.set(record, named);
    return named;
  }

  makerOf(record: RecordType): Binding {
    return this.of(record).maker;
  }
}
