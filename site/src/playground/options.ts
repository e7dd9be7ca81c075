// The translator's options that the playground offers.

import { element } from "../dom";
import { checkbox, chooser } from "./fields";
import { FORMS, type Form, type Program } from "./program";

export function optionControls(change: (part: Partial<Program>) => void) {
  const real = chooser(
    "Size of REAL",
    [
      ["4", "REAL is 4 bytes"],
      ["8", "REAL is 8 bytes"],
    ],
    (value) => change({ real: value === "8" ? 8 : 4 }),
  );
  const form = chooser(
    "Source form",
    Object.entries(FORMS).map(([value, { name }]) => [value, name]),
    (value) => change({ form: value as Form }),
  );
  const checked = checkbox("Check subscripts", (checked) => change({ checked }));
  return {
    node: element("div", { class: "controls" }, real, form, checked.node),
    show(program: Program): void {
      real.value = String(program.real);
      form.value = program.form;
      checked.input.checked = program.checked;
    },
  };
}
