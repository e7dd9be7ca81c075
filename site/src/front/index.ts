import { element } from "../dom";
import type { Show } from "../sections";

export const show: Show = () => ({ title: "front", nodes: [element("h1", {}, "front")] });
