import { element } from "../dom";
import type { Show } from "../sections";

export const show: Show = () => ({ title: "reference", nodes: [element("h1", {}, "reference")] });

export const searchEntries = async (): Promise<{ title: string; href: string; text: string }[]> => [];
