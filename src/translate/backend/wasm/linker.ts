// What the functions of one module share while they are written.

import type { Facts } from "../../analysis/analyse";
import type { Procedure, Routine } from "../../ir/index";
import type { Checking } from "../../options";
import { findLoopDepths } from "./call-depths";
import { UNREACHABLE, local, signature } from "./code/build";
import { keyOf } from "./code/encode";
import type { Definition, Import, Signature, ValueType } from "./code/tree";
import { Conventions } from "./conventions";
import type { Memory } from "./host/memory";
import type { Site } from "./host/machine";
import { FIRST_ADDRESS, Layout } from "./layout";
import { Mathematics } from "./math/index";
import { Regions } from "./regions";

export class Linker {
  readonly layout = new Layout();
  readonly conventions: Conventions;
  readonly regions: Regions;
  readonly reentrant: Set<Routine>;
  readonly loopDepths: Map<Routine, number>;
  readonly mathematics = new Mathematics({
    runtime: (name, arity) => this.imported("fortran", name, signature(Array<ValueType>(arity).fill("f64"), ["f64"])),
    table: (values) => {
      const address = this.layout.reserve(values.byteLength);
      this.initialisers.push(({ bytes }) => new Float64Array(bytes.buffer, address, values.length).set(values));
      return address;
    },
  });
  readonly sites: Site[] = [];
  readonly initialisers: ((memory: Memory) => void)[] = [];
  readonly modules = new Set(["fishpak/fortran"]);
  /** The main program comes first. */
  readonly table: Definition[] = [];
  /** The function of each procedure that is needed. Their bodies are written in this order. */
  readonly functions = new Map<Procedure, Definition>();
  /** The messages for missing arguments, by the address that is passed in their place. */
  readonly absences = ["An argument is used that this call did not give"];
  usesStack = false;
  private readonly imports = new Map<string, Import>();
  private readonly texts = new Map<string, number>();

  constructor(
    main: Routine,
    readonly facts: Facts,
    readonly checking: Checking,
  ) {
    this.conventions = new Conventions(facts);
    this.regions = new Regions(facts);
    this.reentrant = facts.reentrant;
    this.loopDepths = findLoopDepths(main, facts.graph);
    this.indexOf(this.functionOf(main));
  }

  private imported(module: Import["module"], name: string, type: Signature): Import {
    const known = this.imports.get(name) ?? { is: "import", module, name, signature: type };
    this.imports.set(name, known);
    return known;
  }

  /** The way into the host for calls of this signature, whose first argument is the number of a site. */
  entrance(type: Signature): Import {
    return this.imported("host", keyOf(type), type);
  }

  functionOf(procedure: Procedure): Definition {
    const definition = this.functions.get(procedure) ?? emptyFunction(this.conventions.of(procedure).signature);
    this.functions.set(procedure, definition);
    return definition;
  }

  indexOf(definition: Definition): number {
    const index = this.table.indexOf(definition);
    return index >= 0 ? index : this.table.push(definition) - 1;
  }

  /** The address of some text that nothing changes. */
  addressOfText(text: string): number {
    const known = this.texts.get(text);
    if (known !== undefined) return known;
    const address = this.layout.reserve(text.length);
    this.texts.set(text, address);
    this.initialisers.push((memory) => memory.setText(address, text.length, text));
    return address;
  }

  /** The address that stands for a missing argument. */
  absence(message: string): number {
    return this.absences.length < FIRST_ADDRESS ? this.absences.push(message) - 1 : 0;
  }
}

export const emptyFunction = ({ parameters, results }: Signature): Definition => ({
  is: "definition",
  parameters: parameters.map((type) => local(type, true)),
  body: [UNREACHABLE],
  results: results.map((type) => local(type, true)),
});
