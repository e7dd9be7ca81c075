import { element } from "../dom";
import type { Show } from "../sections";

export const show: Show = () => ({ title: "playground", nodes: [element("h1", {}, "playground")] });
