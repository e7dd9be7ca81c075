import { element } from "../dom";
import type { Show } from "../sections";

export const show: Show = () => ({ title: "manual", nodes: [element("h1", {}, "manual")] });
