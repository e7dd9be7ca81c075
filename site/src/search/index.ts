import { element } from "../dom";
import type { Show } from "../sections";

export const show: Show = () => ({ title: "search", nodes: [element("h1", {}, "search")] });
